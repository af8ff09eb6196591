package org.triptych.diff.ui.internal;

/** The ids of the compare editor's context menus, and of the commands that plugin.xml declares. */
final class CompareCommandIds {
    static final String CHANGES_MENU = "org.triptych.diff.ui.changes";
    static final String CONFLICTS_MENU = "org.triptych.diff.ui.conflicts";

    static final String NEXT_CHANGE = "org.triptych.diff.ui.nextChange";
    static final String PREVIOUS_CHANGE = "org.triptych.diff.ui.previousChange";
    static final String SWAP = "org.triptych.diff.ui.swap";
    static final String COMPARE_AGAIN = "org.triptych.diff.ui.compareAgain";
    static final String EXPORT_REPORT = "org.triptych.diff.ui.exportReport";
    static final String UPDATE_STORE = "org.triptych.diff.ui.updateStore";
    static final String IGNORE_GRAPH_NAMES = "org.triptych.diff.ui.ignoreGraphNames";
    static final String LIST_WARNINGS = "org.triptych.diff.ui.listWarnings";
    static final String COPY_LABEL = "org.triptych.diff.ui.copyLabel";
    static final String COPY_STATEMENTS = "org.triptych.diff.ui.copyStatements";
    static final String TAKE_OURS = "org.triptych.diff.ui.takeOurs";
    static final String TAKE_THEIRS = "org.triptych.diff.ui.takeTheirs";
    static final String TAKE_BOTH = "org.triptych.diff.ui.takeBoth";
    static final String TAKE_TEXT = "org.triptych.diff.ui.takeText";
    static final String REOPEN_CONFLICT = "org.triptych.diff.ui.reopenConflict";

    private CompareCommandIds() {}
}
