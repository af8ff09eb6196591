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
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;

/**
 * A download as text. As RFC 7303 has it, a byte-order mark counts first, then the charset in Content-Type, then what the
 * document declares. But servers put a default charset on every file, so one that the bytes belie gives way, with a warning.
 */
record ServedText(TextFile text, List<Problem> warnings) {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([^\\s;\"']+)");
    private static final Pattern BYTE_ORDER_MARK =
            Pattern.compile("\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF|\\x00\\x00\\xFE\\xFF");
    /** The syntaxes in which no text at all is a document. */
    private static final Pattern MAY_BE_EMPTY =
            Pattern.compile("(?i)\\s*(text/turtle|application/(n-triples|n-quads|trig))\\b");

    static ServedText of(ResponseBody body, String name, String contentType) throws IOException {
        ServedText served = decoded(body, name, contentType);
        if (served.text.bytes().length == 0
                && !MAY_BE_EMPTY.matcher(contentType).lookingAt()) {
            throw new IOException("the server sent nothing");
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
            if (charset.equals(UTF_8) || hasMark(bytes)) {
                throw unreadableByItself;
            }
            return new ServedText(decode(bytes, charset, name), List.of());
        }
        return own.charset().equals(charset) ? new ServedText(own, List.of()) : settled(own, body.unpacked(), charset);
    }

    /** For a document that can be read by itself, but in another charset than the server names. */
    private static ServedText settled(TextFile own, byte[] bytes, Charset claimed) {
        if (hasMark(bytes)) {
            return new ServedText(own, List.of());
        }
        String overruled = "read as " + own.charset() + ", although the server says " + claimed;
        TextFile asClaimed;
        try {
            asClaimed = decode(bytes, claimed, own.name());
        } catch (InputException notInThatCharset) {
            return doubted(own, overruled);
        }
        if (Arrays.equals(own.bytes(), asClaimed.bytes())) {
            return new ServedText(own, List.of());
        }
        if (!own.charset().equals(UTF_8)) {
            return doubted(asClaimed, "read as " + claimed + ", as the server says, and not as " + own.charset());
        }
        // Text in a code page is next to never sound UTF-8 too, unless the code page has only seven bits.
        boolean hasHighBytes = new String(bytes, UTF_8).length() < bytes.length;
        return hasHighBytes ? doubted(own, overruled) : new ServedText(asClaimed, List.of());
    }

    private static ServedText doubted(TextFile text, String doubt) {
        return new ServedText(text, List.of(new Problem(text.name(), 0, 0, doubt)));
    }

    private static boolean hasMark(byte[] bytes) {
        return BYTE_ORDER_MARK
                .matcher(new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1))
                .lookingAt();
    }

    /** Empty also for a name such as {@code binary}: the document must then be readable by itself. */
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
