package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Optional;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.FileBytes;

/**
 * Converts a file to UTF-8 with LF line ends, chunk by chunk. {@link TextFile} does the same for a whole file at once.
 */
final class Utf8Chunks {

    private final UnpackedFile file;
    private final String name;
    private final SavedForm form = new SavedForm();
    private final ByteBuffer saved = ByteBuffer.allocate(FileBytes.CHUNK);
    private final CharsetDecoder decoder;
    private final Optional<Problem> warning;
    private boolean ended;
    private boolean started;
    private boolean loneReturnsEndLines;
    private boolean returnHeldBack;

    Utf8Chunks(UnpackedFile file, String name) throws InputException {
        this.file = file;
        this.name = name;
        saved.limit(0);
        refill();
        byte[] head = Arrays.copyOf(saved.array(), saved.limit());
        saved.position(Encodings.recognize(name, head, form));
        decoder = form.charset.equals(UTF_8) ? null : form.charset.newDecoder();
        int whole = ended ? head.length : TextWindows.betweenCharacters(head, head.length);
        warning = Encodings.warnIfLooksLikeUtf8(name, Arrays.copyOf(head, whole), form.charset);
    }

    Optional<Problem> warning() {
        return warning;
    }

    Charset charset() {
        return form.charset;
    }

    /**
     * The next chunk, or null at the end. A chunk may end inside a character, and its UTF-8 is not checked yet.
     *
     * @throws CharacterCodingException if the bytes right after the last chunk are not in the file's encoding
     */
    byte[] next() throws InputException, CharacterCodingException {
        if (!ended) {
            refill();
        }
        if (!saved.hasRemaining() && !returnHeldBack) {
            return null;
        }
        byte[] text = decoder == null ? rest() : decoded();
        return withLineFeeds(withWholeLineEnds(text));
    }

    private void refill() throws InputException {
        saved.compact();
        int count = file.read(saved.array(), saved.position(), saved.remaining());
        ended = count < saved.remaining();
        saved.position(saved.position() + count).flip();
    }

    private byte[] rest() {
        byte[] bytes = new byte[saved.remaining()];
        saved.get(bytes);
        return bytes;
    }

    private byte[] decoded() throws CharacterCodingException {
        CharBuffer text = CharBuffer.allocate(2 * saved.remaining());
        CoderResult result = decoder.decode(saved, text, ended);
        if (result.isError() && text.position() == 0) {
            result.throwException();
        }
        return text.flip().toString().getBytes(UTF_8);
    }

    /** Holds back a CR at the end of a chunk, since only the next chunk shows whether an LF follows it. */
    private byte[] withWholeLineEnds(byte[] text) {
        byte[] chunk = text;
        if (returnHeldBack) {
            chunk = ByteBuffer.allocate(1 + text.length)
                    .put((byte) '\r')
                    .put(text)
                    .array();
        }
        returnHeldBack = text.length > 0 && text[text.length - 1] == '\r';
        return returnHeldBack ? Arrays.copyOf(chunk, chunk.length - 1) : chunk;
    }

    private byte[] withLineFeeds(byte[] chunk) throws InputException {
        boolean hasReturn = Bytes.indexOf(chunk, '\r', 0) < chunk.length;
        boolean hasFeed = Bytes.indexOf(chunk, '\n', 0) < chunk.length;
        if (!started) {
            loneReturnsEndLines = hasReturn && !hasFeed;
            started = hasReturn || hasFeed;
        }
        if (loneReturnsEndLines && hasFeed) {
            throw new InputException(name, "the lines end in CR alone at first, and later in LF: make them alike");
        }
        return hasReturn ? new SavedForm().withLineFeeds(chunk, loneReturnsEndLines) : chunk;
    }
}
