package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the real git, which starts Triptych as a process of its own. */
class GitTest {
    private static final String ONTOLOGY = """
        <?xml version="1.0"?>
        <rdf:RDF xmlns:owl="http://www.w3.org/2002/07/owl#"
             xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
             xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">

            <!-- Classes, by name. -->
        %s</rdf:RDF>
        """;
    private static final String CLASS = """

            <!-- urn:zoo:%s -->

            <owl:Class rdf:about="urn:zoo:%<s">
                <rdfs:label>%s</rdfs:label>
                <rdfs:subClassOf>
                    <owl:Restriction>
                        <owl:onProperty rdf:resource="urn:zoo:eats"/>
                        <owl:someValuesFrom rdf:resource="urn:zoo:Food"/>
                    </owl:Restriction>
                </rdfs:subClassOf>
            </owl:Class>
        """;

    @TempDir
    Path folder;

    private Path repository;
    private Path file;

    /** @param classes each a name, or a name, a colon and a label */
    private static String ontology(String... classes) {
        return ONTOLOGY.formatted(Stream.of(classes)
                .map(name -> CLASS.formatted(name.split(":")[0], name.substring(name.indexOf(':') + 1)))
                .collect(Collectors.joining()));
    }

    @BeforeEach
    void createRepository() throws IOException {
        Path launcher = Files.createDirectory(folder.resolve("it's 100% here")).resolve("triptych");
        Files.writeString(
                launcher,
                "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
                        .formatted(
                                System.getProperty("java.home"),
                                System.getProperty("java.class.path"),
                                Main.class.getName()));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        System.setProperty("triptych.launcher", launcher.toString());
        repository = Files.createDirectory(folder.resolve("repository"));
        file = repository.resolve("my zoo.owl");
        git("init", "--initial-branch=main");
        git("config", "user.name", "Test");
        git("config", "user.email", "test@example.org");
        git("config", "commit.gpgSign", "false");
    }

    @AfterEach
    void forgetLauncher() {
        System.clearProperty("triptych.launcher");
    }

    private String git(String... arguments) throws IOException {
        return new Git(repository).require(arguments).text();
    }

    private void commit(String text) throws IOException {
        Files.writeString(file, text);
        git("add", ".");
        git("commit", "--message=Edit");
    }

    private void branches(String base, String ours, String theirs) throws IOException {
        commit(base);
        git("checkout", "-b", "other");
        commit(theirs);
        git("checkout", "main");
        commit(ours);
    }

    private Git.Output merge() throws IOException {
        return new Git(repository).run("merge", "--no-edit", "other");
    }

    private void install() {
        assertThat(Run.of("git", "install", repository).status()).isZero();
    }

    @Test
    void neighbouringClassesConflictInGitAloneAndMergeWithTheDriver() throws IOException {
        branches(ontology("Ant", "Dog"), ontology("Ant", "Cat", "Dog"), ontology("Ant", "Bee", "Dog"));
        assertThat(merge().status()).isOne();
        git("merge", "--abort");
        install();
        assertThat(merge().status()).isZero();
        assertThat(file).hasContent(ontology("Ant", "Bee", "Cat", "Dog"));
        assertThat(git("status", "--porcelain")).isEmpty();
    }

    @Test
    void aRealConflictStopsGitAndIsReported() throws IOException {
        branches(ontology("Ant"), ontology("Ant:emmet"), ontology("Ant:pismire", "Bee"));
        install();
        Git.Output answer = merge();
        assertThat(answer.status()).isOne();
        assertThat(answer.err())
                .contains(
                        "Conflict in Ant (<urn:zoo:Ant>): rdfs:label was changed in two ways",
                        "ours:   rdfs:label: \"{+emmet+}\"",
                        "theirs: rdfs:label: \"{+pismire+}\"");
        assertThat(Files.readString(file).replaceAll("(?s)<<<<<<< ours\n.*=======\n|>>>>>>> theirs\n", ""))
                .isEqualTo(ontology("Ant:pismire", "Bee"));
    }

    @Test
    void whatCannotBeReadIsMergedAndShownAsText() throws IOException {
        branches("1\n2\n3\n4\n", "one\n2\n3\n4\n", "1\n2\n3\nfour\n");
        install();
        assertThat(merge().err()).contains("as text instead");
        assertThat(file).hasContent("one\n2\n3\nfour\n");
        assertThat(git("diff", "HEAD~1")).contains("not RDF", "+four");
    }

    @Test
    void diffsSpeakOfEntities() throws IOException {
        git("commit", "--allow-empty", "--message=Start");
        branches(ontology("Ant"), ontology("Ant", "Cat"), ontology("Bee"));
        install();
        assertThat(git("diff", "HEAD~1")).contains("diff --triptych a/my zoo.owl", "+ Cat (<urn:zoo:Cat>, Class)");
        assertThat(git("diff", "HEAD~2")).contains("+ Ant");
        assertThat(git("difftool", "--no-prompt", "--extcmd=echo the tool got", "HEAD~1"))
                .startsWith("the tool got");
        Run run = Run.of("diff", "--git", "main~1", "main", file);
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("+ Cat").doesNotContain("+ Ant");
        assertThat(Run.of("diff", "--git", "main~2", "main", file).out()).contains("+ Ant");
        assertThat(Run.of("diff", "--git", "main", "absent", file).err()).contains("git knows no revision 'absent'");
        assertThat(Run.of("diff", "--git", "main", "other", repository.resolve("gone/x.owl"))
                        .err())
                .contains("neither revision has this file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        map.ltm  | [oslo = "Oslo"]    | [oslo = "Oslo"] [bergen = "Bergen"] | + Bergen (
        graph.gv | digraph { a -> b } | digraph { a -> b; c }               | + c (
        """)
    void otherKindsOfFileAreComparedToo(String name, String older, String newer, String change) throws IOException {
        commit(ontology("Cat"));
        file = repository.resolve(name);
        commit(older);
        commit(newer);
        install();
        Files.writeString(repository.resolve(".gitattributes"), name + " diff=triptych\n");

        assertThat(Run.of("diff", "--git", "HEAD~", "HEAD", file).out()).contains(change, "1 entity: 1 added");
        assertThat(Run.of("diff", "--git", "HEAD~2", "HEAD", file).out()).contains(change, "0 statements removed");
        assertThat(git("diff", "HEAD~", "HEAD")).contains(change, "1 entity: 1 added");
    }

    private static String numbered(int... numbers) {
        return IntStream.of(numbers)
                .mapToObj(number -> "<urn:s" + number + "> <urn:p> '"
                        + (number == 0 ? "long enough for git to see a rename ".repeat(9) : number) + "' .\n")
                .collect(Collectors.joining());
    }

    /**
     * Two branches that each hold the other's first commit, made without a driver. Then {@code other} removes statements 1
     * and 2, which those commits added, and each branch adds one more.
     */
    private void crissCross() throws IOException {
        branches(numbered(0), numbered(1, 0), numbered(0, 2));
        String first = git("rev-parse", "HEAD");
        git("merge", "--no-edit", "other");
        commit(numbered(1, 0, 2, 3));
        git("checkout", "other");
        git("merge", "--no-edit", first);
        commit(numbered(4, 0));
        git("checkout", "main");
    }

    private void installAsEarlierVersionsDid() throws IOException {
        install();
        git("config", "--remove-section", "merge.triptych-bases");
        git("config", "merge.triptych.recursive", "binary");
        git(
                "config",
                "merge.triptych.driver",
                git("config", "merge.triptych.driver").replace(" --marker-size=%L", ""));
    }

    @Test
    void whatWasRemovedAfterTwoMergeBasesStaysRemoved() throws IOException {
        file = repository.resolve("numbers.ttl");
        crissCross();
        install();
        assertThat(merge().status()).isZero();
        assertThat(file).hasContent(numbered(4, 0, 3));
    }

    @Test
    void earlierSettingsMergeRightAndAreMended() throws IOException {
        file = repository.resolve("numbers.ttl");
        crissCross();
        install();
        String mended = git("config", "--get-regexp", "^merge\\.triptych");
        installAsEarlierVersionsDid();
        Git.Output answer = merge();
        assertThat(answer.status()).isZero();
        assertThat(file).hasContent(numbered(4, 0, 3));
        assertThat(answer.err()).contains("the setting is mended now");
        assertThat(git("config", "--get-regexp", "^merge\\.triptych").lines())
                .containsExactlyInAnyOrderElementsOf(mended.lines().toList());

        installAsEarlierVersionsDid();
        assertThat(Run.of("git", "install", repository).err())
                .contains("these earlier merges had two bases", git("rev-parse", "--short", "HEAD"));
    }

    @Test
    void earlierSettingsStopAMergeWhoseBaseCannotBeWorkedOut() throws IOException {
        file = repository.resolve("numbers.ttl");
        crissCross();
        git("mv", "numbers.ttl", "renamed.ttl");
        git("commit", "--message=Rename");
        installAsEarlierVersionsDid();
        Git.Output answer = merge();
        assertThat(answer.status()).isOne();
        assertThat(answer.err()).contains("renamed.ttl has two merge bases", "git merge --abort");
    }

    @Test
    void takesGitsMarkerSizeAndStrategyOption() throws IOException {
        Files.writeString(repository.resolve(".gitattributes"), "*.owl conflict-marker-size=12\n");
        branches(ontology("Ant"), ontology("Ant:emmet", "Cat"), ontology("Ant:pismire"));
        install();
        assertThat(merge().status()).isOne();
        assertThat(new Git(repository)
                        .run("diff", "--check", "--no-ext-diff", "HEAD")
                        .text())
                .contains("leftover conflict marker");
        assertThat(Files.readString(file)).contains("\n" + "<".repeat(12) + " ours\n");
        git("merge", "--abort");
        git("merge", "-X", "theirs", "-m", "-Xours", "other");
        assertThat(file).hasContent(ontology("Ant:pismire", "Cat"));
    }

    @Test
    void aDiffFindsTheContextBesideTheFile() throws IOException {
        file = Files.createDirectory(repository.resolve("data")).resolve("ant.jsonld");
        Files.writeString(file.resolveSibling("terms.jsonld"), "{\"@context\": {\"legs\": \"urn:zoo:legs\"}}");
        String text = "{\"@context\": \"terms.jsonld\", \"@id\": \"urn:zoo:Ant\", \"legs\": %d}";
        commit(text.formatted(4));
        commit(text.formatted(6));
        installAsEarlierVersionsDid();
        assertThat(git("diff", "HEAD~1", "HEAD")).contains("~ <urn:zoo:legs>: 4 -> 6");
        assertThat(git("config", "merge.triptych.recursive")).isEqualTo("triptych-bases");
    }

    @Test
    void installingUpgradesTheRulesForTypesThatNowMerge() throws IOException {
        Path attributes = Files.writeString(repository.resolve(".gitattributes"), "*.obo diff=triptych\r\n");
        Run.of("git", "install", "--shared", repository);
        assertThat(Files.readString(attributes))
                .containsOnlyOnce("*.obo ")
                .endsWith("*.obo diff=triptych merge=triptych\r\n");
        assertThat(git("check-attr", "merge", "a.omn", "a.owx", "a.trig", "a.jsonld")
                        .lines())
                .hasSize(4)
                .allMatch(line -> line.endsWith("triptych"));
    }

    @Test
    void installingKeepsTheUsersRulesAndCanBeRepeated() throws IOException {
        Path attributes = Files.writeString(repository.resolve(".gitattributes"), "generated.owl merge=ours");
        Run.of("git", "install", "--shared", repository);
        String once = Files.readString(attributes);
        Run.of("git", "install", "--shared", repository);
        assertThat(attributes).hasContent(once);
        assertThat(git("check-attr", "merge", "generated.owl", "a.ttl"))
                .isEqualTo("generated.owl: merge: ours\na.ttl: merge: triptych");
        assertThat(Run.of("git", "install", folder).err()).contains("not a git repository");
    }
}
