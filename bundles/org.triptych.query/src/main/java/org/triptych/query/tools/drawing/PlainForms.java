package org.triptych.query.tools.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Restates the axioms that OWL can also write without a statement from one class to another, so that they are drawn alike. */
final class PlainForms {
    /** Beyond this, a link for each pair would hide all else. */
    private static final int MOST_DISJOINT = 10;

    private static final Set<Iri> OPERATORS = Stream.of("intersectionOf", "unionOf", "oneOf", "complementOf")
            .map(PlainForms::owl)
            .collect(Collectors.toSet());
    private static final Iri ALL_DISJOINT = owl("AllDisjointClasses");

    private PlainForms() {}

    private static Iri owl(String name) {
        return new Iri(Vocabulary.OWL + name);
    }

    /** As triples, each once. */
    static List<Statement> of(List<Statement> all) {
        List<Statement> plain = new ArrayList<>();
        List<Term> groups = new ArrayList<>();
        for (Statement each : all) {
            if (each.subject() instanceof Iri && OPERATORS.contains(each.predicate())) {
                Blank expression = new Blank("definition " + plain.size());
                plain.add(new Statement(each.subject(), owl("equivalentClass"), expression, null, each.line()));
                plain.add(new Statement(expression, each.predicate(), each.object(), null, each.line()));
            } else {
                plain.add(each.asTriple());
            }
            if (each.object().equals(ALL_DISJOINT) && each.predicate().equals(Vocabulary.TYPE)) {
                groups.add(each.subject());
            }
        }
        if (!groups.isEmpty()) {
            StatementIndex index = new StatementIndex(plain.stream()
                    .filter(each -> each.subject() instanceof Blank)
                    .distinct()
                    .toList());
            groups.forEach(group -> addPairs(index, index.value(group, owl("members")), plain));
        }
        return plain.stream().distinct().toList();
    }

    private static void addPairs(StatementIndex index, Term list, List<Statement> plain) {
        List<Term> cells = list == null ? null : index.cells(list);
        if (cells == null || cells.size() > MOST_DISJOINT) {
            return;
        }
        List<Term> classes = cells.stream()
                .map(cell -> index.value(cell, Vocabulary.FIRST))
                .filter(Iri.class::isInstance)
                .toList();
        for (int one = 0; one < classes.size(); one++) {
            for (Term other : classes.subList(one + 1, classes.size())) {
                plain.add(new Statement(classes.get(one), owl("disjointWith"), other, null, 0));
            }
        }
    }
}
