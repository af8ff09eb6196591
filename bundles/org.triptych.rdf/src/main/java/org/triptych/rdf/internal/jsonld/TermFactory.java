package org.triptych.rdf.internal.jsonld;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.LanguageTags;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Makes RDF terms of expanded identifiers and values. A malformed IRI or language tag is kept, and what RDF cannot hold
 * is left out. Both cause a warning.
 */
final class TermFactory {

    private static final Iri JSON = new Iri(Vocabulary.RDF + "JSON");

    private final Consumer<Problem> warnings;
    private final BiConsumer<String, JsonValue> labels;
    private final Map<String, Iri> vocabulary = new HashMap<>();
    private final Set<String> wellFormedLanguages = new HashSet<>();

    /** @param labels is called for each use of a blank node label, with the JSON that holds it */
    TermFactory(Consumer<Problem> warnings, BiConsumer<String, JsonValue> labels) {
        this.warnings = warnings;
        this.labels = labels;
    }

    void warn(JsonValue place, String message) {
        warnings.accept(place.warning(message));
    }

    /** Returns null if what is written expands to neither an IRI nor a label. */
    Term node(String expanded, String written, JsonValue place) {
        if (expanded != null && ActiveContext.isLabel(expanded)) {
            labels.accept(expanded, place);
            return BlankLabels.ofAnyText(expanded.substring(2));
        }
        if (expanded == null || !Iris.isAbsolute(expanded)) {
            warn(
                    place,
                    JsonValue.quote(written) + " expands to no absolute IRI, so the statements with it are left out");
            return null;
        }
        isWellFormed(expanded, place);
        return new Iri(expanded);
    }

    /** A property or a datatype. These are few, so each is made and checked once. */
    Iri vocabulary(String absolute, JsonValue place) {
        Iri iri = vocabulary.get(absolute);
        if (iri == null) {
            iri = new Iri(absolute);
            if (isWellFormed(absolute, place)) {
                vocabulary.put(absolute, iri);
            }
        }
        return iri;
    }

    private boolean isWellFormed(String iri, JsonValue place) {
        String warning = Iris.warningAbout(iri);
        if (warning != null) {
            warn(place, warning);
        }
        return warning == null;
    }

    /** @param datatype null gives that of the JSON type */
    static Literal typed(JsonValue scalar, Iri datatype) {
        if (scalar.kind == JsonValue.Kind.NUMBER) {
            return CanonicalJson.number(scalar.text, datatype);
        }
        Iri implied = scalar.isString() ? Vocabulary.STRING : Vocabulary.BOOLEAN;
        return Literal.typed(scalar.text, Objects.requireNonNullElse(datatype, implied));
    }

    /** @param place where the language is given, or else the text */
    Literal string(String text, String language, String direction, JsonValue place) {
        if (!wellFormedLanguages.contains(language)) {
            Optional.ofNullable(LanguageTags.warningAbout(language))
                    .ifPresentOrElse(warning -> warn(place, warning), () -> wellFormedLanguages.add(language));
        }
        if (language.isEmpty() && !direction.isEmpty()) {
            warn(place, "the direction " + direction + " is left out: in RDF, only a string with a language has one");
            return Literal.string(text, "");
        }
        return Literal.string(text, language, direction);
    }

    Literal json(JsonValue value) {
        String canonical = CanonicalJson.of(
                value,
                number -> warn(number, "in a JSON literal, " + Quotation.of(number.text) + " is rounded to a double"));
        return Literal.typed(canonical, JSON);
    }
}
