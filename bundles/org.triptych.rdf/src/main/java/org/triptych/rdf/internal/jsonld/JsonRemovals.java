package org.triptych.rdf.internal.jsonld;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;

/** The values that an edit cuts out of a text, and the brackets and node objects that they leave empty. */
final class JsonRemovals {

    private final SourceMap source;
    private final JsonDraft root;
    private final Set<JsonValue> removed = new HashSet<>();
    private final Map<JsonValue, ActiveContext> nodes = new HashMap<>();

    JsonRemovals(SourceMap source, JsonDraft root, Set<Statement> target) {
        this.source = source;
        this.root = root;
        source.descriptions.forEach(each -> nodes.put(each.node().json, each.node().context));
        Set<Blank> unextendable = unextendable(target);
        for (SourceMap.Site site : source.sites) {
            if (!target.contains(site.statement())
                    || unextendable.contains(site.statement().object())) {
                removed.add(site.value());
                root.inside(site.value()).isRemoved = true;
            }
        }
    }

    /**
     * Returns the blank nodes that gain statements in the target, but have neither a label nor an object to add them
     * to. These are the cells of lists, which must be written anew.
     */
    private Set<Blank> unextendable(Set<Statement> target) {
        Set<Statement> added = new HashSet<>(target);
        source.sites.forEach(site -> added.remove(site.statement()));
        Set<Blank> unextendable =
                added.stream().flatMap(Statement::blanks).collect(Collectors.toCollection(HashSet::new));
        unextendable.removeAll(source.labels.keySet());
        source.descriptions.forEach(description -> unextendable.remove(description.subject()));
        return unextendable;
    }

    boolean isKept(JsonValue value) {
        for (JsonValue around = value; around != null; around = around.parent) {
            if (removed.contains(around)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Removes what has been left empty, once all additions are made.
     *
     * @return false if an object that was edited repeats a key, so that its text is not what it states
     */
    boolean removeEmptied(JsonDraft value, JsonLdConventions conventions) {
        if (!value.isOpen() || value.isRemoved) {
            return true;
        }
        boolean isWellFormed = value.original == null || !value.original.repeatsKey;
        for (JsonDraft child : List.copyOf(value.children())) {
            isWellFormed &= removeEmptied(child, conventions);
            if (!conventions.wrapsSingles() && isDownToOneValue(child)) {
                value.replace(child, child.remaining().get(0));
            }
        }
        if (value != root && value.original != null && hasLostChildren(value)) {
            value.isRemoved = isEmptied(value);
        }
        return isWellFormed;
    }

    private static boolean hasLostChildren(JsonDraft value) {
        return value.isOpen() && value.children().stream().anyMatch(child -> child.isRemoved);
    }

    private boolean isDownToOneValue(JsonDraft array) {
        if (!array.isArray() || array.original == null || array.isRemoved || !hasLostChildren(array)) {
            return false;
        }
        ActiveContext context = nodes.get(array.original.parent);
        return context != null
                && array.key != null
                && array.original.children.size() > 1
                && array.remaining().size() == 1
                && context.term(array.key).containers.isEmpty()
                && !source.graphs.containsKey(array.original);
    }

    private boolean isEmptied(JsonDraft value) {
        ActiveContext context = nodes.get(value.original);
        if (context == null) {
            boolean isTopGraph = value.original.parent == source.root && source.graphs.containsKey(value.original);
            return value.remaining().isEmpty() && !isTopGraph;
        }
        // A node object inside another still is a value of that one.
        return source.isMember(value.original)
                && value.remaining().stream()
                        .allMatch(entry -> List.of("@id", "@context", "@index")
                                .contains(String.valueOf(context.expandKey(entry.key))));
    }
}
