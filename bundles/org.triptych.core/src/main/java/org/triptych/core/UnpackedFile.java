package org.triptych.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.triptych.core.tools.Compression;
import org.triptych.core.tools.Failures;

/** Reads a file from start to end, and unpacks it on the way if it is gzipped. */
final class UnpackedFile implements AutoCloseable {

    private static final int SIGNATURE = 64;

    private final String name;
    private final Progress progress;
    private final FileChannel channel;
    private InputStream stream;
    private boolean packed;
    private long savedRead;
    private long unpackedRead;

    UnpackedFile(Path path, String name, Progress progress) throws InputException {
        this.name = name;
        this.progress = progress;
        try {
            channel = FileChannel.open(path);
        } catch (IOException e) {
            throw explain(e);
        }
        try {
            byte[] signature = savedAt(0, SIGNATURE);
            Compression.refuseOtherContainers(name, signature);
            packed = Compression.isGzip(signature);
            stream = Channels.newInputStream(channel);
            stream = packed ? new GZIPInputStream(stream, 1 << 16) : stream;
        } catch (IOException e) {
            close();
            throw explain(e);
        }
    }

    private byte[] savedAt(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        channel.read(bytes, position);
        return bytes.array();
    }

    /** A lower bound on the unpacked size: a gzip trailer counts only the last member, and wraps around at 4 GB. */
    long leastSize() throws InputException {
        try {
            long saved = channel.size();
            return packed ? Math.max(saved, Compression.statedSize(savedAt(saved - Long.BYTES, Long.BYTES))) : saved;
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Fills a range, and gives the count of bytes, which is less only at the end of the file. */
    int read(byte[] into, int from, int length) throws InputException {
        progress.checkCancelled();
        try {
            int count = stream.readNBytes(into, from, length);
            unpackedRead += count;
            long position = channel.position();
            progress.advance(position - savedRead);
            savedRead = position;
            if (packed && unpackedRead > Compression.unpackedLimit(channel.size())) {
                throw Compression.bomb(name);
            }
            return count;
        } catch (IOException e) {
            throw explain(e);
        }
    }

    private InputException explain(IOException failure) {
        if (failure instanceof InputException explained) {
            return explained;
        }
        return packed ? Compression.damaged(name, failure) : Failures.unreadable(name, failure);
    }

    @Override
    public void close() throws InputException {
        try {
            (stream == null ? channel : stream).close();
        } catch (IOException e) {
            throw explain(e);
        }
    }
}
