package org.triptych.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.topics.internal.XtmWriter;

/** The CXTM test suite, and real maps. */
class ConformanceTest {
    private static final List<String> SYNTAXES = List.of("xtm1", "xtm2", "xtm21", "ltm", "ctm", "jtm", "jtm11");

    private static final String OLD_REIFIERS =
            "the baseline wants the made-up '--reified--' identifiers of before ISO 13250-2";
    private static final String ESCAPES =
            "the baseline decodes %20, which would change the user's IRI into one that is not valid";

    /** The cases that are not matched, each with its reason. */
    private static final Map<String, String> KNOWN = Map.ofEntries(
            Map.entry("ltm/reify-association-1.3.ltm", OLD_REIFIERS),
            Map.entry("ltm/reify-basename-1.3.ltm", OLD_REIFIERS),
            Map.entry("ltm/reify-occurrence-1.3.ltm", OLD_REIFIERS),
            Map.entry("ltm/reify-role-1.3.ltm", OLD_REIFIERS),
            Map.entry("ltm/reify-variant-1.3.ltm", OLD_REIFIERS),
            Map.entry("ltm/reifytm-1.3.ltm", OLD_REIFIERS),
            Map.entry(
                    "ctm/role-duplicate-reified-qnames.ctm",
                    "Ontopia's parser refuses one reifier on two roles before it finds them to be the same"),
            Map.entry("xtm1/subjid-escaping2.xtm", ESCAPES),
            Map.entry("xtm2/subjid-escaping2.xtm", ESCAPES),
            Map.entry("jtm/subjid-escaping2.xtm2.jtm", ESCAPES),
            Map.entry(
                    "ctm/occurrence-string-multiline2.ctm",
                    "the baseline keeps a carriage return in a string, and a file must mean the same with any line ends"));

    private static Stream<Path> cases(String kind) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String syntax : SYNTAXES) {
            Maps.files(Maps.corpus("cxtm-tests").resolve(syntax).resolve(kind)).stream()
                    .filter(file -> file.toString().endsWith("." + syntax.substring(0, 3)))
                    .forEach(files::add);
        }
        return files.stream();
    }

    private static String name(Path file) {
        return file.getParent().getParent().getFileName() + "/" + file.getFileName();
    }

    private static Path baseline(Path file) {
        return file.getParent().resolveSibling("baseline").resolve(file.getFileName() + ".cxtm");
    }

    @Test
    void theCanonicalFormIsTheBaseline() throws IOException {
        List<Path> files =
                cases("in").filter(file -> Files.exists(baseline(file))).toList();
        Map<String, String> missed = new TreeMap<>();
        for (Path file : files) {
            try {
                if (!Maps.canonical(Maps.read(file).map()).equals(Files.readString(baseline(file)))) {
                    missed.put(name(file), "differs");
                }
            } catch (InputException e) {
                missed.put(name(file), e.problem().message());
            }
        }
        assertThat(files).hasSize(702);
        assertThat(missed.keySet()).as("%s", missed).isEqualTo(KNOWN.keySet());
    }

    @Test
    void invalidFilesAreRefused() throws IOException {
        assertThat(cases("invalid"))
                .hasSize(96)
                .allSatisfy(file ->
                        assertThatThrownBy(() -> Maps.read(file), name(file)).isInstanceOf(InputException.class));
    }

    @Test
    void everyCaseSurvivesWritingOrSaysWhatIsLost() throws IOException {
        for (Path file : cases("in")
                .filter(file -> Files.exists(baseline(file)) && !KNOWN.containsKey(name(file)))
                .toList()) {
            TopicMap map = Maps.read(file).map();
            for (TopicFormat format : List.of(
                    TopicFormat.XTM, TopicFormat.XTM_2_0, TopicFormat.JTM, TopicFormat.JTM_1_0, TopicFormat.LTM)) {
                if (format.title().startsWith("XTM") && Maps.canonical(map).contains("\0")) {
                    assertThatThrownBy(() -> Written.of(map, format, Progress.NONE))
                            .hasMessageContaining("XML cannot write");
                    continue;
                }
                Written written = Written.of(map, format, Progress.NONE);
                if (format != TopicFormat.LTM) {
                    assertThat(written.losses())
                            .as("%s as %s", name(file), format)
                            .isEmpty();
                    assertThat(Maps.canonical(written.again().map()))
                            .as("%s as %s", name(file), format)
                            .isEqualTo(Maps.canonical(map));
                }
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> realMapsKeepTheirCanonicalFormInXtm() throws IOException {
        return Maps.files(Maps.corpus("maps")).stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                    TopicMap map = Maps.read(file).map();
                    Written written = Written.of(map, TopicFormat.XTM, Progress.NONE);
                    assertThat(map.topics()).hasSizeGreaterThan(10);
                    assertThat(written.losses()).isEmpty();
                    assertThat(Maps.canonical(written.again().map()).equals(Maps.canonical(map)))
                            .isTrue();
                    assertThat(XtmWriter.write(written.again().map(), false).equals(written.text()))
                            .as("a second save changes nothing")
                            .isTrue();
                }));
    }
}
