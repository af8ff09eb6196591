package org.triptych.rdf.internal.jsonld;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/** Turns a JSON-LD 1.1 document into statements, in the order of its text and each with its line. */
final class JsonLdReader {

    /** Is told where in the JSON each statement, node, graph and label stands. */
    interface Observer {
        Observer NONE = new Observer() {};

        /**
         * @param value the JSON whose removal would remove the statement. For the cells of a list, that is the
         *     outermost list.
         */
        default void stated(Statement statement, JsonValue value) {}

        /** @param graph null for the default graph */
        default void node(Expanded.Node node, Term graph) {}

        /** A node, or the document, holds the members of a graph in this array. */
        default void graph(JsonValue array, ActiveContext context, Term graph) {}

        default void label(String label, JsonValue place) {}

        /** Whether to parse a member of the top-level graph. */
        default boolean wants(Expanded.Skipped member, Term graph) {
            return true;
        }
    }

    private final StatementSink sink;
    private final Observer observer;
    private final Progress progress;
    private final ContextProcessor contexts;
    private final TermFactory terms;
    private final Expander expander;
    private int anonymous;
    private int statements;

    JsonLdReader(String base, ContextLoader loader, StatementSink sink, Observer observer, Progress progress) {
        this.sink = sink;
        this.observer = observer;
        this.progress = progress;
        this.contexts = new ContextProcessor(base, loader, sink::warning);
        this.terms = new TermFactory(sink::warning, observer::label);
        this.expander = new Expander(contexts, terms, sink::warning);
    }

    static void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        TextFile file = document.text();
        JsonValue root = JsonParser.outline(file, sink::warning);
        var advancing = new Observer() {
            int reported;

            @Override
            public boolean wants(Expanded.Skipped member, Term graph) {
                progress.advance(member.json().start - reported);
                reported = member.json().start;
                return true;
            }
        };
        JsonLdReader reader = new JsonLdReader(
                document.base(), new ContextLoader(document, file, progress), sink, advancing, progress);
        reader.read(root);
        JsonValue graph = Objects.requireNonNullElse(root.get("@graph"), root);
        if (reader.statements == 0 && (graph.isScalar() || !graph.children.isEmpty())) {
            if (Bytes.indexOf(file.bytes(), "\"@", 0) == file.bytes().length) {
                throw file.errorAt(0, "this is JSON, but not JSON-LD: it has no @context");
            }
            sink.warning(new Problem(file.name(), 0, 0, "the file holds no statements"));
        }
        progress.advance(file.bytes().length - advancing.reported);
    }

    void read(JsonValue root) throws InputException {
        ActiveContext initial = contexts.initial();
        List<Expanded> members = expander.members(root, initial);
        if (root.isArray()) {
            observer.graph(root, initial, null);
        } else if (members.size() == 1 && members.get(0) instanceof Expanded.Node node) {
            reportPrefixes(node.context);
            if (node.isGraphObject() && node.id == null && !hasIndex(node)) {
                graph(node, null);
                return;
            }
        }
        members(members, null);
    }

    private static boolean hasIndex(Expanded.Node node) {
        return node.json.children.stream().anyMatch(entry -> "@index".equals(node.context.expandKey(entry.key)));
    }

    private void reportPrefixes(ActiveContext context) {
        if (context.vocabulary != null && Iris.isAbsolute(context.vocabulary)) {
            sink.prefix("", context.vocabulary);
        }
        new TreeMap<>(context.terms).forEach((term, definition) -> {
            String iri = Objects.requireNonNullElse(definition.iri, "");
            if (Iris.isAbsolute(iri) && (definition.isPrefix || iri.endsWith("_"))) {
                sink.prefix(term, iri);
            }
        });
    }

    private void graph(Expanded.Node node, Term name) throws InputException {
        if (node.graphEntry != null && node.graphEntry.isArray()) {
            observer.graph(node.graphEntry, node.context, name);
        }
        members(node.graph, name);
    }

    private void members(List<Expanded> members, Term graph) throws InputException {
        for (Expanded member : members) {
            if (member instanceof Expanded.Skipped skipped) {
                if (observer.wants(skipped, graph)) {
                    member(skipped, graph);
                }
            } else if (member instanceof Expanded.Node node) {
                node(node, graph);
            } else {
                terms.warn(member.json(), "this value belongs to no property, and is left out");
            }
        }
    }

    void member(Expanded.Skipped skipped, Term graph) throws InputException {
        progress.checkCancelled();
        members(expander.members(skipped), graph);
    }

    private void node(Expanded.Node node, Term graph) throws InputException {
        Term subject = termOf(node);
        observer.node(node, graph);
        for (Expanded.Property property : node.properties) {
            for (Expanded value : property.values()) {
                Term object = termOf(value);
                boolean isStated = subject != null && property.predicate() != null;
                if (isStated && object != null) {
                    Statement statement = property.isReverse()
                            ? new Statement(object, property.predicate(), subject, graph, lineOf(value))
                            : new Statement(subject, property.predicate(), object, graph, lineOf(value));
                    state(statement, value.json());
                }
                content(value, isStated ? object : null, graph, value.json());
            }
        }
        members(node.included, graph);
        if (node.graph != null && subject != null) {
            graph(node, subject);
        }
    }

    /** @param head a list's first cell; null if nothing leads to it */
    private void content(Expanded value, Term head, Term graph, JsonValue outermost) throws InputException {
        if (value instanceof Expanded.Node node) {
            node(node, graph);
        } else if (value instanceof Expanded.ListObject list) {
            Term cell = head;
            for (Iterator<Expanded> members = list.members().iterator(); members.hasNext(); ) {
                Expanded member = members.next();
                Term first = cell == null ? null : termOf(member);
                if (first != null) {
                    state(new Statement(cell, Vocabulary.FIRST, first, graph, lineOf(member)), outermost);
                }
                content(member, first, graph, outermost);
                if (cell != null) {
                    Term rest = members.hasNext() ? BlankLabels.anonymous(++anonymous) : Vocabulary.NIL;
                    state(new Statement(cell, Vocabulary.REST, rest, graph, lineOf(member)), outermost);
                    cell = rest;
                }
            }
        }
    }

    /** Returns null for a node whose identifier is no IRI. */
    private Term termOf(Expanded value) {
        if (value instanceof Expanded.Node node) {
            if (node.id == null && node.subject == null) {
                node.subject = BlankLabels.anonymous(++anonymous);
            }
            return node.subject;
        }
        if (value instanceof Expanded.ListObject list) {
            return list.members().isEmpty() ? Vocabulary.NIL : BlankLabels.anonymous(++anonymous);
        }
        return ((Expanded.Value) value).literal();
    }

    /** The line that holds the value's own text, and not just its opening bracket. */
    private static int lineOf(Expanded value) {
        JsonValue place = value.json();
        if (value instanceof Expanded.Value literal) {
            place = literal.text();
        } else if (value instanceof Expanded.Node node && node.id != null) {
            place = node.id;
        }
        return place.file.lineAt(place.start);
    }

    private void state(Statement statement, JsonValue value) {
        if (++statements % 1024 == 0) {
            progress.checkCancelled();
        }
        observer.stated(statement, value);
        sink.statement(statement);
    }
}
