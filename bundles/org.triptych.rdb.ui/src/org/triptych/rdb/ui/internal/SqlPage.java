package org.triptych.rdb.ui.internal;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.triptych.rdb.Database;
import org.triptych.rdb.Schema;
import org.triptych.ui.CodeText;
import org.triptych.ui.CommandScope;

/** The user's own SQL query, above its rows. */
final class SqlPage {
    private static final Pattern COLOURS = Pattern.compile(
            "(?<COMMENT>--[^\\n]*+)|(?<STRING>'[^']*+')|(?<NAME>\"[^\"]*+\"|`[^`]*+`)|\\b(?<KEYWORD>(?i:select|distinct|from|where|and|or|not|null|is|in|like|as|join|left|on|using|group|order|by|having|limit|union|all|with|desc))\\b");

    final SashForm control;
    final SourceViewer viewer;
    final ScrollingResults rows;
    private final ModelDocument document;

    SqlPage(Composite parent, ModelDocument document) {
        this.document = document;
        control = new SashForm(parent, SWT.VERTICAL);
        viewer = new CodeText(
                        () -> COLOURS,
                        "",
                        () -> document.model().schema().tables().stream()
                                .flatMap(table -> Stream.concat(
                                        Stream.of(table.title()),
                                        table.columns().stream().map(Schema.Column::name)))
                                .distinct()
                                .map(name -> new CodeText.Word(name, "")))
                .createViewer(control);
        rows = new ScrollingResults(control, null);
        rows.hint("Write a query above", "Ctrl+Enter runs it, or the selected part. Nothing can be changed from here.");
        control.setWeights(35, 65);
        CommandScope scope = CommandScope.whileVisible(control);
        scope.handle(DatabaseCommandIds.RUN_SQL, this::run);
        scope.handleTextOperations(viewer);
        scope.contextMenu(
                DatabaseCommandIds.SQL_MENU,
                viewer.getTextWidget(),
                menu -> menu.add(scope.menuItem(DatabaseCommandIds.RUN_SQL, "&Run")));
        CommandScope.whileFocused(viewer.getTextWidget()).useKeysWhileFocused(DatabaseCommandIds.SQL_KEY_CONTEXT);
    }

    private void run() {
        String sql = viewer.getSelectedRange().y > 0
                ? viewer.getTextWidget().getSelectionText()
                : viewer.getDocument().get();
        Database database = document.database();
        rows.show((most, progress) -> ScrollingResults.plain(database.select(sql, most, progress)));
    }
}
