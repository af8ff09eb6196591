package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.CharsetNames;
import org.triptych.core.tools.Texts;

/**
 * Tells the encoding of a table, which unlike XML cannot declare it. A byte-order mark decides, then the user's choice.
 * Otherwise the first lines that go beyond ASCII are tried as UTF-8, and as what Excel saves in the West and in Korea.
 *
 * <p>Nearly any bytes decode in a code page, so the text must also look like its languages: Western words have an accent
 * here and there among plain letters, and Korean ones are made of the 2,350 common syllables. If neither or both fit, the user
 * must choose.
 */
final class EncodingSurvey {
    private static final int MOST_LINES = 2_000;
    private static final int LONGEST_LINE = 1 << 16;
    private static final int HEAD = 512;

    /** In Latin-1, where a character is a byte: a run of bytes beyond ASCII. */
    private static final Pattern HIGH_RUN = Pattern.compile("[\\x80-\\xFF]+");
    /** Bytes that Windows-1252 lacks, and its symbols that are letters in Central Europe, before a letter. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[\\x81\\x8D\\x8F\\x90\\x9D]|[£¥³¹¯¼¾][a-z\\xE0-\\xFF]");

    private record Line(int number, byte[] bytes) {}

    private final TableFile file;
    private final List<Line> utf8Lines = new ArrayList<>();
    private final List<Line> otherLines = new ArrayList<>();

    private EncodingSurvey(TableFile file) {
        this.file = file;
    }

    static Charset encodingOf(TableFile file, TableBytes bytes, Progress progress) throws InputException {
        EncodingSurvey survey = new EncodingSurvey(file);
        String head = new String(file.opening(HEAD), ISO_8859_1);
        Charset wide = CharsetNames.wideEncoding(head);
        if (wide != null) {
            return wide;
        }
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        try (InputStream stream = bytes.unpacked(Progress.NONE)) {
            survey.collectLines(stream, progress);
        } catch (IOException e) {
            throw bytes.explain(e);
        }
        if (file.options().encoding() != null) {
            return survey.chosen(file.options().encoding());
        }
        if (!survey.otherLines.isEmpty() && head.indexOf(0) >= 0) {
            throw new InputException(file.name(), "this is binary data, not text");
        }
        return survey.guessed();
    }

    private void collectLines(InputStream stream, Progress progress) throws IOException {
        byte[] buffer = new byte[LONGEST_LINE];
        byte[] line = new byte[LONGEST_LINE];
        int length = 0;
        int number = 1;
        int allBits = 0;
        byte previous = 0;
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            progress.checkCancelled();
            for (int at = 0; at < count; previous = buffer[at++]) {
                byte next = buffer[at];
                if (next == '\n' || next == '\r') {
                    take(number, line, allBits < 0 ? length : 0);
                    number += next == '\n' && previous == '\r' ? 0 : 1;
                    length = 0;
                    allBits = 0;
                } else if (length < line.length) {
                    line[length++] = next;
                    allBits |= next;
                }
            }
            if (utf8Lines.size() + otherLines.size() >= MOST_LINES) {
                return;
            }
        }
        take(number, line, allBits < 0 ? length : 0);
    }

    /** A line that fills the buffer may have been cut inside a character, and tells nothing. */
    private void take(int number, byte[] line, int length) {
        if (length > 0 && length < line.length) {
            byte[] bytes = Arrays.copyOf(line, length);
            (decodes(bytes, UTF_8) ? utf8Lines : otherLines).add(new Line(number, bytes));
        }
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    private Charset chosen(Charset charset) {
        if (otherLines.isEmpty() && !utf8Lines.isEmpty() && !charset.equals(UTF_8)) {
            file.warn(
                    utf8Lines.get(0).number,
                    "read as " + CharsetNames.nameOf(charset) + ", as --encoding says, but the bytes look like UTF-8");
        }
        return charset;
    }

    /** UTF-8 with stray bytes is given as UTF-8, so that reading it stops at the first of them. */
    private Charset guessed() throws InputException {
        if (utf8Lines.size() >= otherLines.size()) {
            return UTF_8;
        }
        Charset korean = CharsetNames.forName("CP949");
        // A short Korean word is now and then valid UTF-8 by chance; a Western one never is.
        boolean isKorean = utf8Lines.size() * 10 <= otherLines.size() && looksKorean(korean);
        boolean isWestern = utf8Lines.isEmpty() && looksWestern();
        Line first = otherLines.get(0);
        if (isKorean == isWestern) {
            String cause = utf8Lines.isEmpty()
                    ? "this is not UTF-8, and the bytes do not tell its encoding"
                    : "this is not UTF-8, although line " + utf8Lines.get(0).number + " seems to be";
            throw file.ambiguity(
                    first.number, cause + "; name it with --encoding, such as windows-1252, CP949 or Shift_JIS");
        }
        Charset charset = isKorean ? korean : Charset.forName("windows-1252");
        String example = Stream.of(new String(first.bytes, charset).split("[,;\t|\"]"))
                .filter(cell -> cell.chars().anyMatch(c -> c > 0x7F))
                .findFirst()
                .orElse("");
        file.warn(
                first.number,
                "this is not UTF-8, so it is read as " + CharsetNames.nameOf(charset) + ", which gives '"
                        + Texts.shortened(example.strip(), 40) + "'; --encoding names another");
        return charset;
    }

    private boolean looksKorean(Charset korean) {
        int common = 0;
        int rare = 0;
        int chinese = 0;
        for (Line line : otherLines) {
            if (!decodes(line.bytes, korean)) {
                return false;
            }
            for (int at = 0; at < line.bytes.length; at++) {
                int lead = line.bytes[at] & 0xFF;
                if (lead < 0x80) {
                    continue;
                }
                int trail = line.bytes[++at] & 0xFF;
                if (lead < 0xA1 || trail < 0xA1) {
                    rare++;
                } else if (lead > 0xC8) {
                    chinese++;
                } else if (lead >= 0xB0) {
                    common++;
                }
            }
        }
        return common > 0 && rare * 2 <= common && chinese * 10 <= common;
    }

    private boolean looksWestern() {
        int runs = 0;
        int odd = 0;
        for (Line line : otherLines) {
            String text = " " + new String(line.bytes, ISO_8859_1) + " ";
            for (Matcher run = HIGH_RUN.matcher(text); run.find(); runs++) {
                int length = run.group().replace("\u00A0", "").length();
                boolean isInWord =
                        Character.isLetter(text.charAt(run.start() - 1)) || Character.isLetter(text.charAt(run.end()));
                odd += length > 3 || length > 1 && !isInWord ? 1 : 0;
            }
            odd += NOT_WESTERN.matcher(text).find() ? 1 : 0;
        }
        return odd * 20 <= runs;
    }
}
