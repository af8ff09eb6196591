package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Which of JSON-LD's equivalent forms a file uses.
 *
 * @param wrapsSingles whether a property's one value stands in an array
 * @param bareStrings whether a plain string is written as such, and not as a value object
 * @param bareNumbers whether integers and booleans are JSON's own
 * @param nestsBlanks whether a blank node stands inside the node that refers to it
 * @param keys the keys that the file has for each property
 */
record JsonLdConventions(
        boolean wrapsSingles,
        boolean bareStrings,
        boolean bareNumbers,
        boolean nestsBlanks,
        boolean relativeIds,
        boolean sortsKeys,
        KeyOrder order,
        Map<Iri, Set<String>> keys) {

    static final JsonLdConventions COMPACT =
            new JsonLdConventions(false, true, true, true, false, false, new KeyOrder(), Map.of());

    static JsonLdConventions of(SourceMap source) {
        KeyOrder order = new KeyOrder();
        order.learn(source.root);
        Map<Iri, Set<String>> keys = new HashMap<>();
        List<Expanded.Value> literals = new ArrayList<>();
        // Each balance counts the uses of one form minus those of the other.
        int wrappedOverBare = 0;
        int nestedOverFlat = 0;
        boolean relativeIds = false;
        int sortedOverUnsorted = 0;
        for (SourceMap.Description description : source.descriptions) {
            Expanded.Node node = description.node();
            relativeIds |=
                    node.id != null && node.id.isString() && node.id.text.indexOf(':') < 0 && node.id != node.json;
            if (node.properties.size() > 2) {
                sortedOverUnsorted += JsonDraft.of(node.json).wasSorted() ? 1 : -1;
            }
            if (node.subject instanceof Blank && !node.properties.isEmpty()) {
                nestedOverFlat += node.id == null ? 1 : -1;
            }
            for (Expanded.Property property : node.properties) {
                JsonValue entry = property.entry();
                keys.computeIfAbsent(property.predicate(), first -> new LinkedHashSet<>())
                        .add(entry.key);
                if (property.values().size() == 1
                        && node.context.term(entry.key).containers.isEmpty()) {
                    wrappedOverBare += entry.isArray() ? 1 : -1;
                }
                for (Expanded value : property.values()) {
                    if (value instanceof Expanded.Value literal) {
                        literals.add(literal);
                    }
                }
            }
        }
        boolean bareStrings = mostlyBare(literals, Set.of(Vocabulary.STRING), wrappedOverBare <= 0);
        boolean bareNumbers = mostlyBare(literals, Set.of(Vocabulary.INTEGER, Vocabulary.BOOLEAN), bareStrings);
        return new JsonLdConventions(
                wrappedOverBare > 0,
                bareStrings,
                bareNumbers,
                nestedOverFlat >= 0,
                relativeIds,
                sortedOverUnsorted > 0,
                order,
                keys);
    }

    /** Adds an entry to an object, at the position where the file would have it. */
    void insert(String key, JsonDraft value, JsonDraft object) {
        value.key = key;
        if (sortsKeys) {
            object.insertSorted(value);
        } else {
            order.insert(value, object);
        }
    }

    private static boolean mostlyBare(List<Expanded.Value> literals, Set<Iri> datatypes, boolean otherwise) {
        int balance = literals.stream()
                .filter(value -> datatypes.contains(value.literal().datatype()))
                .mapToInt(value -> value.json().isObject() ? -1 : 1)
                .sum();
        return balance == 0 ? otherwise : balance > 0;
    }
}
