package org.triptych.diff.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.history.GitRepository;
import org.triptych.query.SourceAddress;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.UserFailures;

/**
 * One version, as the compare framework hands it in.
 *
 * @param element null where the file does not exist in that version
 */
record ComparedVersion(ITypedElement element, String title) {

    /**
     * @param file absolute. For a version from git it is the file's place in the work tree, where it need not exist.
     * @param commitId in full; empty for the work tree, git's index and what is not from git
     */
    private record Origin(Optional<Path> file, Optional<String> commitId) {}

    private static final Pattern EARLIER =
            Pattern.compile("(?i)(?<![a-z])(old|before|previous|orig|original|base)(?![a-z])");
    private static final Pattern LATER = Pattern.compile("(?i)(?<![a-z])(new|after|current|latest)(?![a-z])");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** The old side, then the new. */
    static List<ComparedVersion> of(ICompareInput input, CompareConfiguration configuration) {
        ComparedVersion left = labelled(input.getLeft(), configuration.getLeftLabel(input));
        ComparedVersion right = labelled(input.getRight(), configuration.getRightLabel(input));
        return left.isOlderThan(right) ? List.of(left, right) : List.of(right, left);
    }

    /** @param label may be null */
    static ComparedVersion labelled(ITypedElement element, String label) {
        if (element == null) {
            return new ComparedVersion(null, "(absent)");
        }
        String title = label == null || label.isBlank() ? element.getName() : label;
        return new ComparedVersion(
                element,
                EGitRevision.of(element)
                        .map(revision -> revision.corrected(title))
                        .orElse(title));
    }

    /** Eclipse's history and EGit put the newer version on the left. Of two different files, the names must tell. */
    private boolean isOlderThan(ComparedVersion right) {
        if (element instanceof FileElement) {
            return true;
        }
        IResource mine = resource();
        IResource theirs = right.resource();
        return mine != null && theirs != null && ageKey(mine).compareTo(ageKey(theirs)) < 0;
    }

    /** Sorts paths from old to new: by words such as "old" and "latest", and then by name, with numbers in numeric order. */
    private static String ageKey(IResource resource) {
        String path = resource.getFullPath().toString();
        long age = LATER.matcher(path).results().count()
                - EARLIER.matcher(path).results().count();
        return (char) ('m' + age)
                + NUMBER.matcher(path)
                        .replaceAll(number ->
                                "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }

    private Origin origin() {
        if (element instanceof MergeInput.Output output) {
            return new Origin(Optional.of(output.version().place()), Optional.empty());
        }
        if (element instanceof FileElement file) {
            return new Origin(Optional.of(file.place().toAbsolutePath()), Optional.empty());
        }
        Optional<EGitRevision> revision = EGitRevision.of(element);
        Optional<Path> file = revision.flatMap(EGitRevision::workTreeFile)
                .or(() -> Optional.ofNullable(resource())
                        .map(IResource::getLocation)
                        .map(IPath::toPath));
        return new Origin(file, revision.flatMap(EGitRevision::commitId));
    }

    private IResource resource() {
        return element instanceof IResourceProvider provider ? provider.getResource() : null;
    }

    /** @param folder such as "old/", to tell this side from another of the same name in messages */
    ComparisonPanel.Version version(ComparedVersion other, String folder) {
        boolean namesakes =
                element != null && other.element != null && element.getName().equals(other.element.getName());
        String plainName = element == null ? title : element.getName();
        String name = namesakes ? folder + plainName : plainName;
        return new ComparisonPanel.Version(
                title, () -> new RdfDocument(text(name), RdfDocument.DEFAULT_BASE), () -> address(name));
    }

    /** A version from a commit takes its imports from that commit. */
    private SourceAddress address(String name) throws InputException {
        SourceAddress address = SourceAddress.of(text(name));
        return origin().commitId()
                .map(commit -> address.withImportResolver(document -> GitRepository.importsAt(commit, document)))
                .orElse(address);
    }

    TextFile text(String name) throws InputException {
        if (element instanceof FileElement file && file.path().equals(file.place())) {
            return TextFile.read(file.path(), name);
        }
        if (!(element instanceof IStreamContentAccessor content)) {
            return TextFile.of("", name, null);
        }

        try (InputStream stream = content.getContents()) {
            if (stream == null) {
                return TextFile.of("", name, null);
            }
            return TextFile.read(stream, name, origin().file().orElse(null));
        } catch (InputException e) {
            throw e;
        } catch (IOException | CoreException e) {
            throw new InputException(FailureReason.ENVIRONMENT, name, UserFailures.describe("Reading " + name, e));
        }
    }
}
