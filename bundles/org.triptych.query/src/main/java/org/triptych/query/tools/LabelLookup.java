package org.triptych.query.tools;

import java.io.IOException;
import java.util.ArrayList;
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
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/** Asks a source for labels in SPARQL, and chooses among them as the reports do. */
public final class LabelLookup {

    /** So many IRIs fit in a query that any endpoint takes. */
    private static final int AT_ONCE = 200;

    private LabelLookup() {}

    /** @param scope rewrites the graph pattern, for a source whose default graph is not the union of its graphs */
    public static Map<Iri, String> of(
            Source source, Collection<Iri> things, UnaryOperator<String> scope, Progress progress) throws IOException {
        return labelsIn(namesOf(source, things, scope, progress), things);
    }

    /** In the order of the things. One without a label is left out. */
    public static Map<Iri, String> labelsIn(DisplayNames names, Collection<Iri> things) {
        Map<Iri, String> labels = new LinkedHashMap<>();
        things.forEach(thing -> names.label(thing).ifPresent(label -> labels.put(thing, label)));
        return labels;
    }

    /** As {@link #of}, for a caller that has further labels to offer. */
    public static DisplayNames namesOf(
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
            List<List<Term>> rows = rowsOf(source, scope.apply(pattern), progress);
            if (rows.stream().anyMatch(row -> row.get(1).equals(Vocabulary.XL_PREF_LABEL))) {
                String inTwoSteps =
                        "VALUES ?thing { " + spaced(some) + " } VALUES ?property { " + Vocabulary.XL_PREF_LABEL
                                + " } ?thing ?property ?resource . ?resource " + Vocabulary.XL_LITERAL_FORM + " ?label";
                rows.addAll(rowsOf(source, scope.apply(inTwoSteps), progress));
            }
            rows.forEach(row -> names.offer(new Statement(row.get(0), (Iri) row.get(1), row.get(2), null, 0)));
        }
        return names;
    }

    private static List<List<Term>> rowsOf(Source source, String pattern, Progress progress) throws IOException {
        Table table = new Table(Integer.MAX_VALUE);
        source.sparql("SELECT ?thing ?property ?label { " + pattern + " }", table, progress);
        return new ArrayList<>(table.rows());
    }

    private static String spaced(List<Iri> iris) {
        return iris.stream().map(Iri::toString).collect(Collectors.joining(" "));
    }
}
