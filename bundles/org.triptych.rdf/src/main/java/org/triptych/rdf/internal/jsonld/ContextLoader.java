package org.triptych.rdf.internal.jsonld;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Download;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;

/**
 * Finds the contexts that a document refers to. A relative address is a path from the file that holds it. Any other
 * address is looked for in three places, in this order: beside the document under a file name made of the whole
 * address, in the cache of {@link RemoteContexts}, and beside the document under its last segment.
 */
final class ContextLoader {

    private final TextFile document;
    private final TextFile text;
    private final RemoteContexts remote = RemoteContexts.current();
    private final Predicate<String> fetchesContext;
    private final Progress progress;
    private final Map<String, JsonValue> byAddress = new HashMap<>();

    /** The address of each file that came from the web. Such a file cannot name one on this machine. */
    private final Map<TextFile, String> locations = new HashMap<>();

    /** The address that each file has been taken for by its last segment alone. */
    private final Map<Path, String> guesses = new HashMap<>();

    /** @param text the document's own, or a copy that stands for it */
    ContextLoader(RdfDocument document, TextFile text, Progress progress) {
        this.document = document.text();
        this.text = text;
        this.fetchesContext = document::fetchesContext;
        this.progress = progress;
        if (this.document.path().isEmpty() && Download.isOnTheWeb(document.base())) {
            locations.put(text, document.base());
        }
    }

    /** The {@code @context} entry of the document that a string names. */
    JsonValue load(JsonValue reference, Consumer<Problem> warnings) throws InputException {
        String written = reference.string().replaceFirst("(?s)#.*", "");
        String location = locations.get(reference.file);
        String address = location == null ? written : Iris.resolve(location, written);
        TextFile referrer = reference.file == text ? document : reference.file;
        Optional<Path> relative = Iris.isAbsolute(address) ? Optional.empty() : beside(referrer, pathOf(address));
        String name = relative.map(path -> path.toAbsolutePath().normalize().toString())
                .orElse(address);
        if (!byAddress.containsKey(name)) {
            JsonValue root = relative.isPresent() ? read(relative.get(), warnings) : find(address, reference, warnings);
            if (root.get("@context") == null) {
                throw root.file.errorAt(root.start, "this is named as a JSON-LD context, but it has no @context");
            }
            byAddress.put(name, root.get("@context"));
        }
        return byAddress.get(name);
    }

    /** The text of each context that has been loaded so far, sorted. */
    List<String> loadedTexts() {
        return byAddress.values().stream().map(JsonValue::source).sorted().toList();
    }

    private JsonValue find(String address, JsonValue reference, Consumer<Problem> warnings) throws InputException {
        String fullName = withEnding(fileNameOf(address));
        Optional<Path> saved = beside(document, fullName);
        if (saved.isPresent()) {
            return read(saved.get(), warnings);
        }
        Optional<RemoteContexts.Copy> copy = remote.get(address, reference, fetchesContext, progress);
        if (copy.isPresent()) {
            locations.put(copy.get().root().file, copy.get().location());
            return copy.get().root();
        }
        String advice = adviceFor(address, fullName);
        String named = "the context " + Quotation.of(address);
        String segment =
                address.replaceAll("\\?.*|/+$", "").replaceFirst(".*/", "").replaceAll("[^\\p{L}\\p{N}._-]", "_");
        Path guess = beside(document, segment)
                .or(() -> beside(document, withEnding(segment)))
                .orElseThrow(() -> reference.error(FailureReason.NOT_FOUND, named + " is not fetched: " + advice));
        String other = guesses.putIfAbsent(guess, address);
        if (other != null) {
            throw reference.error(
                    FailureReason.AMBIGUOUS,
                    guess.getFileName() + " cannot be both " + Quotation.of(other) + " and " + named + ": " + advice);
        }
        JsonValue root = read(guess, warnings);
        if (Iris.isAbsolute(address)) {
            warnings.accept(reference.warning(guess.getFileName() + " is taken for " + named
                    + ", by its last segment alone: rename it to " + fullName));
        }
        return root;
    }

    private String adviceFor(String address, String fullName) {
        boolean isOnTheWeb = Download.isOnTheWeb(address);
        if (locations.containsKey(text)) {
            return isOnTheWeb
                    ? "on the command line, --fetch-contexts fetches it from any host and caches it"
                    : "a document on the web can only name a context on the web";
        }
        if (isOnTheWeb) {
            return "run diff or convert once with --fetch-contexts, or save it beside this file as " + fullName;
        }
        return "save it beside this file as " + (Iris.isAbsolute(address) ? fullName : Quotation.of(address));
    }

    /** Different addresses give different names, except that http and https count as one. */
    private static String fileNameOf(String address) {
        String rest = address.replaceFirst("(?i)^https?://", "").replaceFirst("^([^/]*)/$", "$1");
        StringBuilder name = new StringBuilder();
        for (byte c : rest.getBytes(UTF_8)) {
            if (c == '/') {
                name.append('_');
            } else if (Character.isLetterOrDigit(c) || c == '.' || c == '-') {
                name.append((char) c);
            } else {
                name.append('%').append(HexFormat.of().withUpperCase().toHexDigits(c));
            }
        }
        return name.toString();
    }

    private static String withEnding(String name) {
        return name.endsWith(".jsonld") || name.endsWith(".json") ? name : name + ".jsonld";
    }

    /** The result is empty for an address that starts at a server's root, or names a host. */
    private static String pathOf(String relative) {
        if (relative.startsWith("/") || relative.startsWith("\\")) {
            return "";
        }
        return relative.replace("%20", " ");
    }

    private static Optional<Path> beside(TextFile file, String name) {
        try {
            return file.path().map(path -> path.resolveSibling(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static JsonValue read(Path file, Consumer<Problem> warnings) throws InputException {
        return JsonParser.parse(TextFile.read(file), warnings);
    }
}
