package org.triptych.owl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.XmlInput;

/**
 * The OASIS XML catalogs of one version of a project, as Protégé and the ODK write them. Each maps addresses to files.
 * The JDK's own reader cannot be used, since it opens the files itself, and a commit's files are on no disk.
 */
final class Catalogs {

    static final String FILE_NAME = "catalog-v001.xml";

    /** @param target an absolute IRI, mostly that of a file */
    private record Rewriting(String start, String target) {}

    private static final class Catalog {
        final Map<String, String> targets = new HashMap<>();
        final List<Rewriting> rewritings = new ArrayList<>();
        final List<Path> next = new ArrayList<>();
        final List<Problem> notes = new ArrayList<>();
    }

    private final ProjectFiles files;
    private final Map<Path, Catalog> byFile = new HashMap<>();

    Catalogs(ProjectFiles files) {
        this.files = files;
    }

    /**
     * Asks the catalog in a folder, and then those above it within its repository.
     *
     * @param notes hears of what is wrong with the catalogs that were asked
     * @return absolute IRIs, the best first
     */
    synchronized List<String> targetsOf(String address, Path folder, Consumer<Problem> notes) {
        List<Path> catalogs = new ArrayList<>();
        Path top = files.repositoryOf(folder).orElse(folder);
        for (Path each = folder; each != null && each.startsWith(top); each = each.getParent()) {
            catalogs.add(each.resolve(FILE_NAME));
        }
        List<String> targets = new ArrayList<>();
        for (int place = 0; place < catalogs.size(); place++) {
            Catalog catalog = byFile.computeIfAbsent(catalogs.get(place), this::read);
            catalog.notes.forEach(notes);
            if (catalog.targets.containsKey(address)) {
                targets.add(catalog.targets.get(address));
            }
            for (Rewriting rewriting : catalog.rewritings) {
                if (address.startsWith(rewriting.start)) {
                    targets.add(rewriting.target + address.substring(rewriting.start.length()));
                }
            }
            List<Path> unseen = new ArrayList<>(catalog.next);
            unseen.removeAll(catalogs);
            catalogs.addAll(place + 1, unseen);
        }
        return targets;
    }

    private Catalog read(Path file) {
        Catalog catalog = new Catalog();
        try {
            if (files.isFile(file)) {
                XmlInput input = new XmlInput(files.read(file), Progress.NONE);
                input.read(xml -> readEntries(input, file, catalog));
            }
        } catch (InputException e) {
            catalog.notes.add(e.problem().withPrefix("the catalog is not read from here on: "));
        }
        catalog.rewritings.sort(Comparator.comparingInt(rewriting -> -rewriting.start.length()));
        return catalog;
    }

    private static Catalog readEntries(XmlInput input, Path file, Catalog catalog)
            throws XMLStreamException, InputException {
        Deque<String> bases = new ArrayDeque<>(List.of(file.toUri().toString()));
        XMLStreamReader xml = input.reader();
        for (int event = input.next(); event != XMLStreamConstants.END_DOCUMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                String base = xml.getAttributeValue(XMLConstants.XML_NS_URI, "base");
                bases.push(base == null ? bases.peek() : resolved(bases.peek(), base));
                readEntry(input, bases.peek(), catalog);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                bases.pop();
            }
        }
        return catalog;
    }

    private static void readEntry(XmlInput input, String base, Catalog catalog) throws InputException {
        String element = input.reader().getLocalName();
        switch (element) {
            case "uri", "system" ->
                catalog.targets.putIfAbsent(
                        attribute(input, element.equals("uri") ? "name" : "systemId"),
                        resolved(base, attribute(input, "uri")));
            case "rewriteURI", "rewriteSystem" ->
                catalog.rewritings.add(new Rewriting(
                        attribute(input, element.equals("rewriteURI") ? "uriStartString" : "systemIdStartString"),
                        resolved(base, attribute(input, "rewritePrefix"))));
            case "nextCatalog" ->
                fileOf(resolved(base, attribute(input, "catalog"))).ifPresent(catalog.next::add);
            case "uriSuffix", "systemSuffix", "delegateURI", "delegateSystem" ->
                catalog.notes.add(input.warning("<" + element + "> is not followed"));
            default -> {
                // Groups only give a base, and public identifiers name no ontologies.
            }
        }
    }

    private static String attribute(XmlInput input, String name) throws InputException {
        String value = input.reader().getAttributeValue(null, name);
        if (value == null) {
            throw input.error("<" + input.reader().getLocalName() + "> lacks the attribute " + name);
        }
        return value.strip();
    }

    /** Catalogs that were written on Windows may have backslashes. */
    private static String resolved(String base, String reference) {
        return Iris.resolve(base, reference.replace('\\', '/'));
    }

    /** Empty unless the IRI names a file on this machine. Spaces and letters beyond ASCII need not be escaped. */
    static Optional<Path> fileOf(String iri) {
        if (!iri.matches("(?is)file:(///|/(?!/)).*")) {
            return Optional.empty();
        }
        try {
            String path =
                    URLDecoder.decode(iri.replaceFirst("(?i)^file:/+", "/").replace("+", "%2B"), UTF_8);
            boolean startsWithDrive = File.separatorChar == '\\' && path.matches("(?s)/[A-Za-z]:.*");
            return Optional.of(Path.of(startsWithDrive ? path.substring(1) : path)
                    .toAbsolutePath()
                    .normalize());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
