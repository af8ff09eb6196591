package org.triptych.linked.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;

/** Chooses sources by the index, fetches them, and answers from their statements. */
public record IndexSource(LinkedIndex index, LinkedIndex.Pruning pruning, Prefixes prefixes) implements Source {
    private static final int MOST_LISTED = 200;

    private static Report.Step step(String what, long reads, long rows) {
        return new Report.Step(what, -1, reads, -1, rows);
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        SparqlQuery query = new SparqlQuery(text, prefixes);
        IndexManifest manifest = IndexManifest.read(index.folder());
        SourceSelection selection;
        try (PageFile pages = new PageFile(manifest.pages(index.folder()), manifest.end, false)) {
            selection = new SourceSelection(manifest, pages, progress);
            if (pruning != LinkedIndex.Pruning.NONE) {
                query.patternGroups().forEach(selection::take);
            }
        } catch (java.nio.file.NoSuchFileException e) {
            if (IndexManifest.read(index.folder()).generation == manifest.generation) {
                throw new InputException(index.folder().toString(), "the index is damaged; build it again");
            }
            return sparql(text, results, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        List<IndexedSource> chosen = manifest.sources.values().stream()
                .filter(source -> pruning == LinkedIndex.Pruning.NONE
                        || (pruning == LinkedIndex.Pruning.FILTER ? selection.filtered : selection.joined)
                                .get(source.number()))
                .toList();
        Map<String, String> troubles = new TreeMap<>();
        for (IndexedSource source : manifest.sources.values()) {
            DocumentVersions.staleness(source, Optional.empty())
                    .ifPresent(doubt -> troubles.put(source.address(), doubt));
        }
        try (org.triptych.query.MemorySource union = new org.triptych.query.MemorySource(warning -> {})) {
            prefixes.namespaces().forEach(union::prefix);
            // A graph without any match may still give a row, as under COUNT or OPTIONAL.
            manifest.sources.values().stream()
                    .filter(source -> source.statements() > 0)
                    .forEach(source -> union.declareGraph(new Iri(source.address())));
            new Fetcher(new PoliteClient(index.patience()), manifest.followed, false, progress)
                    .fetch(chosen, false, fetched -> {
                        IndexedSource source = fetched.source();
                        Iri graph = new Iri(source.address());
                        troubles.remove(source.address());
                        trouble(fetched).ifPresent(trouble -> troubles.put(source.address(), trouble));
                        Optional.ofNullable(fetched.content())
                                .ifPresent(content -> content.statements()
                                        .forEach(each -> union.statement((each.hasBlank()
                                                        ? each.mapBlanks(blank ->
                                                                new Blank("d" + source.number() + "x" + blank.label()))
                                                        : each)
                                                .inGraph(graph))));
                    });
            Report answered = union.sparql(text, results, progress);
            Stream<String> doubts = troubles.entrySet().stream()
                    .map(each -> "the answer may be incomplete, since " + each.getKey() + " " + each.getValue());
            return new Report(
                    Stream.concat(steps(manifest, selection, chosen, troubles), answered.plan().stream())
                            .toList(),
                    Stream.concat(doubts, answered.warnings().stream()).toList());
        }
    }

    private static Optional<String> trouble(Fetcher.Fetched fetched) {
        if (fetched.content() == null) {
            return Optional.of("failed: " + fetched.failure());
        }
        return DocumentVersions.staleness(
                fetched.source(), Optional.of(fetched.version().digest()));
    }

    private static Stream<Report.Step> steps(
            IndexManifest manifest,
            SourceSelection selection,
            List<IndexedSource> chosen,
            Map<String, String> troubles) {
        Set<IndexedSource> fetched = Set.copyOf(chosen);
        Function<IndexedSource, String> fate = source -> fetched.contains(source)
                ? "Fetched"
                : selection.refined.get(source.number()) ? "Left out by joining" : "Left out by refining";
        List<IndexedSource> listed = manifest.sources.values().stream()
                .filter(source -> fetched.contains(source) || selection.filtered.get(source.number()))
                .sorted(Comparator.comparing(fate))
                .toList();
        return Stream.of(
                        Stream.of(
                                step("Sources in the index", -1, manifest.sources.size()),
                                step("Sources after filtering", selection.buckets, selection.filtered.cardinality()),
                                step("Sources after refining", -1, selection.refined.cardinality()),
                                step("Sources after joining", chosen.size(), selection.joined.cardinality())),
                        listed.stream()
                                .limit(MOST_LISTED)
                                .map(source -> step(
                                        "  " + fate.apply(source) + ": " + source.address()
                                                + (troubles.containsKey(source.address())
                                                        ? ", which " + troubles.get(source.address())
                                                        : ""),
                                        -1,
                                        -1)),
                        Stream.of(step(
                                        "  And " + Counts.of(Math.max(0, listed.size() - MOST_LISTED)) + " more",
                                        -1,
                                        -1))
                                .filter(more -> listed.size() > MOST_LISTED))
                .flatMap(each -> each);
    }

    /** From the manifest, so that choosing the source fetches nothing. */
    @Override
    public Guide guide(Progress progress) throws IOException {
        IndexManifest manifest = IndexManifest.read(index.folder());
        Stream<Guide.Example> ofFirst = manifest.sources.values().stream()
                .filter(source -> source.statements() > 0)
                .limit(1)
                .map(source -> Guide.Example.sparql(
                        "What one source says",
                        "SELECT * {",
                        "  GRAPH <" + source.address() + "> { ?subject ?predicate ?object }",
                        "} LIMIT 100"));
        return new Guide(
                manifest.words.stream()
                        .map(word -> new Guide.Word(Language.SPARQL, prefixes.written(new Iri(word)), ""))
                        .toList(),
                Stream.concat(
                                ofFirst,
                                Stream.of(
                                        Guide.Example.sparql(
                                                "Where ontologies are declared",
                                                "SELECT ?source ?ontology {",
                                                "  GRAPH ?source { ?ontology a owl:Ontology }",
                                                "}"),
                                        Guide.TYPES))
                        .toList());
    }
}
