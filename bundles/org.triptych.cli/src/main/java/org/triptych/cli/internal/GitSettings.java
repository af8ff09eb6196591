package org.triptych.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.Set;
import org.triptych.core.InputException;

/**
 * What Triptych writes into a repository's configuration.
 *
 * <p>Where two branches have several merge bases, git first merges those into one, with the driver that {@code
 * merge.triptych.recursive} names. Earlier versions named {@code binary}, which takes the bases' own ancestor, so that
 * what a branch removed after the bases came back. Git may then run no driver at all, so every driver that does run
 * mends the setting for the next merge.
 */
record GitSettings(Git git) {
    private static final String DRIVER = "merge.triptych.driver";
    private static final String RECURSIVE = "merge.triptych.recursive";
    private static final String FAULTY = "binary";
    private static final String FOR_BASES = "triptych-bases";
    private static final String FILES = " -- %O %A %B %P";
    private static final String FORMER_ARGUMENTS = " git merge-driver" + FILES;
    private static final int MOST_MERGES_CHECKED = 200;

    void install(String launcher, PrintWriter err) throws IOException {
        boolean wasFaulty = git.setting(RECURSIVE).equals(FAULTY);
        // Git hands these to a shell.
        String triptych = "'" + launcher.replace("'", "'\\''") + "'";
        // A driver wins over the variable through which git difftool works, so it must give way itself.
        set("diff.triptych.command", "${GIT_EXTERNAL_DIFF:-" + triptych + " git diff-driver --}");
        set("difftool.triptych.cmd", triptych + " compare -- \"$LOCAL\" \"$REMOTE\"");
        set("merge.triptych.name", "Triptych's merge of RDF and OWL statements");
        setMergeDrivers(triptych.replace("%", "%%"));
        set(
                "mergetool.triptych.cmd",
                triptych + " merge --edit --output=\"$MERGED\" -- \"$BASE\" \"$LOCAL\" \"$REMOTE\"");
        set("mergetool.triptych.trustExitCode", "true");
        if (wasFaulty) {
            warnOfDoubtfulMerges(err);
        }
    }

    /** Writes the settings in such an order that they work wherever this is interrupted. */
    private void setMergeDrivers(String triptych) throws IOException {
        set("merge." + FOR_BASES + ".name", "Triptych's merge of several merge bases into one");
        set("merge." + FOR_BASES + ".driver", triptych + " git merge-driver --bases --marker-size=%L" + FILES);
        set(DRIVER, triptych + " git merge-driver --marker-size=%L" + FILES);
        set(RECURSIVE, FOR_BASES);
    }

    private void set(String key, String value) throws IOException {
        git.require("config", "--local", key, value);
    }

    /** Whether git merges merge bases with another driver than that for the branches. */
    boolean hasOwnDriverForBases() throws IOException {
        return Set.of(FAULTY, FOR_BASES).contains(git.setting(RECURSIVE));
    }

    /** Replaces the faulty setting, and says so. Where it cannot, it warns each time. */
    void repair(PrintWriter err) throws IOException {
        if (!git.setting(RECURSIVE).equals(FAULTY)) {
            return;
        }
        err.println("triptych: warning: this repository was set up with " + RECURSIVE + "=" + FAULTY
                + ", which can bring removed statements back when a merge has two merge bases");
        if (!replaceFormerDriver()) {
            err.println("triptych: run 'triptych git install' to mend that");
            return;
        }
        err.println(
                "triptych: the setting is mended now. To merge OBO, Manchester, OWL/XML, TriG and JSON-LD files too,"
                        + " run 'triptych git install' again (with --shared if you gave that before)");
        warnOfDoubtfulMerges(err);
    }

    /** False if someone wrote the driver by hand, or the configuration cannot be written. */
    private boolean replaceFormerDriver() throws IOException {
        String driver = git.run("config", "--local", "--get", DRIVER).text();
        if (!driver.endsWith(FORMER_ARGUMENTS)) {
            return false;
        }
        try {
            setMergeDrivers(driver.substring(0, driver.length() - FORMER_ARGUMENTS.length()));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Warns of the merges that were made in this clone, according to the reflog, and had several merge bases. */
    private void warnOfDoubtfulMerges(PrintWriter err) throws IOException {
        Set<String> doubtful = new LinkedHashSet<>();
        for (String entry : git.lines(
                "log",
                "--walk-reflogs",
                "--merges",
                "--grep-reflog=^\\(merge\\|pull\\|commit (merge)\\)",
                "--basic-regexp",
                "--no-show-signature",
                "--max-count=" + MOST_MERGES_CHECKED,
                "--format=%h %P",
                "HEAD",
                "--")) {
            String[] commits = entry.split(" ");
            if (git.lines("merge-base", "--all", commits[1], commits[2]).size() > 1) {
                doubtful.add(commits[0]);
            }
        }
        if (!doubtful.isEmpty()) {
            err.println(
                    "triptych: warning: these earlier merges had two bases; 'git show --remerge-diff' tells whether they went wrong: "
                            + String.join(" ", doubtful));
        }
    }
}
