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
            .thenComparing(EntityChange::iri, StatementOrder.TERMS);

    private final RouteResult result;
    private final DisplayNames names;
    private final DisplayNames unlabelled;
    private final Set<Iri> lookedUp = new HashSet<>();
    private Map<Iri, Iri> renames = Map.of();

    public EntityChangeBuilder(RouteResult result) {
        this.result = result;
        List<Map<String, String>> prefixes =
                List.of(result.newVersion().prefixes(), result.oldVersion().prefixes());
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
        Delta delta = result.delta();
        List<Statement> olds = withStructures(delta.removed(), result.oldStructures());
        List<Statement> news = withStructures(delta.added(), result.newStructures());
        List<EntityFacts> descriptions = lookUp(olds, news);
        EntityFacts inOld = descriptions.get(0);
        EntityFacts inNew = descriptions.get(1);
        List<FactGrouping> facts = Task.both(() -> new FactGrouping(olds), () -> new FactGrouping(news));
        Set<Iri> removed = new LinkedHashSet<>(facts.get(0).entities());
        removed.removeIf(entity -> !inOld.has(entity) || inNew.has(entity));
        Set<Iri> added = new LinkedHashSet<>(facts.get(1).entities());
        added.removeIf(entity -> !inNew.has(entity) || inOld.has(entity));
        renames = RenameDetector.find(removed, facts.get(0), added, facts.get(1));

        ChangeWriter.SideFacts before =
                new ChangeWriter.SideFacts(facts.get(0), names, unlabelled, new HashSet<>(delta.removed()));
        ChangeWriter.SideFacts after =
                new ChangeWriter.SideFacts(facts.get(1), names, unlabelled, new HashSet<>(delta.added()));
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
        List<EntityChange> entities = new ArrayList<>();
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
                entities.add(entity(entity, current, changes, descriptions));
            }
        }
        entities.sort(ORDER);
        return List.copyOf(entities);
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
        List<EntityFacts> descriptions =
                Task.both(() -> ask(result.oldVersion(), mentioned), () -> ask(result.newVersion(), mentioned));
        descriptions.get(1).labels().forEach(names::offer);
        List<Statement> formerLabels = descriptions.get(0).labels();
        formerLabels.removeIf(label -> names.label((Iri) label.subject()).isPresent());
        formerLabels.forEach(names::offer);
        return descriptions;
    }

    private static EntityFacts ask(ComparisonSide version, Set<Iri> entities) throws InputException {
        EntityFacts answer = new EntityFacts();
        version.forEachAbout(entities, answer);
        return answer;
    }

    private Change rename(
            Iri from,
            Iri to,
            ChangeWriter.SideFacts before,
            ChangeWriter.SideFacts after,
            List<EntityFacts> descriptions) {
        return new Change(
                ChangeKind.RENAMED,
                null,
                "IRI",
                names.shortName(from),
                names.shortName(to),
                List.of(),
                changedAbout(before, from, to),
                changedAbout(after, from, to),
                descriptions.get(0).firstLine(from),
                descriptions.get(1).firstLine(to));
    }

    /** Both IRIs are asked for on both sides, since an annotation may be left over that names the other one. */
    private static List<Statement> changedAbout(ChangeWriter.SideFacts side, Iri from, Iri to) {
        return Stream.of(from, to)
                .flatMap(iri -> side.facts().of(iri).stream())
                .flatMap(fact -> side.changedIn(fact).stream())
                .toList();
    }

    private EntityChange entity(Iri former, Iri current, List<Change> changes, List<EntityFacts> descriptions) {
        ChangeKind kind =
                Collections.min(changes, Comparator.comparing(Change::kind)).kind();
        int oldLine = line(descriptions.get(0), former, changes, Change::oldLine);
        int newLine = line(descriptions.get(1), current, changes, Change::newLine);
        if (current.equals(FactGrouping.NO_ENTITY)) {
            String title = "General axioms and anonymous nodes";
            return new EntityChange(kind, null, null, title, title, "", changes, oldLine, newLine);
        }
        String type = descriptions.get(1).typeOf(current);
        type = type.isEmpty() ? descriptions.get(0).typeOf(former) : type;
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
    public synchronized List<Change> describe(EntityChange entity) throws InputException {
        if (entity.iri() == null) {
            return entity.changes();
        }
        List<Statement> olds = result.oldVersion().description(entity.oldIri());
        List<Statement> news = result.newVersion().description(entity.iri());
        lookUp(olds, news);
        FactGrouping before = new FactGrouping(olds);
        FactGrouping after = new FactGrouping(news);
        ChangeWriter writer = new ChangeWriter(
                new ChangeWriter.SideFacts(before, names, unlabelled, Set.of()),
                new ChangeWriter.SideFacts(after, names, unlabelled, Set.of()),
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
