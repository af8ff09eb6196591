package org.triptych.rdf.internal.jsonld;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.tools.Json;

/** What a context says of one term. {@link TermDefiner} fills it in, and nothing changes it afterwards. */
final class TermDefinition {

    /** What holds for a key that is no term, such as an IRI. */
    static final TermDefinition NONE = new TermDefinition();

    /** An IRI, a blank node label or a keyword. Null if the context says that the term is to be ignored. */
    String iri;

    boolean isPrefix;
    boolean isProtected;
    boolean isReverse;

    /** A datatype, {@code @id}, {@code @vocab}, {@code @json} or {@code @none}. Null if not given. */
    String type;

    /** Null if not given, and empty if given as null. So is the direction. */
    String language;

    String direction;
    Set<String> containers = Set.of();

    /** The property whose values the keys of an index map are. Null if they are no data. */
    String index;

    /** The scoped context; null if there is none. */
    JsonValue context;

    boolean hasContainer(String keyword) {
        return containers.contains(keyword);
    }

    /** Whether an object under this key is a map from languages, indexes, identifiers or types to values. */
    boolean takesMap() {
        return hasContainer("@language") || hasContainer("@index") || hasContainer("@id") || hasContainer("@type");
    }

    /** Equal for two definitions if they give their term the same meaning. */
    String meaning() {
        String scoped = context == null ? null : CanonicalJson.of(context, rounded -> {});
        return Stream.of(iri, isPrefix, isReverse, type, language, direction, new TreeSet<>(containers), index, scoped)
                .map(part -> part == null ? "-" : Json.quoted(part.toString()))
                .collect(Collectors.joining());
    }
}
