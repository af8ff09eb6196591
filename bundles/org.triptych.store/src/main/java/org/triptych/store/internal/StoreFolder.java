package org.triptych.store.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.FileBytes;

/** A store's folder, locked for this process: its format, its partitions and its saved texts. */
final class StoreFolder implements Closeable {
    static final String MARKER = "triptych-store.properties";

    private static final int FORMAT = 2;
    private static final int LONGEST_STEM = 40;

    private final Path folder;
    private final Path texts;
    private final Path partitionsFolder;
    /** Where a migration builds the partitions. It counts once the marker says format 2. */
    private final Path migrating;
    /** Where a partition goes in one step, to be deleted file by file. */
    private final Path removed;

    private final FolderLock lock;
    private final List<StorePartition> partitions = new ArrayList<>();
    private int format;

    private StoreFolder(Path folder, Progress progress) throws IOException {
        this.folder = folder;
        this.texts = folder.resolve("texts");
        this.partitionsFolder = folder.resolve("partitions");
        this.migrating = folder.resolve("migrating");
        this.removed = folder.resolve("removed");
        // The format is checked first, so that no lock file is left in a store of a newer format.
        readFormat();
        lock = new FolderLock(folder, progress);
        try {
            recover();
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    /** Opens and locks a store. Returns null if the folder is missing or empty. */
    static StoreFolder open(Path folder, Progress progress) throws IOException {
        if (Files.notExists(folder)) {
            return null;
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    FailureReason.INVALID_REQUEST, folder.toString(), "this is a file, not a store's folder");
        }
        if (visibleIn(folder).isEmpty()) {
            return null;
        }
        if (Files.notExists(folder.resolve(MARKER))) {
            throw new InputException(
                    FailureReason.INVALID_REQUEST,
                    folder.toString(),
                    "this folder is not a Triptych store, and is not empty");
        }
        return new StoreFolder(folder, progress);
    }

    static StoreFolder create(Path folder, Progress progress) throws IOException {
        Files.createDirectories(folder);
        writeFormat(folder);
        return new StoreFolder(folder, progress);
    }

    private static void writeFormat(Path folder) throws IOException {
        SafeFile.write(folder.resolve(MARKER), out -> out.write("format=" + FORMAT + "\n"));
        AtomicFolder.force(folder);
    }

    private void readFormat() throws IOException {
        Properties marker = new Properties();
        try (InputStream stream = Files.newInputStream(folder.resolve(MARKER))) {
            marker.load(stream);
        } catch (IllegalArgumentException malformedEscape) {
            marker.clear();
        }
        format = DocumentCatalog.checkFormat(marker.getProperty("format"), FORMAT, folder.toString());
    }

    private static List<Path> visibleIn(Path folder) throws IOException {
        return listed(folder).stream()
                .filter(file -> !file.getFileName().toString().startsWith("."))
                .toList();
    }

    private static List<Path> listed(Path folder) throws IOException {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Undoes what an interrupted change left behind, completes a migration that counts, and finds the partitions. */
    private void recover() throws IOException {
        readFormat();
        partitions.clear();
        StorePartition whole = new StorePartition(folder, folder.toString());
        if (isFormatOne()) {
            AtomicFolder.delete(migrating);
            whole.generations.recover();
            partitions.add(whole);
            return;
        }
        if (Files.exists(migrating)) {
            AtomicFolder.delete(whole.generations.current);
            Files.move(migrating, partitionsFolder, StandardCopyOption.ATOMIC_MOVE);
            AtomicFolder.force(folder);
        }
        AtomicFolder.delete(removed);
        for (Path path : visibleIn(partitionsFolder)) {
            if (Files.isDirectory(path)) {
                StorePartition partition = new StorePartition(path, folder.toString());
                partition.generations.recover();
                if (partition.hasData()) {
                    partitions.add(partition);
                } else if (listed(path).isEmpty()) {
                    Files.delete(path);
                }
            }
        }
    }

    boolean isFormatOne() {
        return format == 1;
    }

    /** The partitions that hold data. */
    List<StorePartition> partitions() {
        return partitions.stream().filter(StorePartition::hasData).toList();
    }

    Optional<StorePartition> partitionOf(String document) throws IOException {
        for (StorePartition partition : partitions) {
            if (CatalogEntry.named(document, partition.catalog()).isPresent()) {
                return Optional.of(partition);
            }
        }
        return Optional.empty();
    }

    /** Makes an empty partition, in a folder of format 2. */
    StorePartition newPartition(String document) throws IOException {
        StorePartition partition = newPartition(Files.createDirectories(partitionsFolder), document);
        AtomicFolder.force(partitionsFolder);
        AtomicFolder.force(folder);
        partitions.add(partition);
        return partition;
    }

    /**
     * The partition's name is a number and the end of the document's name, which people can find and every file system
     * takes.
     */
    private StorePartition newPartition(Path parent, String document) throws IOException {
        String stem = document.toLowerCase(Locale.ROOT)
                .replaceFirst("^.*[/:](?=[^/#])", "")
                .replaceAll("[^a-z0-9]+", "-");
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
        for (int number = listed(parent).size() + 1; ; number++) {
            Path path = parent.resolve((number + "-" + stem).replaceFirst("-+$", ""));
            if (Files.notExists(path)) {
                return new StorePartition(Files.createDirectory(path), folder.toString());
            }
        }
    }

    void drop(StorePartition partition) throws IOException {
        Files.move(partition.folder, removed, StandardCopyOption.ATOMIC_MOVE);
        AtomicFolder.force(partitionsFolder);
    }

    /** Turns format 1 into format 2. A kill leaves one or the other, with the same documents. */
    void migrate(Progress progress) throws IOException {
        if (Files.exists(partitionsFolder)) {
            throw new InputException(
                    FailureReason.ALREADY_EXISTS,
                    partitionsFolder.toString(),
                    "the store needs this name; move it elsewhere");
        }
        Files.createDirectory(migrating);
        StorePartition whole = partitions.get(0);
        if (whole.hasData()) {
            new FolderMigration(whole, name -> newPartition(migrating, name), progress).run();
        }
        AtomicFolder.force(migrating);
        AtomicFolder.force(folder);
        writeFormat(folder);
        recover();
    }

    /** The entries of all partitions, sorted by name. */
    List<CatalogEntry> catalog() throws IOException {
        List<CatalogEntry> entries = new ArrayList<>();
        for (StorePartition partition : partitions) {
            entries.addAll(partition.catalog());
        }
        entries.sort(Comparator.comparing(entry -> entry.document().name()));
        return entries;
    }

    byte[] text(CatalogEntry entry) throws IOException {
        Path file = texts.resolve(entry.version());
        return Files.exists(file) ? FileBytes.read(file, file.toString()) : new byte[0];
    }

    void saveText(StoreBackend.VersionText next) throws IOException {
        SafeFile.write(Files.createDirectories(texts).resolve(next.version()), next.text());
        AtomicFolder.force(texts);
    }

    /** Removes the texts and generations that a change, finished or not, has left over. */
    void tidy() throws IOException {
        recover();
        Set<String> needed = catalog().stream().map(CatalogEntry::version).collect(Collectors.toSet());
        for (Path file : listed(texts)) {
            if (!needed.contains(file.getFileName().toString())) {
                Files.delete(file);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
