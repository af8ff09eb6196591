package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** A part of a document in JSON-LD's expanded form, with the JSON that it came from. */
sealed interface Expanded {

    JsonValue json();

    /** @param text the JSON that holds the literal's text */
    record Value(JsonValue json, JsonValue text, Literal literal) implements Expanded {}

    record ListObject(JsonValue json, List<Expanded> members) implements Expanded {}

    /** A member of the top-level graph that has not been parsed yet. */
    record Skipped(JsonValue json, ActiveContext context) implements Expanded {}

    /**
     * One key of a node object.
     *
     * @param predicate null if it is no IRI
     */
    record Property(JsonValue entry, Iri predicate, boolean isReverse, List<Expanded> values) {}

    /** A node object, or a string that refers to a node. */
    final class Node implements Expanded {

        final JsonValue json;

        /** What holds for its keys and values. */
        final ActiveContext context;

        final List<Property> properties = new ArrayList<>(0);
        final List<Expanded> included = new ArrayList<>(0);

        /** Null if it is anonymous. */
        JsonValue id;

        /** Null if it is anonymous and has not been numbered yet, or its identifier is no IRI. */
        Term subject;

        /** The members of the graph that it names; null if it names none. */
        List<Expanded> graph;

        /** Its {@code @graph} entry, if it has one. */
        JsonValue graphEntry;

        Node(JsonValue json, ActiveContext context) {
            this.json = json;
            this.context = context;
        }

        @Override
        public JsonValue json() {
            return json;
        }

        boolean isGraphObject() {
            return graph != null && properties.isEmpty() && included.isEmpty();
        }
    }
}
