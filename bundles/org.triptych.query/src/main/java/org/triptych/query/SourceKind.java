package org.triptych.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Drawable;
import org.triptych.query.tools.drawing.QueriedDiagrams;

/**
 * One kind of source, such as RDF stores or graph files. It recognises its addresses, and opens them.
 *
 * <p>A kind registers itself as a service of this interface, or in the workbench through the extension point {@code
 * org.triptych.ui.sources}. Every kind is made and asked whenever any source is opened, so it must load nothing heavy
 * before {@link #open} or {@link #draw}. It has no state, and any thread may call it.
 */
public interface SourceKind {

    /** What a source is wanted for. A PostgreSQL database is asked as tables, but drawn as a graph if it stores one. */
    enum Use {
        QUERY,
        DRAW
    }

    /** Whether an address is of a kind. */
    enum Match {
        NO,
        /** It is, unless another kind knows the address or the file's content. */
        IF_NO_OTHER,
        YES;

        public static Match when(boolean matches) {
            return matches ? YES : NO;
        }
    }

    /** In lower case with hyphens, such as {@code rdf-store}. Users type it, so it must never change. */
    String id();

    /** As a sentence names it, such as "an RDF store". */
    String title();

    /** Goes by the scheme, the ending or a marker in the folder, and not by {@link SourceAddress#file}. */
    Match match(SourceAddress address, Use use) throws IOException;

    /** Whether the content is plainly of this kind, whatever the file is called. */
    default boolean recognises(TextFile file, Use use) {
        return false;
    }

    /** The names of the {@link SourceAddress#options options} that it heeds at this address. Others are refused. */
    default Set<String> options(SourceAddress address) {
        return Set.of();
    }

    /** @param warnings hears of what was not read */
    Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException;

    /** By default the source is drawn as RDF, from its answers to SPARQL queries. */
    default Drawable draw(SourceAddress address, Progress progress) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Source source = open(address, warnings::add, progress);
        return new QueriedDiagrams(source, address).warnings(warnings).open(progress);
    }
}
