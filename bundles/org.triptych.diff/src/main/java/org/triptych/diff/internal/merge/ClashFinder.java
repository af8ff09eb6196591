package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Axioms;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** The rules for what cannot be merged. */
final class ClashFinder {
    private static final Set<Iri> SINGLE = Set.of(
            Vocabulary.FIRST,
            Vocabulary.REST,
            Vocabulary.ANNOTATED_SOURCE,
            Vocabulary.ANNOTATED_PROPERTY,
            Vocabulary.ANNOTATED_TARGET,
            new Iri(Vocabulary.OWL + "versionIRI"),
            new Iri(Vocabulary.SKOS + "prefLabel"));
    /** Two new entities with one IRI and different values for these are two things that took the same identifier. */
    private static final Set<Iri> IDENTIFYING =
            Set.of(Vocabulary.LABEL, new Iri(Vocabulary.OBO + "IAO_0000115"), new Iri(Vocabulary.SKOS + "definition"));

    private static final Iri ON_PROPERTY = new Iri(Vocabulary.OWL + "onProperty");

    private final StatementIndex base;
    private final Side ours;
    private final Side theirs;
    private final Set<Statement> merged;
    private final List<Clash> clashes = new ArrayList<>();

    ClashFinder(StatementIndex base, Side ours, Side theirs, Set<Statement> merged) {
        this.base = base;
        this.ours = ours;
        this.theirs = theirs;
        this.merged = merged;
    }

    List<Clash> find() {
        findValues();
        findRestrictions();
        StatementIndex result = new StatementIndex(merged);
        for (Side remover : List.of(ours, theirs)) {
            Side editor = remover == ours ? theirs : ours;
            for (Statement edit : Side.without(editor.added, remover.all)) {
                checkStillThere(edit, remover);
                checkAnnotated(edit, remover, result);
            }
        }
        return clashes;
    }

    private void findValues() {
        Map<Slot, List<Statement>> lost = Slot.group(
                ours.removed.stream().filter(theirs.removed::contains).toList());
        Map<Slot, List<Statement>> mine = Slot.group(ours.added);
        Map<Slot, List<Statement>> other = Slot.group(theirs.added);
        lost.forEach((slot, former) -> checkReplacements(
                slot, former, replacements(former, mine.get(slot)), replacements(former, other.get(slot))));
        mine.forEach((slot, values) -> {
            if (other.containsKey(slot) && isSingle(slot)) {
                checkRivals(slot, Side.without(values, theirs.all), Side.without(other.get(slot), ours.all));
            }
        });
    }

    /** A value in another language replaces none, unless only the tag changed. */
    private static Set<Statement> replacements(List<Statement> former, List<Statement> added) {
        Set<String> languages = former.stream().map(ClashFinder::language).collect(Collectors.toSet());
        Set<String> texts = former.stream().map(ClashFinder::text).collect(Collectors.toSet());
        return Objects.requireNonNullElse(added, List.<Statement>of()).stream()
                .filter(value -> languages.contains(language(value)) || texts.contains(text(value)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String language(Statement statement) {
        return statement.object() instanceof Literal literal ? literal.language() : "";
    }

    private static String text(Statement statement) {
        return statement.object() instanceof Literal literal ? literal.text() : "";
    }

    private void checkReplacements(Slot slot, List<Statement> former, Set<Statement> mine, Set<Statement> other) {
        boolean oneRemoved = mine.isEmpty() != other.isEmpty();
        if (oneRemoved || !mine.containsAll(other) && !other.containsAll(mine)) {
            report(
                    oneRemoved ? Clash.Kind.VALUE_EDITED : Clash.Kind.CHANGED_TWICE,
                    slot.subject(),
                    slot.property(),
                    oneRemoved ? mine.isEmpty() ? ours : theirs : null,
                    Stream.of(former, mine, other).flatMap(Collection::stream));
        }
    }

    private boolean isSingle(Slot slot) {
        return SINGLE.contains(slot.property())
                || Axioms.isSingle(slot.property())
                || slot.property().value().startsWith(Vocabulary.RDF + "_")
                || IDENTIFYING.contains(slot.property())
                        && base.about(slot.subject()).isEmpty()
                || Stream.of(ours, theirs)
                        .flatMap(side -> side.index.about(slot.property()).stream())
                        .anyMatch(statement -> statement.predicate().equals(Vocabulary.TYPE)
                                && statement.object() instanceof Iri type
                                && type.localName().matches("Functional(Object|Data)?Property"));
    }

    private void checkRivals(Slot slot, Set<Statement> mine, Set<Statement> other) {
        Set<String> contested = mine.stream().map(ClashFinder::language).collect(Collectors.toCollection(HashSet::new));
        contested.retainAll(other.stream().map(ClashFinder::language).collect(Collectors.toSet()));
        if (!contested.isEmpty()) {
            report(
                    Clash.Kind.ADDED_TWICE,
                    slot.subject(),
                    slot.property(),
                    null,
                    Stream.concat(mine.stream(), other.stream()).filter(value -> contested.contains(language(value))));
        }
    }

    /** A new property from one side and a new filler from the other would make a restriction that neither meant. */
    private void findRestrictions() {
        ours.added.stream()
                .map(Statement::subject)
                .distinct()
                .filter(node -> node instanceof Blank && base.value(node, ON_PROPERTY) != null)
                .forEach(node -> {
                    Set<Statement> mine = new LinkedHashSet<>(ours.index.about(node));
                    Set<Statement> other = new LinkedHashSet<>(theirs.index.about(node));
                    if (Side.without(mine, theirs.all).stream().anyMatch(ours.added::contains)
                            && Side.without(other, ours.all).stream().anyMatch(theirs.added::contains)) {
                        report(
                                Clash.Kind.CHANGED_TWICE,
                                node,
                                null,
                                null,
                                Stream.concat(mine.stream(), other.stream()));
                    }
                });
    }

    private void checkStillThere(Statement edit, Side remover) {
        Stream.concat(Stream.of(edit.subject(), edit.predicate()), Axioms.termsIn(edit.object()))
                .distinct()
                .forEach(term -> {
                    if (term instanceof Blank
                            && (!base.about(term).isEmpty() || !base.to(term).isEmpty())
                            && !remover.has(term)) {
                        report(Clash.Kind.VALUE_EDITED, term, null, remover, Stream.of(edit));
                    } else if (wasRemoved(term, base, remover)) {
                        boolean isOwn =
                                term.equals(edit.subject()) || edit.predicate().equals(Vocabulary.ANNOTATED_SOURCE);
                        report(
                                isOwn ? Clash.Kind.ENTITY_EDITED : Clash.Kind.ENTITY_USED,
                                term,
                                null,
                                remover,
                                Stream.concat(Stream.of(edit), base.about(term).stream()));
                    }
                });
    }

    static boolean wasRemoved(Term entity, StatementIndex base, Side side) {
        return entity instanceof Iri iri
                && !Axioms.isKeyword(iri)
                && !base.about(entity).isEmpty()
                && side.index.about(entity).isEmpty();
    }

    /** In OWL, annotations on an axiom state the axiom, so they would bring back what the other side removed. */
    private void checkAnnotated(Statement edit, Side remover, StatementIndex result) {
        Statement axiom = edit.subject() instanceof Blank ? Scopes.annotatedBy(edit.subject(), result) : null;
        if (axiom != null && !merged.contains(axiom) && remover.removed.contains(axiom)) {
            List<Statement> successors = Slot.of(axiom).in(remover.index).stream()
                    .filter(remover.added::contains)
                    .toList();
            Set<Statement> replacements = replacements(List.of(axiom), successors);
            report(
                    replacements.isEmpty() ? Clash.Kind.VALUE_EDITED : Clash.Kind.CHANGED_TWICE,
                    axiom.subject(),
                    axiom.predicate(),
                    remover,
                    Stream.concat(Stream.of(axiom, edit), replacements.stream()));
        }
    }

    private void report(Clash.Kind kind, Term subject, Iri property, Side remover, Stream<Statement> statements) {
        clashes.add(new Clash(
                kind,
                subject,
                property,
                remover == null ? null : remover.name,
                statements.collect(Collectors.toCollection(LinkedHashSet::new))));
    }
}
