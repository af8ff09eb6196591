package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.CharsetNames;

/**
 * Converts a saved text to UTF-8. Only a byte-order mark or a declaration in the file decides its encoding; no code
 * page is guessed.
 */
final class Encodings {

    /** The declaration of an encoding, as XML, LTM and CTM write it. */
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*(?:<\\?xml\\s[^>]*?encoding\\s*=|@|%encoding)\\s*[\"']([^\"'>]*)[\"']");

    private static final int HEAD = 512;

    private Encodings() {}

    static byte[] toUtf8(String name, byte[] saved, SavedForm form, Consumer<Problem> warnings) throws InputException {
        int marks = recognize(name, saved, form);
        byte[] text = marks == 0 ? saved : Arrays.copyOfRange(saved, marks, saved.length);
        boolean undeclaredLtm = name.matches("(?is).*\\.ltm(\\.gz)?")
                && marks == 0
                && form.charset.equals(UTF_8)
                && !DECLARATION.matcher(headOf(saved)).lookingAt();
        LineIndex lines = undeclaredLtm ? new LineIndex(saved) : null;
        if (undeclaredLtm && lines.firstMalformed() >= 0) {
            // Latin-1 is the default encoding of LTM.
            form.charset = StandardCharsets.ISO_8859_1;
            warnings.accept(
                    new Problem(
                            name,
                            lines.lineAt(lines.firstMalformed()),
                            0,
                            "this is not UTF-8, so it is read as Latin-1, as LTM asks; if it is another encoding, name that in a first line such as @\"euc-kr\""));
        }
        if (marks == 0 && form.charset.equals(UTF_8)) {
            form.charset =
                    DotCharset.in(saved).filter(named -> !isUnicode(named)).orElse(UTF_8);
        }
        if (form.charset.equals(UTF_8)) {
            return text;
        }
        byte[] utf8 = transcode(name, text, form.charset);
        warnIfLooksLikeUtf8(name, text, form.charset).ifPresent(warnings);
        return utf8;
    }

    /**
     * Records in {@code form} the encoding that the start of a file marks or declares.
     *
     * @return the length of the byte-order marks in bytes
     */
    static int recognize(String name, byte[] saved, SavedForm form) throws InputException {
        String head = headOf(saved);
        int marks = 0;
        while (head.startsWith("\u00EF\u00BB\u00BF", marks)) {
            marks += 3;
        }
        if (marks > 0) {
            Matcher declaration = DECLARATION.matcher(head.substring(marks));
            if (declaration.lookingAt()
                    && !declaration.group().contains("<?xml")
                    && !declaration.group(1).matches("(?i)utf-?8")) {
                throw new InputException(new Problem(
                        name,
                        1,
                        0,
                        "the file starts with the byte-order mark of UTF-8, but declares '" + declaration.group(1)
                                + "'"));
            }
            form.marks = marks / 3;
            return marks;
        }
        Charset wide = CharsetNames.wideEncoding(head);
        if (wide != null) {
            form.charset = wide;
            form.marks =
                    head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF") || head.startsWith("\0\0\u00FE")
                            ? 1
                            : 0;
            return "\uFEFF".repeat(form.marks).getBytes(wide).length;
        }
        Charset declared = declaredEncoding(name, head);
        // A declaration that could be read as single bytes cannot be in UTF-16, whatever it says.
        form.charset = isUnicode(declared) ? UTF_8 : declared;
        return 0;
    }

    /** Warns if a file declares a code page, but its bytes are valid UTF-8 too and would give another text as that. */
    static Optional<Problem> warnIfLooksLikeUtf8(String name, byte[] saved, Charset declared) {
        boolean doubtful = !isUnicode(declared)
                && new LineIndex(saved).firstMalformed() < 0
                && !new String(saved, declared).equals(new String(saved, UTF_8));
        String message = "read as " + declared.name() + ", as declared, but the bytes look like UTF-8";
        return doubtful ? Optional.of(new Problem(name, 1, 0, message)) : Optional.empty();
    }

    static String explainUndecodable(Charset charset) {
        return "these bytes are not " + CharsetNames.nameOf(charset) + ", the encoding that the file claims";
    }

    private static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-");
    }

    private static String headOf(byte[] saved) {
        return new String(saved, 0, Math.min(HEAD, saved.length), StandardCharsets.ISO_8859_1);
    }

    private static Charset declaredEncoding(String name, String head) throws InputException {
        Matcher declaration = DECLARATION.matcher(head);
        if (!declaration.lookingAt()) {
            return UTF_8;
        }
        try {
            return CharsetNames.forName(declaration.group(1));
        } catch (RefusedException unknown) {
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    new Problem(name, 1, declaration.start(1) + 1, "unknown encoding '" + declaration.group(1) + "'"));
        }
    }

    private static byte[] transcode(String name, byte[] saved, Charset charset) throws InputException {
        ByteBuffer input = ByteBuffer.wrap(saved);
        try {
            return charset.newDecoder().decode(input).toString().getBytes(UTF_8);
        } catch (CharacterCodingException e) {
            String before = new String(saved, 0, input.position(), charset);
            int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
            throw new InputException(
                    new Problem(name, line, before.length() - before.lastIndexOf('\n'), explainUndecodable(charset)));
        }
    }

    static boolean isBinary(byte[] bytes) {
        return Bytes.indexOf(bytes, '\0', 0) < Math.min(HEAD, bytes.length);
    }

    static String explainMalformed(byte[] bytes, int at) {
        boolean cutShort = (bytes[at] & 0xC0) == 0xC0 && bytes.length - at < 4;
        for (int i = at; i < bytes.length && cutShort; i++) {
            cutShort = bytes[i] < 0;
        }
        return cutShort
                ? "the file ends inside a UTF-8 character: it is truncated, or in another encoding"
                : String.format(
                        "byte 0x%02X is not UTF-8: the file is in another encoding; save it as UTF-8", bytes[at]);
    }
}
