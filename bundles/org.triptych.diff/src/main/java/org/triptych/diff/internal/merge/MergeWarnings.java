package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Json;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.EditableDocument;

/**
 * Warns of faults that neither side has but the merge makes: cycles in a hierarchy, two terms with one label, and uses
 * of a removed property.
 */
final class MergeWarnings {
    private static final Set<Iri> HIERARCHIES =
            Set.of(Vocabulary.SUBCLASS_OF, Vocabulary.SUBPROPERTY_OF, new Iri(Vocabulary.SKOS + "broader"));

    private final MergeVersions versions;
    private final StatementMerge merge;
    private final Set<Statement> result;
    private final DisplayNames names;
    private final List<Problem> warnings = new ArrayList<>();

    MergeWarnings(MergeVersions versions, StatementMerge merge, Set<Statement> result) {
        this.versions = versions;
        this.merge = merge;
        this.result = result;
        this.names = versions.prefixedNames();
    }

    List<Problem> find() throws InputException {
        List<Statement> mine = own(merge.ours(), merge.theirs());
        List<Statement> other = own(merge.theirs(), merge.ours());
        findCycles(mine, other);
        findSharedLabels(mine, other);
        findUsesOfRemovedProperties(mine, merge.ours(), merge.theirs());
        findUsesOfRemovedProperties(other, merge.theirs(), merge.ours());
        return warnings;
    }

    /** What only this side brings to the result. */
    private List<Statement> own(MergeSide side, MergeSide other) {
        return side.added.stream()
                .filter(statement -> result.contains(statement) && !other.all.contains(statement))
                .toList();
    }

    private static boolean isLink(Statement statement) {
        return HIERARCHIES.contains(statement.predicate())
                && !statement.hasBlank()
                && statement.object() instanceof Iri;
    }

    private static List<Statement> links(Collection<Statement> statements) {
        return statements.stream().filter(MergeWarnings::isLink).toList();
    }

    /** A cycle that neither side has takes a new link from each. */
    private void findCycles(List<Statement> mine, List<Statement> other) throws InputException {
        if (links(mine).isEmpty() || links(other).isEmpty()) {
            return;
        }
        List<Statement> shared = sharedLinksAbove(links(result));
        ParentLinks merged = new ParentLinks(links(result), shared);
        Set<Set<Term>> reported = new HashSet<>();
        for (MergeSide side : List.of(merge.theirs(), merge.ours())) {
            ParentLinks former = new ParentLinks(links(side.all), shared);
            for (Statement link : links(side == merge.ours() ? mine : other)) {
                List<Term> cycle = merged.cycleThrough(link);
                if (!cycle.isEmpty() && former.cycleThrough(link).isEmpty() && reported.add(Set.copyOf(cycle))) {
                    String path = labelled(cycle);
                    warn(
                            side,
                            link,
                            "the merge makes a cycle of " + names.shortName(link.predicate())
                                    + " that neither side has: " + Texts.shortened(path, 400));
                }
            }
        }
    }

    /** The links in the text that was left out, as far as they can be reached upwards. */
    private List<Statement> sharedLinksAbove(List<Statement> known) throws InputException {
        List<Statement> shared = new ArrayList<>();
        Set<Iri> seen = new HashSet<>();
        for (List<Statement> level = known; !level.isEmpty(); ) {
            Set<Iri> parents = level.stream()
                    .map(link -> (Iri) link.object())
                    .filter(seen::add)
                    .collect(Collectors.toSet());
            level = links(versions.text().inSharedTextAbout(parents));
            shared.addAll(level);
        }
        return shared;
    }

    private void findSharedLabels(List<Statement> mine, List<Statement> other) {
        Map<List<String>, Statement> ourLabels = new HashMap<>();
        mine.stream().filter(MergeWarnings::isLabel).forEach(label -> ourLabels.putIfAbsent(wording(label), label));
        for (Statement label : other) {
            Statement twin = isLabel(label) ? ourLabels.get(wording(label)) : null;
            if (twin != null && !twin.subject().equals(label.subject())) {
                warn(
                        merge.theirs(),
                        label,
                        "the merge gives two terms the label "
                                + Json.quoted(((Literal) label.object()).text()) + ": "
                                + names.shortName((Iri) twin.subject()) + " from ours and "
                                + names.shortName((Iri) label.subject()) + " from theirs");
            }
        }
    }

    private static boolean isLabel(Statement statement) {
        return SingleValues.isLabel(statement.predicate()) && DisplayNames.isLabel(statement);
    }

    private static List<String> wording(Statement label) {
        String text = ((Literal) label.object()).text();
        return List.of(text.strip().toLowerCase(Locale.ROOT), ValueConflicts.likelyLanguage(label));
    }

    /** A choice can keep an edited value whose property the other side removed. */
    private void findUsesOfRemovedProperties(List<Statement> additions, MergeSide side, MergeSide remover)
            throws InputException {
        Set<Term> described = result.stream().map(Statement::subject).collect(Collectors.toCollection(HashSet::new));
        for (Statement addition : additions) {
            Iri property = addition.predicate();
            if (RemovalConflicts.wasRemoved(property, merge.base(), remover) && described.add(property)) {
                warn(
                        side,
                        addition,
                        "the merge still uses " + labelled(List.of(property)) + ", which was removed in "
                                + remover.name);
            }
        }
    }

    private String labelled(List<Term> entities) throws InputException {
        List<Iri> iris = entities.stream().map(Iri.class::cast).toList();
        return iris.stream().map(versions.names(Set.copyOf(iris))::inExpression).collect(Collectors.joining(" > "));
    }

    private void warn(MergeSide side, Statement statement, String message) {
        EditableDocument source = side == merge.ours() ? versions.ours() : versions.theirs();
        warnings.add(versions.problem(source, statement.line(), message.replaceAll("\\p{Cc}", " ")));
    }
}
