package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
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
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.store.Databases;
import org.triptych.topics.store.internal.cassandra.ClusterAddress;

/**
 * Reads the details that an occurrence's address leads to: a named row of the store, a local file, or one record of a
 * database. Nothing is fetched from the web.
 */
public final class OccurrenceAddresses {
    private static final int PREVIEW_BYTES = 1 << 16;
    private static final int QUERY_TIMEOUT_SECONDS = 30;
    private static final Pattern RECORD_ADDRESS =
            Pattern.compile("source:([^/?]+)/([^?]+)\\?([^=&]+=[^&]*(?:&[^=&]+=[^&]*)*+)");

    private OccurrenceAddresses() {}

    public static boolean isResolvable(String address) {
        return !Iris.isAbsolute(address) || address.matches("(?s)(row|file|source):.*");
    }

    /**
     * @param namedRows returns the store's row of a name, or null if there is none
     * @param folder what a relative address is resolved against
     */
    public static Map<String, String> resolve(
            String address, Function<String, Map<String, String>> namedRows, Path folder, Databases databases)
            throws IOException {
        if (!isResolvable(address)) {
            throw new InputException(
                    FailureReason.UNSUPPORTED, address, "only row:, file: and source: addresses are read");
        }
        if (address.startsWith("row:")) {
            return Optional.ofNullable(namedRows.apply(decoded(address.substring("row:".length()))))
                    .orElseThrow(
                            () -> new InputException(FailureReason.NOT_FOUND, address, "the store has no such row"));
        }
        return address.startsWith("source:") ? record(address, databases) : file(address, folder);
    }

    /**
     * Returns what a store's relative addresses are resolved against: the folder that holds the store, or the working
     * directory for a cluster.
     */
    public static Path folderOf(String store) {
        return ClusterAddress.isOne(store)
                ? Path.of("").toAbsolutePath()
                : Path.of(store).toAbsolutePath().normalize().getParent();
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(
                    FailureReason.MALFORMED,
                    "in the address '" + text + "', each % must be followed by two hexadecimal digits",
                    e);
        }
    }

    private static Map<String, String> file(String address, Path folder) throws IOException {
        String path = address.replaceFirst("#.*", "").replaceFirst("^file:(//(localhost)?(?=/))?", "");
        Path file = folder.resolve(decoded(path)).normalize();
        boolean isNetworkShare = decoded(path).matches("(?s)[/\\\\]{2}.*");
        if (isNetworkShare || !Files.isRegularFile(file)) {
            throw new InputException(FailureReason.NOT_FOUND, address, "there is no such file on this computer");
        }
        try (InputStream content = Files.newInputStream(file)) {
            byte[] start = content.readNBytes(PREVIEW_BYTES);
            Map<String, String> details = new LinkedHashMap<>();
            details.put("file", file.toString());
            details.put("bytes", String.valueOf(Files.size(file)));
            boolean isText = Bytes.indexOf(start, '\0', 0) == start.length;
            if (isText) {
                details.put(start.length < Files.size(file) ? "start of text" : "text", new String(start, UTF_8));
            }
            return details;
        }
    }

    private static Map<String, String> record(String address, Databases databases) throws IOException {
        Matcher parts = RECORD_ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new InputException(address, "a record's address is like source:shop/orders?id=7");
        }
        List<String[]> keys = Stream.of(parts.group(3).split("&"))
                .map(key -> key.split("=", 2))
                .toList();
        try (Connection connection = databases.connect(decoded(parts.group(1)))) {
            if (connection == null) {
                throw new InputException(
                        FailureReason.NOT_FOUND,
                        address,
                        "no database has been set up as '" + decoded(parts.group(1)) + "'");
            }
            return select(connection, parts.group(2), keys, address);
        } catch (SQLException e) {
            throw new InputException(
                    FailureReason.ENVIRONMENT,
                    address,
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /**
     * @param table the table's name, after those of its catalog or schema and a slash
     * @param keys pairs of a column and a value, both still percent-encoded
     */
    private static Map<String, String> select(Connection connection, String table, List<String[]> keys, String address)
            throws SQLException, InputException {
        String quote = connection.getMetaData().getIdentifierQuoteString();
        UnaryOperator<String> quoted = name -> quote + decoded(name).replace(quote, quote + quote) + quote;
        // PostgreSQL would take a bound string for text, and not compare it with a number.
        boolean isPostgres = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
        int sqlType = isPostgres ? Types.OTHER : Types.VARCHAR;
        String from = Stream.of(table.split("/")).map(quoted).collect(Collectors.joining("."));
        String where = keys.stream().map(key -> quoted.apply(key[0]) + " = ?").collect(Collectors.joining(" AND "));
        try (PreparedStatement query = connection.prepareStatement("SELECT * FROM " + from + " WHERE " + where)) {
            for (int key = 0; key < keys.size(); key++) {
                query.setObject(key + 1, decoded(keys.get(key)[1]), sqlType);
            }
            query.setMaxRows(2);
            query.setQueryTimeout(QUERY_TIMEOUT_SECONDS);
            return onlyRow(address, query.executeQuery());
        }
    }

    private static Map<String, String> onlyRow(String address, ResultSet found) throws SQLException, InputException {
        if (!found.next()) {
            throw new InputException(FailureReason.NOT_FOUND, address, "the database has no such record");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
            values.put(found.getMetaData().getColumnLabel(column), Objects.toString(found.getString(column), ""));
        }
        if (found.next()) {
            throw new InputException(FailureReason.AMBIGUOUS, address, "this fits more than one record");
        }
        return values;
    }
}
