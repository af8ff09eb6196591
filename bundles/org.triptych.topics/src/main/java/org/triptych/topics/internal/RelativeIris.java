package org.triptych.topics.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.triptych.rdf.tools.Iris;

/**
 * A map keeps relative references relative, so that it can be moved and compared. To resolve them, its file is taken to
 * lie in a folder that is made up.
 *
 * @param name that of the map's own file, as in an IRI
 * @param folders the real ones around it, from the innermost, so that a way out and back in is seen as such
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

    /** The IRI of a file, given its path from the map's folder. */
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

    static boolean isNear(String iri) {
        return iri.startsWith(ROOT);
    }

    /** From the map's folder. */
    static String path(String iri) {
        int shared = FOLDER.length();
        while (!iri.regionMatches(0, FOLDER, 0, shared) && shared > ROOT.length() + 1) {
            shared -= 2;
        }
        return "../".repeat((FOLDER.length() - shared) / 2) + iri.substring(shared);
    }

    /** As the map keeps it. */
    String kept(String iri) {
        if (!isNear(iri)) {
            return iri;
        }
        String path = direct(path(iri));
        return path.equals(name) || path.startsWith(name + "#")
                ? path.substring(name.length())
                : path.isEmpty() || Iris.isAbsolute(path) ? "./" + path : path;
    }

    String absolute(String kept) {
        return Iris.resolve(document(), kept);
    }

    /** Fit for RDF, where a map may be lax. */
    public static String escaped(String iri) {
        StringBuilder out = new StringBuilder();
        boolean inFragment = false;
        for (int i = 0; i < iri.length(); i++) {
            char c = iri.charAt(i);
            boolean isStray = c == '#' && inFragment
                    || c == '%'
                            && !iri.substring(i + 1, Math.min(i + 3, iri.length()))
                                    .matches("\\p{XDigit}{2}");
            out.append(isStray || Iris.isForbidden(c) ? String.format("%%%02X", (int) c) : c);
            inFragment |= c == '#';
        }
        return out.toString();
    }

    private String direct(String path) {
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
