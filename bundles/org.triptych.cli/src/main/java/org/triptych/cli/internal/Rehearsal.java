package org.triptych.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Report;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;

/** Goes through the usual work once, so that the build can archive the classes that it loads. */
public final class Rehearsal {

    private static final String RDF_XML = """
            <!DOCTYPE rdf:RDF [<!ENTITY ex "urn:example:">]>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="urn:example:" xml:base="urn:example:">
              <!-- A comment. -->
              <Thing rdf:about="&ex;a"><name xml:lang="en">%s</name><part rdf:nodeID="n"/></Thing>
            </rdf:RDF>
            """;
    private static final List<String> DOCUMENTS = List.of(
            RDF_XML,
            "{\"@context\": {\"@vocab\": \"urn:example:\"}, \"@id\": \"urn:example:a\", \"name\": \"%s\"}",
            "Prefix(:=<urn:example:>) Ontology(SubClassOf(:a ObjectSomeValuesFrom(:p :%s)))",
            "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:1\ndef: \"%s\" [EX:2]\n");

    private Rehearsal() {}

    /** @param arguments the folder of samples, and a folder to work in */
    public static void main(String[] arguments) throws IOException {
        Path oldFile = Path.of(arguments[0], "instruments-1.0.ttl");
        Path newFile = Path.of(arguments[0], "instruments-2.0.ttl");
        Terminal silent =
                new Terminal(OutputStream.nullOutputStream(), Terminal.system().err(), false, false, Map.of());
        for (Report.Format format : Report.Format.values()) {
            Main.run(silent, "diff", oldFile.toString(), newFile.toString(), "--format", format.name());
        }
        Path folder = Files.createDirectories(Path.of(arguments[1]));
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
        TripleDiff fast = new TripleDiff().prefer(Route.FAST);
        fast.compare(oldFile, newFile, RdfDocument.DEFAULT_BASE, Progress.NONE);
        for (String template : DOCUMENTS) {
            fast.compare(document(template, "before"), document(template, "after"), Progress.NONE);
        }
    }

    private static RdfDocument document(String template, String word) throws InputException {
        return new RdfDocument(TextFile.of(template.formatted(word), word, null), RdfDocument.DEFAULT_BASE);
    }
}
