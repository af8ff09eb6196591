package org.triptych.rdf.internal.jsonld;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Merges the donor's changes to the top-level context into the own text, for the terms that the own side left alone. A
 * changed context can change what the text means, so each attempt is read back. First all changes are tried, then only
 * the new terms, and otherwise the context stays as it is.
 */
final class ContextMerge {

    private final EditSource own;
    private final SourceMap source;
    private final JsonValue ours;
    private final JsonValue base;
    private final JsonValue theirs;
    private final String newline;
    private final Set<Statement> stated = new HashSet<>();

    ContextMerge(EditSource own, SourceMap source, JsonValue baseRoot, JsonValue theirRoot, String newline) {
        this.own = own;
        this.source = source;
        this.ours = source.root.get("@context");
        this.base = baseRoot.get("@context");
        this.theirs = theirRoot.get("@context");
        this.newline = newline;
    }

    /** Returns the own text with as much of the donor's context as is harmless. */
    SourceMap apply(Set<Statement> target, DonorReuse reuse) {
        if (ours == null || base == null || theirs == null || same(base, theirs) || source.root.repeatsKey) {
            return source;
        }
        source.sites.forEach(site -> stated.add(site.statement()));
        Optional<SourceMap> merged = reuse == DonorReuse.ALL ? attempt(target, true) : Optional.empty();
        return merged.or(() -> attempt(target, false)).orElse(source);
    }

    private Optional<SourceMap> attempt(Set<Statement> target, boolean takesChanges) {
        JsonDraft root = JsonDraft.of(source.root);
        merge(root, root.inside(ours), base, theirs, takesChanges);
        try {
            SourceMap merged = new SourceMap(own, JsonPrinter.printFile(root, new JsonLayout(source.root, newline)));
            return Optional.of(merged).filter(text -> isHarmless(text.sites, target));
        } catch (InputException e) {
            // The two contexts do not go together.
            return Optional.empty();
        }
    }

    /**
     * Wherever a value's meaning has changed, the new meaning must be in the target, or the value must be about to be
     * removed anyway.
     */
    private boolean isHarmless(List<SourceMap.Site> sites, Set<Statement> target) {
        if (sites.size() != source.sites.size()) {
            return sites.size() > source.sites.size()
                    && sites.stream().allMatch(site -> isKnown(site.statement(), target));
        }
        return IntStream.range(0, sites.size())
                .allMatch(i -> target.contains(sites.get(i).statement())
                        || !target.contains(source.sites.get(i).statement()));
    }

    private boolean isKnown(Statement statement, Set<Statement> target) {
        return target.contains(statement) || stated.contains(statement);
    }

    private static void merge(
            JsonDraft parent, JsonDraft ours, JsonValue base, JsonValue theirs, boolean takesChanges) {
        boolean alike = ours.kind == base.kind && base.kind == theirs.kind && !ours.original.repeatsKey;
        int size = base.children.size();
        if (alike && base.isObject()) {
            mergeTerms(ours, base, theirs, takesChanges);
        } else if (alike
                && base.isArray()
                && theirs.children.size() == size
                && ours.children().size() == size) {
            for (int i = 0; i < size; i++) {
                merge(ours, ours.children().get(i), base.children.get(i), theirs.children.get(i), takesChanges);
            }
        } else if (takesChanges && same(ours.original, base) && !same(base, theirs)) {
            parent.replace(ours, JsonDraft.borrowed(theirs));
        }
    }

    private static void mergeTerms(JsonDraft ours, JsonValue base, JsonValue theirs, boolean takesChanges) {
        int next = 0;
        for (JsonValue term : theirs.children) {
            JsonDraft entry = ours.entry(term.key);
            if (entry == null && base.get(term.key) == null) {
                entry = JsonDraft.borrowed(term);
                entry.key = term.key;
                if (ours.wasSorted()) {
                    ours.insertSorted(entry);
                } else {
                    ours.children().add(next, entry);
                }
            }
            next = entry == null ? next : ours.children().indexOf(entry) + 1;
        }
        for (JsonValue term : takesChanges ? base.children : List.<JsonValue>of()) {
            JsonDraft entry = ours.entry(term.key);
            JsonValue changed = theirs.get(term.key);
            if (entry == null || !same(entry.original, term)) {
                continue;
            }
            if (changed == null) {
                entry.isRemoved = true;
            } else if (!same(changed, term)) {
                ours.replace(entry, JsonDraft.borrowed(changed));
            }
        }
    }

    private static boolean same(JsonValue one, JsonValue other) {
        return CanonicalJson.of(one, rounded -> {}).equals(CanonicalJson.of(other, rounded -> {}));
    }
}
