package org.triptych.history.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.Problem;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.UserCache;

/**
 * The {@link EditSummary summaries} of one repository, in a file of the user's cache. They go by the ids of the two blobs, so
 * they never go out of date. A file that is damaged or cannot be written only costs time, so it is passed over.
 */
final class SummaryCache {

    /** The folder's name holds the version. Raise it when the format changes, or a parser comes to read anything differently. */
    private static final String FOLDER = "history-1";

    /** A side that has no file has the id of zeros. */
    record Key(ObjectId older, ObjectId newer) {
        static Key of(FileEdit edit) {
            return new Key(blobOf(edit.older()), blobOf(edit.newer()));
        }

        private static ObjectId blobOf(FileEdit.Version version) {
            return version == null ? ObjectId.zeroId() : version.blob();
        }
    }

    private final Path file;
    private final Map<Key, EditSummary> summaries = new ConcurrentHashMap<>();
    private volatile boolean isDirty;

    SummaryCache(Path workTree, Map<String, String> environment) {
        file = UserCache.folder(FOLDER, environment).resolve(Long.toHexString(Hashes.combine(0, workTree.toString())));
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - Long.BYTES;
            if (length > 0 && checksum(bytes, length) == ByteBuffer.wrap(bytes).getLong(length)) {
                read(new DataInputStream(new ByteArrayInputStream(bytes, 0, length)));
            }
        } catch (IOException e) {
            summaries.clear();
        }
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return sum.getValue();
    }

    /** Null if it is not known. */
    EditSummary get(Key key) {
        return summaries.get(key);
    }

    void put(Key key, EditSummary summary) {
        summaries.put(key, summary);
        isDirty = true;
    }

    private void read(DataInputStream in) throws IOException {
        while (in.available() > 0) {
            Key key = new Key(readId(in), readId(in));
            int[] hashes = new int[in.readInt()];
            ByteBuffer.wrap(in.readNBytes(hashes.length * Integer.BYTES))
                    .asIntBuffer()
                    .get(hashes);
            int removed = in.readInt();
            int added = in.readInt();
            Problem failure = in.readBoolean() ? new Problem("", in.readInt(), in.readInt(), in.readUTF()) : null;
            summaries.put(key, new EditSummary(hashes, removed, added, failure));
        }
    }

    private static ObjectId readId(DataInputStream in) throws IOException {
        return ObjectId.fromRaw(in.readNBytes(Constants.OBJECT_ID_LENGTH));
    }

    synchronized void save() {
        if (!isDirty) {
            return;
        }
        isDirty = false;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (Map.Entry<Key, EditSummary> entry : summaries.entrySet()) {
                write(entry.getKey(), entry.getValue(), out);
            }
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            Files.createDirectories(file.getParent());
            SafeFile.write(file, bytes.toByteArray());
        } catch (IOException e) {
            // The next log works it out again.
        }
    }

    private static void write(Key key, EditSummary summary, DataOutputStream out) throws IOException {
        key.older.copyRawTo(out);
        key.newer.copyRawTo(out);
        out.writeInt(summary.entityHashes().length);
        for (int hash : summary.entityHashes()) {
            out.writeInt(hash);
        }
        out.writeInt(summary.removed());
        out.writeInt(summary.added());
        out.writeBoolean(summary.failure() != null);
        if (summary.failure() != null) {
            out.writeInt(summary.failure().line());
            out.writeInt(summary.failure().column());
            out.writeUTF(summary.failure().message());
        }
    }
}
