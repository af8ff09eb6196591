package org.triptych.diff.internal.entities;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Delta;
import org.triptych.diff.EntityChange;
import org.triptych.diff.internal.blanks.StatementOrder;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.Imports;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.ImportLookup;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.SyntaxTraits;

/**
 * Groups the statements of a delta by entity, and words them as a modeler would.
 *
 * <p>Each side's statements are grouped into facts ({@link FactGrouping}). Renamed entities are found ({@link
 * RenameDetector}), and axioms that were only rewritten are set aside ({@link RewrittenFacts}). The remaining old and
 * new facts of each entity are then paired ({@link FactMatching}). So removing {@code :Sax rdfs:subClassOf :Brass} and
 * adding {@code :Sax rdfs:subClassOf :Woodwind} is one change: the saxophone moved.
 *
 * <p>Beyond the delta, each version is asked a few times about the entities that the delta mentions, for their labels,
 * types and lines. On the fast route that parses only the text about those entities.
 */
public final class EntityChangeBuilder {

    private static final Comparator<EntityChange> ORDER = Comparator.comparing(EntityChange::kind)
            .thenComparing(entity -> entity.iri() == null)
            .thenComparing(entity -> !entity.type().equals("Ontology"))
            .thenComparing(EntityChange::label, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(EntityChange::iri, StatementOrder.TERMS)
            .thenComparing(EntityChange::file, Comparator.nullsFirst(Comparator.naturalOrder()));

    final RouteResult result;
    final EntityNames names;

    /** In a comparison of folders, where the two files lie. Null for a file that does not exist, and for single files. */
    final String oldPath;

    final String newPath;

    private Map<Iri, Iri> renames = Map.of();

    public EntityChangeBuilder(RouteResult result, String oldPath, String newPath) {
        this.result = result;
        this.oldPath = oldPath;
        this.newPath = newPath;
        this.names = new EntityNames(result.oldVersion(), result.newVersion());
    }

    static Comparator<EntityChange> order() {
        return ORDER;
    }

    /** The entities whose facts hold the statements of a delta. */
    public static Set<Iri> entitiesIn(RouteResult result) {
        Set<Iri> entities = new HashSet<>(
                new FactGrouping(withStructures(result.delta().removed(), result.oldStructures())).entities());
        entities.addAll(new FactGrouping(withStructures(result.delta().added(), result.newStructures())).entities());
        return entities;
    }

    public synchronized FileEntities entityChanges(Progress progress) throws InputException {
        progress.begin("Grouping by entity", 0);
        Delta delta = result.delta();
        List<Statement> olds = withStructures(delta.removed(), result.oldStructures());
        List<Statement> news = withStructures(delta.added(), result.newStructures());
        EntityNames.Facts descriptions = names.lookUp(olds, news);
        EntityFacts inOld = descriptions.inOld();
        EntityFacts inNew = descriptions.inNew();

        List<FactGrouping> facts = Task.both(() -> new FactGrouping(olds), () -> new FactGrouping(news));
        FileEntities found = new FileEntities(this);
        Set<Iri> departed = onlyDefinedIn(facts.get(0), inOld, facts.get(1), inNew);
        Set<Iri> arrived = onlyDefinedIn(facts.get(1), inNew, facts.get(0), inOld);
        Set<Iri> removed = new LinkedHashSet<>(facts.get(0).entities());
        removed.removeIf(entity -> !inOld.has(entity) || inNew.has(entity));
        Set<Iri> added = new LinkedHashSet<>(facts.get(1).entities());
        added.removeIf(entity -> !inNew.has(entity) || inOld.has(entity));
        findInImports(
                union(departed, removed),
                inOld,
                names.newImports,
                found.inNewImports,
                names.oldImports,
                found.inOldImports);
        findInImports(
                union(arrived, added),
                inNew,
                names.oldImports,
                found.inOldImports,
                names.newImports,
                found.inNewImports);
        removed.removeIf(found.inNewImports::containsKey);
        added.removeIf(found.inOldImports::containsKey);
        renames = RenameDetector.find(removed, facts.get(0), added, facts.get(1));

        ChangeWriter.SideFacts before = sideOf(facts.get(0), delta.removed());
        ChangeWriter.SideFacts after = sideOf(facts.get(1), delta.added());
        ChangeWriter writer = new ChangeWriter(
                before,
                after,
                new FactMatching(before.facts(), after.facts(), renames, true),
                hasSeveralGraphs(olds, news));
        Set<Iri> renamed = new HashSet<>(renames.keySet());
        renamed.addAll(renames.values());
        RewrittenFacts rewrites = new RewrittenFacts(before.facts(), after.facts(), writer, renamed);
        rewrites.find(result.oldVersion(), result.newVersion());
        removed.removeAll(onlyUsed(removed, before.facts(), result.newVersion()));
        added.removeAll(onlyUsed(added, after.facts(), result.oldVersion()));
        Set<Iri> touched = new LinkedHashSet<>(before.facts().entities());
        touched.addAll(after.facts().entities());
        renames.values().forEach(touched::remove);
        for (Iri entity : touched) {
            progress.checkCancelled();
            Iri current = renames.getOrDefault(entity, entity);
            List<Change> changes;
            if (renames.containsKey(entity)) {
                changes = List.of(rename(entity, current, before, after, descriptions));
            } else {
                changes = writer.write(
                        rewrites.rest(before.facts(), entity),
                        rewrites.rest(after.facts(), entity),
                        kindOfAll(entity, removed, added));
                changes.removeIf(Change::isUnchanged);
                changes.replaceAll(ChangeWriter::withoutContext);
                changes.addAll(rewrites.of(entity));
            }
            if (!changes.isEmpty()) {
                found.entities.add(entity(entity, current, changes, descriptions));
            }
        }
        departed.removeAll(renamed);
        arrived.removeAll(renamed);
        departed.forEach(entity -> found.departures.put(
                entity, new Definition(before, rewrites.rest(before.facts(), entity), rewrites.of(entity))));
        arrived.forEach(entity -> found.arrivals.put(
                entity, new Definition(after, rewrites.rest(after.facts(), entity), rewrites.of(entity))));
        return found;
    }

    private static Set<Iri> union(Set<Iri> one, Set<Iri> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }

    private ChangeWriter.SideFacts sideOf(FactGrouping facts, List<Statement> changed) {
        return new ChangeWriter.SideFacts(facts, names.labelled, names.withIds, new HashSet<>(changed));
    }

    /** The entities to which one version gives a label or a type, and of which the other says at most the type. */
    private static Set<Iri> onlyDefinedIn(
            FactGrouping side, EntityFacts here, FactGrouping otherSide, EntityFacts there) {
        Set<Iri> entities = new HashSet<>(side.entities());
        entities.removeIf(entity -> !here.hasLabel(entity) && !here.isDeclared(entity));
        entities.removeIf(
                entity -> there.isDescribed(entity) || !otherSide.of(entity).isEmpty());
        return entities;
    }

    /** Finds which imports of the other version define some entities, and for those, which imports of their own version do. */
    private static void findInImports(
            Set<Iri> entities,
            EntityFacts own,
            ImportLookup otherImports,
            Map<Iri, Imports.Imported> inOther,
            ImportLookup ownImports,
            Map<Iri, Imports.Imported> inOwn) {
        Map<Iri, Imports.Imported> found = definers(entities, own, otherImports);
        inOther.putAll(found);
        inOwn.putAll(definers(found.keySet(), own, ownImports));
    }

    /** Modules declare whatever they use, and add axioms about it. So only a label shows where a labelled entity is at home. */
    private static Map<Iri, Imports.Imported> definers(Set<Iri> entities, EntityFacts own, ImportLookup imports) {
        Map<Iri, Imports.Imported> definers = new HashMap<>();
        for (ImportLookup.Answer answer : imports.about(entities)) {
            EntityFacts imported = answer.facts();
            for (Iri entity : imported.all()) {
                boolean saysAsMuch =
                        imported.isDeclared(entity) && (imported.isDescribed(entity) || !own.isDescribed(entity));
                if (imported.hasLabel(entity) || !own.hasLabel(entity) && saysAsMuch) {
                    definers.putIfAbsent(entity, answer.from());
                }
            }
        }
        return definers;
    }

    /** An entity as an import defines it. None of these statements is in the delta. */
    synchronized Definition definitionIn(Imports.Imported imported, Iri entity) throws InputException {
        List<Statement> description = imported.document().lookup().description(entity);
        names.lookUp(description, List.of());
        FactGrouping facts = new FactGrouping(description);
        return new Definition(sideOf(facts, List.of()), facts.of(entity), List.of());
    }

    /** Null for an entity that stays, whose changes each have their own kind. */
    private static ChangeKind kindOfAll(Iri entity, Set<Iri> removed, Set<Iri> added) {
        if (removed.contains(entity)) {
            return ChangeKind.REMOVED;
        }
        return added.contains(entity) ? ChangeKind.ADDED : null;
    }

    /**
     * Of the entities that only one version describes, finds those that it does not declare and that the other version
     * uses. They are neither added nor removed: an ontology's first axiom about an imported class does not add that
     * class.
     */
    private static Set<Iri> onlyUsed(Set<Iri> described, FactGrouping facts, EntityLookup other) throws InputException {
        boolean writtenAsAxioms =
                other.statements() instanceof RdfDocument document && SyntaxTraits.holdsOnlyAxioms(document.syntax());
        Set<Iri> undeclared = new HashSet<>();
        for (Iri entity : described) {
            List<Iri> properties = facts.of(entity).stream()
                    .map(fact -> fact.property)
                    .filter(Objects::nonNull)
                    .toList();
            if (!properties.contains(Vocabulary.TYPE)
                    && (writtenAsAxioms || properties.stream().anyMatch(NameUsages::isLogical))) {
                undeclared.add(entity);
            }
        }
        return NameUsages.among(undeclared, other);
    }

    private static List<Statement> withStructures(List<Statement> changed, List<Statement> structures) {
        return Stream.concat(changed.stream().filter(statement -> !statement.hasBlank()), structures.stream())
                .toList();
    }

    private static boolean hasSeveralGraphs(List<Statement> olds, List<Statement> news) {
        return Stream.concat(olds.stream(), news.stream())
                        .map(statement -> Optional.ofNullable(statement.graph()))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private Change rename(
            Iri from,
            Iri to,
            ChangeWriter.SideFacts before,
            ChangeWriter.SideFacts after,
            EntityNames.Facts descriptions) {
        return new Change(
                ChangeKind.RENAMED,
                null,
                "IRI",
                names.labelled.shortName(from),
                names.labelled.shortName(to),
                List.of(),
                changedAbout(before, from, to),
                changedAbout(after, from, to),
                descriptions.inOld().firstLine(from),
                descriptions.inNew().firstLine(to));
    }

    /** Both IRIs are asked for on both sides, since an annotation may be left over that names the other one. */
    private static List<Statement> changedAbout(ChangeWriter.SideFacts side, Iri from, Iri to) {
        return Stream.of(from, to)
                .flatMap(iri -> side.facts().of(iri).stream())
                .flatMap(fact -> side.changedIn(fact).stream())
                .toList();
    }

    private EntityChange entity(Iri former, Iri current, List<Change> changes, EntityNames.Facts descriptions) {
        ChangeKind kind =
                Collections.min(changes, Comparator.comparing(Change::kind)).kind();
        int oldLine = line(descriptions.inOld(), former, changes, Change::oldLine);
        int newLine = line(descriptions.inNew(), current, changes, Change::newLine);
        if (current.equals(FactGrouping.NO_ENTITY)) {
            String title = "General axioms and anonymous nodes";
            return new EntityChange(kind, null, null, title, title, "", changes, oldLine, newLine, oldPath, newPath);
        }

        return new EntityChange(
                kind,
                current,
                former,
                names.labelled.display(current),
                names.labelled.shortName(current),
                names.typeOf(former, current, descriptions),
                changes,
                oldLine,
                newLine,
                oldPath,
                newPath);
    }

    private static int line(EntityFacts descriptions, Iri entity, List<Change> changes, ToIntFunction<Change> lineOf) {
        int first = descriptions.firstLine(entity);
        return first > 0
                ? first
                : changes.stream()
                        .mapToInt(lineOf)
                        .filter(line -> line > 0)
                        .min()
                        .orElse(0);
    }

    /** The entity's changes, with its unchanged facts sorted in between them. */
    public synchronized List<Change> describe(EntityChange entity, EntityLookup older, EntityLookup newer)
            throws InputException {
        if (entity.iri() == null) {
            return entity.changes();
        }
        List<Statement> olds = older.description(entity.oldIri());
        List<Statement> news = newer.description(entity.iri());
        names.lookUp(olds, news);
        FactGrouping before = new FactGrouping(olds);
        FactGrouping after = new FactGrouping(news);
        ChangeWriter writer = new ChangeWriter(
                sideOf(before, List.of()),
                sideOf(after, List.of()),
                new FactMatching(before, after, renames, false),
                hasSeveralGraphs(olds, news));
        List<Change> rows = writer.write(before.of(entity.oldIri()), after.of(entity.iri()), null);
        if (entity.kind() == ChangeKind.RENAMED) {
            rows.addAll(0, entity.changes());
            return rows;
        }
        Set<List<Object>> known = new HashSet<>();
        entity.changes()
                .forEach(change -> known.add(Arrays.asList(change.property(), change.before(), change.after())));
        rows.removeIf(
                row -> !row.isUnchanged() || known.contains(Arrays.asList(row.property(), row.before(), row.after())));
        rows.addAll(entity.changes());
        rows.sort(ChangeWriter.ORDER);
        return rows;
    }
}
