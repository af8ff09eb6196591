package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.ReadableOwl;

/** Lists statements in words, one value to a line, with annotations indented below their axiom. */
public final class StatementListing {
    private final DisplayNames names;
    private final ReadableOwl plain;

    public StatementListing(DisplayNames names) {
        this.names = names;
        this.plain = new ReadableOwl(names, node -> List.of());
    }

    public String property(Iri property) {
        return plain.property(property);
    }

    /** @param entity the subject whose name is left out of its own lines */
    public List<String> values(Term entity, List<Statement> statements) {
        FactGrouping facts = new FactGrouping(statements);
        ReadableOwl writer = new ReadableOwl(names, facts.blanks::statementsOf);
        List<String> values = new ArrayList<>();
        facts.entities().stream()
                .sorted(Comparator.comparing(subject -> !subject.equals(entity)))
                .forEach(subject -> {
                    boolean unnamed = subject.equals(entity) || subject.equals(FactGrouping.NO_ENTITY);
                    facts.of(subject)
                            .forEach(fact -> addLines(
                                    unnamed ? "" : names.inExpression(subject) + " ", "", fact, writer, values));
                });
        return values;
    }

    private void addLines(String lead, String indent, EntityFact fact, ReadableOwl writer, List<String> values) {
        String value = writer.value(fact.property, fact.value);
        values.add(indent + lead + (fact.property == null ? "" : property(fact.property) + ": ") + value);
        fact.annotations.forEach(annotation -> addLines("", indent + "    ", annotation, writer, values));
    }
}
