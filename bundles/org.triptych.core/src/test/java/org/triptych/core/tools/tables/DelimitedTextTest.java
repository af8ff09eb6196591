package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.AmbiguousTableException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.tools.CharsetNames;
import org.triptych.core.tools.Gzip;

/** Text as people and spreadsheets save it. In the tables a tilde stands for a line break. */
class DelimitedTextTest {
    @TempDir
    Path folder;

    private static ReadTable read(byte[] saved) throws IOException {
        return ReadTable.of(saved, TableOptions.AUTOMATIC);
    }

    private static byte[] saved(String word, String encoding) {
        return ("id,v\r\nx,plain\r\ny," + word + "\r\n").getBytes(CharsetNames.forName(encoding));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,v~x,\"a, \"\"b\"\"~c\"~y,d",
                "v|id~~ \"a, \"\"b\"\"~c\" |x~|~ d\u00A0|y~",
                "sep=:~id:v~x:\"a, \"\"b\"\"~c\"~y:d",
                "\"The\" report~~id;v;~x;\"a, \"\"b\"\"~c\";~\uFEFFid;v;~y;d~;;~"
            })
    void everyLayoutGivesTheSameCells(String text) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32")) {
                byte[] saved = ("\uFEFF" + text.replace("~", lineEnd)).getBytes(encoding);
                assertThat(List.of(read(saved), read(Gzip.ifNamedSo(".gz", saved))))
                        .containsOnly(new ReadTable(TableColumn.Kind.TEXT, List.of("a, \"b\"\nc", "d"), List.of()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        Exported,2026~id,v~x,a ¦ t:1: this row is taken as a title
        id,v,w~x,1,a~Total,1, ¦ t:3: this last row is taken as a total, and left out
        id,v~x,1~Total,1 ¦ t:3: this last row looks like a total
        id,v~x,cafe\u0301 ¦ t:2: this row has accents or Korean letters as separate characters
        """)
    void doubtfulRowsGiveWarnings(String text, String warning) throws IOException {
        assertThat(read(text.replace('~', '\n').getBytes(UTF_8)).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        id,v~"x~y",a~z,"b ¦ t:4:3: this quote is not closed
        Title~id,v~"x","a"b~z,c~ ¦ t:3:5: text follows this cell's closing quote
        id,v~x,a,b ¦ t:2: this row has 3 cells, where the header has 2
        id,v~~x ¦ t:3: this row has 1 cell, where the header has 2
        id,v~<<<<<<< ours~x,a ¦ t:2: git conflict markers
        id,v,V~ ¦ t:1: two columns have the same name
        id,w~x,a ¦ t: no header row has the columns id, v
        ~~ ¦ t: the file is empty
        version https://git-lfs.example/spec ¦ t: this is a Git LFS pointer
        """)
    void aFaultNamesItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n').getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({
        "Größe,windows-1252",
        "Äpfel à 5 €,windows-1252",
        "informação,windows-1252",
        "박영희,CP949",
        "똠양꿍 가게,CP949",
    })
    void excelsCodePagesAreRecognised(String word, String encoding) throws IOException {
        ReadTable table = read(saved(word, encoding));
        assertThat(table.values()).containsExactly("plain", word);
        assertThat(table.warnings())
                .containsExactly("t:3: this is not UTF-8, so it is read as Windows-" + encoding.replaceAll("\\D", "")
                        + ", which gives '" + word + "'; --encoding names another");
    }

    @ParameterizedTest
    @CsvSource({"東京都,Shift_JIS", "Москва,windows-1251", "Łódź,windows-1250", "中华人民共和国,GBK"})
    void otherCodePagesMustBeNamed(String word, String encoding) throws IOException {
        assertThatThrownBy(() -> read(saved(word, encoding)))
                .isInstanceOf(AmbiguousTableException.class)
                .hasMessageStartingWith("t:3: ")
                .hasMessageContaining("--encoding");
        assertThat(ReadTable.of(saved(word, encoding), TableOptions.parse(encoding, null, null, null, null)))
                .isEqualTo(new ReadTable(TableColumn.Kind.TEXT, List.of("plain", word), List.of()));
    }

    @Test
    void onlyTheLastRowCanBeATotal() throws IOException {
        assertThat(read("```csv\nid,v,w\nsum,1,\nx,2,a\nSum,3,\n```\n".getBytes(UTF_8))
                        .values())
                .containsExactly("1", "2");
    }

    @Test
    void aStrayByteInUtf8IsNoReasonToGuess() {
        byte[] saved = ("id,v\n" + "x,é\n".repeat(9_000) + "y,?a\n").getBytes(UTF_8);
        saved[saved.length - 3] = (byte) 0xE9;
        assertThatThrownBy(() -> read(saved)).hasMessageStartingWith("t:9002: this row has bytes that are not UTF-8");
    }

    @Test
    void anEncodingThatLooksWrongIsDoubted() throws IOException {
        assertThat(ReadTable.of(saved("é", "UTF-8"), TableOptions.parse("cp1252", null, null, null, null))
                        .warnings())
                .containsExactly("t:3: read as Windows-1252, as --encoding says, but the bytes look like UTF-8");
    }

    @Test
    void aTruncatedGzipIsRefused() throws IOException {
        byte[] packed = Gzip.ifNamedSo(".gz", saved("word", "UTF-8"));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9))).hasMessageContaining("truncated");
    }

    @Test
    void aPipeIsReadLikeAFile() throws Exception {
        Assumptions.assumeTrue(Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null);
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        CompletableFuture<Path> writing = CompletableFuture.supplyAsync(() -> {
            try {
                return Files.writeString(pipe, "id;v\n" + "x;2.500\n".repeat(20_000) + "y;0,5\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        try (TableFile file = TableFile.open(pipe, "t", TableOptions.AUTOMATIC, Progress.NONE)) {
            assertThat(ReadTable.of(file, ColumnSurvey.Role.VALUE).values())
                    .hasSize(20_001)
                    .startsWith("2500");
        }
        writing.get();
    }
}
