package org.triptych.topics.store.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.BloomFilter;
import org.rocksdb.CompressionType;
import org.rocksdb.FlushOptions;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.Status;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Failures;

/**
 * Wide rows in a folder, on RocksDB: a load writes all over the key space, which a log-structured tree takes at the pace of
 * the disk. All in one process share the open folder. While another process has it, it is read as it was when opened.
 */
public final class FolderRows implements WideRows {
    private static final String MARKER = "triptych-topics.properties";
    private static final String ENGINE = "engine=rocksdb\n";
    private static final long MEGABYTE = 1 << 20;
    private static final int OPEN_ATTEMPTS = 20;
    private static final long RETRY_NANOS = 50_000_000;
    private static final Map<Path, FolderRows> OPEN = new HashMap<>();

    @FunctionalInterface
    private interface Use<T> {
        T run() throws RocksDBException;
    }

    private final Path folder;
    private final CancellableLock turns = new CancellableLock();
    /** Native code would crash on a database that has been closed. */
    private final ReadWriteLock closing = new ReentrantReadWriteLock();

    private final LRUCache cache = new LRUCache(256 * MEGABYTE);
    private final BloomFilter filter = new BloomFilter(10);
    private final Options options = new Options()
            .setCreateIfMissing(true)
            .setCompressionType(CompressionType.LZ4_COMPRESSION)
            .setWriteBufferSize(64 * MEGABYTE)
            .setMaxWriteBufferNumber(4)
            .setLevel0FileNumCompactionTrigger(8)
            .setMaxBytesForLevelBase(512 * MEGABYTE)
            .setMemtablePrefixBloomSizeRatio(0.03)
            .setMemtableWholeKeyFiltering(true)
            .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
            .setKeepLogFileNum(2)
            // Later releases must read these files, so a new default of the library must not change them.
            .setTableFormatConfig(new BlockBasedTableConfig()
                    .setFormatVersion(6)
                    .setBlockCache(cache)
                    .setFilterPolicy(filter));
    private RocksDB database;
    private boolean isReadOnly;
    private int users;

    private FolderRows(Path folder) throws IOException {
        this.folder = folder;
        try {
            connect();
        } catch (RocksDBException e) {
            release();
            throw failure(e);
        }
    }

    private void connect() throws RocksDBException {
        String data = folder.resolve("data").toString();
        RocksDB former = database;
        try {
            database = RocksDB.open(options, data);
            isReadOnly = false;
        } catch (RocksDBException e) {
            if (!String.valueOf(e.getMessage())
                    .matches("(?is).*(lock (file|hold)|permission denied|read-only file system).*")) {
                throw e;
            }
            database = openToRead(data);
            isReadOnly = true;
        }
        if (former != null) {
            former.close();
        }
    }

    /** The program that has it open may not have made its files yet, or may replace one just while they are read. */
    private RocksDB openToRead(String data) throws RocksDBException {
        for (int attempt = 1; ; attempt++) {
            try {
                return RocksDB.openReadOnly(options, data);
            } catch (RocksDBException e) {
                boolean lacksFile = e.getStatus() != null
                        && (e.getStatus().getCode() == Status.Code.IOError
                                || e.getStatus().getCode() == Status.Code.NotFound);
                if (!lacksFile) {
                    throw e;
                }
                if (attempt == OPEN_ATTEMPTS) {
                    throw new RocksDBException(
                            "another program has it open, or its folder is read-only (" + e.getMessage() + ")");
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    public static boolean isStore(Path folder) {
        return Files.exists(folder.resolve(MARKER));
    }

    /** Null if there is none, and none is to be made. */
    public static WideRows open(Path folder, boolean create) throws IOException {
        if (!isStore(folder)) {
            if (Files.isRegularFile(folder)) {
                throw new InputException(folder.toString(), "this is a file, not a topic store's folder");
            }
            boolean hasFiles = Stream.ofNullable(folder.toFile().list())
                    .flatMap(Stream::of)
                    .anyMatch(name -> !name.startsWith("."));
            // Another program may have made the store meanwhile.
            if (hasFiles && !isStore(folder)) {
                throw new InputException(folder.toString(), "this folder is not a topic store, and is not empty");
            }
            if (!create) {
                return null;
            }
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw new InputException(folder.toString(), "cannot make the folder: " + Failures.reason(e));
            }
            SafeFile.write(folder.resolve(MARKER), out -> out.write(ENGINE));
        }
        if (!Files.readString(folder.resolve(MARKER)).strip().equals(ENGINE.strip())) {
            throw new InputException(folder.toString(), "this topic store is from a newer Triptych");
        }
        synchronized (OPEN) {
            RocksDB.loadLibrary();
            Path real = folder.toRealPath();
            FolderRows rows = OPEN.containsKey(real) ? OPEN.get(real) : new FolderRows(real);
            OPEN.put(real, rows);
            rows.users++;
            return rows;
        }
    }

    private IOException failure(RocksDBException e) {
        return new IOException(folder + ": the topic store cannot be used: " + e.getMessage(), e);
    }

    private <T> T using(Lock lock, Use<T> use) {
        lock.lock();
        try {
            if (database == null) {
                throw new UncheckedIOException(new IOException(folder + ": the topic store has been closed"));
            }
            return use.run();
        } catch (RocksDBException e) {
            throw new UncheckedIOException(failure(e));
        } finally {
            lock.unlock();
        }
    }

    private static byte[] bytes(String row, String column) {
        return (row + '\0' + column).getBytes(UTF_8);
    }

    @Override
    public List<byte[]> get(List<CellKey> keys, Progress progress) {
        return keys.isEmpty()
                ? List.of()
                : using(
                        closing.readLock(),
                        () -> database.multiGetAsList(keys.stream()
                                .map(key -> bytes(key.row(), key.column()))
                                .toList()));
    }

    @Override
    public List<CellPage> slice(List<ColumnSlice> slices, int about, Progress progress) {
        return using(closing.readLock(), () -> {
            try (RocksIterator cursor = database.newIterator()) {
                List<CellPage> pages = new ArrayList<>();
                for (ColumnSlice slice : slices) {
                    pages.add(page(cursor, slice, about));
                    cursor.status();
                }
                return pages;
            }
        });
    }

    private static CellPage page(RocksIterator cursor, ColumnSlice slice, int most) {
        int start = bytes(slice.row(), "").length;
        byte[] end = bytes(slice.row(), slice.to());
        List<Cell> cells = new ArrayList<>();
        for (cursor.seek(bytes(slice.row(), slice.from())); cursor.isValid(); cursor.next()) {
            byte[] key = cursor.key();
            if (Arrays.compareUnsigned(key, end) >= 0) {
                break;
            }
            if (cells.size() == most) {
                return new CellPage(cells, slice.after(cells.get(most - 1).column()));
            }
            cells.add(new Cell(new String(key, start, key.length - start, UTF_8), cursor.value()));
        }
        return new CellPage(cells, null);
    }

    @Override
    public void write(CellChanges changes, boolean durable) {
        using(closing.readLock(), () -> {
            try (WriteBatch batch = new WriteBatch();
                    WriteOptions how = new WriteOptions()) {
                // In order, each insert finds most of its way through the tree in the processor's cache.
                for (Map.Entry<String, NavigableMap<String, byte[]>> row : changes.rows().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .toList()) {
                    for (Map.Entry<String, byte[]> cell : row.getValue().entrySet()) {
                        if (cell.getValue() == null) {
                            batch.delete(bytes(row.getKey(), cell.getKey()));
                        } else {
                            batch.put(bytes(row.getKey(), cell.getKey()), cell.getValue());
                        }
                    }
                }
                database.write(how.setSync(durable), batch);
                return batch.count();
            }
        });
    }

    @Override
    public boolean isInDoubt() {
        return using(closing.readLock(), () -> isReadOnly);
    }

    @Override
    public Turn awaitTurn(Progress progress) {
        if (isInDoubt()
                && using(closing.writeLock(), () -> {
                    if (isReadOnly) {
                        connect();
                    }
                    return isReadOnly;
                })) {
            throw new UncheckedIOException(new InputException(
                    folder.toString(),
                    "the topic store can only be read now: another program has it open, or its folder is read-only"));
        }
        return turns.await(progress);
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            if (--users == 0) {
                OPEN.remove(folder);
                using(closing.writeLock(), () -> {
                    // Else the next one to open it would first replay the log.
                    try (FlushOptions waiting = new FlushOptions()) {
                        if (!isReadOnly) {
                            database.flush(waiting.setWaitForFlush(true));
                        }
                    } finally {
                        database.close();
                        database = null;
                        release();
                    }
                    return users;
                });
            }
        }
    }

    private void release() {
        options.close();
        filter.close();
        cache.close();
    }
}
