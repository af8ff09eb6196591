package org.triptych.rdb.ui.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.diagram.sources.RdfDiagramSource;
import org.triptych.graph.ui.DiagramView;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The schema or the ontology as a diagram, which is drawn when its page is turned to. */
final class SchemaDiagramPage {
    private static final int MOST_SHOWN = 60;
    private static final NodeType TABLE = new NodeType("Table", NodeType.Shape.BOX, 0);
    private static final NodeType VIEW = new NodeType("View", NodeType.Shape.SLANTED, 3);
    private static final LinkType KEY = new LinkType("Foreign key", LinkType.Style.PLAIN);

    final DiagramView view;
    private final ModelDocument document;
    private final boolean showsSchema;
    private Ontology drawn;

    SchemaDiagramPage(Composite parent, ModelDocument document, boolean showsSchema, Consumer<Term> chosen) {
        this.document = document;
        this.showsSchema = showsSchema;
        view = new DiagramView(
                parent,
                null,
                node -> Optional.of(new Iri(node.id()))
                        .filter(iri -> document.ontology().entity(iri) != null)
                        .ifPresent(chosen));
    }

    void open() {
        Ontology ontology = document.ontology();
        if (ontology != drawn) {
            drawn = ontology;
            view.show(
                    showsSchema ? "the schema" : "the ontology",
                    progress -> showsSchema
                            ? schema(ontology.model())
                            : new RdfDiagramSource(
                                    ontology.statements(progress).stream()
                                            .filter(each -> !each.object()
                                                    .equals(new Iri(Vocabulary.OWL + "AllDisjointClasses")))
                                            .toList(),
                                    Map.of("", ontology.model().namespace()),
                                    progress),
                    source -> source.hubs(Integer.MAX_VALUE).stream()
                            .filter(id -> ontology.entity(new Iri(id)) != null
                                    && ontology.entity(new Iri(id)).sort() == Entity.Sort.CLASS)
                            .limit(MOST_SHOWN)
                            .toList());
        }
    }

    private static org.triptych.diagram.sources.MemoryDiagramSource schema(Model model) {
        var source = new org.triptych.diagram.sources.MemoryDiagramSource();
        for (Schema.Table table : model.schema().without(model.excluded()).tables()) {
            String id = model.namespace() + table.id();
            source.add(new Node(id, table.title(), table.isView() ? VIEW : TABLE, Mark.NONE));
            table.references()
                    .forEach(key -> source.add(new Link(
                            id + key,
                            id,
                            model.namespace() + key.table(),
                            true,
                            String.join(", ", key.columns()),
                            KEY,
                            Mark.NONE)));
        }
        return source;
    }
}
