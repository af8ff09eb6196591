package org.triptych.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Table;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.query.tools.SailStatements;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;

/** The index beside a full copy, beside fetching every source, and beside its own filter step alone. Documents are served on loopback. */
final class IndexBenchmark {
    private static final int DELAY_MILLIS = 20;
    private static final int PER_DOCUMENT = 1_000;

    private final int runs;
    private final List<byte[]> documents = new CopyOnWriteArrayList<>();
    private Path folder;
    private String site;

    IndexBenchmark(int runs) {
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException {
        folder = Files.createTempDirectory("index");
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
        ExecutorService threads = Executors.newCachedThreadPool();
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            byte[] body = documents.get(
                    Integer.parseInt(exchange.getRequestURI().getPath().substring(1)));
            String tag = "\"" + body.length + "\"";
            boolean isSame = tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
            LockSupport.parkNanos(DELAY_MILLIS * 1_000_000L);
            exchange.getResponseHeaders().add("ETag", tag);
            int status = isSame ? 304 : 200;
            exchange.sendResponseHeaders(status, isSame ? -1 : body.length);
            try (exchange) {
                exchange.getResponseBody().write(isSame ? new byte[0] : body);
            }
        });
        server.start();
        site = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        try {
            Random random = new Random(1);
            IntStream.range(0, 1_000).forEach(number -> documents.add(generated(number, random)));
            double tenth = build(100, "tenth");
            System.out.printf(
                    Locale.ROOT,
                    "Building in a 1 GB heap: %.1f s for 100 documents, %.1f s for 1,000.%n",
                    tenth,
                    build(1_000, "whole"));
            compare(
                    "Generated",
                    List.of(
                                    "?x :name 'Thing 777-7' ; :p1 ?y . ?y :name ?n",
                                    ":e40-3 :p1 ?y . ?y :p2 ?z . ?z :name ?n",
                                    "?x :p1 :e600-1 ; a ?type ; :name ?n")
                            .stream()
                            .map(where -> where.replaceAll("(?<![\\w?]):([\\w-]+)", "<http://example.org/data/$1>"))
                            .toList());
            documents.clear();
            splitCorpus();
            compare(
                    "Ontologies",
                    List.of(
                            "?c rdfs:label 'red' ; rdfs:subClassOf ?d . ?d rdfs:label ?n",
                            "?d rdfs:label 'Sequence alignment' . ?c rdfs:subClassOf ?d . ?c rdfs:label ?n",
                            "?p rdfs:label 'part of'@en . ?q rdfs:subPropertyOf ?p . ?q a ?type"));
        } finally {
            server.stop(0);
            threads.shutdown();
            MoreFiles.deleteRecursively(folder);
        }
    }

    /**
     * A document of a hundred subjects with ten statements each. A few classes, properties and link targets are far
     * more frequent than the rest.
     */
    private static byte[] generated(int number, Random random) {
        IntUnaryOperator skewed = range -> (int) Math.pow(range, random.nextDouble()) - 1;
        StringBuilder text = new StringBuilder("@prefix : <http://example.org/data/> .\n");
        for (int thing = 0; thing < PER_DOCUMENT / 10; thing++) {
            text.append(
                    ":e%d-%d a :Class%d ; :name \"Thing %1$d-%2$d\" ; :note \"A remark, number %d, on this thing\" ; :value %d"
                            .formatted(
                                    number,
                                    thing,
                                    skewed.applyAsInt(50),
                                    random.nextInt(),
                                    skewed.applyAsInt(100_000)));
            for (int link = 1; link <= 6; link++) {
                int property = link < 3 ? link : 3 + skewed.applyAsInt(60);
                int document = link == 1 ? random.nextInt(1_000) : skewed.applyAsInt(1_000);
                text.append(" ; :p%d :e%d-%d".formatted(property, document, random.nextInt(100)));
            }
            text.append(" .\n");
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Cuts the newer release of each pair into documents, never within the statements of one subject. */
    private void splitCorpus() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(
                Objects.requireNonNull(System.getenv("TRIPTYCH_CORPUS"), "TRIPTYCH_CORPUS is not set"), "versions"))) {
            for (Path file : files.filter(each -> each.getFileName().toString().startsWith("new."))
                    .sorted()
                    .toList()) {
                List<Statement> part = new ArrayList<>();
                Runnable cut = () -> {
                    documents.add(part.stream()
                            .map(each -> each.asTriple() + "\n")
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
                    part.clear();
                };
                RdfDocument.open(file)
                        .read(
                                each -> {
                                    if (part.size() >= PER_DOCUMENT / 4
                                            && !each.hasBlank()
                                            && !each.subject()
                                                    .equals(part.get(part.size() - 1)
                                                            .subject())) {
                                        cut.run();
                                    }
                                    part.add(each);
                                },
                                Progress.NONE);
                cut.run();
            }
        }
    }

    private List<String> addresses(int count) {
        return IntStream.range(0, count).mapToObj(number -> site + number).toList();
    }

    private double build(int count, String name) throws IOException, InterruptedException {
        return Measurement.of(
                        folder,
                        1,
                        0,
                        "-Xmx1g",
                        List.of(
                                "./triptych",
                                "index",
                                "build",
                                folder.resolve(name).toString(),
                                "--list",
                                Files.write(folder.resolve("list"), addresses(count))
                                        .toString()))
                .seconds();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private void compare(String name, List<String> queries) throws IOException {
        LinkedIndex index = new LinkedIndex(folder.resolve(name));
        long start = System.nanoTime();
        index.build(addresses(documents.size()), LinkedIndex.Following.NOT, Progress.NONE);
        double building = since(start);
        NativeStore copy = new NativeStore(folder.resolve(name + "-copy").toFile());
        try (SailConnection connection = copy.getConnection()) {
            connection.begin(IsolationLevels.NONE);
            for (int number = 0; number < documents.size(); number++) {
                Rdf4jValues values = new Rdf4jValues(copy.getValueFactory(), "d" + number);
                Iri graph = new Iri(site + number);
                new RdfDocument(TextFile.ofBytes(documents.get(number), "d.ttl"), site)
                        .read(
                                each -> connection.addStatement(
                                        values.resource(each.subject()),
                                        values.iri(each.predicate()),
                                        values.value(each.object()),
                                        values.iri(graph)),
                                Progress.NONE);
            }
            connection.commit();
            System.out.printf(
                    Locale.ROOT,
                    "%n%s: %,d documents, %,d statements. The index takes %.1f MB, a copy %.1f MB.%n%n| Contributing | Fetched | Index | Filter only | Fetching all | Copy |%n|--:|--:|--:|--:|--:|--:|%n",
                    name,
                    documents.size(),
                    index.sources().stream()
                            .mapToLong(IndexedSource::statements)
                            .sum(),
                    TpchBenchmark.size(index.folder()) / 1e6,
                    TpchBenchmark.size(folder.resolve(name + "-copy")) / 1e6);
            for (String where : queries) {
                ask(index, connection, where);
            }
        } finally {
            copy.shutDown();
        }
        double[] times = new double[5];
        for (int changed = 0; changed < times.length; changed++) {
            String more = IntStream.range(100 * changed, 100 * changed + 100)
                    .mapToObj(each -> "<urn:new:" + each + "> <urn:new:p> <urn:new:o> .\n")
                    .collect(Collectors.joining());
            documents.set(changed, (new String(documents.get(changed), UTF_8) + more).getBytes(UTF_8));
            start = System.nanoTime();
            index.refresh(List.of(site + changed), Progress.NONE);
            times[changed] = since(start);
        }
        double one = Arrays.stream(times).sorted().toArray()[times.length / 2];
        start = System.nanoTime();
        index.refresh(List.of(), Progress.NONE);
        System.out.printf(
                Locale.ROOT,
                "%nBuilding %.0f ms; refreshing one changed source %.0f ms; asking all whether they have changed %.0f ms.%n",
                building,
                one,
                since(start));
    }

    private void ask(LinkedIndex index, SailConnection copy, String where) throws IOException {
        String query = "SELECT * { " + where + " }";
        Table expected = new Table(Integer.MAX_VALUE);
        Table contributors = new Table(Integer.MAX_VALUE);
        Prefixes prefixes = new Prefixes(Map.of());
        List<String> patterns = Stream.of(where.split(" \\. "))
                .flatMap(star -> Stream.of(star.split(" ; "))
                        .map(part -> star.startsWith(part) ? part : star.split(" ")[0] + " " + part))
                .toList();
        double copying;
        try (SailStatements statements = new SailStatements(copy, true)) {
            new SparqlQuery(query, prefixes).run(statements, expected, Progress.NONE);
            long start = System.nanoTime();
            new SparqlQuery(query, prefixes).run(statements, Results.DROPPED, Progress.NONE);
            copying = since(start);
            new SparqlQuery(
                            IntStream.range(0, patterns.size())
                                    .mapToObj(each -> "GRAPH ?g" + each + " { " + patterns.get(each) + " }")
                                    .collect(Collectors.joining(" ", "SELECT * { " + where + " ", " }")),
                            prefixes)
                    .run(statements, contributors, Progress.NONE);
        }
        System.out.print("| "
                + contributors.rows().stream()
                        .flatMap(List::stream)
                        .filter(term -> Table.plain(term).startsWith(site))
                        .distinct()
                        .count());
        for (LinkedIndex.Pruning pruning :
                List.of(LinkedIndex.Pruning.JOINS, LinkedIndex.Pruning.FILTER, LinkedIndex.Pruning.NONE)) {
            double[] times = new double[pruning == LinkedIndex.Pruning.JOINS ? Math.max(5, runs) : 1];
            Report report = null;
            for (int run = 0; run < times.length; run++) {
                Table found = new Table(Integer.MAX_VALUE);
                long start = System.nanoTime();
                report = index.source(pruning).sparql(query, found, Progress.NONE);
                times[run] = since(start);
                if (found.rows().size() != expected.rows().size()
                        || found.rows().isEmpty()) {
                    throw new IllegalStateException(
                            where + " gave " + found.rows().size() + " rows, and the copy "
                                    + expected.rows().size());
                }
            }
            Arrays.sort(times);
            System.out.printf(
                    Locale.ROOT,
                    "%s | %,.0f ms",
                    pruning == LinkedIndex.Pruning.JOINS
                            ? " | " + report.plan().get(3).reads()
                            : "",
                    times[times.length / 2]);
        }
        System.out.printf(Locale.ROOT, " | %.0f ms |%n", copying);
    }
}
