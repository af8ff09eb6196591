package org.triptych.rdf.internal.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Picks out the {@code rdf:reifies} statements that can be written beside the statement that they reify, as in Turtle's
 * <code>:s :p :o {| :since 2020 |}</code>. That form does not repeat the triple, so the triple's blank nodes need no
 * labels.
 */
public final class InlineAnnotations {

    /** Statements with these predicates usually have no text of their own for an annotation to stand beside. */
    private static final Set<Iri> UNWRITTEN = Set.of(Vocabulary.FIRST, Vocabulary.REST, Vocabulary.REIFIES);

    private final List<Statement> others = new ArrayList<>();
    private final Map<Statement, List<Statement>> byAnnotated = new LinkedHashMap<>();
    private final Map<Term, List<Statement>> byReifier = new HashMap<>();

    /** @param fits whether an {@code rdf:reifies} statement can stand beside the statement that it reifies */
    public InlineAnnotations(Collection<Statement> statements, BiPredicate<Statement, Statement> fits) {
        for (Statement statement : statements) {
            Statement annotated = annotatedBy(statement);
            if (annotated != null && fits.test(statement, annotated)) {
                byAnnotated
                        .computeIfAbsent(annotated, first -> new ArrayList<>(1))
                        .add(statement);
                byReifier
                        .computeIfAbsent(statement.subject(), first -> new ArrayList<>(1))
                        .add(statement);
            } else {
                others.add(statement);
            }
        }
    }

    private static Statement annotatedBy(Statement statement) {
        return statement.object() instanceof TripleTerm triple
                        && statement.predicate().equals(Vocabulary.REIFIES)
                        && !UNWRITTEN.contains(triple.predicate())
                ? new Statement(triple.subject(), triple.predicate(), triple.object(), statement.graph(), 0)
                : null;
    }

    /** Returns the statements that were not picked out. */
    public List<Statement> others() {
        return others;
    }

    /** The statements that have an annotation. */
    public Set<Statement> annotated() {
        return byAnnotated.keySet();
    }

    public List<Statement> on(Statement annotated) {
        return byAnnotated.getOrDefault(annotated, List.of());
    }

    public List<Statement> by(Term reifier) {
        return byReifier.getOrDefault(reifier, List.of());
    }
}
