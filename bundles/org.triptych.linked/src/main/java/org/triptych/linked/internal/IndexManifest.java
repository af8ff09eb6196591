package org.triptych.linked.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Texts;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;

/** What an index has, and where its pages are. It is replaced whole, and last. */
public final class IndexManifest {
    public static final String FILE = "triptych-index.properties";
    private static final int FORMAT = 1;
    /** Present once the sources were read as they are now. Without it, JSON-LD and the OWL syntaxes gave other statements. */
    private static final String READERS = "readers";

    private static final Set<String> READ_ALIKE = Set.of("ttl", "nt", "nq", "trig", "rdf");

    public final Map<String, IndexedSource> sources = new TreeMap<>();
    /** The sources that were found by a link and not named, each with the hosts that it was looked for on. */
    final Map<String, LinkedIndex.Following> followed = new ConcurrentHashMap<>();

    final Set<String> folders = new TreeSet<>();
    public final Map<String, String> prefixes = new TreeMap<>();
    /** Classes and properties, for completion. */
    final Set<String> words = new TreeSet<>();

    int bits;
    int generation;
    int height;
    long root;
    long counts;
    long end;
    /** The length of the pages when they were last packed. */
    long packed;

    Path pages(Path folder) {
        return folder.resolve("pages-" + generation);
    }

    public static IndexManifest read(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(FILE))) {
            throw new InputException(folder.toString(), "there is no index here yet");
        }
        Properties all = new Properties();
        IndexManifest read = new IndexManifest();
        try (InputStream text = Files.newInputStream(folder.resolve(FILE))) {
            all.load(text);
            if (Integer.parseInt(all.getProperty("format")) > FORMAT) {
                throw new InputException(folder.toString(), "this index is from a newer Triptych");
            }
            long[] numbers = Stream.of(all.getProperty("pages", "").split(" "))
                    .mapToLong(Long::parseLong)
                    .toArray();
            read.bits = (int) numbers[0];
            read.generation = (int) numbers[1];
            read.height = (int) numbers[2];
            read.root = numbers[3];
            read.counts = numbers[4];
            read.end = numbers[5];
            read.packed = numbers[6];
            all.stringPropertyNames().forEach(key -> read.take(key.split(":", 2), all.getProperty(key)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(folder.toString(), "the index is damaged; build it again");
        }
        if (!all.containsKey(READERS)) {
            read.sources.replaceAll((address, source) -> fromEarlierReaders(source));
        }
        return read;
    }

    private static IndexedSource fromEarlierReaders(IndexedSource source) {
        if (source.version().digest().isEmpty() || READ_ALIKE.contains(Texts.ending(source.address()))) {
            return source;
        }
        return new IndexedSource(
                source.number(),
                source.address(),
                source.statements(),
                DocumentVersions.OUTDATED,
                source.checked(),
                source.failure());
    }

    private void take(String[] key, String value) {
        String[] fields = value.split("\t", -1);
        switch (key[0]) {
            case "source" ->
                sources.put(
                        fields[0],
                        new IndexedSource(
                                Integer.parseInt(key[1]),
                                fields[0],
                                Long.parseLong(fields[1]),
                                new IndexedSource.Version(
                                        fields[2], fields[3], fields[4], fields.length > 7 ? fields[7] : ""),
                                Instant.ofEpochSecond(Long.parseLong(fields[5])),
                                fields[6]));
            case "followed" ->
                followed.put(
                        key[1],
                        new LinkedIndex.Following(1, Set.copyOf(value.lines().toList())));
            case "folders" -> folders.addAll(value.lines().toList());
            case "words" -> words.addAll(value.lines().toList());
            case "prefix" -> prefixes.put(key[1], value);
            default -> {}
        }
    }

    void write(Path folder) throws IOException {
        Properties all = new Properties();
        all.putAll(Map.of(
                "format",
                String.valueOf(FORMAT),
                READERS,
                "2",
                "pages",
                LongStream.of(bits, generation, height, root, counts, end, packed)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" ")),
                "folders",
                String.join("\n", folders),
                "words",
                String.join("\n", words)));
        prefixes.forEach((prefix, namespace) -> all.put("prefix:" + prefix, namespace));
        followed.forEach((address, bounds) -> all.put("followed:" + address, String.join("\n", bounds.hosts())));
        sources.values()
                .forEach(each -> all.put(
                        "source:" + each.number(),
                        Stream.of(
                                        each.address(),
                                        each.statements(),
                                        each.version().tag(),
                                        each.version().modified(),
                                        each.version().digest(),
                                        each.checked().getEpochSecond(),
                                        each.failure(),
                                        each.version().location())
                                .map(field -> field.toString().replace('\t', ' '))
                                .collect(Collectors.joining("\t"))));
        java.io.ByteArrayOutputStream bytes = new java.io.ByteArrayOutputStream();
        all.store(bytes, null);
        SafeFile.write(folder.resolve(FILE), bytes.toByteArray());
    }
}
