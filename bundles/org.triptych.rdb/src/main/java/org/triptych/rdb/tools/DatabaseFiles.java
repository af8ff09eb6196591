package org.triptych.rdb.tools;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.rdb.Model;

/** The local files that a connection may use: those of an embedded database, and the driver's jar. */
public final class DatabaseFiles {
    private static final Pattern SQLITE = Pattern.compile("(?i)jdbc:sqlite:(file:(?://(?:localhost)?)?)?([^?]*).*");
    private static final Pattern H2 = Pattern.compile("(?i)jdbc:h2:(?:(?:file|nio|async|retry):)*([^;]*).*");
    private static final Pattern OTHER = Pattern.compile("jdbc:\\w+:(?:file:)?([^?;]*).*");

    private DatabaseFiles() {}

    /** They need not exist. */
    public static List<Path> of(Model.Access access) {
        List<String> names = new ArrayList<>(databaseNames(access.address()));
        names.add(access.driver());
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            try {
                if (!name.isEmpty()) {
                    files.add(Path.of(name));
                }
            } catch (InvalidPathException notLocal) {
                // The address is a server's.
            }
        }
        return files;
    }

    private static List<String> databaseNames(String address) {
        Matcher sqlite = SQLITE.matcher(address);
        if (sqlite.matches()) {
            String name = sqlite.group(1) == null ? sqlite.group(2) : decoded(sqlite.group(2));
            return List.of(name, name + "-wal", name + "-journal");
        }
        Matcher h2 = H2.matcher(address);
        if (h2.matches()) {
            String home = Matcher.quoteReplacement(System.getProperty("user.home"));
            return List.of(h2.group(1).replaceFirst("^~", home) + ".mv.db");
        }
        Matcher other = OTHER.matcher(address);
        return other.matches() ? List.of(other.group(1)) : List.of();
    }

    private static String decoded(String path) {
        return URLDecoder.decode(
                path.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
