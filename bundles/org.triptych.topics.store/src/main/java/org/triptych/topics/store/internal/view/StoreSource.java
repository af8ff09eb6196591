package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.SparqlQuery;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreEngine;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.TopicRefs;

/** A store, or a map that has been put into one in memory, as a source of queries. */
public record StoreSource(StoreEngine engine) implements Source {
    private static final int MOST_WORDS = 5_000;
    private static final Pattern TOLOG_ID = Pattern.compile("[A-Za-z_][\\w.-]*");

    @Override
    public Prefixes prefixes() {
        return ViewTerms.PREFIXES;
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        return new SparqlQuery(text, prefixes()).run(engine.read(RdfView::new, progress), results, progress);
    }

    @Override
    public Report run(Language language, String text, Results results, Progress progress) throws IOException {
        try {
            return language == Language.SPARQL
                    ? sparql(text, results, progress)
                    : new TologEvaluator(new OntopiaProxies(new StoreReader(engine.rows, progress))).run(text, results);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String inTolog(String ref) {
        String id = TopicRefs.written(ref);
        return TOLOG_ID.matcher(id).matches()
                ? id
                : (ref.startsWith("L") ? "a" : ref.startsWith("I#") ? "s" : "i") + "\"" + ref.substring(1) + "\"";
    }

    private String inSparql(String ref) {
        return prefixes().written(TopicRefs.iri(ref));
    }

    @Override
    public Guide guide(Progress progress) throws IOException {
        return engine.read(
                reader -> {
                    StoreStatistics statistics = reader.census();
                    List<String> terms = Stream.of(
                                    StoreStatistics.Kind.INSTANCES,
                                    StoreStatistics.Kind.ASSOCIATIONS,
                                    StoreStatistics.Kind.STATEMENTS,
                                    StoreStatistics.Kind.ROLES)
                            .flatMap(kind -> statistics.all(kind).stream())
                            .filter(ref -> !ref.isEmpty())
                            .toList();
                    Map<String, String> labels = new LinkedHashMap<>();
                    reader.entries(FluentIterable.from(terms)
                                    .append(reader.instances(CellLayout.UNTYPED).limit(MOST_WORDS))
                                    .append(reader.topics().limit(MOST_WORDS)))
                            .forEach(entry -> labels.put(entry.ref(), entry.label()));
                    Set<Guide.Word> words = new LinkedHashSet<>();
                    labels.forEach((ref, label) -> words.addAll(List.of(
                            new Guide.Word(Language.SPARQL, inSparql(ref), label),
                            new Guide.Word(Language.TOLOG, inTolog(ref), label))));
                    new RdfView(reader)
                            .predicates().stream()
                                    .filter(each -> !labels.containsKey(TopicRefs.of(each)))
                                    .forEach(each -> words.add(new Guide.Word(
                                            Language.SPARQL, prefixes().written(each), "")));
                    return new Guide(List.copyOf(words), examples(reader));
                },
                progress);
    }

    private List<Guide.Example> examples(StoreReader reader) {
        StoreStatistics statistics = reader.census();
        Function<StoreStatistics.Kind, Optional<String>> commonest = kind -> statistics.all(kind).stream()
                .filter(ref -> !ref.isEmpty())
                .max(Comparator.comparingLong(ref -> statistics.count(kind, ref)));
        List<Guide.Example> examples = new ArrayList<>(List.of(Guide.TYPES));
        commonest
                .apply(StoreStatistics.Kind.INSTANCES)
                .ifPresent(type -> examples.addAll(List.of(
                        Guide.instancesOf(inSparql(type)),
                        new Guide.Example(
                                Language.TOLOG,
                                "Instances of " + inTolog(type),
                                "instance-of($THING, " + inTolog(type) + ") limit 100?"))));
        commonest
                .apply(StoreStatistics.Kind.ASSOCIATIONS)
                .ifPresent(verb -> reader.associationsOfType(verb)
                        .limit(1)
                        .filter(each -> each.parts().size() == 2)
                        .forEach(each -> examples.addAll(List.of(
                                Guide.Example.sparql(
                                        "Associations of " + inSparql(verb),
                                        "SELECT ?subject ?object {",
                                        "  ?subject " + inSparql(verb) + " ?object",
                                        "} LIMIT 100"),
                                new Guide.Example(
                                        Language.TOLOG,
                                        "Associations of " + inTolog(verb),
                                        "select $A, count($B) from\n  " + inTolog(verb) + "($A : "
                                                + inTolog(each.parts().get(0).type()) + ", $B : "
                                                + inTolog(each.parts().get(1).type())
                                                + ")\norder by $B desc limit 20?")))));
        new AssociationNodes(reader)
                .verbs().stream()
                        .filter(verb -> statistics
                                        .of(StoreStatistics.Kind.ASSOCIATIONS, verb)
                                        .subjectRole()
                                != null)
                        .limit(1)
                        .forEach(verb -> examples.add(Guide.Example.sparql(
                                "Transactions on " + inSparql(verb),
                                "SELECT ?from ?to ?what ?value {",
                                "  ?t tm:from ?from ; tm:verb " + inSparql(verb) + " ; tm:to ?to ;",
                                "     ?what ?value",
                                "  FILTER isLiteral(?value)",
                                "} LIMIT 100")));
        return examples;
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }
}
