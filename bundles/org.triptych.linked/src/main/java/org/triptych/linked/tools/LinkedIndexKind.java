package org.triptych.linked.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.OutputGuard;
import org.triptych.diagram.Drawable;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.tools.drawing.QueriedDiagrams;
import org.triptych.rdf.Iri;

/** An index over linked data. It stands for the union of its documents. */
public final class LinkedIndexKind implements SourceKind {

    public static final String ID = "index";

    /** A diagram starts from documents with about so many statements in all, since each must be fetched. */
    private static final int MOST_FETCHED_AT_FIRST = 20_000;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a linked-data index";
    }

    @Override
    public Match match(SourceAddress address, Use use) throws InputException {
        return Match.when(address.isFolder() && LinkedIndex.isIndex(address.localPath()));
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        LinkedIndex index = new LinkedIndex(address.localPath());
        // A query reads only some of the documents, but the index needs all, so no output may replace any.
        for (IndexedSource document : index.sources()) {
            if (document.file().isPresent()) {
                OutputGuard.beforeReading(document.file().get());
            }
        }
        return index.source(LinkedIndex.Pruning.JOINS);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        List<IndexedSource> documents = new LinkedIndex(address.localPath())
                .sources().stream()
                        .filter(document -> document.statements() > 0)
                        .toList();
        List<String> patterns = new ArrayList<>();
        long statements = 0;
        while (patterns.size() < documents.size() && statements < MOST_FETCHED_AT_FIRST) {
            IndexedSource next = documents.get(patterns.size());
            patterns.add("{ GRAPH " + new Iri(next.address()) + " { ?s ?p ?o } }");
            statements += next.statements();
        }
        QueriedDiagrams diagrams = new QueriedDiagrams(open(address, warning -> {}, progress), address);
        if (patterns.size() < documents.size()) {
            diagrams.sample(String.join(" UNION ", patterns));
        }
        return diagrams.open(progress);
    }
}
