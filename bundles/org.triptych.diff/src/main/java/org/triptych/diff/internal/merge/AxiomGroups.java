package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.diff.internal.meaning.AxiomKeys;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** One version's axioms that can be written in several ways, each grouped with its annotations. */
final class AxiomGroups {
    /**
     * An axiom with its annotations.
     *
     * @param meaning the numbers that {@link AxiomKeys} gives them
     */
    record Group(List<Statement> statements, Set<Integer> meaning) {}

    private static final Group ABSENT = new Group(List.of(), Set.of());

    /** By the number of the bare axiom. Axioms that share blank nodes form one group, with several numbers. */
    private final Map<Set<Integer>, Group> groups = new LinkedHashMap<>();

    AxiomGroups(List<Statement> version, AxiomKeys keys) {
        List<Statement> statements = withSeveralForms(version);
        StatementIndex index = new StatementIndex(statements);
        Map<Term, Statement> annotated = new HashMap<>();
        for (Term subject : index.subjects()) {
            Statement axiom = subject instanceof Blank ? AnnotatedStatements.named(subject, index) : null;
            if (axiom != null) {
                annotated.put(subject, axiom);
            }
        }
        Set<Statement> withAnnotated = new LinkedHashSet<>(statements);
        annotated.values().stream()
                .filter(axiom -> axiom.subject() instanceof Iri)
                .forEach(withAnnotated::add);
        Map<Statement, Integer> numbers = keys.of(withAnnotated);
        List<List<Statement>> parts = new ArrayList<>(PortableDelta.structures(statements));
        PortableDelta.ground(statements).forEach(statement -> parts.add(List.of(statement)));
        for (List<Statement> part : parts) {
            Set<Integer> bare = new HashSet<>();
            Set<Integer> meaning = new HashSet<>();
            for (Statement statement : part) {
                Statement axiom = annotated.getOrDefault(statement.subject(), statement);
                Optional.ofNullable(numbers.get(statement)).ifPresent(meaning::add);
                if (!annotated.containsKey(axiom.subject())) {
                    Optional.ofNullable(numbers.get(axiom)).ifPresent(bare::add);
                }
            }
            if (!bare.isEmpty()) {
                Group group = groups.computeIfAbsent(bare, first -> new Group(new ArrayList<>(), new HashSet<>()));
                group.statements().addAll(part);
                group.meaning().addAll(meaning);
            }
        }
    }

    /** Most structures of a large ontology only annotate a text, and can be written in just one way. */
    private static List<Statement> withSeveralForms(List<Statement> version) {
        Set<Term> plain = version.stream()
                .filter(statement -> statement.predicate().equals(Vocabulary.ANNOTATED_TARGET)
                        && statement.object() instanceof Literal)
                .map(Statement::subject)
                .collect(Collectors.toCollection(HashSet::new));
        version.stream()
                .filter(statement -> statement.object() instanceof Blank)
                .forEach(link -> {
                    plain.remove(link.subject());
                    plain.remove(link.object());
                });
        return version.stream()
                .filter(statement -> statement.hasBlank() || AxiomForms.isSymmetric(statement.predicate()))
                .filter(statement -> !plain.contains(statement.subject()))
                .distinct()
                .toList();
    }

    Set<Set<Integer>> axioms() {
        return groups.keySet();
    }

    /** An empty group if the version lacks the axiom. */
    Group get(Set<Integer> axiom) {
        return groups.getOrDefault(axiom, ABSENT);
    }
}
