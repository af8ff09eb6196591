package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.tools.Json;

class TopicsCommandTest {
    private static final String START =
            "[city = \"City\"] [in = \"lies in\"] [part = \"Part\"] [whole = \"Whole\"] [norway = \"Norway\" @\"urn:no\"] [sweden = \"Sweden\"] ";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aConvertedMapSaysTheSame() throws IOException {
        Path map = file("a.ltm", START + "[oslo : city = \"Oslo\"] in(oslo : part, norway : whole) ~ fact");
        for (String name : List.of("b.xtm", "c.jtm.gz", "d.ltm")) {
            assertThat(Run.of("topics", "convert", map, folder.resolve(name))).isEqualTo(new Run(0, "", ""));
            assertThat(Run.of("diff", map, folder.resolve(name))).isEqualTo(new Run(0, "No changes\n", ""));
        }
        Run.of("topics", "convert", map, folder.resolve("e.cxtm"));
        assertThat(folder.resolve("e.cxtm")).content().contains("<locator>#oslo</locator>");
        Run.of("topics", "convert", map, folder.resolve("f.nt"), "--base", "urn:m");
        assertThat(folder.resolve("f.nt"))
                .content()
                .contains("<urn:m#oslo> <urn:m#in> <urn:no> .", "<urn:m#fact> <urn:m#whole> <urn:no> .");
        assertThat(Run.of("draw", map).out()).contains(">Oslo<", ">lies in<");
    }

    @Test
    void aLossMustBeAskedFor() throws IOException {
        Path map = file("a.ctm", "oslo founded: 1040 .");
        Path out = folder.resolve("a.ltm");
        assertThat(Run.of("topics", "convert", map, out).err())
                .contains("nothing was written", "founded as xsd:integer: 1040 at oslo");
        assertThat(out).doesNotExist();
        assertThat(Run.of("topics", "convert", map, out, "--lossy").err()).contains("warning");
        assertThat(out).content().contains("[[1040]]");
    }

    @Test
    void mapsMergeBySubjectAndNotByTheirOwnIds() throws IOException {
        String merged = Run.of(
                        "topics",
                        "merge",
                        file("a.ltm", START),
                        file("b.ctm", "norge <urn:no>; - \"Norge\" . city - \"By\" ."))
                .out();
        assertThat(merged)
                .containsPattern(
                        "(?s)id=\"norway\">[^/]*/>[^/]*b.ctm#norge\"/>\\s*<name><value>Norway</value></name>\\s*<name><value>Norge")
                .contains("<itemIdentity href=\"b.ctm#city\"/>");
    }

    @Test
    void aDiffSpeaksOfTopicsAndKnowsThemByAnyIdentifier() throws IOException {
        Path old = file(
                "old.ltm",
                START
                        + "[oslo : city = \"Christiania\"] in(oslo : part, sweden : whole) in(norway : part, sweden : whole)");
        Run run = Run.of(
                "diff",
                old,
                file(
                        "new.ltm",
                        START.replace("[norway", "[no")
                                + "[oslo : city = \"Oslo\"] in(oslo : part, no : whole) in(no : part, sweden : whole)"));
        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains(
                        "Name: \"Christiania\" -> \"Oslo\"",
                        "lies in, Part → Whole: Sweden -> Norway",
                        "\"#norway\" -> \"#no\"")
                .doesNotContain("Added", "Removed");
        assertThat(Run.of("diff", old, old, "--format", "sparql").err()).contains("choose another format");
    }

    /** The expected report is that of the first release. Programs may have come to rely on its IRIs and lines. */
    @Test
    void theJsonReportOnTopicMapsStaysAsItWasReleased() throws IOException {
        Path older = file("old.ltm", "[oslo : city = \"Christiania\" @\"http:example.org/oslo\"] [norway]");
        Path newer = file("new.ltm", """
                [oslo : city = "Oslo" @"http:example.org/oslo"] [norway = "Norge" / oslo]
                in(oslo : city, norway : city)
                """);
        String withLaterMembers =
                Run.of("diff", older, newer, "--format", "json").out();
        String json = withLaterMembers.replace("  \"breaking\": [],\n", "");

        try (InputStream released = getClass().getResourceAsStream("/topic-map-diff.json")) {
            assertThat(json.replace(Json.quoted(older.toString()), "\"old.ltm\"")
                            .replace(Json.quoted(newer.toString()), "\"new.ltm\""))
                    .isEqualToNormalizingNewlines(new String(released.readAllBytes(), UTF_8));
        }
    }
}
