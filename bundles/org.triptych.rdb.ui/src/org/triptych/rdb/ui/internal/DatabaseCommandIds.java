package org.triptych.rdb.ui.internal;

/** The ids of the editor's context menus, and of the commands and keys that plugin.xml declares. */
final class DatabaseCommandIds {
    static final String TREES_MENU = "org.triptych.rdb.ui.trees";
    static final String ROWS_MENU = "org.triptych.rdb.ui.rows";
    static final String SQL_MENU = "org.triptych.rdb.ui.sql";
    static final String SQL_KEY_CONTEXT = "org.triptych.rdb.ui.sqlKeys";
    /** The Query Console declares this one, where it is installed. */
    static final String QUERY_THIS = "org.triptych.query.ui.queryThis";

    static final String REFRESH_SCHEMA = "org.triptych.rdb.ui.refreshSchema";
    static final String EXPORT_OWL = "org.triptych.rdb.ui.exportOwl";
    static final String EDIT_NOTE = "org.triptych.rdb.ui.editNote";
    static final String EXCLUDE = "org.triptych.rdb.ui.exclude";
    static final String RUN_SQL = "org.triptych.rdb.ui.runSql";
    static final String COPY_SQL = "org.triptych.rdb.ui.copySql";

    private DatabaseCommandIds() {}
}
