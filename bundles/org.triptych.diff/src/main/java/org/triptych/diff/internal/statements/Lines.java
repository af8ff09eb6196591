package org.triptych.diff.internal.statements;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.LineFinder;

/** Gives lines to the statements of a syntax whose parser gave none. A structure gets one line for all of it. */
final class Lines {

    private static final int MOST_CLUES = 8;

    private Lines() {}

    static void fillIn(RdfDocument document, List<Statement> ground, List<Statement> structured) {
        if (!LineFinder.isNeededFor(document.syntax()) || ground.isEmpty() && structured.isEmpty()) {
            return;
        }
        LineFinder finder = new LineFinder(document);
        ground.replaceAll(statement -> statement.atLine(
                finder.find((Iri) statement.subject(), List.of(statement.object(), statement.predicate()))));
        Map<Statement, Integer> lines = new HashMap<>();
        for (List<Statement> structure : BlankGraph.structuresOf(structured)) {
            Iri entity = null;
            Set<Term> clues = new LinkedHashSet<>();
            for (Statement statement : structure) {
                entity = entity != null ? entity : BlankGraph.entityOf(statement);
                if (clues.size() < MOST_CLUES && isTelling(statement.object())) {
                    clues.add(statement.object());
                }
            }
            if (entity == null) {
                entity = clues.stream()
                        .filter(Iri.class::isInstance)
                        .map(Iri.class::cast)
                        .findFirst()
                        .orElse(null);
            }
            int line = finder.find(entity, List.copyOf(clues));
            structure.forEach(statement -> lines.put(statement, line));
        }
        structured.replaceAll(statement -> statement.atLine(lines.get(statement)));
    }

    private static boolean isTelling(Term term) {
        return term instanceof Literal
                || term instanceof Iri iri && !iri.value().startsWith("http://www.w3.org/");
    }
}
