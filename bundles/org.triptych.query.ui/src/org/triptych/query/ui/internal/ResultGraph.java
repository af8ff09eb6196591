package org.triptych.query.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.diagram.PropertyRow;
import org.triptych.query.Prefixes;
import org.triptych.query.Results;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** An answer as a graph. Statements are drawn as they are; in other rows, the first cell is linked to each of the others. */
final class ResultGraph extends org.triptych.diagram.MemoryDiagramSource {
    private static final NodeType VALUE = new NodeType("Value", NodeType.Shape.BOX, 8);
    private final Prefixes prefixes;
    private final Map<String, Term> terms = new HashMap<>();

    ResultGraph(List<String> columns, List<List<Term>> rows, Prefixes prefixes) {
        this.prefixes = prefixes;
        boolean areStatements = columns.equals(Results.STATEMENT) || columns.equals(List.of("s", "p", "o"));
        for (List<Term> row : rows) {
            String first = null;
            for (int column = 0; column < row.size(); column += areStatements ? 2 : 1) {
                if (row.get(column) != null) {
                    String id = node(
                            row.get(column),
                            first,
                            new NodeType(
                                    areStatements ? "Resource" : columns.get(column),
                                    column == 0 || areStatements ? NodeType.Shape.ROUNDED : NodeType.Shape.PILL,
                                    areStatements ? 0 : column));
                    String label = areStatements ? prefixes.shown(row.get(1)) : columns.get(column);
                    if (first != null) {
                        add(new Link(
                                first + " " + label + " " + id,
                                first,
                                id,
                                true,
                                label,
                                new LinkType(label, LinkType.Style.PLAIN),
                                Mark.NONE));
                    }
                    first = first == null ? id : first;
                }
            }
        }
    }

    /** Equal values of different things are not one node. */
    private String node(Term term, String owner, NodeType type) {
        String id = term instanceof Literal && owner != null ? owner + " " + term : term.toString();
        terms.put(id, term);
        add(new Node(
                id,
                Texts.shortened(prefixes.shown(term), 60),
                term instanceof Literal && owner != null ? VALUE : type,
                Mark.NONE));
        return id;
    }

    @Override
    public List<PropertyRow> details(Element element) {
        return List.of(new PropertyRow(
                "Value",
                terms.containsKey(element.id())
                        ? org.triptych.query.Table.plain(terms.get(element.id()))
                        : element.label()));
    }
}
