package org.triptych.rdf.internal.jsonld;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Iris;

/** Expands the objects that have a {@code @value}. */
final class ValueObjects {

    private static final Set<String> KEYS = Set.of("@value", "@type", "@language", "@direction", "@index");

    private ValueObjects() {}

    /** The result is empty if the value is null. */
    static Optional<Expanded> expand(
            JsonValue object,
            List<Expander.Entry> entries,
            Map<String, JsonValue> keywords,
            ActiveContext context,
            TermFactory terms)
            throws InputException {
        for (Expander.Entry entry : entries) {
            if (!KEYS.contains(entry.meaning()) || keywords.get(entry.meaning()) != entry.json()) {
                throw entry.json().invalid("cannot stand beside @value");
            }
        }
        JsonValue value = keywords.get("@value");
        JsonValue type = keywords.get("@type");
        JsonValue language = keywords.get("@language");
        JsonValue direction = keywords.get("@direction");
        if (type != null && (language != null || direction != null)) {
            throw type.invalid("cannot stand beside @language or @direction");
        }
        if (type != null && type.isString() && "@json".equals(context.expandType(type.text))) {
            return Optional.of(new Expanded.Value(object, value, terms.json(value)));
        }
        if (value.isNull()) {
            return Optional.empty();
        }
        if (!value.isScalar()) {
            throw value.invalid("must be a string, a number, true, false or null");
        }
        if (language == null && direction == null) {
            return Optional.of(
                    new Expanded.Value(object, value, TermFactory.typed(value, datatype(type, context, terms))));
        }
        String text = value.string();
        String languageTag = language == null ? "" : ContextProcessor.languageOf(language);
        String baseDirection = direction == null ? "" : ContextProcessor.directionOf(direction);
        Literal literal =
                terms.string(text, languageTag, baseDirection, Objects.requireNonNullElse(language, direction));
        return Optional.of(new Expanded.Value(object, value, literal));
    }

    private static Iri datatype(JsonValue type, ActiveContext context, TermFactory terms) throws InputException {
        if (type == null) {
            return null;
        }
        String datatype = context.expandType(type.string());
        if (datatype == null || !Iris.isAbsolute(datatype)) {
            throw type.invalid("must be the IRI of a datatype, but is " + JsonValue.quote(type.text));
        }
        return terms.vocabulary(datatype, type);
    }
}
