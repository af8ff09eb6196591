package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.rdf.Iri;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * Builds what the query console offers for a store: words to complete, and example queries on its own types and verbs.
 */
record StoreGuide(StoreReader reader) {
    private static final int MAX_TOPICS = 5_000;
    private static final Pattern TOLOG_ID = Pattern.compile("[A-Za-z_][\\w.-]*");

    Guide build() {
        return new Guide(words(), examples());
    }

    private List<Guide.Word> words() {
        List<String> terms = Stream.of(
                        StoreStatistics.Kind.INSTANCES,
                        StoreStatistics.Kind.ASSOCIATIONS,
                        StoreStatistics.Kind.STATEMENTS,
                        StoreStatistics.Kind.ROLES)
                .flatMap(this::refsOf)
                .toList();
        Iterable<String> offered = FluentIterable.from(terms)
                .append(reader.instances(CellLayout.UNTYPED).limit(MAX_TOPICS))
                .append(reader.topicRefs().limit(MAX_TOPICS));
        Map<String, String> labels = new LinkedHashMap<>();
        reader.topics(offered).forEach(topic -> labels.put(topic.ref(), topic.label()));

        Set<Guide.Word> words = new LinkedHashSet<>();
        labels.forEach((ref, label) -> {
            words.add(new Guide.Word(Language.SPARQL, inSparql(ref), label));
            words.add(new Guide.Word(Language.TOLOG, inTolog(ref), label));
        });
        for (Iri predicate : new RdfView(reader).predicates()) {
            if (!labels.containsKey(TopicRefs.of(predicate))) {
                words.add(new Guide.Word(Language.SPARQL, ViewTerms.PREFIXES.written(predicate), ""));
            }
        }
        return List.copyOf(words);
    }

    private Stream<String> refsOf(StoreStatistics.Kind kind) {
        return reader.statistics().keys(kind).stream().filter(ref -> !ref.isEmpty());
    }

    private Optional<String> commonest(StoreStatistics.Kind kind) {
        return refsOf(kind)
                .max(Comparator.comparingLong(ref -> reader.statistics().count(kind, ref)));
    }

    private List<Guide.Example> examples() {
        List<Guide.Example> examples = new ArrayList<>(List.of(Guide.TYPES));
        commonest(StoreStatistics.Kind.INSTANCES).ifPresent(type -> examples.addAll(instanceExamples(type)));
        commonest(StoreStatistics.Kind.ASSOCIATIONS)
                .flatMap(verb -> reader.associationsOfType(verb).first().toJavaUtil())
                .filter(StoredStatement::isBinary)
                .ifPresent(sample -> examples.addAll(associationExamples(sample)));
        new AssociationNodes(reader)
                .verbs().stream()
                        .filter(verb -> reader.statistics().ofVerb(verb).subjectRole() != null)
                        .findFirst()
                        .ifPresent(verb -> examples.add(transactionExample(verb)));
        return examples;
    }

    private static List<Guide.Example> instanceExamples(String type) {
        return List.of(
                Guide.instancesOf(inSparql(type)),
                new Guide.Example(
                        Language.TOLOG,
                        "Instances of " + inTolog(type),
                        "instance-of($THING, " + inTolog(type) + ") limit 100?"));
    }

    private static List<Guide.Example> associationExamples(StoredStatement sample) {
        String verb = sample.type();
        String roles = "$A : " + inTolog(sample.parts().get(0).type()) + ", $B : "
                + inTolog(sample.parts().get(1).type());
        return List.of(
                Guide.Example.sparql(
                        "Associations of " + inSparql(verb),
                        "SELECT ?subject ?object {",
                        "  ?subject " + inSparql(verb) + " ?object",
                        "} LIMIT 100"),
                new Guide.Example(
                        Language.TOLOG,
                        "Associations of " + inTolog(verb),
                        "select $A, count($B) from\n  " + inTolog(verb) + "(" + roles
                                + ")\norder by $B desc limit 20?"));
    }

    private static Guide.Example transactionExample(String verb) {
        return Guide.Example.sparql(
                "Transactions on " + inSparql(verb),
                "SELECT ?from ?to ?what ?value {",
                "  ?t tm:from ?from ; tm:verb " + inSparql(verb) + " ; tm:to ?to ;",
                "     ?what ?value",
                "  FILTER isLiteral(?value)",
                "} LIMIT 100");
    }

    private static String inSparql(String ref) {
        return ViewTerms.PREFIXES.written(TopicRefs.iri(ref));
    }

    /** Returns the plain id if tolog allows it, and otherwise the quoted IRI after tolog's letter for its kind. */
    private static String inTolog(String ref) {
        String id = TopicRefs.toUserId(ref);
        if (TOLOG_ID.matcher(id).matches()) {
            return id;
        }
        Identifier identifier = TopicRefs.identifier(ref);
        String letter =
                switch (identifier.kind()) {
                    case LOCATOR -> "a";
                    case ITEM -> "s";
                    case SUBJECT -> "i";
                };
        return letter + "\"" + identifier.iri() + "\"";
    }
}
