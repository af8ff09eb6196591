package org.triptych.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Drawable;
import org.triptych.query.tools.AllStatements;
import org.triptych.query.tools.StatementSnapshot;
import org.triptych.query.tools.drawing.QueriedDiagrams;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;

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

    /** One of two sources that are compared, with the kind that it was found to be. */
    record Side(SourceKind kind, SourceAddress address) {}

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

    /**
     * All statements of the source, to compare them. Nothing stays open. By default they are asked for in SPARQL, and
     * held in memory.
     *
     * @throws InputException if the source cannot give all of them
     */
    default StatementSet statements(SourceAddress address, Progress progress) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        try (Source source = open(address, warnings::add, progress)) {
            List<Statement> all = AllStatements.of(source, address.name(), progress);
            return new StatementSnapshot(
                    address.name(), id(), all, source.prefixes().namespaces(), warnings);
        }
    }

    /**
     * Lets a kind read both sides of a comparison together, where that gives a better result than the {@link
     * #statements} of each. Two topic maps, for example, must have their topics paired first. The kinds of both sides
     * are asked, the older one first.
     *
     * @return the older version and the newer; empty if this kind has nothing special for this pair
     */
    default Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress)
            throws IOException {
        return Optional.empty();
    }
}
