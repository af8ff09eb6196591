package org.triptych.rdb.ui.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.Progress;
import org.triptych.rdb.Database;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Setting;
import org.triptych.ui.TextTable;

/** A list from the database, which grows on scroll, beside the SQL that gave it. */
final class ScrollingResults {

    /** @param target where a click leads; may be null */
    record Cell(String text, Term target) {}

    /** Gives the first so many rows, off the UI thread. */
    @FunctionalInterface
    interface Fetching {
        Database.Page<Cell> first(int most, Progress progress) throws IOException;
    }

    final SashForm control;
    final TextTable grid;
    private final Notice notice;
    private final StyledText sql;
    private final BackgroundRunner reading;
    private Fetching fetching;
    private Database.Page<Cell> page;

    /** @param following shows what a clicked cell names; null on the SQL page, whose cells are plain text */
    ScrollingResults(Composite parent, Consumer<Term> following) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(control, SWT.NONE);
        left.setLayout(new StackLayout());
        Panes.paintAsPage(left);
        notice = new Notice(left, 12);
        grid = new TextTable(left);
        sql = Panes.plainText(control, SWT.V_SCROLL);
        sql.setFont(JFaceResources.getTextFont());
        sql.setMargins(6, 4, 6, 4);
        control.setWeights(66, 34);
        control.setSashWidth(2);
        control.setBackground(Colour.RULE.get());
        control.setMaximizedControl(following == null ? left : null);
        reading = new BackgroundRunner(control, "Reading the database", false);
        grid.link((row, column) ->
                following == null || page == null || page.rows().get(row).get(column).target == null
                        ? null
                        : () -> following.accept(page.rows().get(row).get(column).target));
        grid.atEnd(() -> {
            if (!control.isDisposed() && page != null && page.hasMore()) {
                fetch(4 * Math.max(Setting.DATABASE_ROWS.number(), page.rows().size()), true);
            }
        });
        CommandScope scope = CommandScope.whileVisible(control);
        scope.handle(DatabaseCommandIds.COPY_SQL, () -> ClipboardText.copy(control, sql.getText()))
                .enabledWhen(() -> page != null);
        grid.table.addListener(SWT.Selection, event -> selectCell());
        grid.table.addListener(SWT.MouseDown, event -> selectCell());
        grid.scope.contextMenu(DatabaseCommandIds.ROWS_MENU, grid.table, menu -> {
            selectCell();
            menu.add(scope.menuItem(IWorkbenchCommandConstants.EDIT_COPY, "&Copy Rows"));
            grid.scope.addIfEnabled(menu, CommandScope.COPY_IRI, "Copy &IRI");
            menu.add(scope.menuItem(DatabaseCommandIds.COPY_SQL, "Copy &SQL"));
        });
    }

    private void selectCell() {
        int row = grid.table.getSelectionIndex();
        if (page == null || row < 0) {
            grid.scope.select(List.of());
            return;
        }
        Cell cell = page.rows().get(row).get(grid.column());
        grid.scope.select(cell, cell.target instanceof Iri iri ? iri : null);
    }

    static <T> Database.Page<Cell> cells(
            Database.Page<T> found, List<String> columns, Function<List<T>, List<Cell>> row) {
        return new Database.Page<>(columns, found.rows().stream().map(row).toList(), found.hasMore(), found.sql());
    }

    static Database.Page<Cell> plain(Database.Page<String> found) {
        return cells(
                found,
                found.columns(),
                row -> row.stream().map(text -> new Cell(text, null)).toList());
    }

    void hint(String what, String why) {
        reading.abandon();
        page = null;
        sql.setText("");
        notice.showHint(what, why);
        Panes.raise(notice.control());
    }

    void show(Fetching next) {
        hint("", "");
        fetching = next;
        notice.showBusy("Reading the database", () -> hint("Cancelled", ""));
        fetch(Setting.DATABASE_ROWS.number(), false);
    }

    private void fetch(int most, boolean grows) {
        Fetching now = fetching;
        reading.start(
                0,
                progress -> now.first(most, progress),
                found -> {
                    int top = grows ? grid.table.getTopIndex() : 0;
                    page = found;
                    sql.setText(found.sql());
                    grid.show(
                            found.columns(),
                            found.rows().size(),
                            row -> found.rows().get(row).stream()
                                    .map(Cell::text)
                                    .toList());
                    grid.table.setTopIndex(top);
                    selectCell();
                    notice.showHint("There are none", "");
                    Panes.raise(found.rows().isEmpty() ? notice.control() : grid.table);
                },
                reason -> {
                    notice.showFailure("There is no answer", reason, () -> show(now));
                    Panes.raise(notice.control());
                });
    }
}
