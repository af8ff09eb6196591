package org.triptych.query.tools.drawing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Asks a source for the statements around one IRI, in four queries: what is said of it, what refers to it, the
 * restrictions that it stands in, and the labels and types of the properties in those.
 *
 * <p>A blank node cannot be named in a later query, so none is kept. A restriction such as {@code :eats some :Gnu} is
 * asked for as one row, and gets a new blank node here.
 */
final class NeighbourhoodReader {

    static final int MOST_ROWS = 1_000;

    private static final int PROPERTIES_AT_ONCE = 100;
    private static final Iri ON_PROPERTY = owl("onProperty");
    private static final String QUANTIFIERS =
            owl("someValuesFrom") + ", " + owl("allValuesFrom") + ", " + owl("hasValue");

    /** @param isWhole false if some links are missing */
    record Neighbourhood(List<Statement> statements, boolean isWhole) {}

    private final DiagramQueries queries;
    private final Map<Iri, List<Statement>> aboutProperties = new HashMap<>();

    NeighbourhoodReader(DiagramQueries queries) {
        this.queries = queries;
    }

    private static Iri owl(String name) {
        return new Iri(Vocabulary.OWL + name);
    }

    private static Statement triple(Term subject, Term predicate, Term object) {
        return new Statement(subject, (Iri) predicate, object, null, 0);
    }

    Neighbourhood around(Iri centre, Progress progress) throws IOException {
        DiagramQueries.Answer outgoing =
                queries.select("?p ?o", centre + " ?p ?o FILTER (!isBlank(?o))", MOST_ROWS, progress);
        // An ontology's annotations are no links, and this end could not tell that otherwise.
        DiagramQueries.Answer incoming = queries.select(
                "?s ?p",
                "?s ?p " + centre + " FILTER (isIRI(?s) && (?p = " + owl("imports") + " || NOT EXISTS { ?s a "
                        + owl("Ontology") + " }))",
                MOST_ROWS,
                progress);
        DiagramQueries.Answer restrictions =
                queries.select("?s ?axiom ?property ?quantifier ?filler", restrictionsAt(centre), MOST_ROWS, progress);

        List<Statement> statements = new ArrayList<>();
        outgoing.rows().forEach(row -> statements.add(triple(centre, row.get(0), row.get(1))));
        incoming.rows().forEach(row -> statements.add(triple(row.get(0), row.get(1), centre)));
        Set<Iri> properties = new LinkedHashSet<>();
        statements.forEach(statement -> properties.add(statement.predicate()));
        for (List<Term> row : restrictions.rows()) {
            Blank restriction = new Blank("r" + statements.size());
            statements.add(triple(Objects.requireNonNullElse(row.get(0), centre), row.get(1), restriction));
            statements.add(triple(restriction, ON_PROPERTY, row.get(2)));
            statements.add(triple(restriction, row.get(3), Objects.requireNonNullElse(row.get(4), centre)));
            properties.add((Iri) row.get(2));
        }
        properties.removeIf(RdfLegend::isBuiltIn);
        statements.addAll(describe(properties, progress));
        boolean hasAllRows = outgoing.isWhole() && incoming.isWhole() && restrictions.isWhole();
        boolean hasRdf12 = statements.removeIf(Statement::needsRdf12);
        return new Neighbourhood(statements, hasAllRows && !hasRdf12);
    }

    /** The centre's own place is unbound in the rows. */
    private static String restrictionsAt(Iri centre) {
        String restriction = " ?axiom ?r . ?r " + ON_PROPERTY + " ?property ; ?quantifier ";
        return "{ " + centre + restriction + "?filler FILTER isIRI(?filler) } UNION { ?s" + restriction + centre
                + " FILTER isIRI(?s) } FILTER (isBlank(?r) && isIRI(?property) && ?quantifier IN ("
                + QUANTIFIERS + "))";
    }

    /** Their labels and types. The same properties come at node after node, so each is asked for once. */
    private List<Statement> describe(Set<Iri> properties, Progress progress) throws IOException {
        List<Iri> unknown = properties.stream()
                .filter(property -> !aboutProperties.containsKey(property))
                .filter(NeighbourhoodDiagramSource::canBeAskedFor)
                .toList();
        for (int from = 0; from < unknown.size(); from += PROPERTIES_AT_ONCE) {
            List<Iri> some = unknown.subList(from, Math.min(unknown.size(), from + PROPERTIES_AT_ONCE));
            String names = some.stream().map(Iri::toString).collect(Collectors.joining(" "));
            String pattern = "VALUES ?s { " + names + " } VALUES ?p { " + Vocabulary.TYPE + " " + Vocabulary.LABEL
                    + " } ?s ?p ?o";
            List<Statement> found = queries.select("?s ?p ?o", pattern, Integer.MAX_VALUE - 1, progress)
                    .statements();
            for (Iri property : some) {
                aboutProperties.put(
                        property,
                        found.stream()
                                .filter(each -> each.subject().equals(property))
                                .toList());
            }
        }
        return properties.stream()
                .flatMap(property -> aboutProperties.getOrDefault(property, List.of()).stream())
                .toList();
    }
}
