package org.triptych.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.triptych.core.Progress;
import org.triptych.diff.Report;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;

/**
 * Runs the usual commands once, so that the JVM can archive the classes that they load (class data sharing) and start
 * faster.
 */
public final class ClassArchiveWarmUp {

    private static final String RDF_XML = """
            <!DOCTYPE rdf:RDF [<!ENTITY ex "urn:example:">]>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="urn:example:" xml:base="urn:example:">
              <!-- A comment. -->
              <Thing rdf:about="&ex;a"><name xml:lang="en">%s</name><part rdf:nodeID="n"/></Thing>
              <Thing rdf:about="&ex;b"><name>%s</name></Thing>
            </rdf:RDF>
            """;
    private static final String JSON_LD = """
            {"@context": {"@vocab": "urn:example:"}, "@graph": [
              {"@id": "urn:example:a", "name": "%s"},
              {"@id": "urn:example:b", "part": {"name": "%s"}}
            ]}
            """;
    private static final String FUNCTIONAL = """
            Prefix(:=<urn:example:>)
            Ontology(
            SubClassOf(:a ObjectSomeValuesFrom(:p :%s))
            AnnotationAssertion(Annotation(:source "c") :name :b "%s")
            )
            """;
    private static final String OWL_XML = """
            <Ontology xmlns="http://www.w3.org/2002/07/owl#">
              <SubClassOf><Class IRI="urn:example:a"/><Class IRI="urn:example:%s"/></SubClassOf>
              <SubClassOf><Class IRI="urn:example:b"/><Class IRI="urn:example:%s"/></SubClassOf>
            </Ontology>
            """;
    private static final String MANCHESTER = """
            Prefix: : <urn:example:>
            Ontology:
            ObjectProperty: p
            Class: a
                SubClassOf: p some %s
            Class: b
                Annotations: rdfs:label "%s"
            """;
    private static final String OBO = """
            format-version: 1.2
            ontology: ex

            [Term]
            id: EX:1
            def: "%s" [EX:3]

            [Term]
            id: EX:2
            name: %s
            """;

    /**
     * Small documents in the other syntaxes. Each has two places for a word, so that each side of a merge can change
     * one.
     */
    private static final List<String> DOCUMENTS = List.of(RDF_XML, JSON_LD, FUNCTIONAL, OWL_XML, MANCHESTER, OBO);

    private ClassArchiveWarmUp() {}

    /** @param arguments the folder of samples, and a folder to work in */
    public static void main(String[] arguments) throws IOException {
        Path oldFile = Path.of(arguments[0], "instruments-1.0.ttl");
        Path newFile = Path.of(arguments[0], "instruments-2.0.ttl");
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Terminal silent =
                new Terminal(OutputStream.nullOutputStream(), Terminal.system().err(), false, false, environment);
        for (Report.Format format : Report.Format.values()) {
            Main.run(silent, "diff", oldFile.toString(), newFile.toString(), "--format", format.name());
        }
        for (Path version : List.of(oldFile, newFile)) {
            // Long enough for the fast path.
            Path padded = Files.writeString(
                    folder.resolve("version.ttl"),
                    Files.readString(version) + ":filler :is '%s' .".formatted(" ".repeat(1 << 20)));
            Main.run(silent, "store", "update", folder.resolve("store").toString(), padded.toString());
        }
        Main.run(
                silent,
                "merge",
                oldFile.toString(),
                newFile.toString(),
                Path.of(arguments[0], "instruments-1.0-branch.ttl").toString());
        Main.run(
                silent,
                "query",
                newFile.toString(),
                "-f",
                Path.of(arguments[0], "classes.rq").toString());
        compareProjects(folder, oldFile, newFile, silent);
        readHistory(folder, silent);
        TripleDiff fast = new TripleDiff().prefer(Route.FAST);
        fast.compare(oldFile, newFile, RdfDocument.DEFAULT_BASE, Progress.NONE);
        for (String template : DOCUMENTS) {
            Path base = Files.writeString(folder.resolve("base"), template.formatted("before", "before"));
            Path ours = Files.writeString(folder.resolve("ours"), template.formatted("after", "before"));
            Path theirs = Files.writeString(folder.resolve("theirs"), template.formatted("before", "after"));
            fast.compare(base, ours, RdfDocument.DEFAULT_BASE, Progress.NONE);
            Main.run(silent, "merge", base.toString(), ours.toString(), theirs.toString());
        }
    }

    /** Two folders, each with an ontology that imports a sample through a catalog. */
    private static void compareProjects(Path folder, Path oldFile, Path newFile, Terminal silent) throws IOException {
        for (Path sample : List.of(oldFile, newFile)) {
            Path project = Files.createDirectories(folder.resolve(sample == oldFile ? "old" : "new"));
            Files.copy(sample, project.resolve("sample.ttl"));
            Files.writeString(
                    project.resolve("catalog-v001.xml"),
                    "<catalog><uri name='urn:sample' uri='sample.ttl'/></catalog>");
            Files.writeString(
                    project.resolve("main.ofn"),
                    "Ontology(<urn:main> Import(<urn:sample>) ObjectPropertyRange(<urn:p> <urn:" + project.getFileName()
                            + ">))");
        }
        Main.run(
                silent,
                "diff",
                folder.resolve("old").toString(),
                folder.resolve("new").toString());
    }

    private static void readHistory(Path folder, Terminal silent) throws IOException {
        Path file = folder.resolve("clone").resolve("edit.ofn");
        WarmUpRepository.create(
                file, List.of(FUNCTIONAL.formatted("before", "before"), FUNCTIONAL.formatted("after", "after")));
        Main.run(silent, "log", file.toString());
        // The second of each reads the cache.
        for (String command : List.of("log", "log", "blame", "blame")) {
            Main.run(silent, command, file.toString(), "--entity", "b");
        }
        Main.run(silent, "diff", "--git", "HEAD~1", "HEAD", file.toString());
    }
}
