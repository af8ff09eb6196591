package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.ReadableOwl;
import org.triptych.rdf.tools.Vocabulary;

/** Lists the facts of an entity's description, each with a key that does not depend on how it is written. */
public final class FactListing {

    /** Receives a fact. See {@code org.triptych.diff.tools.Fact}. */
    @FunctionalInterface
    public interface Factory<T> {
        T of(String key, int depth, String propertyName, String value, int line, Statement flipped);
    }

    private static final int DEEPEST = 200;

    private final FactGrouping grouping;
    private final ReadableOwl writer;

    private FactListing(List<Statement> description, DisplayNames names) {
        grouping = new FactGrouping(description);
        writer = new ReadableOwl(names, grouping.blanks::statementsOf);
    }

    public static <T> List<T> of(Iri entity, List<Statement> description, DisplayNames names, Factory<T> factory) {
        FactListing listing = new FactListing(description, names);
        List<T> facts = new ArrayList<>();
        listing.add(listing.grouping.of(entity), "", 0, factory, facts);
        return facts;
    }

    private <T> void add(List<EntityFact> facts, String ownerKey, int depth, Factory<T> factory, List<T> listed) {
        List<EntityFact> sorted = new ArrayList<>(facts);
        sorted.sort(Comparator.comparingInt((EntityFact fact) -> ChangeWriter.rank(fact.property))
                .thenComparing(this::propertyName, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(fact -> writer.value(fact.property, fact.value)));
        Set<String> keys = new HashSet<>();
        for (EntityFact fact : sorted) {
            String key = ownerKey + "\n" + fact.property + " " + canonical(fact.property, fact.value, new HashSet<>());
            if (keys.add(key)) {
                Statement flipped =
                        depth == 0 ? AxiomForms.flipped(fact.statements.get(0)).orElse(null) : null;
                listed.add(factory.of(
                        key, depth, propertyName(fact), writer.value(fact.property, fact.value), fact.line, flipped));
            }
            add(fact.annotations, key, depth + 1, factory, listed);
        }
    }

    private String propertyName(EntityFact fact) {
        return fact.property == null ? "" : writer.property(fact.property);
    }

    /** A value in full, without the labels of blank nodes, the types that they imply, and the order of what is a set. */
    private String canonical(Iri property, Term value, Set<Term> open) {
        if (!(value instanceof Blank node)) {
            return value instanceof TripleTerm ? Long.toString(grouping.blanks.hash(value)) : value.toString();
        }
        if (open.size() > DEEPEST || !open.add(node)) {
            return Long.toString(grouping.blanks.hash(value));
        }
        List<Term> members = membersOf(node);
        List<String> parts = new ArrayList<>();
        members.forEach(member -> parts.add(canonical(null, member, open)));
        if (members.isEmpty()) {
            grouping.blanks.statementsOf(node).stream()
                    .filter(statement -> !isImpliedType(statement))
                    .forEach(statement -> parts.add(
                            statement.predicate() + " " + canonical(statement.predicate(), statement.object(), open)));
        }
        if (members.isEmpty() || property != null && Vocabulary.SET_VALUED.contains(property)) {
            Collections.sort(parts);
        }
        open.remove(node);
        return parts.toString();
    }

    private static boolean isImpliedType(Statement statement) {
        return statement.predicate().equals(Vocabulary.TYPE)
                && statement.object() instanceof Iri type
                && (type.value().startsWith(Vocabulary.OWL) || type.value().startsWith(Vocabulary.RDFS));
    }

    /** Empty unless the node starts a list. */
    private List<Term> membersOf(Blank head) {
        List<Term> members = new ArrayList<>();
        Set<Term> cells = new HashSet<>();
        Term next = head;
        while (next instanceof Blank cell && cells.add(cell)) {
            next = null;
            for (Statement statement : grouping.blanks.statementsOf(cell)) {
                if (statement.predicate().equals(Vocabulary.FIRST)) {
                    members.add(statement.object());
                } else if (statement.predicate().equals(Vocabulary.REST)) {
                    next = statement.object();
                }
            }
        }
        return members;
    }
}
