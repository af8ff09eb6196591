package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** The rules for values that both sides changed or added. */
final class ValueConflicts {
    private static final Iri ON_PROPERTY = new Iri(Vocabulary.OWL + "onProperty");
    private static final Set<Iri> RULE_PARTS =
            Set.of(new Iri(Vocabulary.SWRL + "body"), new Iri(Vocabulary.SWRL + "head"));

    private final StatementIndex base;
    private final MergeSide ours;
    private final MergeSide theirs;
    private final SingleValues single;
    private final List<StatementConflict> conflicts = new ArrayList<>();

    ValueConflicts(StatementIndex base, MergeSide ours, MergeSide theirs, Syntax syntax) {
        this.base = base;
        this.ours = ours;
        this.theirs = theirs;
        this.single = new SingleValues(List.of(ours, theirs), syntax);
    }

    List<StatementConflict> find() {
        Map<PropertyKey, List<Statement>> lost = PropertyKey.group(
                ours.removed.stream().filter(theirs.removed::contains).toList());
        lost.forEach(this::checkReplacements);
        PropertyKey.group(ours.added).forEach((key, values) -> {
            if (!theirs.addedIn(key).isEmpty() && single.contains(key.property())) {
                checkCompetingValues(
                        key, MergeSide.without(values, theirs.all), MergeSide.without(theirs.addedIn(key), ours.all));
            }
        });
        findOntologies();
        findRestrictions();
        findRules();
        return conflicts;
    }

    /**
     * The added values that replace former ones. These are the values in the same language, or with the same text and
     * another tag. If there are none, they are the values whose language may be the same: one of the two has no tag, or
     * its tag is a variant of the other's.
     */
    static Set<Statement> replacements(List<Statement> former, List<Statement> added) {
        Set<String> languages = former.stream().map(ValueConflicts::language).collect(Collectors.toSet());
        Set<String> texts = former.stream().map(ValueConflicts::text).collect(Collectors.toSet());
        Set<Statement> sure =
                select(added, value -> languages.contains(language(value)) || texts.contains(text(value)));
        if (!sure.isEmpty()) {
            return sure;
        }
        return select(added, value -> languages.stream().anyMatch(tag -> mayBeOneLanguage(tag, language(value))));
    }

    private static boolean mayBeOneLanguage(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.startsWith(other + "-") || other.startsWith(one + "-");
    }

    private static Set<Statement> select(Collection<Statement> statements, Predicate<Statement> test) {
        return statements.stream().filter(test).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String language(Statement statement) {
        return statement.object() instanceof Literal literal ? literal.languageTag() : "";
    }

    /** Text without a tag is nearly always English in ontologies. */
    static String likelyLanguage(Statement statement) {
        return language(statement).isEmpty() ? "en" : language(statement);
    }

    private static String text(Statement statement) {
        return statement.object() instanceof Literal literal ? literal.text() : "";
    }

    private void checkReplacements(PropertyKey key, List<Statement> former) {
        Set<Statement> mine = replacements(former, ours.addedIn(key));
        Set<Statement> other = replacements(former, theirs.addedIn(key));
        if (mine.isEmpty() != other.isEmpty()) {
            MergeSide remover = mine.isEmpty() ? ours : theirs;
            List<Statement> moved =
                    former.stream().flatMap(remover::underOtherProperty).toList();
            Stream<Statement> all = Stream.of(former, mine, other, moved).flatMap(Collection::stream);
            conflicts.add(
                    moved.isEmpty()
                            ? StatementConflict.of(
                                    StatementConflict.Kind.VALUE_EDITED, key.subject(), key.property(), remover, all)
                            : StatementConflict.of(
                                    StatementConflict.Kind.CHANGED_TWICE, key.subject(), key.property(), null, all));
        } else if (!mine.containsAll(other) && !other.containsAll(mine)) {
            report(StatementConflict.Kind.CHANGED_TWICE, key.subject(), key.property(), List.of(former, mine, other));
        }
    }

    private void checkCompetingValues(PropertyKey key, Set<Statement> mine, Set<Statement> other) {
        Set<String> contested =
                mine.stream().map(ValueConflicts::likelyLanguage).collect(Collectors.toCollection(HashSet::new));
        contested.retainAll(other.stream().map(ValueConflicts::likelyLanguage).collect(Collectors.toSet()));
        contested.removeIf(
                language -> replacesAlone(ours, theirs, key, language) && replacesAlone(theirs, ours, key, language));
        boolean namesNewEntity = SingleValues.isLabel(key.property())
                && key.subject() instanceof Iri
                && base.about(key.subject()).isEmpty();
        if (!contested.isEmpty() && namesNewEntity) {
            // Two different things took one identifier, so nothing that is said of them can be pooled.
            report(
                    StatementConflict.Kind.ADDED_TWICE,
                    key.subject(),
                    key.property(),
                    List.of(ours.index.about(key.subject()), theirs.index.about(key.subject())));
        } else if (!contested.isEmpty()) {
            Predicate<Statement> isContested = value -> contested.contains(likelyLanguage(value));
            Set<Statement> replaced =
                    select(key.in(base), value -> ours.removed.contains(value) || theirs.removed.contains(value));
            report(
                    StatementConflict.Kind.ADDED_TWICE,
                    key.subject(),
                    key.property(),
                    List.of(select(mine, isContested), select(other, isContested), select(replaced, isContested)));
        }
    }

    /** Where the base has several values already, each side may edit its own. */
    private boolean replacesAlone(MergeSide side, MergeSide other, PropertyKey key, String language) {
        return key.in(base).stream()
                .anyMatch(value -> likelyLanguage(value).equals(language)
                        && side.removed.contains(value)
                        && other.all.contains(value));
    }

    /** A file that had one ontology, or none, must not end with a different one from each side. */
    private void findOntologies() {
        Set<Statement> mine = select(ours.all, OntologyHeaders::namesOntology);
        Set<Statement> other = select(theirs.all, OntologyHeaders::namesOntology);
        if (mine.size() == 1
                && other.size() == 1
                && !mine.equals(other)
                && ours.added.containsAll(mine)
                && theirs.added.containsAll(other)) {
            Term ontology = mine.iterator().next().subject();
            List<Collection<Statement>> headers = new ArrayList<>(List.of(
                    ours.index.about(ontology),
                    theirs.index.about(other.iterator().next().subject())));
            select(ours.removed, OntologyHeaders::namesOntology)
                    .forEach(former -> headers.add(base.about(former.subject())));
            report(StatementConflict.Kind.CHANGED_TWICE, ontology, Vocabulary.ONTOLOGY, headers);
        }
    }

    /** A new property from one side and a new filler from the other would make a restriction that neither meant. */
    private void findRestrictions() {
        ours.added.stream()
                .map(Statement::subject)
                .distinct()
                .filter(node -> node instanceof Blank && base.value(node, ON_PROPERTY) != null)
                .forEach(node -> checkWhole(node, ours.index.about(node), theirs.index.about(node)));
    }

    /** The atoms of a rule mean something only together, so two edits of one rule conflict. */
    private void findRules() {
        for (Term rule : base.subjects()) {
            Set<Statement> former = atoms(rule, base);
            if (!former.isEmpty()) {
                Set<Statement> mine = atoms(rule, ours.index);
                Set<Statement> other = atoms(rule, theirs.index);
                checkWhole(rule, mine, other);
            }
        }
    }

    private static Set<Statement> atoms(Term rule, StatementIndex version) {
        return version.about(rule).stream()
                .filter(statement -> RULE_PARTS.contains(statement.predicate()))
                .flatMap(part -> AnnotatedStatements.withValue(part, version).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void checkWhole(Term node, Collection<Statement> mine, Collection<Statement> other) {
        if (MergeSide.without(mine, theirs.all).stream().anyMatch(ours.added::contains)
                && MergeSide.without(other, ours.all).stream().anyMatch(theirs.added::contains)) {
            report(StatementConflict.Kind.CHANGED_TWICE, node, null, List.of(mine, other));
        }
    }

    private void report(
            StatementConflict.Kind kind, Term subject, Iri property, List<Collection<Statement>> statements) {
        conflicts.add(StatementConflict.of(
                kind, subject, property, null, statements.stream().flatMap(Collection::stream)));
    }
}
