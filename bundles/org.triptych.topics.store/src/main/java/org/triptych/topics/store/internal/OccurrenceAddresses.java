package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.store.Databases;
import org.triptych.topics.store.internal.cassandra.ClusterAddress;

/** Reads the details that an occurrence's address leads to. Nothing is fetched from the web. */
public final class OccurrenceAddresses {
    private static final int MOST_BYTES = 1 << 16;
    private static final int SECONDS = 30;
    private static final Pattern RECORD =
            Pattern.compile("source:([^/?]+)/([^?]+)\\?([^=&]+=[^&]*(?:&[^=&]+=[^&]*)*+)");

    private OccurrenceAddresses() {}

    public static boolean isResolvable(String address) {
        return !Iris.isAbsolute(address) || address.matches("(?s)(row|file|source):.*");
    }

    /**
     * @param rows gives the store's row of a name, or null
     * @param folder what a relative address starts from
     */
    public static Map<String, String> resolve(
            String address, Function<String, Map<String, String>> rows, Path folder, Databases databases)
            throws IOException {
        if (!isResolvable(address)) {
            throw new InputException(address, "only row:, file: and source: addresses are read");
        }
        if (address.startsWith("row:")) {
            return Optional.ofNullable(rows.apply(decoded(address.substring("row:".length()))))
                    .orElseThrow(() -> new InputException(address, "the store has no such row"));
        }
        return address.startsWith("source:") ? record(address, databases) : file(address, folder);
    }

    /** What a store's relative addresses start from: the folder that it lies in, or for a cluster the working one. */
    public static Path folderOf(String store) {
        return ClusterAddress.isOne(store)
                ? Path.of("").toAbsolutePath()
                : Path.of(store).toAbsolutePath().normalize().getParent();
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private static Map<String, String> file(String address, Path folder) throws IOException {
        String path = address.replaceFirst("#.*", "").replaceFirst("^file:(//(localhost)?(?=/))?", "");
        Path file = folder.resolve(decoded(path)).normalize();
        if (decoded(path).matches("(?s)[/\\\\]{2}.*") || !Files.isRegularFile(file)) {
            throw new InputException(address, "there is no such file on this computer");
        }
        try (InputStream content = Files.newInputStream(file)) {
            byte[] start = content.readNBytes(MOST_BYTES);
            Map<String, String> details = new LinkedHashMap<>();
            details.put("file", file.toString());
            details.put("bytes", String.valueOf(Files.size(file)));
            if (Bytes.indexOf(start, '\0', 0) == start.length) {
                details.put(start.length < Files.size(file) ? "start of text" : "text", new String(start, UTF_8));
            }
            return details;
        }
    }

    private static Map<String, String> record(String address, Databases databases) throws IOException {
        Matcher parts = RECORD.matcher(address);
        if (!parts.matches()) {
            throw new InputException(address, "a record's address is like source:shop/orders?id=7");
        }
        List<String[]> keys = Stream.of(parts.group(3).split("&"))
                .map(key -> key.split("=", 2))
                .toList();
        try (java.sql.Connection connection = databases.connect(decoded(parts.group(1)))) {
            if (connection == null) {
                throw new InputException(address, "no database has been set up as '" + decoded(parts.group(1)) + "'");
            }
            String quote = connection.getMetaData().getIdentifierQuoteString();
            UnaryOperator<String> quoted = name -> quote + decoded(name).replace(quote, quote + quote) + quote;
            // PostgreSQL would take a bound string for text, and not compare it with a number.
            int type = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")
                    ? java.sql.Types.OTHER
                    : java.sql.Types.VARCHAR;
            try (java.sql.PreparedStatement query = connection.prepareStatement("SELECT * FROM "
                    + Stream.of(parts.group(2).split("/")).map(quoted).collect(Collectors.joining("."))
                    + keys.stream()
                            .map(key -> quoted.apply(key[0]) + " = ?")
                            .collect(Collectors.joining(" AND ", " WHERE ", "")))) {
                for (int key = 0; key < keys.size(); key++) {
                    query.setObject(key + 1, decoded(keys.get(key)[1]), type);
                }
                query.setMaxRows(2);
                query.setQueryTimeout(SECONDS);
                return onlyRow(address, query.executeQuery());
            }
        } catch (SQLException e) {
            throw new InputException(
                    address, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static Map<String, String> onlyRow(String address, java.sql.ResultSet found)
            throws SQLException, InputException {
        if (!found.next()) {
            throw new InputException(address, "the database has no such record");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
            values.put(found.getMetaData().getColumnLabel(column), Objects.toString(found.getString(column), ""));
        }
        if (found.next()) {
            throw new InputException(address, "this fits more than one record");
        }
        return values;
    }
}
