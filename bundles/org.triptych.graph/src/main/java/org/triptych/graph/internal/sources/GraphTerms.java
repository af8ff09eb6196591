package org.triptych.graph.internal.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A graph in RDF's terms, by the rules in docs/graphs.md. Each vertex and each edge is an IRI, and each attribute a
 * property. {@code graph:linksTo} leads from vertex to vertex, so that a property path can follow edges.
 */
public final class GraphTerms {

    private static final String VOCABULARY = "urn:graph:";
    public static final String VERTICES = VOCABULARY + "vertex:";
    static final String EDGES = VOCABULARY + "edge:";
    private static final String ATTRIBUTES = VOCABULARY + "attribute:";

    static final Map<String, String> PREFIXES =
            Map.of("graph", VOCABULARY, "v", VERTICES, "e", EDGES, "attr", ATTRIBUTES);

    static final Iri VERTEX = new Iri(VOCABULARY + "Vertex");
    static final Iri EDGE = new Iri(VOCABULARY + "Edge");
    static final Iri FROM = new Iri(VOCABULARY + "from");
    static final Iri TO = new Iri(VOCABULARY + "to");
    static final Iri DIRECTED = new Iri(VOCABULARY + "directed");
    static final Iri LINKS_TO = new Iri(VOCABULARY + "linksTo");
    private static final Iri ID = new Iri(VOCABULARY + "id");
    private static final Iri INTEGER = new Iri(Vocabulary.XSD + "integer");
    private static final Iri DOUBLE = new Iri(Vocabulary.XSD + "double");

    private GraphTerms() {}

    /** Letters and digits of all scripts stay, and so do hyphens, dots and underscores. The rest is percent-encoded. */
    static Iri iri(String namespace, String id) {
        StringBuilder iri = new StringBuilder(namespace);
        id.codePoints().forEach(character -> {
            if (Character.isLetterOrDigit(character) || "-._".indexOf(character) >= 0) {
                iri.appendCodePoint(character);
            } else {
                for (byte part : Character.toString(character).getBytes(UTF_8)) {
                    iri.append(String.format("%%%02X", part));
                }
            }
        });
        return new Iri(iri.toString());
    }

    /** Empty unless {@link #iri} gives just this term for some id. */
    public static Optional<String> idIn(String namespace, Term term) {
        if (!(term instanceof Iri iri) || !iri.value().startsWith(namespace)) {
            return Optional.empty();
        }
        try {
            String id = URLDecoder.decode(iri.value().substring(namespace.length()), UTF_8);
            return Optional.of(id).filter(decoded -> iri(namespace, decoded).equals(iri));
        } catch (IllegalArgumentException malformedEscape) {
            return Optional.empty();
        }
    }

    private static Statement triple(Iri subject, Iri predicate, Term object) {
        return new Statement(subject, predicate, object, null, 0);
    }

    /** Without its links, which its edges give. */
    static List<Statement> about(Vertex vertex) {
        Iri subject = iri(VERTICES, vertex.id());
        List<Statement> statements = described(subject, VERTEX, vertex.id(), vertex.attributes());
        String label = GraphAppearance.label(ShownLabel.of(vertex)).orElse(vertex.id());
        statements.add(triple(subject, Vocabulary.LABEL, Literal.string(label, "")));
        return statements;
    }

    static List<Statement> about(Edge edge) {
        Iri subject = iri(EDGES, edge.id());
        List<Statement> statements = described(subject, EDGE, edge.id(), edge.attributes());
        statements.add(triple(subject, FROM, iri(VERTICES, edge.from())));
        statements.add(triple(subject, TO, iri(VERTICES, edge.to())));
        statements.add(triple(subject, DIRECTED, truth(edge.directed())));
        GraphAppearance.label(ShownLabel.of(edge))
                .ifPresent(label -> statements.add(triple(subject, Vocabulary.LABEL, Literal.string(label, ""))));
        return statements;
    }

    /** Both ways if it is undirected. */
    static List<Statement> links(Edge edge) {
        Iri from = iri(VERTICES, edge.from());
        Iri to = iri(VERTICES, edge.to());
        Statement forwards = triple(from, LINKS_TO, to);
        return edge.directed() ? List.of(forwards) : List.of(forwards, triple(to, LINKS_TO, from));
    }

    private static List<Statement> described(Iri subject, Iri type, String id, Map<String, Value> attributes) {
        List<Statement> statements = new ArrayList<>();
        statements.add(triple(subject, Vocabulary.TYPE, type));
        statements.add(triple(subject, ID, Literal.string(id, "")));
        new TreeMap<>(attributes)
                .forEach((name, value) -> statements.add(triple(subject, iri(ATTRIBUTES, name), literal(value))));
        return statements;
    }

    private static Literal truth(boolean holds) {
        return Literal.typed(String.valueOf(holds), Vocabulary.BOOLEAN);
    }

    private static Literal literal(Value value) {
        String text = value.text();
        return switch (value.type()) {
            case BOOLEAN -> truth(text.equals("1") || text.equalsIgnoreCase("true"));
            case INT, LONG -> Literal.typed(Long.toString(Long.parseLong(text)), INTEGER);
            case FLOAT, DOUBLE -> Literal.typed(text.replace("Infinity", "INF"), DOUBLE);
            case STRING -> Literal.string(text, "");
        };
    }
}
