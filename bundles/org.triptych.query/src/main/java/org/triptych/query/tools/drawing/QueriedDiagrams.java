package org.triptych.query.tools.drawing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.rdf.Statement;

/**
 * Draws any source from its answers to SPARQL queries. Set the options, then call {@link #open}.
 *
 * <p>It asks for all statements, up to a limit. If that gives the whole source, the picture is that of a file with these
 * statements. If not, a sample serves to choose where to start, and a {@link NeighbourhoodDiagramSource} asks for each
 * node as it comes into view.
 */
public final class QueriedDiagrams {

    private static final int MOST_FROM_DISK = 200_000;

    /** Lower, since the server may be a stranger's. */
    private static final int MOST_FROM_SERVER = 20_000;

    private static final int SAMPLE = 10_000;

    private static final String ANY_STATEMENT = "?s ?p ?o";

    private final Source source;
    private final SourceAddress address;
    private final CopyOnWriteArrayList<Problem> warnings = new CopyOnWriteArrayList<>();
    private int mostStatements;
    private UnaryOperator<String> scope = UnaryOperator.identity();
    private String samplePattern;

    /** The source is closed with the diagram's, or at once if it is not needed further. */
    public QueriedDiagrams(Source source, SourceAddress address) {
        this.source = source;
        this.address = address;
        mostStatements = address.isServer() ? MOST_FROM_SERVER : MOST_FROM_DISK;
    }

    /** Those from opening the source. */
    public QueriedDiagrams warnings(List<Problem> earlier) {
        warnings.addAll(earlier);
        return this;
    }

    /** How many statements are read at first. */
    public QueriedDiagrams mostStatements(int most) {
        mostStatements = most;
        return this;
    }

    /** Rewrites each graph pattern, for a source whose default graph is not the union of its graphs. */
    public QueriedDiagrams scope(UnaryOperator<String> rewriting) {
        scope = rewriting;
        return this;
    }

    /** Starts from the part that a pattern with {@code ?s ?p ?o} matches, for a source that is known to be too large. */
    public QueriedDiagrams sample(String pattern) {
        samplePattern = pattern;
        return this;
    }

    public Drawable open(Progress progress) throws IOException {
        boolean isStillNeeded = false;
        try {
            DiagramSource drawn = read(progress);
            isStillNeeded = drawn instanceof NeighbourhoodDiagramSource;
            Path file = address.isFile() ? address.path().orElse(null) : null;
            return new Drawable(drawn, Arrangement.EMPTY, file, Collections.unmodifiableList(warnings));
        } finally {
            if (!isStillNeeded) {
                source.close();
            }
        }
    }

    private DiagramSource read(Progress progress) throws IOException {
        progress.begin("Reading " + address.name(), 0);
        DiagramQueries queries = new DiagramQueries(source, scope, address.isServer(), this::warn);
        if (samplePattern == null) {
            DiagramQueries.Answer all = queries.select(ANY_STATEMENT, ANY_STATEMENT, mostStatements, progress);
            if (all.isWhole()) {
                return drawn(all, progress);
            }
        }
        warn("too large to read at once, so drawn node by node: up to "
                + Counts.of(NeighbourhoodReader.MOST_ROWS)
                + " statements each way, and no blank nodes or nested class expressions");
        // A store may give all its blank nodes first, and those could not be drawn.
        String named = Objects.requireNonNullElse(samplePattern, ANY_STATEMENT) + " FILTER (isIRI(?s) && !isBlank(?o))";
        DiagramQueries.Answer sample = queries.select(ANY_STATEMENT, named, Math.min(mostStatements, SAMPLE), progress);
        return new NeighbourhoodDiagramSource(source, queries, drawn(sample, progress));
    }

    private RdfDiagramSource drawn(DiagramQueries.Answer answer, Progress progress) throws InputException {
        List<Statement> statements = answer.statements();
        RdfDiagramSource.GUARD.check(statements, address.name());
        return new RdfDiagramSource(statements, source.prefixes().namespaces(), progress);
    }

    private void warn(String message) {
        warnings.addIfAbsent(new Problem(address.name(), 0, 0, message));
    }
}
