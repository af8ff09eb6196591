package org.triptych.linked.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.MemorySource;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;

/** Answers a query by choosing sources with the index, fetching them, and querying their statements in memory. */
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
                query.patternGroups().forEach(selection::select);
            }
        } catch (NoSuchFileException e) {
            if (IndexManifest.read(index.folder()).generation == manifest.generation) {
                throw IndexManifest.damaged(index.folder());
            }
            // Another program has packed the index meanwhile.
            return sparql(text, results, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        List<IndexedSource> chosen = manifest.sources.values().stream()
                .filter(source -> pruning == LinkedIndex.Pruning.NONE
                        || (pruning == LinkedIndex.Pruning.FILTER ? selection.filtered : selection.joined)
                                .get(source.number()))
                .toList();
        Map<String, String> problems = new TreeMap<>();
        for (IndexedSource source : manifest.sources.values()) {
            DocumentVersions.staleness(source, Optional.empty())
                    .ifPresent(staleness -> problems.put(source.address(), staleness));
        }
        try (MemorySource union = new MemorySource(warning -> {})) {
            prefixes.namespaces().forEach(union::prefix);
            // A graph without any match may still give a row, as under COUNT or OPTIONAL.
            manifest.sources.values().stream()
                    .filter(source -> source.statements() > 0)
                    .forEach(source -> union.declareGraph(new Iri(source.address())));
            new Fetcher(new PoliteClient(index.patience()), manifest.followed, false, progress)
                    .fetch(chosen, false, fetched -> {
                        IndexedSource source = fetched.source();
                        Iri graph = new Iri(source.address());
                        problems.remove(source.address());
                        problem(fetched).ifPresent(problem -> problems.put(source.address(), problem));
                        Optional.ofNullable(fetched.content())
                                .ifPresent(content -> content.statements()
                                        .forEach(each -> union.statement((each.hasBlank()
                                                        ? each.mapBlanks(blank ->
                                                                new Blank("d" + source.number() + "x" + blank.label()))
                                                        : each)
                                                .inGraph(graph))));
                    });
            Report report = union.sparql(text, results, progress);
            Stream<String> warnings = problems.entrySet().stream()
                    .map(each -> "the answer may be incomplete, since " + each.getKey() + " " + each.getValue());
            return new Report(
                    Stream.concat(steps(manifest, selection, chosen, problems), report.plan().stream())
                            .toList(),
                    Stream.concat(warnings, report.warnings().stream()).toList());
        }
    }

    private static Optional<String> problem(Fetcher.Fetched fetched) {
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
            Map<String, String> problems) {
        Set<IndexedSource> fetched = Set.copyOf(chosen);
        Function<IndexedSource, String> outcome = source -> {
            if (fetched.contains(source)) {
                return "Fetched";
            }
            return selection.refined.get(source.number()) ? "Left out by joining" : "Left out by refining";
        };
        List<IndexedSource> listed = manifest.sources.values().stream()
                .filter(source -> fetched.contains(source) || selection.filtered.get(source.number()))
                .sorted(Comparator.comparing(outcome))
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
                                        "  " + outcome.apply(source) + ": " + source.address()
                                                + (problems.containsKey(source.address())
                                                        ? ", which " + problems.get(source.address())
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

    /** It reads only the manifest, and fetches nothing. */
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
                manifest.vocabulary.stream()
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
