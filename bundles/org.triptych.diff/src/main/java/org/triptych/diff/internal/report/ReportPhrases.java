package org.triptych.diff.internal.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.triptych.core.tools.Counts;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.EntityChange;
import org.triptych.diff.FileChange;
import org.triptych.diff.Wording;

/** Words that the reports share. */
public final class ReportPhrases {

    private static final String RESPELLED = "the same, written with other blank nodes";

    private ReportPhrases() {}

    static String breakingHeading(List<BreakingChange> breaking) {
        return "May break users (" + Counts.of(breaking.size()) + ")";
    }

    static String filesHeading(List<FileChange> files) {
        long failed = files.stream().filter(file -> file.failure() != null).count();
        return "Files (" + Counts.of(files.size())
                + (failed == 0 ? ")" : ", of which " + Counts.of(failed) + " could not be compared)");
    }

    /** An entity's {@link EntityChange#place} tells of a move between files, so it needs no row of its own. */
    static List<Change> rowsOf(EntityChange entity) {
        return entity.changes().stream()
                .filter(change -> !change.isMoveBetweenFiles())
                .toList();
    }

    /** What stands after a change whose values alone do not tell what happened; else empty. */
    static String note(Change change) {
        if (change.rewrite() != null) {
            return change.rewrite().phrase();
        }
        return change.isRespelled() ? RESPELLED : "";
    }

    /** Shows control characters instead of letting a terminal or browser obey them. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reordersText = c >= 0x202A && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
            if (c != '\n' && c != '\t' && Character.isISOControl(c) || reordersText) {
                shown.append(String.format("\\u%04X", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    static String marked(List<Wording.Run> runs, UnaryOperator<String> escape, String open, String close) {
        StringBuilder text = new StringBuilder();
        for (Wording.Run run : runs) {
            String escaped = escape.apply(run.text());
            text.append(run.changed() ? open + escaped + close : escaped);
        }
        return text.toString();
    }
}
