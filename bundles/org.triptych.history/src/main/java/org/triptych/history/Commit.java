package org.triptych.history;

import java.time.OffsetDateTime;
import java.util.List;

/**
 * A commit, as people see it.
 *
 * @param id the full hash
 * @param date when it was authored, in the author's time zone
 * @param parentIds the first is the commit that it was made on
 */
public record Commit(String id, String author, OffsetDateTime date, String message, List<String> parentIds) {

    private static final int SHORT_ID = 7;

    /** Stands for the changes in the work tree. Its id is all zeros, as in git's own blame. */
    public static Commit notYet() {
        return new Commit(
                "0".repeat(40), "Not committed yet", OffsetDateTime.now().withNano(0), "", List.of());
    }

    public boolean isCommitted() {
        return !id.matches("0+");
    }

    public String shortId() {
        return id.substring(0, SHORT_ID);
    }

    /** The first line of the message. */
    public String subject() {
        return message.lines().findFirst().orElse("");
    }
}
