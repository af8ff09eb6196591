package org.triptych.core.tools.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.triptych.core.AmbiguousTableException;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.CharsetNames;

/** A table's characters, with LF for every line end and no byte-order mark. What cannot be decoded is refused with its line. */
final class TableText extends Reader {
    private static final int CHUNK = 1 << 14;

    private final TableBytes source;
    private final InputStream stream;
    private final CharsetDecoder decoder;
    private final int linesToSkip;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).flip();
    private final CharBuffer chars = CharBuffer.allocate(CHUNK).flip();
    private int line = 1;
    private boolean isAtStart = true;
    private boolean followsReturn;
    private boolean hasLastBytes;
    private boolean hasEnded;
    private long given;

    TableText(TableBytes source, Charset charset, int linesToSkip, Progress progress) throws InputException {
        this.source = source;
        this.linesToSkip = linesToSkip;
        stream = source.unpacked(progress);
        decoder = charset.newDecoder();
    }

    /** Whether the reader has been told that nothing follows. */
    boolean hasEnded() {
        return hasEnded;
    }

    /** How many characters have been read. */
    long given() {
        return given;
    }

    @Override
    public int read(char[] into, int from, int length) throws InputException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!chars.hasRemaining() && !decodeMore()) {
                hasEnded = true;
                return -1;
            }
            while (count < length && chars.hasRemaining()) {
                char c = chars.get();
                isAtStart &= c == '\uFEFF';
                boolean isLeftOut = isAtStart || c == '\n' && followsReturn;
                followsReturn = c == '\r';
                if (c == 0) {
                    throw new InputException(new Problem(source.name, line, 0, "this row has a NUL character"));
                }
                if (!isLeftOut && line > linesToSkip) {
                    into[from + count++] = followsReturn ? '\n' : c;
                }
                line += !isLeftOut && (followsReturn || c == '\n') ? 1 : 0;
            }
        }
        given += count;
        return count;
    }

    /** The characters before a bad byte are given first, so that its line is known. */
    private boolean decodeMore() throws InputException {
        chars.clear();
        while (true) {
            CoderResult result = decoder.decode(bytes, chars, hasLastBytes);
            if (chars.position() == 0 && result.isError()) {
                throw undecodable();
            }
            if (chars.position() > 0 || hasLastBytes) {
                return chars.flip().hasRemaining();
            }
            try {
                bytes.compact();
                int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
                hasLastBytes = count < 0;
                bytes.position(bytes.position() + Math.max(0, count)).flip();
            } catch (IOException e) {
                throw source.explain(e);
            }
        }
    }

    private InputException undecodable() {
        String encoding = CharsetNames.nameOf(decoder.charset());
        String cause = hasLastBytes
                ? "the file ends inside a character of " + encoding + ": it is truncated, or in another encoding"
                : "this row has bytes that are not " + encoding + ": the file mixes encodings, or is in another one";
        return new AmbiguousTableException(new Problem(source.name, line, 0, cause + ", which --encoding names"));
    }

    @Override
    public void close() throws InputException {
        try {
            stream.close();
        } catch (IOException e) {
            throw source.explain(e);
        }
    }
}
