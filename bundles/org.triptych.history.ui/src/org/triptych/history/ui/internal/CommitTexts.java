package org.triptych.history.ui.internal;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.triptych.core.tools.Counts;
import org.triptych.history.Commit;
import org.triptych.history.LogEntry;

/** How the views word a commit. */
final class CommitTexts {

    /** Samples for the widths of columns. */
    static final String WIDE_DAY = "2000-00-00";

    static final String WIDE_ID = "0d0d0d0";

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xx", Locale.ROOT);

    private CommitTexts() {}

    /** In the author's time zone, as git shows it. */
    static String day(Commit commit) {
        return commit.date().toLocalDate().toString();
    }

    static String byline(Commit commit) {
        if (!commit.isCommitted()) {
            return commit.author();
        }
        return commit.shortId() + ", " + commit.author() + ", " + MOMENT.format(commit.date());
    }

    static String size(LogEntry entry) {
        return Counts.of(entry.entities(), "entity", "entities") + " changed: "
                + Counts.of(entry.added(), "statement", "statements") + " added, " + Counts.of(entry.removed())
                + " removed";
    }
}
