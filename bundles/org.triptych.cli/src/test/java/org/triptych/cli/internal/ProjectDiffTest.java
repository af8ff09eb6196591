package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.triptych.cli.internal.Modules.animal;
import static org.triptych.cli.internal.Modules.json;
import static org.triptych.cli.internal.Modules.module;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparing folders and commits, moves between modules, and what can break users. */
class ProjectDiffTest {

    @TempDir
    Path folder;

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }

    private Run diff(String older, String newer, Object... options) {
        return Run.of(Stream.concat(Stream.of("diff", folder.resolve(older), folder.resolve(newer)), Stream.of(options))
                .toArray());
    }

    private void moveTheOx() throws IOException {
        String horned = "rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :has ; owl:someValuesFrom :Horn ]";
        write(
                "old/a.ttl",
                module(
                        "a b",
                        animal("Ox", horned, "rdfs:comment 'Strong.'"),
                        animal("Calf", "rdfs:subClassOf :Ox"),
                        animal("Elk")));
        write("old/sub/b.ttl", module("b"));
        write("new/a.ttl", module("a b", ":Ox a owl:Class .", animal("Calf", "rdfs:subClassOf :Ox")));
        write(
                "new/sub/b.ttl",
                module(
                        "b",
                        animal("Ox", horned, "rdfs:comment 'Very strong.'"),
                        animal("Yak", "rdfs:comment 'Shaggy.'")));
    }

    @Test
    void anEntityThatWentToAnotherModuleHasMoved() throws IOException {
        moveTheOx();
        Run diff = diff("old", "new");
        assertThat(diff.status()).isOne();
        assertThat(diff.out())
                .contains(
                        "^ ox (:Ox, Class) moved from a.ttl to sub/b.ttl\n    ~ rdfs:comment: \"Strong.\" -> \"Very strong.\"\n\n",
                        "- elk (:Elk, Class) in a.ttl",
                        "+ yak (:Yak, Class) in sub/b.ttl",
                        "3 entities: 1 added, 1 removed, 1 moved")
                .doesNotContain("May break");
        JsonNode report = json(diff("old", "new", "--format", "json"));
        assertThat(report.get("summary").toString()).isEqualTo("{\"removed\":8,\"added\":10}");
        assertThat(report.get("entities").findValuesAsText("file")).containsExactly("sub/b.ttl", "a.ttl", "sub/b.ttl");
        assertThat(report.get("entities").findValues("removed").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(8);
        assertThat(report.get("entities").findValues("added").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(10);
        assertThat(diff("old", "new", "--format", "markdown").out())
                .contains("moved from a.ttl to sub/b.ttl", "### Files (2)");
        assertThat(diff("old", "new", "--format", "html").out())
                .contains("moved from a.ttl to sub/b.ttl", "<code>sub/b.ttl</code>");
        assertThat(diff("old", "new", "--kind", "moved").out())
                .contains("1 entity: 1 moved\n5 statements removed, 6 added");
    }

    @Test
    void oneFileKnowsOfAMoveToItsImportAndBack() throws IOException {
        moveTheOx();
        assertThat(diff("old/a.ttl", "new/a.ttl").out())
                .contains(
                        "moved from a.ttl to sub/b.ttl",
                        "\"Strong.\" -> \"Very strong.\"",
                        "2 entities: 1 removed, 1 moved",
                        "8 statements removed, 0 added");
        assertThat(diff("new/a.ttl", "old/a.ttl").out())
                .contains("moved from sub/b.ttl to a.ttl", "2 entities: 1 added, 1 moved");
    }

    @Test
    void anImportThatOnlyDeclaresOrExtendsAnEntityDoesNotHideItsRemoval() throws IOException {
        for (String side : List.of("old", "new")) {
            write(side + "/b.ttl", module("b", ":Ox a owl:Class ; rdfs:subClassOf :Cattle .", animal("Elk")));
        }
        write("old/a.ttl", module("a b", animal("Ox"), animal("Elk")));
        write("new/a.ttl", module("a b"));
        assertThat(diff("old/a.ttl", "new/a.ttl").out()).contains("- ox (", "~ elk (", "1 removed, 1 changed");
    }

    @Test
    void aModuleSeesWhatItIsImportedTogetherWith() throws IOException {
        for (String side : List.of("old", "new")) {
            write(side + "/root.ttl", module("root core extract"));
            write(side + "/parts/core.ttl", module("core", ":U1 a owl:Class ; rdfs:label 'cattle' .", animal("Elk")));
            write(side + "/parts/unrelated.ttl", module("unrelated", ":U2 rdfs:label 'stranger' ."));
        }
        String calf = animal("Calf", "rdfs:subClassOf :Elk");
        write("old/parts/extract.ttl", module("extract", animal("Ox"), animal("Elk"), calf));
        write("new/parts/extract.ttl", module("extract", animal("Ox", "rdfs:subClassOf :U1, :U2"), calf));
        assertThat(diff("old", "new").out())
                .contains("+ SubClassOf: cattle", "+ SubClassOf: :U2", "2 entities: 2 changed")
                .doesNotContain("May break");
    }

    @Test
    void filesAreAddedDeletedAndRenamed() throws IOException {
        write("old/same.ttl", "Not even Turtle, and never read.");
        write("new/renamed.ttl", "Not even Turtle, and never read.");
        write("old/gone.ttl", module("gone", animal("Dodo")));
        write("new/fresh.ttl", Modules.PREFIXES + animal("Mule"));
        Run.of("convert", write("old/a.ttl", module("a", animal("Ox"))), folder.resolve("new/a.ofn"));
        write("old/b.ttl", module("b1", animal("Elk")));
        write("new/src/b.ttl", module("b2", animal("Elk")));
        write("new/.hidden/x.ttl", module("x", animal("Mole")));
        Run diff = diff("old", "new", "--format", "summary");
        assertThat(diff.out().lines())
                .containsSubsequence(
                        "  a.ofn (was a.ttl): states the same",
                        "  fresh.ttl (new): 0 statements removed, 2 added",
                        "  gone.ttl (deleted): 3 statements removed, 0 added",
                        "  renamed.ttl (was same.ttl): states the same",
                        "  src/b.ttl (was b.ttl): 1 statement removed, 1 added");
        assertThat(diff.out()).contains("Files (5)");
        assertThat(diff("old", "old").status()).isZero();
        assertThat(diff("old", "new", "--format", "sparql").err()).contains("a patch is for one file");
    }

    @Test
    void aFileThatCannotBeParsedIsNamedAndTheOthersAreCompared() throws IOException {
        moveTheOx();
        write("new/broken.ttl", "<urn:a> <urn:b> .");
        for (String format : List.of("text", "markdown", "html", "json")) {
            Run diff = diff("old", "new", "--format", format, "--fail-on-breaking");
            assertThat(diff.status()).isEqualTo(2);
            assertThat(diff.out()).contains("broken.ttl", "yak").containsAnyOf("could not be compared", "\"error\"");
            assertThat(diff.err()).contains("broken.ttl:1:17");
        }
    }

    private List<String> breaking(String before, String after) throws IOException {
        String animals = animal("Animal")
                + animal("Cattle", "rdfs:subClassOf :Animal")
                + animal("Zebu", "rdfs:subClassOf :Cattle")
                + animal("Plant");
        write("upper.ttl", module("upper", animals));
        write("old.ttl", module("a upper", before));
        write("new.ttl", module("a upper", after));
        Run diff = diff("old.ttl", "new.ttl", "--format", "json", "--fail-on-breaking");
        List<String> messages = json(diff).get("breaking").findValuesAsText("message");
        assertThat(diff.status()).isEqualTo(messages.isEmpty() ? 0 : 1);
        assertThat(diff("old.ttl", "new.ttl", "--format", "summary", "--fail-on-breaking")
                        .out()
                        .startsWith("May break users"))
                .isEqualTo(!messages.isEmpty());
        return messages;
    }

    @Test
    void aRemovedOrObsoleteEntityBreaksWhatStillUsesIt() throws IOException {
        String ox = animal("Ox");
        String obsoleteOx = animal("Ox", "owl:deprecated true");
        String calf = animal(
                "Calf", "rdfs:subClassOf [ owl:onProperty :childOf ; owl:someValuesFrom [ owl:unionOf (:Ox :Zebu) ] ]");
        String harmless =
                animal("Bull", "rdfs:seeAlso :Ox") + animal("Aurochs", "owl:deprecated true", "rdfs:subClassOf :Ox");
        assertThat(breaking(ox + calf, calf)).containsExactly("removed, but still used by calf");
        assertThat(breaking(ox + calf, obsoleteOx + calf)).containsExactly("made obsolete, but still used by calf");
        assertThat(breaking(ox + harmless, obsoleteOx + harmless)).isEmpty();
        assertThat(breaking(ox + calf, "")).isEmpty();
        assertThat(breaking(
                        animal("Ox", "rdfs:comment 'Strong.'"),
                        animal("Ox", "rdfs:comment 'Strong.'").replace(":Ox", ":Z1")))
                .containsExactly("IRI changed from :Ox to :Z1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rdfs:domain :Animal | rdfs:domain :Zebu | domain narrowed from animal to zebu",
                "rdfs:domain :Zebu | rdfs:domain :Animal |",
                "rdfs:comment 1 | rdfs:range :Plant | range narrowed to plant, where there was none",
                "rdfs:comment 1 | rdfs:range owl:Thing |",
                "rdfs:range :Plant | rdfs:comment 1 |",
                "rdfs:range :Plant | rdfs:range :Cattle | range changed from plant to cattle, which is not known to be wider",
                "rdfs:range :Zebu | rdfs:range [ owl:unionOf (:Cattle :Plant) ] |",
                "rdfs:range [ owl:unionOf (:Cattle :Plant) ] | rdfs:range :Plant | range narrowed from cattle or plant to plant",
                "rdfs:range [ owl:unionOf (:Cattle :Zebu) ] | rdfs:range :Animal |",
                "rdfs:range :Animal | rdfs:range :Animal, :Plant | range narrowed from animal to animal and plant",
                "rdfs:range :Zebu, :Plant | rdfs:range [ owl:intersectionOf (:Plant :Cattle) ] |",
                "rdfs:range xsd:int | rdfs:range xsd:decimal |",
                "rdfs:range xsd:integer | rdfs:range xsd:positiveInteger | range narrowed from xsd:integer to xsd:positiveInteger"
            })
    void aNarrowerDomainOrRangeBreaks(String before, String after, String expected) throws IOException {
        String property = ":eats a owl:ObjectProperty ; %s .";
        assertThat(breaking(property.formatted(before), property.formatted(after)))
                .isEqualTo(Stream.ofNullable(expected).toList());
        assertThat(breaking("", property.formatted(after))).isEmpty();
    }

    @Test
    void anUnchangedModuleThatUsesARemovedEntityIsFoundButAnOldReleaseIsNot() throws IOException {
        for (String side : List.of("old", "new")) {
            write(side + "/user.ttl", module("user a", animal("Calf", "rdfs:subClassOf :Ox")));
            write(side + "/releases/1.ttl", module("release", animal("Ox"), animal("Steer", "rdfs:subClassOf :Ox")));
        }
        write("old/a.ttl", module("a", animal("Ox")));
        write("new/a.ttl", module("a"));
        String warning = "May break users (1)\n\n* ox (:Ox, Class) in a.ttl: removed, but still used by calf\n";
        assertThat(diff("old", "new").out()).startsWith(warning);
        assertThat(diff("old", "new", "--format", "summary").out()).startsWith(warning);
        assertThat(diff("old", "new", "--format", "markdown").out())
                .containsSubsequence("### May break users (1)", "still used by calf", "### Removed");
        assertThat(diff("old", "new", "--format", "html").out())
                .containsSubsequence("May break users (1)", "still used by calf", "<h2 id=\"removed\">");
    }

    @Test
    void eachRevisionHasItsOwnImports() throws IOException {
        ScratchRepository git = new ScratchRepository(folder);
        git.commit(
                "One",
                "src/a.ttl",
                module("a upper", animal("Ox", "rdfs:subClassOf :U1")),
                "lib/u.ttl",
                module("upper", ":U1 rdfs:label 'beast' ."),
                "notes.txt",
                "a");
        git.commit(
                "Two",
                "src/a.ttl",
                module("a upper", animal("Ox", "rdfs:subClassOf :U2")),
                "lib/u.ttl",
                module("upper", ":U2 rdfs:label 'cattle' ."),
                "notes.txt",
                "b");
        write("lib/u.ttl", module("upper", ":U1 rdfs:label 'wrong' . :U2 rdfs:label 'wrong too' ."));
        assertThat(Run.of("diff", "--git", "@~1", "@", folder.resolve("src/a.ttl"))
                        .out())
                .contains("beast -> cattle")
                .doesNotContain("Files");
        assertThat(Run.of("diff", "--git", "HEAD~1", "HEAD", folder.resolve("src"))
                        .out())
                .contains("in src/a.ttl", "beast -> cattle", "Files (1)");
        assertThat(Run.of("diff", "--git", "HEAD~1", "HEAD", folder.resolve("src/a.ttl"), folder.resolve("lib"))
                        .out())
                .contains("Files (2)");
        assertThat(Run.of("diff", "--git", "HEAD~1", "HEAD", folder).out())
                .contains("Files (2)")
                .doesNotContain("notes.txt");
        assertThat(Run.of("diff", "--git", "HEAD~1", "HEAD", folder.resolve("src"), folder.resolve("nothing"))
                        .err())
                .contains("nothing: neither revision has this file");
        assertThat(Run.of("diff", "--git", "v9", "HEAD", folder).err()).contains("git knows no revision 'v9'");
    }

    @Test
    void whatOnlyGitItselfCanReadIsStillCompared() throws IOException {
        ScratchRepository git = new ScratchRepository(folder.resolve("origin"));
        git.git("config", "filter.upside.smudge", "tr A-Za-z N-ZA-Mn-za-m");
        git.git("config", "filter.upside.clean", "tr A-Za-z N-ZA-Mn-za-m");
        git.git("config", "uploadpack.allowFilter", "true");
        git.commit(
                "One", ".gitattributes", "secret.ttl filter=upside\n", "a.ttl", module("a"), "secret.ttl", module("s"));
        git.commit("Two", "a.ttl", module("a", animal("Ox")), "secret.ttl", module("s", animal("Mole")));
        git.git("clone", "--quiet", "--filter=blob:none", git.top.toUri().toString(), "../partial");
        assertThat(Run.of("diff", "--git", "HEAD~1", "HEAD", git.top.resolve("secret.ttl"))
                        .out())
                .contains("+ mole");
        assertThat(Run.of("diff", "--git", ":/One", "HEAD", git.top.resolve("a.ttl"))
                        .out())
                .contains("+ ox");
        assertThat(Run.of("log", folder.resolve("partial/a.ttl")).err()).contains("this clone lacks the object");
        assertThat(Run.of("diff", "--git", "HEAD~1", "HEAD", folder.resolve("partial/a.ttl"))
                        .out())
                .contains("+ ox");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The recipe is a shell script")
    void theRecipeOfTheManualTurnsABranchIntoAComment() throws IOException {
        ScratchRepository git = new ScratchRepository(folder.resolve("clone"));
        String calf = animal("Calf", "rdfs:subClassOf :Ox");
        git.commit("Start", "a.ttl", module("a", animal("Ox"), calf));
        git.git("branch", "work");
        git.git(
                "update-ref",
                "refs/remotes/origin/main",
                git.commit("Later work on main", "b.ttl", module("b", animal("Emu"))));
        git.git("checkout", "--quiet", "work");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        write(
                        "bin/triptych",
                        "#!/bin/sh\nexec '" + java + "' -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"")
                .toFile()
                .setExecutable(true);
        write("bin/gh", "#!/bin/sh\necho \"$1 $2 $3\"; cat \"$5\"").toFile().setExecutable(true);
        String manual = Files.readString(Run.SAMPLES.resolveSibling("docs/projects.md"));
        ProcessBuilder job = new ProcessBuilder(
                "sh", "-ec", manual.replaceFirst("(?s).*## A review comment.*?```sh\n(.*?)```.*", "$1"));
        job.directory(git.top.toFile())
                .redirectErrorStream(true)
                .environment()
                .putAll(Map.of(
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "CLASSPATH",
                        System.getProperty("java.class.path"),
                        "BASE_BRANCH",
                        "main",
                        "PULL_REQUEST",
                        "7"));

        git.commit("Add", "a.ttl", module("a", animal("Ox"), calf, animal("Yak")));
        Process harmless = job.start();
        assertThat(harmless.getInputStream())
                .asString(UTF_8)
                .startsWith("pr comment 7")
                .contains("**yak**")
                .doesNotContain("emu", "May break");
        assertThat(harmless.onExit().join().exitValue()).isZero();

        git.commit("Remove", "a.ttl", module("a", calf));
        Process breaking = job.start();
        assertThat(breaking.getInputStream()).asString(UTF_8).contains("### May break users (1)");
        assertThat(breaking.onExit().join().exitValue()).isOne();
    }
}
