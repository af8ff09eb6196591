package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.FileBytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Content;

/** A store's folder, locked for this process: its format, its catalog and its kept texts. */
final class StoreFolder implements Closeable {
    static final String MARKER = "triptych-store.properties";
    private static final String CATALOG = "catalog.nq";

    final Generations generations;

    private final Path folder;
    private final Path texts;
    private final FolderLock lock;

    private StoreFolder(Path folder, Progress progress) throws IOException {
        this.folder = folder;
        this.texts = folder.resolve("texts");
        this.generations = new Generations(folder);
        Properties marker = new Properties();
        try (InputStream stream = Files.newInputStream(folder.resolve(MARKER))) {
            marker.load(stream);
        }
        Catalog.checkFormat(marker.getProperty("format"), folder.toString());
        lock = new FolderLock(folder, progress);
        try {
            generations.recover();
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    /** Null if there is no store yet, and nothing else either. */
    static StoreFolder open(Path folder, Progress progress) throws IOException {
        if (Files.notExists(folder)) {
            return null;
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "this is a file, not a store's folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (files.allMatch(file -> file.getFileName().toString().startsWith("."))) {
                return null;
            }
        }
        if (Files.notExists(folder.resolve(MARKER))) {
            throw new InputException(folder.toString(), "this folder is not a Triptych store, and is not empty");
        }
        return new StoreFolder(folder, progress);
    }

    static StoreFolder create(Path folder, Progress progress) throws IOException {
        Files.createDirectories(folder);
        SafeFile.write(folder.resolve(MARKER), out -> out.write("format=" + Catalog.FORMAT + "\n"));
        return new StoreFolder(folder, progress);
    }

    boolean hasData() {
        return Files.exists(generations.current);
    }

    List<Entry> catalog() throws IOException {
        return hasData()
                ? Catalog.entries(
                        Content.of(RdfDocument.open(generations.current.resolve(CATALOG)), Progress.NONE)
                                .statements(),
                        folder.toString())
                : List.of();
    }

    void writeNextCatalog(List<Entry> entries) throws IOException {
        Files.write(
                generations.next.resolve(CATALOG),
                entries.stream()
                        .flatMap(entry -> Catalog.statements(entry).stream())
                        .map(statement -> statement + "\n")
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
    }

    byte[] text(Entry entry) throws IOException {
        Path file = texts.resolve(entry.version());
        return Files.exists(file) ? FileBytes.read(file, file.toString()) : new byte[0];
    }

    void keep(Backend.Next next) throws IOException {
        SafeFile.write(Files.createDirectories(texts).resolve(next.version()), next.text());
        Generations.force(texts);
    }

    /** Removes the texts and generations that a change, finished or not, has left over. */
    void tidy() throws IOException {
        generations.recover();
        if (Files.exists(texts)) {
            Set<String> needed = catalog().stream().map(Entry::version).collect(Collectors.toSet());
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    texts, file -> !needed.contains(file.getFileName().toString()))) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
