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

/** Follows an OWL expression to the names in it. Each becomes the end of a link, labelled with the way there. */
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
     * @param way in words; empty if the expression is the name, or an intersection with it
     * @param key the way, with IRIs in place of labels
     * @param usualType null to go by the axiom
     */
    record Mention(Term term, String way, String key, NodeType usualType) {
        Mention then(String words, String more, NodeType type) {
            return new Mention(null, (way + " " + words).strip(), key + " " + more, type);
        }

        Mention of(Term found) {
            return new Mention(found, way, key, usualType);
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
        return node instanceof Blank
                        && index.about(node).stream()
                                .anyMatch(statement -> statement.predicate().equals(Vocabulary.FIRST)
                                        || statement.predicate().value().startsWith(Vocabulary.SWRL)
                                        || statement.predicate().value().startsWith(Vocabulary.XSD)
                                        || statement.predicate().value().startsWith(Vocabulary.OWL)
                                                && !RdfLegend.RELATIONS.containsKey(
                                                        statement.predicate().value())
                                        || statement.predicate().equals(Vocabulary.TYPE)
                                                && statement.object().equals(new Iri(Vocabulary.OWL + "Class")))
                || node instanceof Blank && value(node, "inverseOf") != null;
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

    private void follow(Term subject, Term term, Mention way, int depth, List<Mention> found) {
        if (term instanceof Literal || depth > DEEPEST || --budget < 0) {
            return;
        }
        if (!isSyntax(term)) {
            found.add(way.of(term));
        } else if (value(term, "onProperty") != null) {
            restriction(subject, term, way, depth, found);
        } else {
            OPERATORS.forEach((name, words) -> {
                Term operand = value(term, name);
                boolean isImplied = name.equals("intersectionOf") && way.way.isEmpty();
                Mention next = isImplied
                        ? way
                        : way.then(words, words, name.equals("oneOf") ? RdfLegend.INDIVIDUAL : way.usualType);
                List<Term> members = members(operand);
                (members.isEmpty() ? Stream.ofNullable(operand).toList() : members)
                        .forEach(member -> follow(subject, member, next, depth + 1, found));
            });
        }
    }

    private void restriction(Term subject, Term restriction, Mention way, int depth, List<Mention> found) {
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
            Term target = keyword.equals("Self")
                    ? subject
                    : !(filler instanceof Literal)
                            ? filler
                            : Optional.ofNullable(value(restriction, "onClass"))
                                    .orElse(value(restriction, "onDataRange"));
            int before = found.size();
            if (target != null) {
                follow(
                        subject,
                        target,
                        way.then(
                                inverse + labels.apply(property) + " " + words,
                                inverse + property + " " + words,
                                keyword.equals("value") ? RdfLegend.INDIVIDUAL : RdfLegend.CLASS),
                        depth + 1,
                        found);
            }
            // With no name to lead to, the link leads to the property.
            if (found.size() == before) {
                found.add(way.then(inverse + words, inverse + words, RdfLegend.PROPERTY)
                        .of(property));
            }
        });
    }
}
