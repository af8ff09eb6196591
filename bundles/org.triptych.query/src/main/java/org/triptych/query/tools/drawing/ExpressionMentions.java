package org.triptych.query.tools.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.NodeType;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.ReadableOwl;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Follows an OWL expression down to the names in it. Each name becomes the end of a link, labelled with the path there.
 *
 * <p>So {@code Lion subClassOf (eats some (Gnu or Zebra))} gives two links from Lion, both labelled "eats some (or)". Blank
 * nodes may be shared or form cycles, so the depth and the steps for one axiom are bounded.
 */
final class ExpressionMentions {
    private static final int DEEPEST = 40;
    private static final int MOST_STEPS = 100_000;
    private static final Map<String, String> OPERATORS = new TreeMap<>(Map.of(
            "unionOf",
            "(or)",
            "intersectionOf",
            "(and)",
            "oneOf",
            "(one of)",
            "complementOf",
            "not",
            "datatypeComplementOf",
            "not",
            "inverseOf",
            "inverse",
            "onDatatype",
            "(restricted)"));

    /**
     * A name that an expression mentions.
     *
     * @param words the path to it; empty if the expression is the name, or an intersection with it
     * @param key the path, with IRIs in place of labels
     * @param usualType null to go by the axiom
     */
    record Mention(Term term, String words, String key, NodeType usualType) {
        Mention then(String moreWords, String moreKey, NodeType type) {
            return new Mention(null, (words + " " + moreWords).strip(), key + " " + moreKey, type);
        }

        Mention of(Term found) {
            return new Mention(found, words, key, usualType);
        }
    }

    private final StatementIndex index;
    private final Function<Iri, String> labels;
    private int budget;

    ExpressionMentions(StatementIndex index, Function<Iri, String> labels) {
        this.index = index;
        this.labels = labels;
    }

    private Term value(Term node, String owlName) {
        return index.value(node, new Iri(Vocabulary.OWL + owlName));
    }

    /** Whether a blank node only spells out a list, an expression, an axiom or a rule. */
    boolean isSyntax(Term node) {
        return node instanceof Blank && index.about(node).stream().anyMatch(ExpressionMentions::belongsToSyntax);
    }

    private static boolean belongsToSyntax(Statement statement) {
        String property = statement.predicate().value();
        if (property.startsWith(Vocabulary.OWL)) {
            return !RdfLegend.RELATIONS.containsKey(property) || property.equals(Vocabulary.OWL + "inverseOf");
        }
        if (statement.predicate().equals(Vocabulary.TYPE)) {
            return statement.object().equals(new Iri(Vocabulary.OWL + "Class"));
        }
        return statement.predicate().equals(Vocabulary.FIRST)
                || property.startsWith(Vocabulary.SWRL)
                || property.startsWith(Vocabulary.XSD);
    }

    /** A restriction on self mentions {@code subject}. The members of a list are numbered if their order counts. */
    List<Mention> in(Statement statement) {
        List<Mention> found = new ArrayList<>();
        Mention start = new Mention(null, "", "", null);
        budget = MOST_STEPS;
        List<Term> members = members(statement.object());
        if (members.isEmpty()) {
            follow(statement.subject(), statement.object(), start, 0, found);
        }
        for (int i = 0; i < members.size(); i++) {
            String place = Vocabulary.SET_VALUED.contains(statement.predicate()) ? "" : Integer.toString(i + 1);
            follow(statement.subject(), members.get(i), start.then(place, place, null), 0, found);
        }
        return found;
    }

    private List<Term> members(Term list) {
        List<Term> members = new ArrayList<>();
        Set<Term> cells = new HashSet<>();
        for (Term cell = list;
                cell instanceof Blank && cells.add(cell) && index.value(cell, Vocabulary.FIRST) != null;
                cell = index.value(cell, Vocabulary.REST)) {
            members.add(index.value(cell, Vocabulary.FIRST));
        }
        return members;
    }

    private void follow(Term subject, Term term, Mention path, int depth, List<Mention> found) {
        if (term instanceof Literal || depth > DEEPEST || --budget < 0) {
            return;
        }
        if (!isSyntax(term)) {
            found.add(path.of(term));
        } else if (value(term, "onProperty") != null) {
            restriction(subject, term, path, depth, found);
        } else {
            OPERATORS.forEach((name, words) -> {
                Term operand = value(term, name);
                boolean isImplied = name.equals("intersectionOf") && path.words.isEmpty();
                NodeType memberType = name.equals("oneOf") ? RdfLegend.INDIVIDUAL : path.usualType;
                Mention next = isImplied ? path : path.then(words, words, memberType);
                List<Term> members = members(operand);
                (members.isEmpty() ? Stream.ofNullable(operand).toList() : members)
                        .forEach(member -> follow(subject, member, next, depth + 1, found));
            });
        }
    }

    private void restriction(Term subject, Term restriction, Mention path, int depth, List<Mention> found) {
        Term written = value(restriction, "onProperty");
        String inverse = written instanceof Blank ? "inverse " : "";
        if (!((written instanceof Blank ? value(written, "inverseOf") : written) instanceof Iri property)) {
            return;
        }
        ReadableOwl.restrictions().forEach((name, keyword) -> {
            Term filler = value(restriction, name);
            if (filler == null) {
                return;
            }
            String words = filler instanceof Literal literal && !keyword.equals("Self")
                    ? keyword + " " + Texts.shortened(literal.text(), 30)
                    : keyword;
            Term target = keyword.equals("Self") ? subject : classOf(restriction, filler);
            int before = found.size();
            if (target != null) {
                follow(
                        subject,
                        target,
                        path.then(
                                inverse + labels.apply(property) + " " + words,
                                inverse + property + " " + words,
                                keyword.equals("value") ? RdfLegend.INDIVIDUAL : RdfLegend.CLASS),
                        depth + 1,
                        found);
            }
            // With no name to lead to, the link leads to the property.
            if (found.size() == before) {
                found.add(path.then(inverse + words, inverse + words, RdfLegend.PROPERTY)
                        .of(property));
            }
        });
    }

    /** A cardinality has its number as the filler, and may name a class or datatype beside it. Null if there is none. */
    private Term classOf(Term restriction, Term filler) {
        if (!(filler instanceof Literal)) {
            return filler;
        }
        return Optional.ofNullable(value(restriction, "onClass")).orElse(value(restriction, "onDataRange"));
    }
}
