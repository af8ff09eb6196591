package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.triptych.cli.internal.Modules.animal;
import static org.triptych.cli.internal.Modules.json;
import static org.triptych.cli.internal.Modules.module;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code log} and {@code blame}, on repositories that the real git makes. */
class HistoryCommandsTest {

    @TempDir
    Path folder;

    private ScratchRepository git;

    @BeforeEach
    void makeRepository() throws IOException {
        git = new ScratchRepository(folder.resolve("clone"));
    }

    private Run run(String command, String path, Object... options) {
        return Run.in(
                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()),
                Stream.concat(Stream.of(command, git.top.resolve(path)), Stream.of(options))
                        .toArray());
    }

    /** The messages of the commits. A second run, from the cache, must give the same. */
    private List<String> log(String path, Object... options) throws IOException {
        Object[] asJson =
                Stream.concat(Stream.of(options), Stream.of("--format", "json")).toArray();
        Run log = run("log", path, asJson);
        assertThat(log.status()).as(log.err()).isZero();
        assertThat(run("log", path, asJson)).isEqualTo(log);
        return json(log).get("commits").findValuesAsText("message");
    }

    /** For each fact, the message of its commit. */
    private Map<String, String> blame(String path, String entity) throws IOException {
        Run blame = run("blame", path, "--entity", entity, "--format", "json");
        assertThat(blame.status()).as(blame.err()).isZero();
        Map<String, String> origins = new HashMap<>();
        for (JsonNode fact : json(blame).get("facts")) {
            String id = fact.get("commit").asText();
            origins.put(
                    fact.get("text").asText(),
                    id.matches("0{40}") ? "not committed" : git.git("log", "-1", "--format=%s", id));
        }
        return origins;
    }

    private String converted(String turtle, String ending) throws IOException {
        Path target = folder.resolve("converted." + ending);
        assertThat(Run.of("convert", Files.writeString(folder.resolve("source.ttl"), turtle), target)
                        .status())
                .isZero();
        return Files.readString(target);
    }

    @Test
    void aCommitMayChangeAGeneralAxiomAlongWithTheEntity() throws IOException {
        git.commit("Start", "a.ttl", module("a", animal("Ox")));
        String generalAxiom = "[ a owl:Class ; owl:unionOf (:Bull :Steer) ] rdfs:subClassOf :Cattle .\n";
        git.commit("Both", "a.ttl", module("a", animal("Ox", "rdfs:comment 'draws'")) + generalAxiom);

        assertThat(log("a.ttl", "--entity", ":Ox")).containsExactly("Both", "Start");
        assertThat(blame("a.ttl", ":Ox")).containsEntry("rdfs:comment: \"draws\"", "Both");
    }

    @Test
    void aCommitThatOnlyWritesTheSameInAnotherWayIsPassedOver() throws IOException {
        String first = git.commit(
                "Start",
                "a.ttl",
                module(
                        "a",
                        animal(
                                "Ox",
                                "owl:equivalentClass [ a owl:Class ; owl:unionOf (:Bull :Steer) ]",
                                "owl:disjointWith :Elk"),
                        animal("Elk")));
        String reordered = module(
                "a",
                animal("Elk", "owl:disjointWith :Ox"),
                animal("Ox", "owl:equivalentClass [ a owl:Class ; owl:unionOf (:Steer :Bull) ]"));
        git.commit("Reorder", "a.ttl", reordered);
        git.commit("Other file", "notes.txt", "Notes");
        git.commit("Rename", "a.ttl", null, "src/zoo.ttl", reordered + "# A comment.");
        git.commit("Describe the elk", "src/zoo.ttl", reordered + ":Elk rdfs:comment 'Tall.' .");
        git.commit(
                "Convert",
                "src/zoo.ttl",
                null,
                "src/zoo.owl",
                converted(reordered + ":Elk rdfs:comment 'Tall.' .", "owl"));

        assertThat(log("src/zoo.owl")).containsExactly("Describe the elk", "Start");
        assertThat(log("src")).containsExactly("Describe the elk", "Start");
        assertThat(log(".")).containsExactly("Describe the elk", "Start");
        assertThat(log("src/zoo.owl", "--entity", "ox")).containsExactly("Start");
        assertThat(log("src/zoo.owl", "-n", "1")).containsExactly("Describe the elk");
        assertThat(log("a.ttl", "--from", first)).containsExactly("Start");
        assertThat(blame("src/zoo.owl", "ox"))
                .hasSize(3)
                .allSatisfy((fact, commit) -> assertThat(commit).isEqualTo("Start"));
        assertThat(blame("src/zoo.owl", "elk"))
                .containsEntry("DisjointWith: ox", "Start")
                .containsEntry("rdfs:comment: \"Tall.\"", "Describe the elk");
        JsonNode oldest =
                json(run("log", "src", "--format", "json")).get("commits").get(1);
        assertThat(Stream.of("id", "author", "date").map(key -> oldest.get(key).asText()))
                .containsExactly(first, "Editor", "2026-01-02T12:00:00+09:00");
    }

    @Test
    void anEntityIsFollowedToOtherModulesAndIris() throws IOException {
        git.commit("Start", "a.ttl", module("a", animal("Ox"), animal("Elk")), "b.ttl", module("b"));
        String strong = animal("Ox", "rdfs:comment 'Strong.'");
        git.commit("Describe", "a.ttl", module("a", strong, animal("Elk")));
        git.commit("New IRI", "a.ttl", module("a", strong.replace(":Ox", ":Z1"), animal("Elk")));
        git.commit(
                "Move",
                "a.ttl",
                module("a", animal("Elk")),
                "b.ttl",
                module("b", strong.replace(":Ox", ":Z1"), ":Z1 rdfs:seeAlso :Yoke ."));
        git.commit(
                "Classify",
                "b.ttl",
                module("b", strong.replace(":Ox", ":Z1"), ":Z1 rdfs:seeAlso :Yoke ; rdfs:subClassOf :Cattle ."));

        for (String path : List.of("b.ttl", "a.ttl", ".")) {
            assertThat(log(path, "--entity", "ox"))
                    .as(path)
                    .containsExactly("Classify", "Move", "New IRI", "Describe", "Start");
        }
        assertThat(run("log", "b.ttl", "--entity", ":Z1").out())
                .contains("moved from a.ttl to b.ttl\n    + rdfs:seeAlso: :Yoke", ":Ox -> :Z1", "5 commits")
                .doesNotContain("elk");
        assertThat(blame("b.ttl", "urn:zoo:Z1"))
                .isEqualTo(Map.of(
                        "rdfs:label: \"ox\"", "Start",
                        "Type: owl:Class", "Start",
                        "rdfs:comment: \"Strong.\"", "Describe",
                        "rdfs:seeAlso: :Yoke", "Move",
                        "SubClassOf: :Cattle", "Classify"));
    }

    @Test
    void aVersionThatCannotBeParsedIsNotedAndBridged() throws IOException {
        git.commit("Start", "a.ttl", module("a", animal("Ox"), animal("Elk")));
        String broken = git.commit(
                "Break",
                "a.ttl",
                module("a", animal("Ox", "rdfs:comment 'Strong.'"), animal("Elk", "rdfs:comment Tall")));
        git.commit(
                "Still broken",
                "a.ttl",
                module("a", animal("Ox", "rdfs:comment 'Strong.', 'Slow.'"), animal("Elk", "rdfs:comment Tall")));
        git.commit("Mend", "a.ttl", module("a", animal("Ox", "rdfs:comment 'Strong.', 'Slow.'"), animal("Elk")));

        assertThat(log("a.ttl")).containsExactly("Mend", "Start");
        assertThat(log("a.ttl", "--entity", "elk")).containsExactly("Start");
        assertThat(run("log", "a.ttl").err().lines())
                .hasSize(2)
                .first()
                .asString()
                .contains(broken.substring(0, 7) + ":a.ttl:5:", "cannot be parsed");
        assertThat(blame("a.ttl", "ox"))
                .containsEntry("rdfs:comment: \"Strong.\"", "Mend")
                .containsEntry("Type: owl:Class", "Start");
    }

    @Test
    void aMergeIsListedOnlyForWhatItStatesItself() throws IOException {
        git.commit("Start", "a.ttl", module("a", animal("Ox")));
        git.git("checkout", "--quiet", "-b", "side");
        git.commit("Side", "a.ttl", module("a", animal("Ox", "rdfs:comment 'Slow.'")));
        git.git("checkout", "--quiet", "main");
        git.commit("Main", "a.ttl", module("a", animal("Ox", "rdfs:subClassOf :Cattle")));
        git.git("merge", "side");
        assertThat(run("blame", "a.ttl", "--entity", "ox").err()).contains("git conflict markers");
        git.commit(
                "Merge",
                "a.ttl",
                module("a", animal("Ox", "rdfs:comment 'Slow.'", "rdfs:subClassOf :Cattle"), animal("Yak")));

        assertThat(log("a.ttl", "--entity", "ox")).containsExactly("Main", "Side", "Start");
        assertThat(log("a.ttl")).containsExactly("Merge", "Main", "Side", "Start");
        assertThat(run("log", "a.ttl", "-n", "1").out())
                .contains("+ yak", "The newest 1 of 4 commits")
                .doesNotContain("Slow");
        assertThat(blame("a.ttl", "ox"))
                .containsEntry("rdfs:comment: \"Slow.\"", "Side")
                .containsEntry("SubClassOf: :Cattle", "Main");
        assertThat(blame("a.ttl", "yak")).containsEntry("Type: owl:Class", "Merge");
    }

    @Test
    void annotationsAndUncommittedFactsHaveTheirOwnOrigins() throws IOException {
        String source =
                "[] a owl:Axiom ; owl:annotatedSource :Ox ; owl:annotatedProperty rdfs:label ; owl:annotatedTarget 'ox' ; rdfs:comment 'Old English.' .";
        git.commit("Start", "a.ttl", module("a u", animal("Ox")), "u.ttl", module("u", ":U1 rdfs:label 'cattle' ."));
        git.commit("Cite", "a.ttl", module("a u", animal("Ox"), source));
        Files.writeString(git.top.resolve("a.ttl"), module("a u", animal("Ox", "rdfs:subClassOf :U1"), source));
        assertThat(blame("a.ttl", "OX"))
                .isEqualTo(Map.of(
                        "rdfs:label: \"ox\"", "Start",
                        "rdfs:comment: \"Old English.\"", "Cite",
                        "Type: owl:Class", "Start",
                        "SubClassOf: cattle", "not committed"));
        assertThat(run("blame", "a.ttl", "--entity", "ox").out())
                .containsPattern("2026-01-03  Editor {17}rdfs:comment");
        assertThat(run("blame", "a.ttl", "--entity", "cattle").err())
                .contains("states nothing about :U1; its import u.ttl does");
    }

    @Test
    void namesAndPathsThatFitNothingOrTooMuchAreRefused() throws IOException {
        assertThat(run("log", ".").err()).contains("has no commit yet");
        git.commit("Start", "a.ttl", module("a", animal("Dodo"), animal("Ox"), ":Z1 rdfs:label 'ox' ."));
        git.commit("Extinct", "a.ttl", module("a", animal("Ox"), ":Z1 rdfs:label 'ox' ."));
        assertThat(log("a.ttl", "--entity", "dodo")).containsExactly("Extinct", "Start");
        assertThat(run("log", "a.ttl", "--entity", "ox").err()).contains("names 2 entities", ":Ox, :Z1");
        assertThat(run("log", "a.ttl", "--entity", "unicorn").err())
                .contains("no version has an entity that is called 'unicorn'");
        assertThat(run("log", "b.ttl").err()).contains("no commit has this file");
        assertThat(run("log", "../elsewhere.ttl").err()).contains("not a git repository");
        assertThat(run("log", "a.ttl", "--from", "v9").status()).isEqualTo(2);
    }

    @Test
    void usersTextStaysTextAndTheCloneStaysAsItWas() throws IOException {
        git.commit("<b>Start</b> *now* \u001b[31m", "a.ttl", module("a", animal("Ox")));
        git.commit("Describe", "a.ttl", module("a", animal("Ox", "rdfs:comment '<script>'")));
        git.git("gc", "--quiet");
        List<String> before = listing();
        assertThat(run("log", "a.ttl", "--format", "html").out())
                .contains("&lt;b&gt;Start", "&lt;script&gt;")
                .doesNotContain("<script>");
        assertThat(run("log", "a.ttl", "--format", "markdown").out())
                .contains("&lt;b&gt;Start&lt;/b&gt; \\*now\\*", "- Changed: **ox**");
        assertThat(run("log", "a.ttl").out()).doesNotContain("\u001b");
        blame("a.ttl", "ox");
        assertThat(listing()).isEqualTo(before);

        try (Stream<Path> cached = Files.walk(folder.resolve("cache"))) {
            for (Path file : cached.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, "Damaged beyond use.");
            }
        }
        assertThat(log("a.ttl")).hasSize(2);
        git.git("clone", "--quiet", "--depth=1", git.top.toUri().toString(), "../shallow");
        assertThat(run("log", "../shallow/a.ttl").err()).contains("this clone is shallow");
    }

    private List<String> listing() throws IOException {
        try (Stream<Path> files = Files.walk(git.top)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    /** The oracle is the list of facts that each commit is written from, in any order and syntax. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void randomHistoriesGiveTheCommitsThatChangedEachFact(int seed) throws IOException {
        Random random = new Random(seed);
        Map<Integer, Map<String, String>> origins = new TreeMap<>();
        Map<Integer, List<String>> logs = new TreeMap<>();
        String ending = "ofn";
        for (int number = 0; number < 25; number++) {
            String message = "Commit " + number;
            for (int entity = 0; entity < 4; entity++) {
                Map<String, String> facts = origins.computeIfAbsent(entity, first -> new TreeMap<>());
                if (number == 0 || random.nextInt(4) == 0) {
                    String parent = ":P" + random.nextInt(4);
                    facts.compute(parent, (fact, origin) -> origin == null ? message : null);
                    logs.computeIfAbsent(entity, first -> new ArrayList<>()).add(0, message);
                }
            }
            List<String> lines = new ArrayList<>(
                    List.of(
                            ":has a owl:ObjectProperty . :P0 a owl:Class . :P1 a owl:Class . :P2 a owl:Class . :P3 a owl:Class ."));
            origins.forEach((entity, facts) -> {
                lines.add(animal("E" + entity));
                facts.keySet()
                        .forEach(parent -> lines.add(":E" + entity
                                + " rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :has ; owl:someValuesFrom "
                                + parent + " ] ."));
            });
            Collections.shuffle(lines, random);
            ending = random.nextInt(5) == 0
                    ? List.of("ofn", "rdf", "ttl", "owx", "omn").get(random.nextInt(5))
                    : ending;
            git.commit(message, "zoo.owl", converted(module("a", lines.toArray(String[]::new)), ending));
        }
        for (int entity : origins.keySet()) {
            assertThat(log("zoo.owl", "--entity", "e" + entity)).isEqualTo(logs.get(entity));
            Map<String, String> expected =
                    new HashMap<>(Map.of("Type: owl:Class", "Commit 0", "rdfs:label: \"e" + entity + "\"", "Commit 0"));
            origins.get(entity).forEach((parent, origin) -> expected.put("SubClassOf: :has some " + parent, origin));
            assertThat(blame("zoo.owl", "e" + entity)).isEqualTo(expected);
        }
        assertThat(log("zoo.owl"))
                .containsExactlyInAnyOrderElementsOf(
                        logs.values().stream().flatMap(List::stream).distinct().toList());
    }
}
