package org.triptych.owl;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.tools.Texts;

/** Tells ontology files by their names, and finds them in folders. Hidden files and folders are passed over, and so are stores. */
public final class OntologyFiles {

    /** Each may be followed by {@code .gz}. */
    public static final Set<String> ENDINGS =
            Set.of("owl", "rdf", "rdfs", "ttl", "nt", "nq", "trig", "jsonld", "ofn", "owx", "omn", "obo", "trix");

    /** The file that marks the folder of a store or an index, whose RDF files are its own bookkeeping. */
    private static final Pattern STORE_MARKER = Pattern.compile("triptych-(store|topics|index)\\.properties");

    private OntologyFiles() {}

    /** @param path with slashes, from the top of the search */
    public static boolean isOne(String path) {
        return ENDINGS.contains(Texts.ending(path)) && !path.startsWith(".") && !path.contains("/.");
    }

    /** What lies directly in a folder and is an ontology file or may hold one, by name. */
    static List<ProjectFiles.Entry> candidatesIn(ProjectFiles files, Path folder) throws InputException {
        List<ProjectFiles.Entry> entries = new ArrayList<>(files.entriesOf(folder));
        if (entries.stream()
                .anyMatch(entry -> STORE_MARKER.matcher(nameOf(entry)).matches())) {
            return List.of();
        }
        entries.removeIf(entry -> entry.isFolder() ? nameOf(entry).startsWith(".") : !isOne(nameOf(entry)));
        entries.sort(Comparator.comparing(ProjectFiles.Entry::path));
        return entries;
    }

    private static String nameOf(ProjectFiles.Entry entry) {
        return entry.path().getFileName().toString();
    }

    /** The ontology files in a folder and below it, up to a number of them. */
    public static List<Path> under(ProjectFiles files, Path folder, int most) throws InputException {
        List<Path> found = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(folder));
        while (!folders.isEmpty() && found.size() < most) {
            for (ProjectFiles.Entry entry : candidatesIn(files, folders.remove())) {
                (entry.isFolder() ? folders : found).add(entry.path());
            }
        }
        return found;
    }

    /** The way from a folder to a file, with slashes on every system. */
    public static String relative(Path folder, Path file) {
        boolean isOnSameDrive = Objects.equals(folder.getRoot(), file.getRoot());
        return (isOnSameDrive ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }
}
