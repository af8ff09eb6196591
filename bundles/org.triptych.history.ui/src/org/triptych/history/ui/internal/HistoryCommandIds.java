package org.triptych.history.ui.internal;

/** The commands that plugin.xml declares. */
final class HistoryCommandIds {

    private static final String PREFIX = "org.triptych.history.ui.";

    static final String COMPARE_WITH_LAST_COMMIT = PREFIX + "compareWithLastCommit";
    static final String COMPARE_WITH_REFERENCE = PREFIX + "compareWithReference";
    static final String SHOW_HISTORY = PREFIX + "showHistory";
    static final String SHOW_ENTITY_HISTORY = PREFIX + "showEntityHistory";
    static final String SHOW_CONFLICTS = PREFIX + "showConflicts";
    static final String OPEN_COMMIT = PREFIX + "openCommit";
    static final String COMPARE_COMMITS = PREFIX + "compareCommits";
    static final String COMPARE_WITH_WORK_TREE = PREFIX + "compareWithWorkTree";
    static final String OPEN_CONFLICT = PREFIX + "openConflict";
    static final String MARK_RESOLVED = PREFIX + "markResolved";

    private HistoryCommandIds() {}
}
