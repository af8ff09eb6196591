package org.triptych.topics.store.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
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
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Failures;

/**
 * The back end for a store in a folder, on RocksDB. A load writes all over the key space, and a log-structured tree
 * takes such writes at the pace of the disk. A key is the row, a NUL and the column.
 *
 * <p>RocksDB lets one process open a folder for writing, so all users in this process share one instance. If another
 * process has the folder open, this one reads it as it was at the time of opening, and tries again to open it for
 * writing before each change.
 */
public final class FolderRows implements WideRows {
    private static final String MARKER_FILE = "triptych-topics.properties";
    private static final String MARKER_TEXT = "engine=rocksdb\n";
    private static final long MEGABYTE = 1 << 20;
    private static final int OPEN_ATTEMPTS = 20;
    private static final long RETRY_NANOS = 50_000_000;
    private static final Map<Path, FolderRows> OPEN = new HashMap<>();

    @FunctionalInterface
    private interface DatabaseCall<T> {
        T run() throws RocksDBException;
    }

    private final Path folder;
    private final CancellableLock writeLock = new CancellableLock();
    /** Closing and reopening take the write side, since native code would crash on a database that has been closed. */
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
            closeNativeObjects();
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
            if (!mayBeLockedOrReadOnly(e)) {
                throw e;
            }
            database = openToRead(data);
            isReadOnly = true;
        }
        if (former != null) {
            former.close();
        }
    }

    /**
     * RocksDB has no code of its own for a held lock or a missing permission. Both are plain I/O errors, whereas a full
     * disk or a missing file has a subcode.
     */
    private static boolean mayBeLockedOrReadOnly(RocksDBException e) {
        Status status = e.getStatus();
        return status != null && status.getCode() == Status.Code.IOError && status.getSubCode() == Status.SubCode.None;
    }

    private static boolean hasCode(RocksDBException e, Status.Code code) {
        return e.getStatus() != null && e.getStatus().getCode() == code;
    }

    /**
     * Tries several times, since the program that has the folder open may not have made its files yet, or may replace
     * one while they are read.
     */
    private RocksDB openToRead(String data) throws RocksDBException {
        for (int attempt = 1; ; attempt++) {
            try {
                return RocksDB.openReadOnly(options, data);
            } catch (RocksDBException e) {
                boolean lacksFile = hasCode(e, Status.Code.IOError) || hasCode(e, Status.Code.NotFound);
                if (!lacksFile) {
                    throw e;
                }
                if (attempt == OPEN_ATTEMPTS) {
                    throw new RocksDBException(
                            "another program has it open, or its folder is read-only (" + e.getMessage() + ")",
                            new Status(Status.Code.Busy, Status.SubCode.None, null));
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    public static boolean isStore(Path folder) {
        return Files.exists(folder.resolve(MARKER_FILE));
    }

    /** Returns null if the folder holds no store and {@code create} is false. */
    public static WideRows open(Path folder, boolean create) throws IOException {
        if (!isStore(folder)) {
            requireNothingElseAt(folder);
            if (!create) {
                return null;
            }
            createMarkedFolder(folder);
        }
        if (!Files.readString(folder.resolve(MARKER_FILE)).strip().equals(MARKER_TEXT.strip())) {
            throw new InputException(
                    FailureReason.NEWER_FORMAT, folder.toString(), "this topic store is from a newer Triptych");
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

    private static void requireNothingElseAt(Path folder) throws InputException {
        if (Files.isRegularFile(folder)) {
            throw new InputException(
                    FailureReason.INVALID_REQUEST, folder.toString(), "this is a file, not a topic store's folder");
        }
        boolean hasFiles =
                Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of).anyMatch(name -> !name.startsWith("."));
        // Another program may have made the store meanwhile.
        if (hasFiles && !isStore(folder)) {
            throw new InputException(
                    FailureReason.INVALID_REQUEST,
                    folder.toString(),
                    "this folder is not a topic store, and is not empty");
        }
    }

    private static void createMarkedFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            FailureReason reason =
                    e instanceof AccessDeniedException ? FailureReason.DENIED : FailureReason.ENVIRONMENT;
            throw new InputException(reason, folder.toString(), "cannot make the folder: " + Failures.reason(e));
        }
        SafeFile.write(folder.resolve(MARKER_FILE), out -> out.write(MARKER_TEXT));
    }

    private TriptychException failure(RocksDBException e) {
        return new TriptychException(reasonOf(e), folder + ": the topic store cannot be used: " + e.getMessage(), e);
    }

    private static FailureReason reasonOf(RocksDBException e) {
        if (hasCode(e, Status.Code.Corruption)) {
            return FailureReason.DAMAGED;
        }
        return hasCode(e, Status.Code.Busy) ? FailureReason.BUSY : FailureReason.ENVIRONMENT;
    }

    private <T> T whileOpen(Lock lock, DatabaseCall<T> call) {
        lock.lock();
        try {
            if (database == null) {
                throw new UncheckedIOException(new TriptychException(
                        FailureReason.INVALID_REQUEST, folder + ": the topic store has been closed"));
            }
            return call.run();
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
                : whileOpen(
                        closing.readLock(),
                        () -> database.multiGetAsList(keys.stream()
                                .map(key -> bytes(key.row(), key.column()))
                                .toList()));
    }

    @Override
    public List<CellPage> slice(List<ColumnSlice> slices, int limit, Progress progress) {
        return whileOpen(closing.readLock(), () -> {
            try (RocksIterator cursor = database.newIterator()) {
                List<CellPage> pages = new ArrayList<>();
                for (ColumnSlice slice : slices) {
                    pages.add(page(cursor, slice, limit));
                    cursor.status();
                }
                return pages;
            }
        });
    }

    private static CellPage page(RocksIterator cursor, ColumnSlice slice, int limit) {
        int start = bytes(slice.row(), "").length;
        byte[] end = bytes(slice.row(), slice.to());
        List<Cell> cells = new ArrayList<>();
        for (cursor.seek(bytes(slice.row(), slice.from())); cursor.isValid(); cursor.next()) {
            byte[] key = cursor.key();
            if (Arrays.compareUnsigned(key, end) >= 0) {
                break;
            }
            if (cells.size() == limit) {
                return new CellPage(cells, slice.after(cells.get(limit - 1).column()));
            }
            cells.add(new Cell(new String(key, start, key.length - start, UTF_8), cursor.value()));
        }
        return new CellPage(cells, null);
    }

    @Override
    public void write(CellChanges changes, boolean durable) {
        whileOpen(closing.readLock(), () -> {
            try (WriteBatch batch = new WriteBatch();
                    WriteOptions writeOptions = new WriteOptions()) {
                // Sorted inserts are faster, since each finds most of its path through the memtable in the processor's
                // cache.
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
                database.write(writeOptions.setSync(durable), batch);
                return batch.count();
            }
        });
    }

    @Override
    public boolean needsWriteLock() {
        return whileOpen(closing.readLock(), () -> isReadOnly);
    }

    @Override
    public WriteLock lockForWriting(Progress progress) {
        if (needsWriteLock() && !reopenForWriting()) {
            throw new UncheckedIOException(new InputException(
                    FailureReason.BUSY,
                    folder.toString(),
                    "the topic store can only be read now: another program has it open, or its folder is read-only"));
        }
        return writeLock.acquire(progress);
    }

    /** Returns whether the database can be written now. */
    private boolean reopenForWriting() {
        return whileOpen(closing.writeLock(), () -> {
            if (isReadOnly) {
                connect();
            }
            return !isReadOnly;
        });
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            if (--users == 0) {
                OPEN.remove(folder);
                whileOpen(closing.writeLock(), () -> {
                    // Without a flush, the next program to open the folder would first have to replay the log.
                    try (FlushOptions flushOptions = new FlushOptions()) {
                        if (!isReadOnly) {
                            database.flush(flushOptions.setWaitForFlush(true));
                        }
                    } finally {
                        database.close();
                        database = null;
                        closeNativeObjects();
                    }
                    return users;
                });
            }
        }
    }

    private void closeNativeObjects() {
        options.close();
        filter.close();
        cache.close();
    }
}
