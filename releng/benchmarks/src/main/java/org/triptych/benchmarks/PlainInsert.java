package org.triptych.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import org.triptych.graph.GraphDatabase;

/** What a programmer would write to get an edge list into the same tables: batches, in one transaction, with no checks. */
final class PlainInsert {
    private static final int BATCH = 5_000;

    private PlainInsert() {}

    /** @param arguments the database's folder, and the edge list */
    public static void main(String[] arguments) throws IOException, SQLException {
        GraphDatabase.embedded(Path.of(arguments[0]), true).close();
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:file:" + Path.of(arguments[0], "graphs").toAbsolutePath());
                PreparedStatement graph = connection.prepareStatement("INSERT INTO graph_info (g_id) VALUES ('g')");
                PreparedStatement vertices = connection.prepareStatement("INSERT INTO vertex VALUES ('g', ?)");
                PreparedStatement edges = connection.prepareStatement("INSERT INTO edge VALUES ('g', ?, ?, ?, TRUE)");
                BufferedReader lines = Files.newBufferedReader(Path.of(arguments[1]))) {
            connection.setAutoCommit(false);
            graph.execute();
            Set<String> known = new HashSet<>();
            lines.readLine();
            int count = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] ends = line.split(",");
                for (int end = 0; end < ends.length; end++) {
                    if (known.add(ends[end])) {
                        vertices.setString(1, ends[end]);
                        vertices.addBatch();
                    }
                    edges.setString(2 + end, ends[end]);
                }
                edges.setString(1, "e" + ++count);
                edges.addBatch();
                if (count % BATCH == 0) {
                    vertices.executeBatch();
                    edges.executeBatch();
                }
            }
            vertices.executeBatch();
            edges.executeBatch();
            connection.commit();
        }
    }
}
