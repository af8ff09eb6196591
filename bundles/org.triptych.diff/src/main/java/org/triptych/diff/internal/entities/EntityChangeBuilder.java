package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Delta;
import org.triptych.diff.EntityChange;
import org.triptych.diff.internal.blanks.StatementOrder;
import org.triptych.diff.internal.statements.ComparisonSide;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.SyntaxTraits;

/** Tells a difference entity by entity. */
public final class EntityChangeBuilder {

    private static final Comparator<EntityChange> ORDER = Comparator.comparing(EntityChange::kind)
            .thenComparing(entity -> entity.iri() == null)
            .thenComparing(entity -> !entity.type().equals("Ontology"))
            .thenComparing(EntityChange::label, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(EntityChange::iri, StatementOrder.TERMS);

    private final RouteResult difference;
    private final DisplayNames names;
    private final DisplayNames unlabelled;
    private final Set<Iri> lookedUp = new HashSet<>();
    private Map<Iri, Iri> renames = Map.of();

    public EntityChangeBuilder(RouteResult difference) {
        this.difference = difference;
        List<Map<String, String>> prefixes = List.of(
                difference.newVersion().prefixes(), difference.oldVersion().prefixes());
        this.names = new DisplayNames(prefixes);
        this.unlabelled = new DisplayNames(prefixes);
    }

    public DisplayNames names() {
        return names;
    }

    static Comparator<EntityChange> order() {
        return ORDER;
    }

    public synchronized List<EntityChange> entityChanges(Progress progress) throws InputException {
        progress.begin("Grouping by entity", 0);
        Delta delta = difference.delta();
        List<Statement> olds = withStructures(delta.removed(), difference.oldStructures());
        List<Statement> news = withStructures(delta.added(), difference.newStructures());
        List<EntityFacts> presence = lookUp(olds, news);
        EntityFacts inOld = presence.get(0);
        EntityFacts inNew = presence.get(1);
        List<FactGrouping> facts = Task.both(() -> new FactGrouping(olds), () -> new FactGrouping(news));
        Set<Iri> gone = new LinkedHashSet<>(facts.get(0).entities());
        gone.removeIf(entity -> !inOld.has(entity) || inNew.has(entity));
        Set<Iri> arrived = new LinkedHashSet<>(facts.get(1).entities());
        arrived.removeIf(entity -> !inNew.has(entity) || inOld.has(entity));
        renames = RenameDetector.find(gone, facts.get(0), arrived, facts.get(1));

        ChangeWriter.Side before =
                new ChangeWriter.Side(facts.get(0), names, unlabelled, new HashSet<>(delta.removed()));
        ChangeWriter.Side after = new ChangeWriter.Side(facts.get(1), names, unlabelled, new HashSet<>(delta.added()));
        ChangeWriter writer = new ChangeWriter(
                before,
                after,
                new FactMatching(before.facts(), after.facts(), renames, true),
                hasSeveralGraphs(olds, news));
        Set<Iri> renamed = new HashSet<>(renames.keySet());
        renamed.addAll(renames.values());
        RewrittenFacts rewrites = new RewrittenFacts(before.facts(), after.facts(), writer, renamed);
        rewrites.find(difference.oldVersion(), difference.newVersion());
        gone.removeAll(onlyUsed(gone, before.facts(), difference.newVersion()));
        arrived.removeAll(onlyUsed(arrived, after.facts(), difference.oldVersion()));
        Set<Iri> touched = new LinkedHashSet<>(before.facts().entities());
        touched.addAll(after.facts().entities());
        renames.values().forEach(touched::remove);
        List<EntityChange> entities = new ArrayList<>();
        for (Iri entity : touched) {
            progress.checkCancelled();
            Iri current = renames.getOrDefault(entity, entity);
            List<Change> changes;
            if (renames.containsKey(entity)) {
                changes = List.of(rename(entity, current, before, after, presence));
            } else {
                changes = writer.write(
                        rewrites.rest(before.facts(), entity),
                        rewrites.rest(after.facts(), entity),
                        kindOfAll(entity, gone, arrived));
                changes.removeIf(Change::isUnchanged);
                changes.replaceAll(ChangeWriter::withoutContext);
                changes.addAll(rewrites.of(entity));
            }
            if (!changes.isEmpty()) {
                entities.add(entity(entity, current, changes, presence));
            }
        }
        entities.sort(ORDER);
        return List.copyOf(entities);
    }

    /** Null for an entity that stays, whose changes each have their own kind. */
    private static ChangeKind kindOfAll(Iri entity, Set<Iri> gone, Set<Iri> arrived) {
        if (gone.contains(entity)) {
            return ChangeKind.REMOVED;
        }
        return arrived.contains(entity) ? ChangeKind.ADDED : null;
    }

    /**
     * Of the entities that only one version describes, those that neither declares and the other uses. An ontology's
     * first axiom about an imported class does not add that class.
     */
    private static Set<Iri> onlyUsed(Set<Iri> described, FactGrouping facts, ComparisonSide other)
            throws InputException {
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

    /** Asks both versions about every IRI that is mentioned and not yet known. The new version's labels win. */
    private List<EntityFacts> lookUp(List<Statement> olds, List<Statement> news) throws InputException {
        Set<Iri> mentioned = new HashSet<>();
        for (List<Statement> side : List.of(olds, news)) {
            for (Statement statement : side) {
                for (Term term :
                        new Term[] {statement.subject(), statement.predicate(), statement.object(), statement.graph()
                        }) {
                    if (term instanceof Iri iri && lookedUp.add(iri)) {
                        mentioned.add(iri);
                    }
                }
            }
        }
        List<EntityFacts> presence =
                Task.both(() -> ask(difference.oldVersion(), mentioned), () -> ask(difference.newVersion(), mentioned));
        presence.get(1).labels().forEach(names::offer);
        List<Statement> formerLabels = presence.get(0).labels();
        formerLabels.removeIf(label -> names.label((Iri) label.subject()).isPresent());
        formerLabels.forEach(names::offer);
        return presence;
    }

    private static EntityFacts ask(ComparisonSide version, Set<Iri> entities) throws InputException {
        EntityFacts answer = new EntityFacts();
        version.forEachAbout(entities, answer);
        return answer;
    }

    private Change rename(
            Iri from, Iri to, ChangeWriter.Side before, ChangeWriter.Side after, List<EntityFacts> presence) {
        return new Change(
                ChangeKind.RENAMED,
                null,
                "IRI",
                names.shortName(from),
                names.shortName(to),
                List.of(),
                changedAbout(before, from, to),
                changedAbout(after, from, to),
                presence.get(0).firstLine(from),
                presence.get(1).firstLine(to));
    }

    /** Both IRIs are asked for on both sides, since an annotation may be left over that names the other one. */
    private static List<Statement> changedAbout(ChangeWriter.Side side, Iri from, Iri to) {
        return Stream.of(from, to)
                .flatMap(iri -> side.facts().of(iri).stream())
                .flatMap(fact -> side.changedIn(fact).stream())
                .toList();
    }

    private EntityChange entity(Iri former, Iri current, List<Change> changes, List<EntityFacts> presence) {
        ChangeKind kind =
                Collections.min(changes, Comparator.comparing(Change::kind)).kind();
        int oldLine = line(presence.get(0), former, changes, Change::oldLine);
        int newLine = line(presence.get(1), current, changes, Change::newLine);
        if (current.equals(FactGrouping.NO_ENTITY)) {
            String title = "General axioms and anonymous nodes";
            return new EntityChange(kind, null, null, title, title, "", changes, oldLine, newLine);
        }
        String type = presence.get(1).typeOf(current);
        type = type.isEmpty() ? presence.get(0).typeOf(former) : type;
        return new EntityChange(
                kind,
                current,
                former,
                names.display(current),
                names.shortName(current),
                type,
                changes,
                oldLine,
                newLine);
    }

    private static int line(EntityFacts presence, Iri entity, List<Change> changes, ToIntFunction<Change> lineOf) {
        int first = presence.firstLine(entity);
        return first > 0
                ? first
                : changes.stream()
                        .mapToInt(lineOf)
                        .filter(line -> line > 0)
                        .min()
                        .orElse(0);
    }

    /** The entity's changes as they were told, with the facts that stayed put between them. */
    public synchronized List<Change> describe(EntityChange entity) throws InputException {
        if (entity.iri() == null) {
            return entity.changes();
        }
        List<Statement> olds = difference.oldVersion().description(entity.oldIri());
        List<Statement> news = difference.newVersion().description(entity.iri());
        lookUp(olds, news);
        FactGrouping before = new FactGrouping(olds);
        FactGrouping after = new FactGrouping(news);
        ChangeWriter writer = new ChangeWriter(
                new ChangeWriter.Side(before, names, unlabelled, Set.of()),
                new ChangeWriter.Side(after, names, unlabelled, Set.of()),
                new FactMatching(before, after, renames, false),
                hasSeveralGraphs(olds, news));
        List<Change> rows = writer.write(before.of(entity.oldIri()), after.of(entity.iri()), null);
        if (entity.kind() == ChangeKind.RENAMED) {
            rows.addAll(0, entity.changes());
            return rows;
        }
        Set<List<Object>> told = new HashSet<>();
        entity.changes().forEach(change -> told.add(Arrays.asList(change.property(), change.before(), change.after())));
        rows.removeIf(
                row -> !row.isUnchanged() || told.contains(Arrays.asList(row.property(), row.before(), row.after())));
        rows.addAll(entity.changes());
        rows.sort(ChangeWriter.ORDER);
        return rows;
    }
}
