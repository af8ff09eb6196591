package org.triptych.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The public test files, which are not part of the project. */
public final class Corpus {

    private Corpus() {}

    /** Skips the test if the files are not there. */
    static Path folder(String name) {
        String root = System.getProperty("triptych.corpus", "");
        Assumptions.assumeFalse(root.isBlank(), "the system property triptych.corpus names no folder of test files");
        return Path.of(root, name);
    }

    /** @param side "old" or "new" */
    public static Path version(String pair, String side) throws IOException {
        try (Stream<Path> files = Files.list(folder("versions").resolve(pair))) {
            return files.filter(file -> file.getFileName().toString().startsWith(side + "."))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The pairs in a syntax of RDF, which Jena can read. */
    public static List<String> rdfPairs() {
        return List.of(
                "aism-genid",
                "cob",
                "dcat",
                "edam",
                "fabio",
                "fibo-debt",
                "gist",
                "ro",
                "schemaorg-nquads",
                "schemaorg-jsonld");
    }
}
