package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.ReadableOwl;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Decides whether a property's domain or range has been narrowed. A new one is harmless if an old one lies within it, as
 * {@code Violin} lies within {@code Instrument} and within {@code Violin or Viola}.
 *
 * <p>No reasoner runs. It goes by the stated parents in the new version and its imports, by unions and intersections, and by
 * XML Schema's number types. What these do not show to be harmless counts as narrowed.
 */
final class Narrowing {

    private static final Iri UNION = new Iri(Vocabulary.OWL + "unionOf");
    private static final Iri INTERSECTION = new Iri(Vocabulary.OWL + "intersectionOf");
    private static final Iri EQUIVALENT = new Iri(Vocabulary.OWL + "equivalentClass");
    private static final Set<Term> EVERYTHING = Set.of(
            new Iri(Vocabulary.OWL + "Thing"),
            new Iri(Vocabulary.RDFS + "Resource"),
            new Iri(Vocabulary.RDFS + "Literal"));

    /** In each chain, a type lies within all that follow it. */
    private static final List<List<String>> DATATYPE_CHAINS = Stream.of(
                    "byte short int long integer decimal",
                    "unsignedByte unsignedShort unsignedInt unsignedLong nonNegativeInteger integer decimal",
                    "positiveInteger nonNegativeInteger integer decimal",
                    "negativeInteger nonPositiveInteger integer decimal",
                    "language token normalizedString string",
                    "dateTimeStamp dateTime")
            .map(chain -> Stream.of(chain.split(" "))
                    .map(type -> Vocabulary.XSD + type)
                    .toList())
            .toList();

    private static final int DEEPEST = 20;

    /** A class or data range, with the statements that spell it out. */
    private record Operand(Term term, StatementIndex index) {
        List<Operand> members(Iri operator) {
            Term list = term instanceof Blank ? index.value(term, operator) : null;
            List<Term> cells = list == null ? null : index.cells(list);
            return cells == null
                    ? List.of()
                    : cells.stream()
                            .map(cell -> new Operand(index.value(cell, Vocabulary.FIRST), index))
                            .toList();
        }

        String text(DisplayNames names) {
            return new ReadableOwl(names, index::about).value(null, term);
        }
    }

    private final EntityChangeBuilder builder;
    private final Map<Iri, Iri> renames;
    private final Map<Term, Set<Iri>> parents = new HashMap<>();

    /** @param renames from old IRIs to new */
    Narrowing(EntityChangeBuilder builder, Map<Iri, Iri> renames) {
        this.builder = builder;
        this.renames = renames;
    }

    /**
     * @param limit {@code rdfs:domain} or {@code rdfs:range}
     * @return what happened, in words; empty if nothing was narrowed
     */
    Optional<String> of(Iri property, Iri limit, EntityLookup older, EntityLookup newer) throws InputException {
        List<Statement> before = older.description(property);
        List<Statement> after = newer.description(property);
        List<Operand> olds =
                operands(property, limit, before.stream().map(this::withNewIri).toList());
        List<Operand> news = operands(property, limit, after);
        List<Operand> narrower = new ArrayList<>();
        for (Operand current : news) {
            if (!EVERYTHING.contains(current.term) && !anyWithin(olds, current, 0)) {
                narrower.add(current);
            }
        }
        if (narrower.isEmpty()) {
            return Optional.empty();
        }
        builder.names.lookUp(before, after);
        String head = limit.localName();
        if (olds.isEmpty()) {
            return Optional.of(
                    head + " narrowed to " + text(narrower, builder.names.labelled) + ", where there was none");
        }
        DisplayNames names = builder.names.labelled;
        if (text(olds, names).equals(text(news, names))) {
            names = builder.names.withIds;
        }
        String change = " from " + text(olds, names) + " to " + text(news, names);
        for (Operand old : olds) {
            if (!anyWithin(news, old, 0)) {
                return Optional.of(head + " changed" + change + ", which is not known to be wider");
            }
        }
        return Optional.of(head + " narrowed" + change);
    }

    private Statement withNewIri(Statement statement) {
        Term object = renames.containsKey(statement.object()) ? renames.get(statement.object()) : statement.object();
        return new Statement(statement.subject(), statement.predicate(), object, statement.graph(), statement.line());
    }

    /** Several domains mean their intersection, so an intersection counts as several. */
    private static List<Operand> operands(Iri property, Iri limit, List<Statement> description) {
        StatementIndex index = new StatementIndex(description);
        return index.about(property).stream()
                .filter(statement -> statement.predicate().equals(limit))
                .map(statement -> new Operand(statement.object(), index))
                .flatMap(operand -> operand.members(INTERSECTION).isEmpty()
                        ? Stream.of(operand)
                        : operand.members(INTERSECTION).stream())
                .toList();
    }

    private static String text(List<Operand> operands, DisplayNames names) {
        return operands.stream().map(operand -> operand.text(names)).sorted().collect(Collectors.joining(" and "));
    }

    private boolean anyWithin(List<Operand> inners, Operand outer, int depth) throws InputException {
        for (Operand inner : inners) {
            if (isWithin(inner, outer, depth)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWithin(Operand inner, Operand outer, int depth) throws InputException {
        if (EVERYTHING.contains(outer.term)
                || inner.text(builder.names.withIds).equals(outer.text(builder.names.withIds))) {
            return true;
        }
        if (depth > DEEPEST) {
            return false;
        }
        if (inner.term instanceof Iri named && outer.term instanceof Iri other) {
            return isNamedWithin(named, other);
        }
        if (!inner.members(UNION).isEmpty() || !outer.members(INTERSECTION).isEmpty()) {
            return isEveryPartWithin(inner, outer, depth + 1);
        }
        for (Operand alternative : outer.members(UNION)) {
            if (isWithin(inner, alternative, depth + 1)) {
                return true;
            }
        }
        return anyWithin(inner.members(INTERSECTION), outer, depth + 1);
    }

    private boolean isEveryPartWithin(Operand inner, Operand outer, int depth) throws InputException {
        List<Operand> inners = inner.members(UNION).isEmpty() ? List.of(inner) : inner.members(UNION);
        List<Operand> outers = outer.members(INTERSECTION).isEmpty() ? List.of(outer) : outer.members(INTERSECTION);
        for (Operand alternative : inners) {
            for (Operand condition : outers) {
                if (!isWithin(alternative, condition, depth)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isNamedWithin(Iri inner, Iri outer) throws InputException {
        for (List<String> chain : DATATYPE_CHAINS) {
            if (chain.contains(inner.value()) && chain.indexOf(inner.value()) < chain.indexOf(outer.value())) {
                return true;
            }
        }
        Set<Iri> reached = new HashSet<>(Set.of(inner));
        Set<Iri> level = Set.of(inner);
        while (!level.isEmpty() && !reached.contains(outer)) {
            level = parentsOf(level);
            level.removeAll(reached);
            reached.addAll(level);
        }
        return reached.contains(outer);
    }

    private Set<Iri> parentsOf(Set<Iri> classes) throws InputException {
        Set<Iri> unknown = new HashSet<>(classes);
        unknown.removeAll(parents.keySet());
        if (!unknown.isEmpty()) {
            unknown.forEach(each -> parents.put(each, new HashSet<>()));
            builder.result.newVersion().forEachAbout(unknown, this::noteParent);
            builder.names.newImports.askEach(
                    imported -> imported.document().lookup().forEachAbout(unknown, this::noteParent));
        }
        return classes.stream()
                .flatMap(each -> parents.get(each).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private void noteParent(Statement statement) {
        boolean leadsUp = statement.predicate().equals(Vocabulary.SUBCLASS_OF)
                || statement.predicate().equals(EQUIVALENT);
        if (leadsUp && statement.object() instanceof Iri parent) {
            parents.get(statement.subject()).add(parent);
        }
    }
}
