package org.triptych.diff.internal.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentSet;
import org.triptych.rdf.tools.text.OntologyHeader;

/**
 * Two versions of one file in a folder or commit.
 *
 * @param oldPath null if the file is new
 * @param newPath null if it is gone
 */
public record FilePair(String oldPath, String newPath) {

    private static final List<Key> KEYS = List.of(
            (path, member) -> Optional.of(contentOf(member)),
            (path, member) -> ontologyIriOf(member),
            (path, member) -> Optional.of(Texts.stem(path.substring(path.lastIndexOf('/') + 1))));

    /**
     * The pairs that differ in content or path, by path. A file that only one side has is paired with one of equal
     * content, or else with one that gives itself the same ontology IRI, or else with one of the same name.
     */
    public static List<FilePair> differing(DocumentSet older, DocumentSet newer, Progress progress)
            throws InputException {
        List<FilePair> pairs = new ArrayList<>();
        Set<String> deleted = new TreeSet<>(older.members().keySet());
        Set<String> added = new TreeSet<>();
        for (Map.Entry<String, DocumentSet.Member> file : newer.members().entrySet()) {
            progress.checkCancelled();
            String path = file.getKey();
            if (!deleted.remove(path)) {
                added.add(path);
            } else if (!contentOf(older.members().get(path)).equals(contentOf(file.getValue()))) {
                pairs.add(new FilePair(path, path));
            }
        }
        for (Key key : KEYS) {
            if (!deleted.isEmpty() && !added.isEmpty()) {
                pairs.addAll(takeRenamed(byKey(older, deleted, key), byKey(newer, added, key), deleted, added));
            }
        }
        deleted.forEach(path -> pairs.add(new FilePair(path, null)));
        added.forEach(path -> pairs.add(new FilePair(null, path)));
        pairs.sort(Comparator.comparing(FilePair::path));
        return pairs;
    }

    /** What tells that two files are the same one. */
    @FunctionalInterface
    private interface Key {
        Optional<String> of(String path, DocumentSet.Member member) throws InputException;
    }

    private static String contentOf(DocumentSet.Member member) throws InputException {
        return member.contentId().run();
    }

    private static Optional<String> ontologyIriOf(DocumentSet.Member member) {
        try {
            return OntologyHeader.of(member.document().run()).names().stream()
                    .findFirst()
                    .map(Iri::value);
        } catch (InputException e) {
            // The comparison of this file will report it.
            return Optional.empty();
        }
    }

    private static Map<String, Deque<String>> byKey(DocumentSet files, Set<String> paths, Key key)
            throws InputException {
        Map<String, Deque<String>> groups = new LinkedHashMap<>();
        for (String path : paths) {
            key.of(path, files.members().get(path))
                    .ifPresent(value -> groups.computeIfAbsent(value, first -> new ArrayDeque<>())
                            .add(path));
        }
        return groups;
    }

    private static List<FilePair> takeRenamed(
            Map<String, Deque<String>> olds, Map<String, Deque<String>> news, Set<String> deleted, Set<String> added) {
        List<FilePair> pairs = new ArrayList<>();
        olds.forEach((key, oldPaths) -> {
            Deque<String> newPaths = news.getOrDefault(key, new ArrayDeque<>());
            while (!oldPaths.isEmpty() && !newPaths.isEmpty()) {
                FilePair pair = new FilePair(oldPaths.remove(), newPaths.remove());
                deleted.remove(pair.oldPath);
                added.remove(pair.newPath);
                pairs.add(pair);
            }
        });
        return pairs;
    }

    public boolean isOnlyRenamed(DocumentSet older, DocumentSet newer) throws InputException {
        boolean isRenamed = oldPath != null && newPath != null && !oldPath.equals(newPath);
        return isRenamed
                && contentOf(older.members().get(oldPath))
                        .equals(contentOf(newer.members().get(newPath)));
    }

    private String path() {
        return newPath == null ? oldPath : newPath;
    }

    /** A file that a side lacks is an empty one there. */
    public static RdfDocument documentAt(String path, DocumentSet files) throws InputException {
        return path == null
                ? new RdfDocument(TextFile.of("", files.name(), null), RdfDocument.DEFAULT_BASE)
                : files.members().get(path).document().run();
    }
}
