package org.triptych.diff.internal.merge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triptych.diff.internal.meaning.AxiomKeys;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Finds the statement that a node annotates: an {@code owl:Axiom} node, or a reifier of RDF 1.2. */
final class AnnotatedStatements {
    private AnnotatedStatements() {}

    /** The statement as the node spells it out, whether the version has it or not. Null if the node annotates none. */
    static Statement named(Term node, StatementIndex version) {
        Statement link = link(node, version);
        if (link == null) {
            return null;
        }
        if (link.predicate().equals(Vocabulary.REIFIES)) {
            return link.object() instanceof TripleTerm triple
                    ? new Statement(triple.subject(), triple.predicate(), triple.object(), link.graph(), 0)
                    : null;
        }
        Term source = version.value(node, Vocabulary.ANNOTATED_SOURCE);
        return source != null && version.value(node, Vocabulary.ANNOTATED_PROPERTY) instanceof Iri property
                ? new Statement(source, property, link.object(), link.graph(), 0)
                : null;
    }

    /** The node's statement that holds the annotated value, or null. */
    static Statement link(Term node, StatementIndex version) {
        Statement target = version.statement(node, Vocabulary.ANNOTATED_TARGET);
        return target != null ? target : version.statement(node, Vocabulary.REIFIES);
    }

    /**
     * As {@link #named}. But where the node has its own copy of an expression, this returns the axiom with the original
     * expression.
     */
    static Statement stated(Term node, StatementIndex version) {
        Statement named = named(node, version);
        if (named == null
                || !(named.object() instanceof Blank)
                || version.to(named.object()).contains(named)) {
            return named;
        }
        Set<Statement> copy = withValue(named, version);
        return PropertyKey.of(named).in(version).stream()
                .filter(axiom -> axiom.object() instanceof Blank && AxiomKeys.same(copy, withValue(axiom, version)))
                .findFirst()
                .orElse(named);
    }

    /** A statement and all that spells out its value. */
    static Set<Statement> withValue(Statement top, StatementIndex version) {
        Set<Statement> statements = new LinkedHashSet<>();
        Deque<Statement> pending = new ArrayDeque<>(List.of(top));
        for (Statement next = pending.poll(); next != null; next = pending.poll()) {
            if (statements.add(next) && next.object() instanceof Blank) {
                pending.addAll(version.about(next.object()));
            }
        }
        return statements;
    }
}
