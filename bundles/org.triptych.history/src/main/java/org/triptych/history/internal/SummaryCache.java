package org.triptych.history.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.Problem;

/**
 * The {@link EditSummary summaries} of one repository, in a file of the user's cache. They go by the ids of the two blobs, so
 * they never go out of date.
 */
final class SummaryCache {

    /** A side that has no file has the id of zeros. */
    record Key(ObjectId older, ObjectId newer) {
        static Key of(FileEdit edit) {
            return new Key(blobOf(edit.older()), blobOf(edit.newer()));
        }

        private static ObjectId blobOf(FileEdit.Version version) {
            return version == null ? ObjectId.zeroId() : version.blob();
        }
    }

    private final CacheFile file;
    private final Map<Key, EditSummary> summaries = new ConcurrentHashMap<>();
    private volatile boolean isDirty;

    SummaryCache(Path workTree, Map<String, String> environment) {
        file = new CacheFile(workTree.toString(), environment);
        try {
            read(file.read());
        } catch (IOException e) {
            summaries.clear();
        }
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
            boolean isExact = in.readBoolean();
            int removed = in.readInt();
            int added = in.readInt();
            Problem failure = in.readBoolean() ? new Problem("", in.readInt(), in.readInt(), in.readUTF()) : null;
            summaries.put(key, new EditSummary(hashes, isExact, removed, added, failure));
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
        file.write(out -> {
            for (Map.Entry<Key, EditSummary> entry : summaries.entrySet()) {
                write(entry.getKey(), entry.getValue(), out);
            }
        });
    }

    private static void write(Key key, EditSummary summary, DataOutputStream out) throws IOException {
        key.older.copyRawTo(out);
        key.newer.copyRawTo(out);
        out.writeInt(summary.entityHashes().length);
        for (int hash : summary.entityHashes()) {
            out.writeInt(hash);
        }
        out.writeBoolean(summary.isExact());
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
