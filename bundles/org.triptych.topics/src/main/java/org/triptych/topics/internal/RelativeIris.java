package org.triptych.topics.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.triptych.rdf.tools.Iris;

/**
 * Keeps a map's relative references relative, so that its file can be moved and two copies compare as equal.
 *
 * <p>Parsers need an absolute base. So the file is taken to lie in a made-up folder, forty levels deep so that
 * {@code ../} has room to climb. References are resolved against that, and {@link #relativize} turns each result that
 * lies under the made-up root into the shortest relative reference again. For example, in {@code maps/opera.ltm} both
 * {@code opera.ltm#tosca} and {@code ../maps/opera.ltm#tosca} become {@code #tosca}.
 *
 * @param name the name of the map's own file, percent-encoded
 * @param folders the names of the real folders around the file, the innermost first
 */
public record RelativeIris(String name, List<String> folders) {
    private static final String ROOT = "file:/triptych-relative";
    private static final String FOLDER = ROOT + "/_".repeat(40) + "/";

    public static RelativeIris of(Path file) {
        if (file == null) {
            return new RelativeIris("~", List.of());
        }
        List<String> steps = new ArrayList<>();
        file.toAbsolutePath().normalize().forEach(step -> steps.add(0, encoded(step.toString())));
        return new RelativeIris(steps.get(0), List.copyOf(steps.subList(1, steps.size())));
    }

    private static String encoded(String step) {
        return step.replace("%", "%25")
                .replace(" ", "%20")
                .replace("#", "%23")
                .replace("?", "%3F")
                .replace(":", "%3A");
    }

    /** Returns the made-up IRI of a file, given its path from the map's folder. */
    static String at(Path relative) {
        return Iris.resolve(
                FOLDER,
                StreamSupport.stream(relative.spliterator(), false)
                        .map(step -> encoded(step.toString()))
                        .collect(Collectors.joining("/")));
    }

    String document() {
        return FOLDER + name;
    }

    /** Whether a resolved IRI came from a relative reference. */
    static boolean isRelative(String iri) {
        return iri.startsWith(ROOT);
    }

    static String pathFromFolder(String iri) {
        int shared = FOLDER.length();
        while (!iri.regionMatches(0, FOLDER, 0, shared) && shared > ROOT.length() + 1) {
            shared -= 2;
        }
        return "../".repeat((FOLDER.length() - shared) / 2) + iri.substring(shared);
    }

    /** Returns a resolved IRI in the form that the map keeps. */
    String relativize(String iri) {
        if (!isRelative(iri)) {
            return iri;
        }
        String path = withoutDetour(pathFromFolder(iri));
        if (path.equals(name) || path.startsWith(name + "#")) {
            return path.substring(name.length());
        }
        // Without the dot, an empty path would mean the file itself, and one with a colon would look absolute.
        return path.isEmpty() || Iris.isAbsolute(path) ? "./" + path : path;
    }

    String absolute(String reference) {
        return Iris.resolve(document(), reference);
    }

    /** Percent-encodes the characters that a topic map tolerates in an IRI and RDF does not. */
    public static String escaped(String iri) {
        StringBuilder out = new StringBuilder();
        boolean inFragment = false;
        for (int i = 0; i < iri.length(); i++) {
            char c = iri.charAt(i);
            boolean isSecondHash = c == '#' && inFragment;
            boolean isStrayPercent = c == '%'
                    && !iri.substring(i + 1, Math.min(i + 3, iri.length())).matches("\\p{XDigit}{2}");
            out.append(isSecondHash || isStrayPercent || Iris.isForbidden(c) ? String.format("%%%02X", (int) c) : c);
            inFragment |= c == '#';
        }
        return out.toString();
    }

    /** Shortens a path that climbs out of the real folders and back in. */
    private String withoutDetour(String path) {
        int up = 0;
        while (path.startsWith("../", 3 * up)) {
            up++;
        }
        String rest = path.substring(3 * up);
        while (up > 0 && up <= folders.size() && rest.startsWith(folders.get(up - 1) + "/")) {
            rest = rest.substring(folders.get(--up).length() + 1);
        }
        return "../".repeat(up) + rest;
    }
}
