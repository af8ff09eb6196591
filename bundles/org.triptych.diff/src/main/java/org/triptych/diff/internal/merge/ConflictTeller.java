package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.diff.Conflict;
import org.triptych.diff.internal.entities.Recital;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Axioms;
import org.triptych.rdf.tools.Manuscript;
import org.triptych.rdf.tools.Names;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Puts clashes into a modeler's words. */
public final class ConflictTeller {
    private final Versions versions;
    private final Names names;
    private final Recital recital;

    public ConflictTeller(Versions versions) {
        this.versions = versions;
        this.names = new Names(List.of(
                versions.ours().prefixes(),
                versions.theirs().prefixes(),
                versions.base().prefixes()));
        this.recital = new Recital(names);
    }

    public List<Conflict> tell(List<Clash> clashes) {
        if (clashes.isEmpty()) {
            return List.of();
        }
        Map<Statement, Integer> numbers = new HashMap<>();
        for (int i = 0; i < clashes.size(); i++) {
            for (Statement statement : clashes.get(i).statements()) {
                numbers.put(statement, i);
            }
        }
        List<Map<Integer, List<Statement>>> stated = new ArrayList<>();
        for (Manuscript version : List.of(versions.base(), versions.ours(), versions.theirs())) {
            List<Statement> statements = version.statements();
            // The base's label is the one that both sides know.
            statements.stream()
                    .filter(statement -> Names.isLabel(statement)
                            && names.label((Iri) statement.subject()).isEmpty())
                    .toList()
                    .forEach(names::offer);
            stated.add(statements.stream()
                    .filter(numbers::containsKey)
                    .distinct()
                    .collect(Collectors.groupingBy(numbers::get)));
        }
        return IntStream.range(0, clashes.size())
                .mapToObj(i -> tell(
                        i + 1,
                        clashes.get(i),
                        stated.stream()
                                .map(version -> version.getOrDefault(i, List.of()))
                                .toList()))
                .toList();
    }

    private Conflict tell(int number, Clash clash, List<List<Statement>> stated) {
        StatementIndex scope = new StatementIndex(clash.statements());
        Term owner = Scopes.ownerOf(new Statement(clash.subject(), Vocabulary.TYPE, clash.subject(), null, 0), scope);
        Iri entity = owner instanceof Iri iri && !Axioms.isKeyword(iri) ? iri : null;
        String unnamed = owner.equals(Axioms.ONTOLOGY) ? "The ontology" : "General axioms and anonymous nodes";
        Iri property = clash.subject().equals(owner)
                ? clash.property()
                : scope.about(owner).stream()
                        .map(Statement::predicate)
                        .findFirst()
                        .orElse(null);
        List<Conflict.Version> told = stated.stream()
                .map(statements -> new Conflict.Version(
                        recital.values(owner, statements),
                        statements.stream().mapToInt(Statement::line).min().orElse(0)))
                .toList();
        return new Conflict(
                number,
                entity,
                entity == null ? unnamed : names.display(entity),
                entity == null ? unnamed : names.shortName(entity),
                reason(clash, property == null || owner instanceof Blank ? "an axiom" : recital.property(property)),
                told.get(0),
                told.get(1),
                told.get(2),
                clash.statements().stream().map(Statement::predicate).noneMatch(Axioms::isSingle));
    }

    private static String reason(Clash clash, String property) {
        String editor = "ours".equals(clash.remover()) ? "theirs" : "ours";
        return switch (clash.kind()) {
            case ENTITY_EDITED -> "removed in " + clash.remover() + " and edited in " + editor;
            case ENTITY_USED -> "removed in " + clash.remover() + " and newly used in " + editor;
            case CHANGED_TWICE -> property + " was changed in two ways";
            case ADDED_TWICE -> property + " was given two different values";
            case VALUE_EDITED -> property + " was removed in " + clash.remover() + " and edited in " + editor;
        };
    }
}
