package org.triptych.rdb.ui.internal;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.triptych.core.Progress;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.graph.ui.DiagramView;
import org.triptych.query.tools.drawing.RdfDiagramSource;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Ontology;
import org.triptych.rdb.tools.SchemaDiagramSource;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The schema or the ontology as a diagram, which is drawn when its page is turned to. */
final class SchemaDiagramPage {
    private static final int MOST_SHOWN = 60;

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

    private MemoryDiagramSource sourceOf(Ontology ontology, Progress progress) throws IOException {
        if (showsSchema) {
            return new SchemaDiagramSource(ontology.model());
        }
        Iri disjointness = new Iri(Vocabulary.OWL + "AllDisjointClasses");
        return new RdfDiagramSource(
                ontology.statements(progress).stream()
                        .filter(each -> !each.object().equals(disjointness))
                        .toList(),
                Map.of("", ontology.model().namespace()),
                progress);
    }

    void open() {
        Ontology ontology = document.ontology();
        if (ontology != drawn) {
            drawn = ontology;
            view.show(
                    showsSchema ? "the schema" : "the ontology",
                    progress -> sourceOf(ontology, progress),
                    source -> source.hubs(Integer.MAX_VALUE).stream()
                            .filter(id -> ontology.entity(new Iri(id)) != null
                                    && ontology.entity(new Iri(id)).sort() == Entity.Sort.CLASS)
                            .limit(MOST_SHOWN)
                            .toList());
        }
    }
}
