package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {

    private static final String TEXT = "première ligne\n둘째 줄 😀\n";

    private static TextFile read(byte[] bytes) throws InputException {
        return TextFile.read(new ByteArrayInputStream(bytes), "f.ttl", null);
    }

    private static String textOf(byte[] bytes) throws InputException {
        return new String(read(bytes).bytes(), UTF_8);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsByteOrderMarks(String charset) throws IOException {
        assertThat(textOf(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void knowsUtf16WithoutAMark(String charset) throws IOException {
        assertThat(textOf(TEXT.getBytes(charset))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1,café", "windows-1252,“€”", "EUC-KR,가야금", "Shift_JIS,三味線"})
    void followsADeclaredEncoding(String charset, String word) throws IOException {
        String xml = "<?xml version='1.0' encoding='" + charset + "'?><a>" + word + "</a>";
        assertThat(textOf(xml.getBytes(charset))).isEqualTo(xml);
    }

    @Test
    void warnsOfUtf8ThatIsDeclaredAsSomethingElse() throws IOException {
        assertThat(read("<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>".getBytes(UTF_8))
                        .warnings())
                .singleElement()
                .asString()
                .contains("look like UTF-8");
    }

    @Test
    void unifiesLineEnds() throws IOException {
        assertThat(textOf(TEXT.replace("\n", "\r\n").getBytes(UTF_8))).isEqualTo(TEXT);
        assertThat(textOf(TEXT.replace("\n", "\r").getBytes(UTF_8))).isEqualTo(TEXT);
        assertThat(textOf("a\rb\n".getBytes(UTF_8))).isEqualTo("a\rb\n");
    }

    @Test
    void unpacksGzipOfSeveralMembers() throws IOException {
        ByteArrayOutputStream two = new ByteArrayOutputStream();
        two.writeBytes(gzip(TEXT.getBytes(UTF_8)));
        two.writeBytes(gzip("end".getBytes(UTF_8)));
        assertThat(textOf(two.toByteArray())).isEqualTo(TEXT + "end");
    }

    @Test
    void namesThePlaceOfAByteThatIsNotUtf8() {
        assertThatThrownBy(() -> read("ok\ncafé au lait".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("f.ttl:2:4: byte 0xE9 is not UTF-8: the file is in another encoding; save it as UTF-8");
    }

    @Test
    void takesForUtf8JustWhatTheJdkDoes() {
        int[] edges = {0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0};
        for (int lead = 0x80; lead <= 0xFF; lead++) {
            for (int second : edges) {
                for (String tail : List.of("", "\u0080", "\u0080\u00BF", "\u0080a", "\u00C0\u0080")) {
                    byte[] bytes = ("" + (char) lead + (char) second + tail).getBytes(StandardCharsets.ISO_8859_1);
                    boolean isValid = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
                    assertThat(new LineIndex(bytes).firstMalformed() < 0)
                            .as(Arrays.toString(bytes))
                            .isEqualTo(isValid);
                }
            }
        }
    }

    @Test
    void refusesWhatIsNoText() throws IOException {
        byte[] packed = gzip(TEXT.repeat(50).getBytes(UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length / 2))).hasMessageContaining("truncated");
        assertThatThrownBy(() -> read(gzip(new byte[64 << 20])))
                .hasMessageContaining("limit of 200 times")
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.failureReason()).isEqualTo(FailureReason.TOO_LARGE));
        assertThatThrownBy(() -> read("PK\3\4....".getBytes(UTF_8)))
                .hasMessageContaining("ZIP")
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.failureReason()).isEqualTo(FailureReason.UNSUPPORTED));
        assertThatThrownBy(() -> read(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0}))
                .hasMessageContaining("binary");
        assertThatThrownBy(() -> read("version https://git-lfs.github.com/spec/v1".getBytes(UTF_8)))
                .hasMessageContaining("LFS");
    }

    @Test
    void namesMissingFilesAndFolders(@TempDir Path folder) {
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("x")))
                .hasMessageEndingWith("x: no such file or folder")
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.failureReason()).isEqualTo(FailureReason.NOT_FOUND));
    }

    @Test
    void linesAndOffsetsAgreeAcrossBlocks() throws IOException {
        Random random = new Random(1);
        List<String> lines = Stream.generate(
                        () -> "가a".repeat(random.nextInt(8) == 0 ? random.nextInt(900) : random.nextInt(4)))
                .limit(2_000)
                .toList();
        TextFile file = read(("x" + String.join("\n", lines)).getBytes(UTF_8));
        assertThat(file.lineCount()).isEqualTo(lines.size());
        int offset = 1 + lines.get(0).getBytes(UTF_8).length + 1;
        for (int line = 2; line <= lines.size(); line++) {
            assertThat(file.lineStart(line)).isEqualTo(offset);
            assertThat(file.lineAt(offset)).isEqualTo(line);
            assertThat(file.lineAt(offset - 1)).isEqualTo(line - 1);
            offset += lines.get(line - 1).getBytes(UTF_8).length + 1;
        }
    }
}
