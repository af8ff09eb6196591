package org.triptych.query.tools;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Iris;

/** Asks a source for labels in SPARQL, and chooses among them as the reports do. */
public final class LabelLookup {

    /** So many IRIs fit in a query that any endpoint takes. */
    private static final int AT_ONCE = 200;

    private LabelLookup() {}

    /** @param scope rewrites the graph pattern, for a source whose default graph is not the union of its graphs */
    public static Map<Iri, String> of(
            Source source, Collection<Iri> things, UnaryOperator<String> scope, Progress progress) throws IOException {
        List<Iri> asked = things.stream()
                .distinct()
                .filter(thing -> thing.value().chars().noneMatch(Iris::isForbidden))
                .toList();
        DisplayNames names = new DisplayNames(List.of());
        for (int from = 0; from < asked.size(); from += AT_ONCE) {
            List<Iri> some = asked.subList(from, Math.min(asked.size(), from + AT_ONCE));
            String pattern = "VALUES ?thing { " + spaced(some) + " } VALUES ?property { "
                    + spaced(DisplayNames.labelProperties()) + " } ?thing ?property ?label";
            Table table = new Table(Integer.MAX_VALUE);
            source.sparql("SELECT ?thing ?property ?label { " + scope.apply(pattern) + " }", table, progress);
            table.rows().forEach(row -> names.offer(new Statement(row.get(0), (Iri) row.get(1), row.get(2), null, 0)));
        }
        Map<Iri, String> labels = new LinkedHashMap<>();
        asked.forEach(thing -> names.label(thing).ifPresent(label -> labels.put(thing, label)));
        return labels;
    }

    private static String spaced(List<Iri> iris) {
        return iris.stream().map(Iri::toString).collect(Collectors.joining(" "));
    }
}
