package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;

/** A set of statements, by subject and by blank object. The order is kept. */
public final class StatementIndex {
    private final Map<Term, List<Statement>> bySubject = new LinkedHashMap<>();
    private final Map<Term, List<Statement>> byObject = new HashMap<>();

    public StatementIndex(Collection<Statement> statements) {
        for (Statement statement : statements) {
            bySubject
                    .computeIfAbsent(statement.subject(), first -> new ArrayList<>(4))
                    .add(statement);
            if (statement.object() instanceof Blank) {
                addReference(statement.object(), statement);
            } else if (statement.object() instanceof TripleTerm triple) {
                triple.blanks().forEach(blank -> addReference(blank, statement));
            }
        }
    }

    private void addReference(Term node, Statement statement) {
        byObject.computeIfAbsent(node, first -> new ArrayList<>(1)).add(statement);
    }

    public Set<Term> subjects() {
        return bySubject.keySet();
    }

    public List<Statement> about(Term subject) {
        return bySubject.getOrDefault(subject, List.of());
    }

    /** The statements that have this blank node as their object, or inside their triple term. */
    public List<Statement> to(Term node) {
        return byObject.getOrDefault(node, List.of());
    }

    /** The first statement with this subject and property, or null. */
    public Statement statement(Term subject, Iri property) {
        for (Statement statement : about(subject)) {
            if (statement.predicate().equals(property)) {
                return statement;
            }
        }
        return null;
    }

    /** The first value of a property, or null. */
    public Term value(Term subject, Iri property) {
        Statement statement = statement(subject, property);
        return statement == null ? null : statement.object();
    }

    /** Whether this is a blank node with one parent that says nothing but a member and the rest of a list. */
    public boolean isCell(Term node) {
        return to(node).size() == 1
                && about(node).size() == 2
                && value(node, Vocabulary.FIRST) != null
                && value(node, Vocabulary.REST) != null;
    }

    /** The cells from this one on; null unless they are a list that brackets can write. */
    public List<Term> cells(Term head) {
        List<Term> cells = new ArrayList<>();
        Term cell = head;
        // Each cell has one parent, so a ring could only close at the head.
        for (; isCell(cell) && (cells.isEmpty() || !cell.equals(head)); cell = value(cell, Vocabulary.REST)) {
            cells.add(cell);
        }
        return cell.equals(Vocabulary.NIL) ? cells : null;
    }
}
