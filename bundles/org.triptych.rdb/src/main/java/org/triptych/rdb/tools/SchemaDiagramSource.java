package org.triptych.rdb.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.rdb.Model;
import org.triptych.rdb.Schema;

/** A model's tables and views, joined by their foreign keys. A node's id is the IRI of its table's class. */
public final class SchemaDiagramSource extends MemoryDiagramSource {

    private static final NodeType TABLE = new NodeType("Table", NodeType.Shape.BOX, 0);
    private static final NodeType VIEW = new NodeType("View", NodeType.Shape.SLANTED, 3);
    private static final LinkType FOREIGN_KEY = new LinkType("Foreign key", LinkType.Style.PLAIN);

    private final Map<String, List<Detail>> details = new HashMap<>();

    public SchemaDiagramSource(Model model) {
        for (Schema.Table table : model.schema().without(model.excluded()).tables()) {
            String id = model.namespace() + table.id();
            add(new Node(id, table.title(), table.isView() ? VIEW : TABLE, Mark.NONE));
            details.put(
                    id,
                    table.columns().stream()
                            .map(column -> new Detail(column.name(), column.type()))
                            .toList());
            for (Schema.Reference key : table.references()) {
                String columns = String.join(", ", key.columns());
                String targets = String.join(", ", key.targets());
                String linkId = id + " (" + columns + ") " + key.table() + " (" + targets + ")";
                add(new Link(linkId, id, model.namespace() + key.table(), true, columns, FOREIGN_KEY, Mark.NONE));
                details.put(linkId, List.of(new Detail("Columns", columns), new Detail("Referred columns", targets)));
            }
        }
    }

    @Override
    public List<Detail> details(Element element) {
        return details.getOrDefault(element.id(), List.of());
    }
}
