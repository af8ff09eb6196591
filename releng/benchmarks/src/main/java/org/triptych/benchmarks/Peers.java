package org.triptych.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The commands of other tools, whose libraries {@code releng/benchmark} has put in the working folder. */
final class Peers {

    private Peers() {}

    static List<String> jenaDiff(Path work, String oldFile, String newFile) {
        return java(work.resolve("jena"), "arq.rdfdiff", oldFile, newFile, "RDF/XML", "RDF/XML");
    }

    static List<String> robotDiff(Path work, String oldFile, String newFile) {
        return java(
                work.resolve("robot"),
                "org.obolibrary.robot.CommandLineInterface",
                "diff",
                "--left",
                oldFile,
                "--right",
                newFile);
    }

    private static List<String> java(Path libraries, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(Stream.of(java, "-Xmx12g", "-cp", libraries + "/*"), Stream.of(arguments))
                .toList();
    }
}
