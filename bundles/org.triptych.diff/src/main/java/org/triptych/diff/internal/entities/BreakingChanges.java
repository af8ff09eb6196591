package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.EntityChange;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.DocumentSet;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.ImportLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds the changes that can break an ontology's users. If an entity was removed or made obsolete, this scans the new version
 * and its imports for what still refers to it. In a folder it scans every file, but one that has its own definition of the
 * entity, as an earlier release has, is not broken.
 */
public final class BreakingChanges {

    private static final int MOST_NAMED = 3;

    private final ChangedEntities changed;
    private final List<BreakingChange> found = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();
    private final Map<Iri, EntityChange> retired = new LinkedHashMap<>();

    /** For each retired entity, the names of what refers to it. */
    private final Map<Iri, Set<String>> referrers = new HashMap<>();

    public BreakingChanges(ChangedEntities changed, StatementSet newer, Progress progress) {
        this.changed = changed;
        Map<Iri, Iri> renames = new HashMap<>();
        for (EntityChange entity : changed.all()) {
            if (entity.kind() == ChangeKind.RENAMED && renames.put(entity.oldIri(), entity.iri()) == null) {
                Change rename = entity.changes().get(0);
                found.add(new BreakingChange(
                        BreakingChange.Cause.RENAMED,
                        entity,
                        "IRI changed from " + rename.before() + " to " + rename.after()));
            } else if (entity.iri() != null
                    && (entity.kind() == ChangeKind.REMOVED || entity.kind() == ChangeKind.DEPRECATED)) {
                retired.putIfAbsent(entity.iri(), entity);
            }
        }
        try {
            if (!retired.isEmpty()) {
                findReferences(newer, progress);
            }
            findNarrowings(renames, progress);
        } catch (InputException e) {
            // The fast route has not parsed this text, since it is the same in both versions.
            note(e);
        }
        found.sort(Comparator.comparing(BreakingChange::cause));
    }

    /** By cause. */
    public List<BreakingChange> all() {
        return Collections.unmodifiableList(found);
    }

    /** The files that could not be searched. */
    public List<Problem> notes() {
        return notes;
    }

    private void findReferences(StatementSet newer, Progress progress) throws InputException {
        if (newer instanceof DocumentSet files) {
            for (DocumentSet.Member file : files.members().values()) {
                progress.checkCancelled();
                searchMember(file);
            }
        } else {
            EntityChangeBuilder only = changed.builders().get(0);
            search(only.result.newVersion(), retired.keySet());
            only.names.newImports.askEach(imported -> search(imported.document().lookup(), retired.keySet()));
        }
        retired.forEach((iri, entity) -> {
            if (referrers.containsKey(iri)) {
                boolean isRemoved = entity.kind() == ChangeKind.REMOVED;
                BreakingChange.Cause cause = isRemoved ? BreakingChange.Cause.REMOVED : BreakingChange.Cause.OBSOLETE;
                String what = isRemoved ? "removed" : "made obsolete";
                found.add(new BreakingChange(
                        cause, entity, what + ", but still used by " + Counts.listed(referrers.get(iri), MOST_NAMED)));
            }
        });
    }

    private void searchMember(DocumentSet.Member member) {
        try {
            RdfDocument document = member.document().run();
            Set<Iri> wanted = new HashSet<>(retired.keySet());
            if (!mayMention(document, wanted)) {
                return;
            }
            List<EntityFacts> visible = new ArrayList<>(List.of(EntityFacts.of(wanted, document.lookup())));
            new ImportLookup(document).about(wanted).forEach(answer -> visible.add(answer.facts()));
            wanted.removeIf(entity -> isAlive(entity, visible));
            search(document.lookup(), wanted);
        } catch (InputException e) {
            note(e);
        }
    }

    private static boolean mayMention(RdfDocument document, Set<Iri> entities) throws InputException {
        if (document.syntax() == Syntax.JSON_LD || document.syntax() == Syntax.OBO) {
            // Their terms and tags stand for IRIs that the text need not have.
            return true;
        }
        byte[] text = document.text().bytes();
        NameSearch search = new NameSearch(entities, document.lookup().prefixes());
        return search.mayOccurIn(text, 0, text.length) || search.mayHideInXmlEntities(text, text.length);
    }

    /** Whether a file, or what it imports, has a definition of its own, and none of them calls the entity obsolete. */
    private static boolean isAlive(Iri entity, List<EntityFacts> visible) {
        return visible.stream().anyMatch(facts -> facts.hasLabel(entity))
                && visible.stream().noneMatch(facts -> facts.isObsolete(entity));
    }

    private void note(InputException failure) {
        notes.add(failure.problem()
                .withPrefix("not all that can break users may be listed, since this cannot be read: "));
    }

    private void search(EntityLookup file, Set<Iri> entities) throws InputException {
        Map<Iri, Set<Iri>> references = References.to(entities, file);
        if (references.isEmpty()) {
            return;
        }
        Set<Iri> all = references.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        EntityFacts facts = EntityFacts.of(all, file);
        DisplayNames names = new DisplayNames(List.of(file.prefixes()));
        facts.labels().forEach(names::offer);
        new ImportLookup(file.statements()).offerLabels(all, names);
        references.forEach((entity, users) -> users.stream()
                .filter(user -> !facts.isObsolete(user))
                .map(user -> user.equals(FactGrouping.NO_ENTITY)
                        ? "an axiom without a named subject"
                        : names.inExpression(user))
                .forEach(name -> referrers
                        .computeIfAbsent(entity, first -> new TreeSet<>())
                        .add(name)));
    }

    private void findNarrowings(Map<Iri, Iri> renames, Progress progress) throws InputException {
        Map<EntityChangeBuilder, Narrowing> byFile = new HashMap<>();
        Set<List<Object>> said = new HashSet<>();
        for (EntityChange entity : changed.all()) {
            for (Iri limit : List.of(Vocabulary.DOMAIN, Vocabulary.RANGE)) {
                if (gains(entity, limit)) {
                    progress.checkCancelled();
                    byFile.computeIfAbsent(changed.builderOf(entity), builder -> new Narrowing(builder, renames))
                            .of(entity.iri(), limit, changed.oldFileOf(entity), changed.newFileOf(entity))
                            .filter(description -> said.add(List.of(entity.iri(), description)))
                            .ifPresent(description ->
                                    found.add(new BreakingChange(BreakingChange.Cause.NARROWED, entity, description)));
                }
            }
        }
    }

    /** Whether a property that was there before has a new domain, or a new range. */
    private static boolean gains(EntityChange entity, Iri limit) {
        return entity.changes().stream()
                .anyMatch(change -> change.kind() == ChangeKind.CHANGED
                        && limit.equals(change.property())
                        && change.after() != null);
    }
}
