package org.triptych.linked.internal;

import java.io.ByteArrayOutputStream;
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
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Texts;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;

/**
 * The file that lists the sources of an index and says where its pages are. A change replaces it atomically, as its
 * last step, so readers see either the old index or the new one.
 */
public final class IndexManifest {
    public static final String FILE = "triptych-index.properties";
    private static final int FORMAT = 1;
    /**
     * The key that marks an index as built by the present parsers. Earlier ones gave other statements for JSON-LD and
     * the OWL syntaxes.
     */
    private static final String READERS = "readers";

    /** The endings of the syntaxes whose statements have not changed since then. */
    private static final Set<String> UNCHANGED_SYNTAXES = Set.of("ttl", "nt", "nq", "trig", "rdf");

    public final Map<String, IndexedSource> sources = new TreeMap<>();
    /** The sources that were found by a link and not named by the user, each with the hosts that it must not leave. */
    final Map<String, LinkedIndex.Following> followed = new ConcurrentHashMap<>();

    final Set<String> folders = new TreeSet<>();
    public final Map<String, String> prefixes = new TreeMap<>();
    /** Classes and properties, for completion. */
    final Set<String> vocabulary = new TreeSet<>();

    /** The length of a hash. */
    int bits;
    /** Numbers the page file. Packing writes a new one. */
    int generation;

    int height;
    /** The offset of the tree's root page. */
    long root;
    /** The offset of the first page of the {@link TermCounts}. */
    long counts;
    /** The length of the page file that is in use. */
    long end;
    /** That length when the tree was last packed. */
    long packed;

    Path pages(Path folder) {
        return folder.resolve("pages-" + generation);
    }

    public static IndexManifest read(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(FILE))) {
            throw missing(folder);
        }
        Properties properties = new Properties();
        IndexManifest read = new IndexManifest();
        try (InputStream text = Files.newInputStream(folder.resolve(FILE))) {
            properties.load(text);
            if (Integer.parseInt(properties.getProperty("format")) > FORMAT) {
                throw new InputException(
                        FailureReason.NEWER_FORMAT, folder.toString(), "this index is from a newer Triptych");
            }
            long[] numbers = Stream.of(properties.getProperty("pages", "").split(" "))
                    .mapToLong(Long::parseLong)
                    .toArray();
            read.bits = (int) numbers[0];
            read.generation = (int) numbers[1];
            read.height = (int) numbers[2];
            read.root = numbers[3];
            read.counts = numbers[4];
            read.end = numbers[5];
            read.packed = numbers[6];
            properties
                    .stringPropertyNames()
                    .forEach(key -> read.readEntry(key.split(":", 2), properties.getProperty(key)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(folder);
        }
        if (!properties.containsKey(READERS)) {
            read.sources.replaceAll((address, source) -> outdatedIfParsedOtherwise(source));
        }
        return read;
    }

    static InputException missing(Path folder) {
        return new InputException(FailureReason.NOT_FOUND, folder.toString(), "there is no index here yet");
    }

    static InputException damaged(Path place) {
        return new InputException(FailureReason.DAMAGED, place.toString(), "the index is damaged; build it again");
    }

    private static IndexedSource outdatedIfParsedOtherwise(IndexedSource source) {
        if (source.version().digest().isEmpty() || UNCHANGED_SYNTAXES.contains(Texts.ending(source.address()))) {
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

    private void readEntry(String[] key, String value) {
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
            case "words" -> vocabulary.addAll(value.lines().toList());
            case "prefix" -> prefixes.put(key[1], value);
            default -> {}
        }
    }

    void write(Path folder) throws IOException {
        Properties properties = new Properties();
        properties.putAll(Map.of(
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
                String.join("\n", vocabulary)));
        prefixes.forEach((prefix, namespace) -> properties.put("prefix:" + prefix, namespace));
        followed.forEach((address, bounds) -> properties.put("followed:" + address, String.join("\n", bounds.hosts())));
        sources.values()
                .forEach(each -> properties.put(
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
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        properties.store(bytes, null);
        SafeFile.write(folder.resolve(FILE), bytes.toByteArray());
    }
}
