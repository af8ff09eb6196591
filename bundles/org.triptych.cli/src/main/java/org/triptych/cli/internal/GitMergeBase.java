package org.triptych.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.diff.Merge;

/**
 * Works out the base that git should have given the driver, in a merge that began under the faulty setting of {@link
 * GitSettings}. Git has read its configuration by then, so mending that comes too late for this merge.
 *
 * <p>As git does, it merges the merge bases one after the other, each time over their own common ancestors. It follows
 * no renames, and so checks that the base that git gave is one of the versions that it met.
 */
final class GitMergeBase {
    private static final String OTHER_HEAD = "GITHEAD_";

    private final TriptychCommand root;
    private final Git git;
    private final String path;
    private final List<byte[]> versionsSeen = new ArrayList<>();

    GitMergeBase(TriptychCommand root, Git git, String path) {
        this.root = root;
        this.git = git;
        this.path = path;
    }

    /** Empty if the merge has several bases, and this file's cannot be worked out with certainty. */
    Optional<byte[]> inPlaceOf(byte[] given) throws IOException {
        // Git merge names the other commit in the environment, and a rebase of merges in MERGE_HEAD.
        String other = root.terminal.environment().keySet().stream()
                .filter(name -> name.matches(OTHER_HEAD + "\\p{XDigit}+"))
                .map(name -> name.substring(OTHER_HEAD.length()))
                .findFirst()
                .orElse("MERGE_HEAD");
        List<String> bases = basesOf("HEAD", List.of(other));
        if (bases.size() < 2 || !new GitSettings(git).hasOwnDriverForBases()) {
            return Optional.of(given);
        }
        try {
            byte[] merged = merged(bases);
            boolean isKnown = Arrays.equals(merged, given)
                    || versionsSeen.stream().anyMatch(version -> Arrays.equals(version, given));
            return isKnown ? Optional.of(merged) : Optional.empty();
        } catch (InputException | RefusedException e) {
            return Optional.empty();
        }
    }

    private List<String> basesOf(String commit, List<String> others) throws IOException {
        return git.lines(Stream.concat(Stream.of("merge-base", "--all", commit), others.stream())
                .toArray(String[]::new));
    }

    private byte[] merged(List<String> commits) throws IOException {
        byte[] merged = commits.isEmpty() ? new byte[0] : versionAt(commits.get(0));
        for (int i = 1; i < commits.size(); i++) {
            byte[] next = versionAt(commits.get(i));
            if (!Arrays.equals(merged, next)) {
                merged = merged(merged(basesOf(commits.get(i), commits.subList(0, i))), merged, next);
            }
        }
        return merged;
    }

    private byte[] merged(byte[] ancestor, byte[] one, byte[] other) throws InputException {
        if (Arrays.equals(ancestor, one)) {
            return other;
        }
        if (Arrays.equals(ancestor, other)) {
            return one;
        }
        if (one.length == 0 || other.length == 0) {
            throw new InputException(
                    FailureReason.NOT_FOUND,
                    path,
                    "one merge base lacks the file, perhaps since it has another name there");
        }
        return new TerminalMerge(
                        root,
                        new TerminalMerge.Options(null, false, true, Merge.MARKER_SIZE),
                        Git.document(ancestor, "ancestor:", path),
                        Git.document(one, "base:", path),
                        Git.document(other, "other base:", path))
                .bytes();
    }

    private byte[] versionAt(String commit) throws IOException {
        byte[] version = git.run("cat-file", "blob", commit + ":" + path).out();
        versionsSeen.add(version);
        return version;
    }
}
