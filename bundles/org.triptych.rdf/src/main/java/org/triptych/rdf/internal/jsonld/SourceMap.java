package org.triptych.rdf.internal.jsonld;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.syntax.EditSource;

/** A parsed JSON-LD text, with the JSON value in which each statement, node and graph is written. */
final class SourceMap implements JsonLdReader.Observer {

    /** A statement, and the value whose removal would remove it. */
    record Site(Statement statement, JsonValue value) {}

    /** A node object, with its subject and graph as the edit calls them. */
    record Description(Expanded.Node node, Term subject, Term graph) {}

    /** An array of a graph's members. */
    record Members(JsonValue array, ActiveContext context, Term graph) {}

    final JsonValue root;
    final List<Site> sites = new ArrayList<>();
    final List<Description> descriptions = new ArrayList<>();
    final Map<JsonValue, Members> graphs = new LinkedHashMap<>();

    /** With the {@code _:}. */
    final Map<Blank, String> labels = new HashMap<>();

    private final UnaryOperator<Blank> identity;

    /** @param text the source's own, or one that has the same blank nodes. It may have any line ends. */
    SourceMap(EditSource source, String text) throws InputException {
        RdfDocument document = source.document();
        Set<Blank> known =
                source.statements().stream().flatMap(Statement::blanks).collect(Collectors.toSet());
        // A blank node that is in no statement is unknown to the edit. It gets a label that no other can have.
        identity = blank -> known.contains(blank) ? source.identity().apply(blank) : new Blank(" " + blank.label());
        TextFile file = TextFile.ofBytes(text.getBytes(UTF_8), document.text().name());
        root = JsonParser.parse(file, repeatedKey -> {});
        new JsonLdReader(
                        document.base(),
                        new ContextLoader(document, file, Progress.NONE),
                        statement -> {},
                        this,
                        Progress.NONE)
                .read(root);
    }

    private Term identified(Term term) {
        return term instanceof Blank blank ? identity.apply(blank) : term;
    }

    @Override
    public void stated(Statement statement, JsonValue value) {
        sites.add(new Site(statement.mapBlanks(identity), value));
    }

    @Override
    public void node(Expanded.Node node, Term graph) {
        boolean isImpliedGraph = node.graph != null && node.graphEntry == null;
        if (node.json.isObject() && node.subject != null && !isImpliedGraph && node.id != node.json) {
            descriptions.add(new Description(node, identified(node.subject), identified(graph)));
        }
    }

    @Override
    public void graph(JsonValue array, ActiveContext context, Term graph) {
        ActiveContext inner = Objects.requireNonNullElse(context.previous, context);
        graphs.put(array, new Members(array, inner, identified(graph)));
    }

    @Override
    public void label(String label, JsonValue place) {
        labels.put(identity.apply(BlankLabels.ofAnyText(label.substring(2))), label);
    }

    boolean isMember(JsonValue value) {
        return graphs.containsKey(value.parent);
    }
}
