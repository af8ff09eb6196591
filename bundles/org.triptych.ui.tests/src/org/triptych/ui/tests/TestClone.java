package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A repository that the real git program makes and reads. */
final class TestClone {

    static final String FILE = "instruments.ttl";

    private final Path folder;
    private LocalDate day = LocalDate.of(2024, 1, 1);

    private TestClone(Path folder) {
        this.folder = folder;
    }

    /** Three commits that change axioms, the first of which is tagged v1.0, and one that only adds a comment. */
    static TestClone ofInstruments(Path folder) throws IOException, InterruptedException {
        TestClone clone = new TestClone(folder.toRealPath());
        clone.git("init");
        clone.git("checkout", "-b", "main");
        clone.git("config", "core.autocrlf", "false");
        String first = WorkbenchCase.sample("instruments-1.0.ttl");
        clone.write("NOTES.md", "Notes\n");
        clone.write("parts.ttl", "<urn:parts:peg> a <urn:parts:Part> .\n");
        clone.commit("Start the ontology", first);
        clone.git("tag", "v1.0");
        clone.commit("Add a comment", "# A comment\n" + first);
        clone.commit("Rename the reed", first.replace("\"reed\"", "\"cane reed\""));
        clone.commit("Release 2.0", WorkbenchCase.sample("instruments-2.0.ttl"));
        return clone;
    }

    /** Both sides change the instruments and the notes, and theirs deletes the parts that ours changes. */
    void startConflictingMerge() throws IOException, InterruptedException {
        git("checkout", "-b", "glossary", "v1.0");
        write("NOTES.md", "Their notes\n");
        git("rm", "parts.ttl");
        commit("Reword definitions", WorkbenchCase.sample("instruments-1.0-branch.ttl"));
        git("checkout", "main");
        write("NOTES.md", "Our notes\n");
        write("parts.ttl", "<urn:parts:bridge> a <urn:parts:Part> .\n");
        commit("Change the notes and the parts", Files.readString(file()));
        mergeWithConflicts("glossary");
    }

    void mergeWithConflicts(String branch) throws IOException, InterruptedException {
        assertEquals(1, start("merge", branch).waitFor());
    }

    Path folder() {
        return folder;
    }

    Path file() {
        return folder.resolve(FILE);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** A month after the last one. */
    void commit(String message, String instruments) throws IOException, InterruptedException {
        write(FILE, instruments);
        day = day.plusMonths(1);
        git("add", "--all");
        git("commit", "-m", message, "--date", day + "T12:00:00+00:00");
    }

    String shortId(String revision) throws IOException, InterruptedException {
        return git("rev-parse", revision).substring(0, 7);
    }

    /** Ignored files count too. */
    String status() throws IOException, InterruptedException {
        return git("status", "--porcelain", "--ignored");
    }

    String git(String... arguments) throws IOException, InterruptedException {
        Process process = start(arguments);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    private Process start(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("git", "-c", "user.name=Editor", "-c", "user.email=editor@example.org"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        builder.environment()
                .put("GIT_CONFIG_GLOBAL", folder.resolve(".git/no-such-file").toString());
        return builder.start();
    }
}
