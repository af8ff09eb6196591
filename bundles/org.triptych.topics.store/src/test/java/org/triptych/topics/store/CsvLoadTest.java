package org.triptych.topics.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Gzip;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.InferredDatatypes;

class CsvLoadTest {
    private static final String CLEAN = "id,name,type,born\nkim,\"김, \"\"K\"\"\",person|smith,1950\n";

    @TempDir
    Path folder;

    private List<StoredTopic> load(Loader.Kind kind, byte[] bytes) throws IOException {
        try (TopicStore store =
                TopicStore.open(Files.createTempDirectory(folder, "store").toString(), null, true)) {
            Loader loader = store.load(Progress.NONE);
            loader.read(kind, Files.write(folder.resolve("in.csv"), bytes));
            loader.finish();
            return store.find(TopicStore.By.TYPE, "smith", 9, Progress.NONE);
        }
    }

    @Test
    void filesAsPeopleSaveThem() throws IOException {
        StoredTopic kim = new StoredTopic(
                "kim",
                "김, \"K\"",
                List.of("person", "smith"),
                List.of("김, \"K\""),
                List.of("kim"),
                Map.of("born", List.of("1950")));
        for (byte[] form : List.of(
                CLEAN.getBytes(UTF_8),
                ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_8),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                Gzip.ifNamedSo(".gz", CLEAN.getBytes(UTF_8)),
                "Our people\n\nID;Name;Type;born;\n;;;;\nkim;\"김, \"\"K\"\"\";person|smith;1950;".getBytes(UTF_8))) {
            assertThat(load(Loader.Kind.TOPICS, form)).containsExactly(kim);
        }
    }

    @Test
    void aFaultNamesItsLine() {
        String head = "subject,verb,object,time,id,amount\n";
        Map.of(
                        head + "a,b,c,02/03/2026,1,1",
                        ":2: in the column 'time', '02/03/2026' is ambiguous",
                        head + "\na,b,c,2026-01-01,1,1",
                        ":3: no topic has the id 'a'",
                        head + "a,b,c,2026-01-01,1,\"1,500\"",
                        "--decimal comma",
                        head + "a,b",
                        ":2: this row has 2 cells",
                        head + "a,\"b",
                        ":2:3: this quote is not closed",
                        head + "ééééé,b",
                        "not UTF-8",
                        "a,b\n",
                        "no header row has the columns")
                .forEach((text, message) -> assertThatThrownBy(
                                () -> load(Loader.Kind.TRANSACTIONS, text.getBytes(StandardCharsets.ISO_8859_1)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aValueHasTheTypeThatItIsWrittenIn() {
        assertThat(Stream.of("7", "007", "-1.50", "1.25E+03", "2026-03-02", "7 kg")
                        .map(InferredDatatypes::of)
                        .map(type -> type.replace(Psi.XSD, "")))
                .containsExactly("integer", "string", "decimal", "double", "date", "string");
    }
}
