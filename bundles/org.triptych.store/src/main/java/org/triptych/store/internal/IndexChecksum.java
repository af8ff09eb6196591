package org.triptych.store.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;

/**
 * Tells which documents no other program can have changed, without reading their statements.
 *
 * <p>After each change, a file takes the checksum of RDF4J's main index and the versions that were known to be
 * untouched then. While the checksum still matches, those versions are still untouched. In format 2 a version is listed
 * only if its partition has no other named graph. The file only saves time, so it may be missing.
 */
final class IndexChecksum {
    private static final String FILE = "seal";
    private static final String INDEX = "rdf4j/triples-spoc.dat";

    private IndexChecksum() {}

    static Set<String> untouchedVersions(Path generation) throws IOException {
        Path file = generation.resolve(FILE);
        List<String> lines = Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        return lines.size() > 1 && lines.get(0).equals(checksum(generation))
                ? lines.stream().skip(1).filter(line -> !line.isEmpty()).collect(Collectors.toSet())
                : Set.of();
    }

    static void write(Path generation, List<String> untouchedVersions) throws IOException {
        Files.writeString(
                generation.resolve(FILE), checksum(generation) + "\n" + String.join("\n", untouchedVersions) + "\n");
    }

    private static String checksum(Path generation) throws IOException {
        CRC32C sum = new CRC32C();
        try (FileChannel index = FileChannel.open(generation.resolve(INDEX))) {
            for (ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18); index.read(buffer) >= 0; buffer.clear()) {
                sum.update(buffer.flip());
            }
            return index.size() + " " + sum.getValue();
        }
    }
}
