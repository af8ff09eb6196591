package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.triptych.diff.internal.blanks.SimilarityMatcher;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Decides which old fact of an entity became which new one. A fact without a partner was removed or added.
 *
 * <p>Only facts of the same property can pair. They are paired in rounds of falling certainty: equal with their
 * annotations, equal without them, equal after renames, of equal text, and then by shared words. So {@code "grand
 * piano"@en} pairs with {@code "concert grand piano"@en}, and not with {@code "Flügel"@de}. Last, a sole old and a sole
 * new value pair unless they are blank nodes, and so do named parents. Each round groups by a hash; see {@link
 * SimilarityMatcher} for the cost of comparing words.
 */
final class FactMatching {

    private static final Pattern NON_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final double LEAST_SIMILARITY = 0.3;
    private static final Set<Iri> HIERARCHY =
            Set.of(Vocabulary.SUBCLASS_OF, Vocabulary.SUBPROPERTY_OF, new Iri(Vocabulary.SKOS + "broader"));

    private final FactGrouping oldFacts;
    private final FactGrouping newFacts;
    private final Map<Iri, Iri> renames;
    private final boolean sharedLabels;

    /** @param sharedLabels whether a blank node with one label on both sides is the same node */
    FactMatching(FactGrouping oldFacts, FactGrouping newFacts, Map<Iri, Iri> renames, boolean sharedLabels) {
        this.oldFacts = oldFacts;
        this.newFacts = newFacts;
        this.renames = renames;
        this.sharedLabels = sharedLabels;
    }

    boolean isMove(EntityFact old) {
        return old.partner != null
                && isParent(old)
                && !renamed(old.value).equals(old.partner.value)
                && !old.value.equals(old.partner.value);
    }

    private static boolean isParent(EntityFact fact) {
        return fact.value instanceof Iri && fact.property != null && HIERARCHY.contains(fact.property);
    }

    void match(List<EntityFact> olds, List<EntityFact> news) {
        Function<EntityFact, Object> property = fact -> Arrays.asList(fact.property, fact.asserted);
        SimilarityMatcher.byKey(olds, news, property, property, this::matchValues);
    }

    private void matchValues(List<EntityFact> olds, List<EntityFact> news) {
        inOrder(
                olds,
                news,
                fact -> fact.hashWithAnnotations(oldFacts.blanks),
                fact -> fact.hashWithAnnotations(newFacts.blanks));
        inOrder(olds, news, fact -> fact.hash, fact -> fact.hash);
        if (!olds.get(0).asserted) {
            return;
        }
        inOrder(
                olds,
                news,
                fact -> oldFacts.blanks.hash(renamed(fact.value)),
                fact -> newFacts.blanks.hash(fact.value));
        inOrder(olds, news, this::textOrValue, this::textOrValue);
        SimilarityMatcher.byKey(
                unpaired(olds),
                unpaired(news),
                FactMatching::kindOfValue,
                FactMatching::kindOfValue,
                (before, after) -> {
                    SimilarityMatcher.pair(
                            before,
                            after,
                            fact -> words(fact, oldFacts),
                            fact -> words(fact, newFacts),
                            LEAST_SIMILARITY,
                            FactMatching::pair);
                    boolean sole = before.size() == 1 && after.size() == 1 && !(before.get(0).value instanceof Blank);
                    if (sole || isParent(before.get(0))) {
                        SimilarityMatcher.inOrder(unpaired(before), unpaired(after), FactMatching::pair);
                    }
                });
    }

    /** Pairs literals that differ only in language or datatype, and blank nodes that have been paired already. */
    private Object textOrValue(EntityFact fact) {
        if (fact.value instanceof Literal literal) {
            return literal.text();
        }
        return sharedLabels ? fact.value : null;
    }

    private Term renamed(Term value) {
        return value instanceof Iri iri ? renames.getOrDefault(iri, iri) : value;
    }

    /**
     * An IRI can only turn into an IRI, a blank node into a blank node, and a literal into one of the same language.
     */
    private static Object kindOfValue(EntityFact fact) {
        return fact.value instanceof Literal literal ? literal.language() : fact.value.getClass();
    }

    private static Set<Object> words(EntityFact fact, FactGrouping facts) {
        Set<Object> words = new HashSet<>();
        if (fact.value instanceof Literal literal) {
            words.addAll(Arrays.asList(NON_WORD.split(literal.text().toLowerCase(Locale.ROOT))));
        } else if (fact.value instanceof Iri iri) {
            words.add(iri.localName());
        } else {
            fact.statements.stream()
                    .filter(statement ->
                            !statement.predicate().equals(Vocabulary.TYPE) && !(statement.object() instanceof Blank))
                    .forEach(statement -> words.add(facts.blanks.hash(statement.object())));
        }
        words.remove("");
        return words;
    }

    private static void inOrder(
            List<EntityFact> olds,
            List<EntityFact> news,
            Function<EntityFact, Object> oldKey,
            Function<EntityFact, Object> newKey) {
        SimilarityMatcher.byKey(
                unpaired(olds),
                unpaired(news),
                oldKey,
                newKey,
                (a, b) -> SimilarityMatcher.inOrder(a, b, FactMatching::pair));
    }

    private static List<EntityFact> unpaired(List<EntityFact> facts) {
        List<EntityFact> unpaired = new ArrayList<>(facts);
        unpaired.removeIf(fact -> fact.partner != null);
        return unpaired;
    }

    private static void pair(EntityFact old, EntityFact current) {
        old.partner = current;
        current.partner = old;
    }
}
