package org.triptych.topics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

class TopicFilesTest {
    private static final String XTM = "<topicMap xmlns='http://www.topicmaps.org/xtm/' version='2.1'>\n";

    @TempDir
    Path folder;

    static Stream<List<String>> faults() {
        return Stream.of(
                List.of("a.xtm", XTM + "<topic id='a'>\n<name/></topic></topicMap>", "a.xtm:3: <name> needs <value>"),
                List.of("a.xtm", XTM + "<topic id='a'>", "ends early"),
                List.of(
                        "a.xtm",
                        XTM + "<<<<<<< ours\n=======\n>>>>>>> theirs\n</topicMap>",
                        "a.xtm:2:1: git conflict markers"),
                List.of(
                        "a.xtm",
                        XTM + "<mergeMap href='http://127.0.0.1:9/b.xtm'/></topicMap>",
                        "a.xtm:2: the map http://127.0.0.1:9/b.xtm is not fetched"),
                List.of("a.ltm", "#MERGEMAP \"http://127.0.0.1:9/b.xtm\" \"xtm\"", "is not fetched"),
                List.of("a.ctm", "%include <http://127.0.0.1:9/b.ctm>", "is not fetched"),
                List.of("a.ltm", "#INCLUDE \"b.ltm\"", "b.ltm, which this one takes in, is not there"),
                List.of("a.ltm", "[a]\n[b = ]", "a.ltm:2:"),
                List.of("a.ctm", "a .\nb - .", "a.ctm:2"),
                List.of("a.ctm", "def loop() loop() end\nloop()", "calls itself without end"),
                List.of(
                        "a.ctm",
                        "def t0() a . end "
                                + IntStream.range(1, 40)
                                        .mapToObj(n -> "def t%d() t%d() t%<d() end ".formatted(n, n - 1))
                                        .collect(Collectors.joining())
                                + "t39()",
                        "expand beyond the limit"),
                List.of("a.ctm", "a isa " + "[isa ".repeat(500), "nested deeper"),
                List.of(
                        "a.jtm",
                        "{\"version\": \"1.1\", \"item_type\": \"topicmap\",\n\"topics\": [{\"names\": []}]}",
                        "a.jtm:2: a topic needs at least one identifier"),
                List.of("a.jtm", "{\"version\": " + "[".repeat(5_000), "nested deeper"),
                List.of("a.xtm", "<html/>", "its root is <html>"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsPlace(List<String> fault) throws IOException {
        Path file = Files.writeString(folder.resolve(fault.get(0)), fault.get(1));
        assertThatThrownBy(() -> Maps.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fault.get(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.ltm | [a = ] | MALFORMED",
                "a.ltm | #INCLUDE \"b.ltm\" | NOT_FOUND",
                "a.jtm | {\"version\": \"2.0\"} | UNSUPPORTED"
            })
    void aFaultHasItsReason(String name, String text, FailureReason reason) {
        assertThatThrownBy(() -> Maps.of(name, text))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.failureReason()).isEqualTo(reason));
    }

    @Test
    void jtmThatIsCutOffAnywhereEndsEarly() {
        String text = "{\"version\": \"1.1\", \"topics\": [ {\"names\": []}, {} ] }";
        for (int end = 2; end < text.length(); end++) {
            String start = text.substring(0, end);
            assertThatThrownBy(() -> Maps.of("a.jtm", start), start).hasMessageContaining("ends early");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a.ltm | [a @\"IRI\"] {a, a, \"IRI\"}", "a.ctm | a <IRI>; a: <IRI> ."})
    void irisStayAsTheyAreWritten(String name, String text) throws InputException {
        String iri = "http://Example.org:80/c++/a%20b/~face~#가야금";
        TopicMap map = Maps.of(name, text.replace("IRI", iri));
        assertThat(map.find(Identifier.Kind.SUBJECT.of(iri))).isEqualTo(Maps.id(map, "a"));
        assertThat(map.topic(Maps.id(map, "a")).occurrences())
                .extracting(Occurrence::value)
                .containsExactly(iri);
    }

    @Test
    void ltmIsLatin1UnlessItIsUtf8() throws IOException {
        TopicMap utf8 = Maps.read(Files.writeString(folder.resolve("a.ltm"), "[a = \"Tromsø\"]"))
                .map();
        assertThat(Maps.canonical(Maps.read(Files.writeString(folder.resolve("b.ltm"), "[a = \"Tromsø\"]", ISO_8859_1))
                        .map()))
                .isEqualTo(Maps.canonical(utf8))
                .contains("Tromsø");
    }

    @Test
    void relativeReferencesStayRelativeAndWhatASaveDropsIsKnown() throws IOException {
        Files.writeString(
                folder.resolve("other map.xtm"),
                XTM + "<topic id='b'><instanceOf><topicRef href='maps/a.xtm#a'/></instanceOf></topic></topicMap>");
        TopicFile file = Maps.read(Files.writeString(
                Files.createDirectory(folder.resolve("maps")).resolve("a.xtm"),
                XTM + "<!-- why --><mergeMap href='../other%20map.xtm'/></topicMap>"));
        assertThat(Written.of(file.map(), TopicFormat.XTM, Progress.NONE).text())
                .contains("<itemIdentity href=\"../other%20map.xtm#b\"/>", "<topicRef href=\"#a\"/>");
        assertThat(file.extras())
                .containsExactly(
                        "its comments", "the reference to ../other%20map.xtm, whose content becomes part of this file");
    }

    @Test
    void ltmSaysWhatItCannotHoldAndKeepsTheRest() throws InputException {
        TopicMap map = Maps.of("a.ctm", "a - nick: \"Al\"; - \"\\\"A\\\" \\\\u0041\"; age: 7; note: \"x]] [y]\" .");
        assertThat(Written.of(map, TopicFormat.LTM, Progress.NONE).losses())
                .containsExactly("Name: nick: Al at Al", "age as xsd:integer: 7 at Al");
    }

    @Test
    void markupInAValueSurvives() throws InputException {
        TopicMap map = Maps.of(
                "a.xtm",
                XTM + "<topic id='a'><occurrence><type><topicRef href='#a'/></type><resourceData datatype='"
                        + Psi.MARKUP
                        + "'>1 &lt; <h:b xmlns:h='urn:h' id='x'>2</h:b><br/></resourceData></occurrence></topic></topicMap>");
        assertThat(map.topic(Maps.id(map, "a")).occurrences().get(0).value())
                .isEqualTo("1 &lt; <h:b xmlns:h=\"urn:h\" id=\"x\">2</h:b><br></br>");
        assertThat(Written.of(map, TopicFormat.XTM, Progress.NONE).losses()).isEmpty();
    }
}
