package org.triptych.query;

import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Imports;
import org.triptych.rdf.RdfDocument;

/**
 * Where a source lies, with all that is needed to open it: a file, a folder, or a server's address.
 *
 * <p>It keeps a file's text once that has been read, so that a pipe can be both recognised and opened. So make a new
 * address each time that a source is opened.
 */
public final class SourceAddress {

    /** The option that names the user to log in as. The password comes from the {@link Credentials}. */
    public static final String USER = "user";

    /** The option that asks for a login by the {@link Credentials#token token}. Its value is not read. */
    public static final String BEARER = "bearer";

    /** The option that chooses one of several graphs in a database. */
    public static final String GRAPH_ID = "id";
    /** The option that chooses one of the documents in an RDF store, for a comparison. */
    public static final String DOCUMENT = "document";

    /** The option that names the jar of a JDBC driver. */
    public static final String DRIVER = "driver";

    /** The option that adds an ontology's imports to what is asked. Its value is not read. */
    public static final String IMPORTS = "imports";

    /** A scheme has two letters or more, so that a Windows drive is none. */
    private static final Pattern SERVER = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+]+://.*|jdbc:.*|(?i:cassandra):.*");

    private final String text;
    private final String name;
    private final Path path;
    private final Map<String, String> options = new TreeMap<>();
    private String kind;
    private Credentials credentials = Credentials.NONE;
    private TableOptions tableOptions = TableOptions.AUTOMATIC;
    private TextFile file;
    private Function<RdfDocument, Imports> importResolver;

    private SourceAddress(String text, String name, Path path) {
        this.text = text;
        this.name = name;
        this.path = path;
    }

    /** As a user types it: a server's address, or the path of a file or folder. */
    public static SourceAddress of(String text) {
        if (SERVER.matcher(text).matches()) {
            return new SourceAddress(text, withoutSecrets(text), null);
        }
        return of(Path.of(text));
    }

    public static SourceAddress of(Path path) {
        return of(path, path.toString());
    }

    /** @param name what messages call it */
    public static SourceAddress of(Path path, String name) {
        return new SourceAddress(path.toString(), name, path);
    }

    /** Text that has been read already, such as an editor's or a revision's. */
    public static SourceAddress of(TextFile file) {
        SourceAddress address =
                new SourceAddress(file.name(), file.name(), file.path().orElse(null));
        address.file = file;
        return address;
    }

    /** A password may stand among the parameters, or before an at sign. */
    private static String withoutSecrets(String address) {
        return address.replaceFirst("(?s)(//|^jdbc:\\w+:\\w+:).*@", "$1").replaceFirst("(?s)[?;].*", "");
    }

    private SourceAddress copy() {
        SourceAddress copy = new SourceAddress(text, name, path);
        copy.options.putAll(options);
        copy.kind = kind;
        copy.credentials = credentials;
        copy.tableOptions = tableOptions;
        copy.file = file;
        copy.importResolver = importResolver;
        return copy;
    }

    /** @param id a {@link SourceKind#id}; null to have the kind recognised */
    public SourceAddress withKind(String id) {
        SourceAddress copy = copy();
        copy.kind = id;
        return copy;
    }

    /** @param value null or empty for none */
    public SourceAddress withOption(String option, String value) {
        SourceAddress copy = copy();
        if (value == null || value.isEmpty()) {
            copy.options.remove(option);
        } else {
            copy.options.put(option, value);
        }
        return copy;
    }

    public SourceAddress withCredentials(Credentials other) {
        SourceAddress copy = copy();
        copy.credentials = other;
        return copy;
    }

    public SourceAddress withTableOptions(TableOptions other) {
        SourceAddress copy = copy();
        copy.tableOptions = other;
        return copy;
    }

    /** @param resolver finds the imports of an ontology, such as those in its own revision */
    public SourceAddress withImportResolver(Function<RdfDocument, Imports> resolver) {
        SourceAddress copy = copy();
        copy.importResolver = resolver;
        return copy;
    }

    /** Empty where imports are to be looked for on disk. */
    public Optional<Function<RdfDocument, Imports>> importResolver() {
        return Optional.ofNullable(importResolver);
    }

    /** As it was given. It may hold a password, so messages use {@link #name}. */
    public String text() {
        return text;
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** Empty for a server, and for text that lies in no file. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public boolean isServer() {
        return path == null && file == null;
    }

    /** Whether it is a server's address that starts with this scheme, such as {@code https} or {@code jdbc:postgresql}. */
    public boolean hasScheme(String scheme) {
        return isServer() && text.regionMatches(true, 0, scheme + ":", 0, scheme.length() + 1);
    }

    public boolean isFolder() {
        return file == null && path != null && Files.isDirectory(path);
    }

    /** Whether it is a folder that passes a test. */
    public boolean isFolder(Predicate<Path> test) {
        return isFolder() && test.test(path);
    }

    /** Also for a pipe, and for a path at which there is nothing. */
    public boolean isFile() {
        return !isServer() && !isFolder();
    }

    /** A file's ending in lower case, without the dot and without {@code .gz}. Empty for what is no file. */
    public String ending() {
        return isFile() ? Texts.ending(name) : "";
    }

    /** Whether {@link #file} has its text already, so that the path need not, and perhaps cannot, be read again. */
    public boolean isRead() {
        return file != null;
    }

    /** The file's text, which is read on the first call. */
    public TextFile file() throws InputException {
        if (file == null) {
            file = TextFile.read(localPath(), name);
        }
        return file;
    }

    /** @throws InputException if this is not the address of a file or folder */
    public Path localPath() throws InputException {
        if (path == null) {
            throw new InputException(FailureReason.UNSUPPORTED, name, "this is no file or folder");
        }
        return path;
    }

    public Optional<String> kind() {
        return Optional.ofNullable(kind);
    }

    /** By name. The command line sets each by the flag of that name. */
    public Map<String, String> options() {
        return Collections.unmodifiableMap(options);
    }

    public Credentials credentials() {
        return credentials;
    }

    /** The login of the {@link #USER}; null if none is named. */
    public PasswordAuthentication login() {
        String user = options.get(USER);
        return user == null ? null : credentials.login(new Credentials.Request(text, user, "", false));
    }

    public TableOptions tableOptions() {
        return tableOptions;
    }

    @Override
    public String toString() {
        return name;
    }
}
