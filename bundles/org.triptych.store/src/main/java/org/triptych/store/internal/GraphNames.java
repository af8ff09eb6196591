package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.store.StoredDocument;

/**
 * The names of the graphs in which a store keeps a document. A document's own named graphs get names that no other
 * document can have.
 */
public final class GraphNames {
    static final String OURS = "urn:triptych:";
    static final String CATALOG = OURS + "catalog";
    private static final String STAGING = OURS + "staging:";

    private static final Pattern IRI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>\"{}|^`\\\\]+");

    private GraphNames() {}

    public static void check(String name) {
        if (name.isBlank() || name.startsWith(OURS) || name.chars().anyMatch(Character::isISOControl)) {
            throw new RefusedException(
                    "a document's name must not be empty, hold control characters, or start with " + OURS);
        }
    }

    static Iri of(String document) {
        return new Iri(IRI.matcher(document).matches() ? document : OURS + "document:" + encoded(document));
    }

    /** The graph in which a change to the document waits until all of its parts have arrived. */
    static Iri staging(String document) {
        return new Iri(STAGING + encoded(document));
    }

    /** Whether a graph holds the store's own records, such as its catalog, and no data. The default graph is null. */
    static boolean holdsRecords(Term graph) {
        return graph instanceof Iri iri
                && (iri.value().equals(CATALOG) || iri.value().startsWith(STAGING));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** Moves statements of a document to their graphs in the store. */
    static UnaryOperator<Statement> toStore(String document) {
        Iri main = of(document);
        Map<Term, Iri> inner = new HashMap<>();
        return statement -> {
            if (statement.graph() instanceof Blank) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED,
                        "a store cannot name a graph with a blank node; ignore the graphs to load this file");
            }
            return statement.inGraph(
                    statement.graph() instanceof Iri graph
                            ? inner.computeIfAbsent(
                                    graph,
                                    first ->
                                            new Iri(OURS + "graph:" + encoded(document) + ":" + encoded(graph.value())))
                            : main);
        };
    }

    /** Undoes {@link #toStore}: gives a stored statement the graph that it has in its document. */
    public static Statement inDocument(Statement stored, StoredDocument document) {
        String graph = ((Iri) stored.graph()).value();
        return stored.graph().equals(document.graph())
                ? stored.asTriple()
                : stored.inGraph(new Iri(URLDecoder.decode(graph.substring(graph.lastIndexOf(':') + 1), UTF_8)));
    }
}
