package org.triptych.rdb.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.triptych.rdb.Database;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Individuals;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** What is listed for a class, a property, an individual or a literal. */
record EntityLookups(Individuals individuals) {
    private ScrollingResults.Cell cell(Term term) {
        return new ScrollingResults.Cell(
                individuals.ontology().shown(term), term.equals(Vocabulary.TYPE) ? null : term);
    }

    /** A class's individuals, or a property's assertions. */
    ScrollingResults.Fetching of(Entity entity) {
        Iri iri = individuals.ontology().iri(entity);
        if (entity.sort() == Entity.Sort.CLASS) {
            return (most, progress) -> ScrollingResults.cells(
                    individuals.lookUp(entity.sort(), null, null, iri, 0, most, progress),
                    List.of("Individual"),
                    row -> List.of(cell(row.get(0))));
        }
        return (most, progress) -> ScrollingResults.cells(
                individuals.lookUp(entity.sort(), null, iri, null, 0, most, progress),
                List.of("Individual", "Value"),
                row -> List.of(cell(row.get(0)), cell(row.get(2))));
    }

    private List<ScrollingResults.Cell> line(String direction, Term property, Term other) {
        return List.of(new ScrollingResults.Cell(direction + cell(property).text(), null), cell(other));
    }

    /** Its own assertions, the rows that it refers to, and what refers to it. */
    ScrollingResults.Fetching about(Term term) {
        List<String> columns = List.of("Property", "Value");
        return (most, progress) -> {
            List<Database.Page<ScrollingResults.Cell>> parts = new ArrayList<>();
            if (term instanceof Iri individual) {
                parts.add(ScrollingResults.cells(
                        individuals.lookUp(null, term, null, null, 0, most, progress),
                        columns,
                        row -> line("", row.get(1), row.get(2))));
                parts.add(ScrollingResults.cells(
                        individuals.related(individual, true, most, progress),
                        columns,
                        row -> line("→ ", row.get(0), row.get(1))));
                parts.add(ScrollingResults.cells(
                        individuals.related(individual, false, most, progress),
                        columns,
                        row -> line("← ", row.get(0), row.get(1))));
            }
            parts.add(ScrollingResults.cells(
                    individuals.lookUp(null, null, null, term, 0, most, progress),
                    columns,
                    row -> line("← ", row.get(1), row.get(0))));
            return new Database.Page<>(
                    columns,
                    parts.stream().flatMap(part -> part.rows().stream()).toList(),
                    parts.stream().anyMatch(Database.Page::hasMore),
                    parts.stream()
                            .map(Database.Page::sql)
                            .filter(sql -> !sql.startsWith("--"))
                            .collect(Collectors.joining("\n\n")));
        };
    }
}
