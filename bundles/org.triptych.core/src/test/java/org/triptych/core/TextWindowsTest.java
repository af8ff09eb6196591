package org.triptych.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Gzip;

/** A file read in windows gives the text, the warnings and the errors that it gives when read whole. */
class TextWindowsTest {

    private static final int WINDOW = 50_000;
    private static final String LINES = "é 가 😀\n".repeat(40_000);

    @TempDir
    Path folder;

    private static byte[] windowed(Path file) throws IOException {
        try (TextWindows windows = TextFile.streamed(file, WINDOW).windows(Progress.NONE)) {
            return windows.asStream().readAllBytes();
        }
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    private void assertSameText(byte[] saved) throws IOException {
        Path file = Files.write(folder.resolve("text"), saved);
        TextFile whole = TextFile.read(file);
        assertThat(Arrays.mismatch(windowed(file), whole.bytes())).isEqualTo(-1);
        assertThat(TextFile.streamed(file, WINDOW).warnings()).isEqualTo(whole.warnings());
    }

    private void assertSameError(byte[] saved, String part) throws IOException {
        Path file = Files.write(folder.resolve("text"), saved);
        Throwable expected = catchThrowable(() -> TextFile.read(file));
        assertThat(expected).hasMessageContaining(part);
        assertThatThrownBy(() -> windowed(file)).hasMessage(expected.getMessage());
    }

    @Test
    void readsFilesAsPeopleSaveThem() throws IOException {
        String declaration = "<?xml version='1.0' encoding='%s'?>\n";
        byte[] half = Gzip.pack(LINES.getBytes(UTF_8), 1);
        for (byte[] saved : List.of(
                new byte[0],
                ("\uFEFF" + LINES).getBytes(UTF_8),
                LINES.replace("\n", "\r").getBytes(UTF_8),
                ("a\rb\n" + LINES + "\r").getBytes(UTF_8),
                LINES.getBytes(UTF_16),
                (declaration.formatted("euc-kr") + "a가\r\n".repeat(80_000)).getBytes(Charset.forName("EUC-KR")),
                (declaration.formatted("ISO-8859-1") + "é\n".repeat(200_000)).getBytes(ISO_8859_1),
                (declaration.formatted("ISO-8859-1") + LINES).getBytes(UTF_8),
                joined(half, half))) {
            assertSameText(saved);
        }
    }

    @Test
    void joinsALineEndThatLiesInTwoChunks() throws IOException {
        assertSameText(("a".repeat(FileBytes.CHUNK - 1) + "\r\nb\r\n").getBytes(UTF_8));
        assertSameText(("a".repeat(FileBytes.CHUNK / 2 - 1) + "\r\nb\r\n").getBytes(UTF_16LE));
    }

    @Test
    void namesThePlaceOfBadBytesFarIntoTheFile() throws IOException {
        String before = LINES.repeat(3) + "é".repeat(WINDOW);
        assertSameError(joined(before.getBytes(UTF_8), "é and on".getBytes(ISO_8859_1)), ":120001:50001: byte 0xE9");
        assertSameError(joined(before.getBytes(UTF_16), new byte[] {(byte) 0xDC, 0, 0, 'a'}), ":120001:50001: these");
    }

    @Test
    void refusesBrokenAndOtherContainers() throws IOException {
        byte[] packed = Gzip.pack(LINES.getBytes(UTF_8), 1);
        assertSameError(Arrays.copyOf(packed, packed.length - 20), "truncated");
        assertSameError("PK\3\4".getBytes(UTF_8), "ZIP");
        assertSameError(Gzip.pack("\n".repeat(2 * Limits.EXPANSION_ALLOWANCE).getBytes(UTF_8), 6), "times its size");
    }

    @Test
    void tellsTheUnpackedSizeWithoutUnpacking() throws IOException {
        byte[] text = LINES.getBytes(UTF_8);
        assertThat(TextWindows.leastSize(Files.write(folder.resolve("packed"), Gzip.pack(text, 1))))
                .isEqualTo(text.length);
    }
}
