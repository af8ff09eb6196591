package org.triptych.diff.ui.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.compare.ITypedElement;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.ui.UserFailures;

/**
 * A version of a file that EGit hands in: from a commit, the index or the work tree.
 *
 * <p>This plug-in must work without EGit and JGit, so it calls them by reflection, and only here.
 *
 * @param info has the methods of EGit's {@code GitInfo}
 * @param repository JGit's {@code Repository}
 * @param gitPath relative to the work tree
 */
record EGitRevision(Object info, Object repository, String gitPath) {
    static final int BASE_STAGE = 1;
    static final int OUR_STAGE = 2;
    static final int THEIR_STAGE = 3;

    private static final int SHORT_ID_LENGTH = 7;
    private static final Pattern MERGE_TOOL_LABEL = Pattern.compile(".* - (\\p{XDigit}{7})");

    /** @param element may be null */
    static Optional<EGitRevision> of(ITypedElement element) {
        if (element == null) {
            return Optional.empty();
        }
        Object info = ask(element, "getFileRevision").orElse(element);
        return ask(info, "getGitPath")
                .flatMap(path -> ask(info, "getRepository")
                        .map(repository -> new EGitRevision(info, repository, path.toString())));
    }

    boolean isInIndex() {
        return ask(info, "getSource")
                .filter(source -> source.toString().equals("INDEX"))
                .isPresent();
    }

    /** Empty in a bare repository. */
    Optional<Path> workTreeFile() {
        return ask(repository, "getWorkTree")
                .map(top -> ((File) top).toPath().toAbsolutePath().resolve(gitPath));
    }

    /** Empty for the index and the work tree. */
    Optional<String> commitId() {
        return ask(info, "getCommitId").flatMap(id -> ask(id, "name")).map(Object::toString);
    }

    /** Names a commit as the Merge Tool does: by its subject and short id. */
    String titleOf(String revision) {
        try {
            Object commit = call(repository, "parseCommit", call(repository, "resolve", revision));
            String id = call(commit, "name").toString();
            return call(commit, "getShortMessage") + " - " + id.substring(0, SHORT_ID_LENGTH);
        } catch (ReflectiveOperationException e) {
            return revision;
        }
    }

    /** For a file that merged cleanly, the Merge Tool hands in our commit's version under the label of theirs. */
    String corrected(String label) {
        Matcher named = MERGE_TOOL_LABEL.matcher(label);
        return commitId()
                .filter(id -> named.matches() && !id.startsWith(named.group(1)))
                .map(this::titleOf)
                .orElse(label);
    }

    /** One of the three versions of a conflicting file, as git would check it out. It is empty if the index lacks it. */
    TextFile stage(int stage, String name) throws InputException {
        try {
            Object revision = call(info, "inIndex", repository, gitPath, stage);
            IStorage storage = (IStorage) call(revision, "getStorage", new NullProgressMonitor());
            try (InputStream content = storage.getContents()) {
                return TextFile.read(content, name, workTreeFile().orElse(null));
            }
        } catch (InputException e) {
            throw e;
        } catch (ReflectiveOperationException | IOException | CoreException e) {
            throw unreadable(name, e);
        }
    }

    /** What EGit's own merge makes of three texts, with conflict markers. */
    String mergedAsText(TextFile base, TextFile ours, TextFile theirs) throws InputException {
        try {
            List<Object> texts = new ArrayList<>();
            for (TextFile text : List.of(base, ours, theirs)) {
                texts.add(jgit("diff.RawText").getConstructor(byte[].class).newInstance(text.bytes()));
            }
            Object algorithm = jgit("merge.MergeAlgorithm").getConstructor().newInstance();
            Object comparator =
                    jgit("diff.RawTextComparator").getField("DEFAULT").get(null);
            Object merged = call(algorithm, "merge", comparator, texts.get(0), texts.get(1), texts.get(2));
            Object formatter = jgit("merge.MergeFormatter").getConstructor().newInstance();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            call(formatter, "formatMerge", out, merged, List.of("base", "ours", "theirs"), StandardCharsets.UTF_8);
            return out.toString(StandardCharsets.UTF_8);
        } catch (ReflectiveOperationException e) {
            throw unreadable(ours.name(), e);
        }
    }

    private Class<?> jgit(String name) throws ClassNotFoundException {
        return repository.getClass().getClassLoader().loadClass("org.eclipse.jgit." + name);
    }

    private static InputException unreadable(String name, Exception failure) {
        Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
        return new InputException(
                FailureReason.ENVIRONMENT, name, UserFailures.describe("Reading git's index through EGit", cause));
    }

    /** Empty if there is no such method, or it fails or gives null. */
    private static Optional<Object> ask(Object target, String getter) {
        try {
            return Optional.ofNullable(call(target, getter));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        for (Method method : target.getClass().getMethods()) {
            if (method.getName().equals(name) && takes(method.getParameterTypes(), arguments)) {
                method.trySetAccessible();
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(target.getClass().getName() + "." + name);
    }

    private static boolean takes(Class<?>[] parameters, Object[] arguments) {
        return parameters.length == arguments.length
                && IntStream.range(0, parameters.length)
                        .allMatch(i -> parameters[i].isInstance(arguments[i])
                                || parameters[i] == int.class && arguments[i] instanceof Integer);
    }
}
