package org.triptych.query.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.query.Prefixes;
import org.triptych.query.Results;
import org.triptych.query.Table;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** An answer as a graph. Statements are drawn as they are; in other rows, the first cell is linked to each of the others. */
final class ResultGraph extends MemoryDiagramSource {

    private static final NodeType RESOURCE = new NodeType("Resource", NodeType.Shape.ROUNDED, 0);
    private static final NodeType VALUE = new NodeType("Value", NodeType.Shape.BOX, 8);
    private final Prefixes prefixes;
    private final Map<String, Term> terms = new HashMap<>();

    ResultGraph(List<String> columns, List<List<Term>> rows, Prefixes prefixes) {
        this.prefixes = prefixes;
        boolean areStatements = columns.equals(Results.STATEMENT) || columns.equals(List.of("s", "p", "o"));
        for (List<Term> row : rows) {
            if (areStatements) {
                addStatement(row);
            } else {
                addRow(columns, row);
            }
        }
    }

    private void addStatement(List<Term> row) {
        String subject = row.get(0) == null ? null : addNode(row.get(0), null, RESOURCE);
        if (row.get(2) != null) {
            addLink(subject, prefixes.shown(row.get(1)), addNode(row.get(2), subject, RESOURCE));
        }
    }

    private void addRow(List<String> columns, List<Term> row) {
        String first = null;
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column) != null) {
                NodeType.Shape shape = column == 0 ? NodeType.Shape.ROUNDED : NodeType.Shape.PILL;
                String id = addNode(row.get(column), first, new NodeType(columns.get(column), shape, column));
                addLink(first, columns.get(column), id);
                first = Objects.requireNonNullElse(first, id);
            }
        }
    }

    /** @param from null for no link */
    private void addLink(String from, String label, String to) {
        if (from != null) {
            add(new Link(
                    from + " " + label + " " + to,
                    from,
                    to,
                    true,
                    label,
                    new LinkType(label, LinkType.Style.PLAIN),
                    Mark.NONE));
        }
    }

    /** Equal values of different things are not one node. */
    private String addNode(Term term, String owner, NodeType type) {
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
    public List<Detail> details(Element element) {
        return List.of(new Detail(
                "Value", terms.containsKey(element.id()) ? Table.plain(terms.get(element.id())) : element.label()));
    }
}
