package org.triptych.linked.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;

/**
 * A download, decoded as text. As in RFC 7303, a byte-order mark counts first, then the charset in Content-Type, then
 * what the document declares. But many servers name one default charset for every file. So where the bytes contradict
 * the server's charset, the document's own is taken, with a warning.
 */
record ServedText(TextFile text, List<Problem> warnings) {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([^\\s;\"']+)");
    private static final Pattern BYTE_ORDER_MARK =
            Pattern.compile("\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF|\\x00\\x00\\xFE\\xFF");
    /** The syntaxes in which an empty text is a valid document. */
    private static final Pattern MAY_BE_EMPTY =
            Pattern.compile("(?i)\\s*(text/turtle|application/(n-triples|n-quads|trig))\\b");

    static ServedText of(ResponseBody body, String name, String contentType) throws IOException {
        ServedText served = decoded(body, name, contentType);
        if (served.text.bytes().length == 0
                && !MAY_BE_EMPTY.matcher(contentType).lookingAt()) {
            throw new TriptychException(FailureReason.MALFORMED, "the server sent nothing");
        }
        return served;
    }

    private static ServedText decoded(ResponseBody body, String name, String contentType) throws IOException {
        Optional<Charset> claimed = charsetIn(contentType);
        if (claimed.isEmpty()) {
            return new ServedText(body.text(name), List.of());
        }
        Charset charset = claimed.get();
        TextFile own;
        try {
            own = body.text(name);
        } catch (InputException unreadableByItself) {
            byte[] bytes = body.unpacked();
            if (charset.equals(UTF_8) || hasByteOrderMark(bytes)) {
                throw unreadableByItself;
            }
            return new ServedText(decode(bytes, charset, name), List.of());
        }
        return own.charset().equals(charset)
                ? new ServedText(own, List.of())
                : chooseCharset(own, body.unpacked(), charset);
    }

    /** Chooses the charset of a document that can be read by itself, but not in the charset that the server names. */
    private static ServedText chooseCharset(TextFile own, byte[] bytes, Charset claimed) {
        if (hasByteOrderMark(bytes)) {
            return new ServedText(own, List.of());
        }
        String overruled = "read as " + own.charset() + ", although the server says " + claimed;
        TextFile asClaimed;
        try {
            asClaimed = decode(bytes, claimed, own.name());
        } catch (InputException notInThatCharset) {
            return withWarning(own, overruled);
        }
        if (Arrays.equals(own.bytes(), asClaimed.bytes())) {
            return new ServedText(own, List.of());
        }
        if (!own.charset().equals(UTF_8)) {
            return withWarning(asClaimed, "read as " + claimed + ", as the server says, and not as " + own.charset());
        }
        // Text in a code page is hardly ever valid UTF-8 too, unless the code page has only seven bits.
        boolean hasHighBytes = new String(bytes, UTF_8).length() < bytes.length;
        return hasHighBytes ? withWarning(own, overruled) : new ServedText(asClaimed, List.of());
    }

    private static ServedText withWarning(TextFile text, String warning) {
        return new ServedText(text, List.of(new Problem(text.name(), 0, 0, warning)));
    }

    private static boolean hasByteOrderMark(byte[] bytes) {
        return BYTE_ORDER_MARK
                .matcher(new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1))
                .lookingAt();
    }

    /** Empty also for an unknown name, such as {@code binary}. */
    private static Optional<Charset> charsetIn(String contentType) {
        Matcher parameter = CHARSET.matcher(contentType);
        try {
            return parameter.find() ? Optional.of(Charset.forName(parameter.group(1))) : Optional.empty();
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static TextFile decode(byte[] bytes, Charset charset, String name) throws InputException {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            return TextFile.of(charset.newDecoder().decode(input).toString(), name, null);
        } catch (CharacterCodingException e) {
            String before = new String(bytes, 0, input.position(), charset);
            int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
            throw new InputException(new Problem(
                    name, line, 0, "these bytes are not " + charset + ", the encoding that the server names"));
        }
    }
}
