package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeResult;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.merge.MergeStrategy;
import org.eclipse.jgit.revwalk.RevCommit;

/** A git repository on the real JGit, with the branches "ours" and "theirs". */
record TestRepository(Git git, Path folder) implements AutoCloseable {
    /** Far enough from what follows that a merge of the texts keeps edits before and after it apart. */
    static final String GAP = "\n<urn:gap> <urn:p> 1 .\n<urn:gap> <urn:p> 2 .\n<urn:gap> <urn:p> 3 .\n\n";

    static TestRepository in(Path folder) throws GitAPIException, IOException {
        Git git = Git.init()
                .setDirectory(folder.toFile())
                .setInitialBranch("ours")
                .call();
        StoredConfig config = git.getRepository().getConfig();
        config.setString("user", null, "name", "Editor");
        config.setString("user", null, "email", "editor@example.org");
        config.setBoolean("commit", null, "gpgsign", false);
        config.setBoolean("core", null, "autocrlf", false);
        config.setInt("gc", null, "auto", 0);
        config.save();
        return new TestRepository(git, folder);
    }

    /** Made as EGit makes it: from the extension. */
    static MergeStrategy triptychStrategy() throws CoreException {
        IContributor plugin = ContributorFactoryOSGi.createContributor(Platform.getBundle("org.triptych.egit"));
        return (MergeStrategy) Stream.of(Platform.getExtensionRegistry().getExtensions(plugin))
                .filter(extension ->
                        extension.getExtensionPointUniqueIdentifier().equals("org.eclipse.egit.core.mergeStrategy"))
                .findFirst()
                .orElseThrow()
                .getConfigurationElements()[0]
                .createExecutableExtension("class");
    }

    static String label(String subject, String text) {
        return "<urn:%s> <http://www.w3.org/2004/02/skos/core#prefLabel> \"%s\"@en .\n".formatted(subject, text);
    }

    Repository repository() {
        return git.getRepository();
    }

    RevCommit commit(String message, String path, String text) throws GitAPIException, IOException {
        return commit(message, path, text.getBytes(UTF_8));
    }

    /** @param content null leaves the file out */
    RevCommit commit(String message, String path, byte[] content) throws GitAPIException, IOException {
        if (content != null) {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), content);
            git.add().addFilepattern(path).call();
        }
        return git.commit().setMessage(message).setAllowEmpty(true).call();
    }

    void diverge(String path, String base, String ours, String theirs) throws GitAPIException, IOException {
        diverge(path, base.getBytes(UTF_8), ours.getBytes(UTF_8), theirs.getBytes(UTF_8));
    }

    /** Commits the base and a version on each branch, and leaves ours checked out. */
    void diverge(String path, byte[] base, byte[] ours, byte[] theirs) throws GitAPIException, IOException {
        commit("The base", path, base);
        git.checkout().setCreateBranch(true).setName("theirs").call();
        commit("Their work", path, theirs);
        checkOut("ours");
        commit("Our work", path, ours);
    }

    void checkOut(String branch) throws GitAPIException {
        git.checkout().setName(branch).call();
    }

    MergeResult merge(String revision, MergeStrategy strategy) throws GitAPIException, IOException {
        return git.merge()
                .include(repository().resolve(revision))
                .setStrategy(strategy)
                .call();
    }

    String shortId(String revision) throws IOException {
        return repository().resolve(revision).name().substring(0, 7);
    }

    String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    /** The index's versions of a file, by their stage. */
    Map<Integer, byte[]> stages(String path) throws IOException {
        return stages(repository(), path);
    }

    static Map<Integer, byte[]> stages(Repository repository, String path) throws IOException {
        Map<Integer, byte[]> stages = new TreeMap<>();
        for (DirCacheEntry entry : repository.readDirCache().getEntriesWithin("")) {
            if (entry.getPathString().equals(path)) {
                stages.put(
                        entry.getStage(), repository.open(entry.getObjectId()).getBytes());
            }
        }
        return stages;
    }

    @Override
    public void close() {
        git.close();
    }
}
