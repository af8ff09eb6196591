package org.triptych.history.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.history.LogEntry;
import org.triptych.rdf.Iri;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;

/** What one commit changed: each entity, and below it the values that went and came. It fits a small view. */
final class CommitChangesPane {

    private static final int ARROW_KEY_PAUSE_MILLIS = 80;
    private static final String INDENT = "      ";

    /**
     * @param change null in an entity's heading
     * @param sign which of the change's values this row shows
     */
    private record Row(EntityChange entity, Change change, int depth, String sign) {
        String value() {
            return sign.equals("-") ? change.before() : change.value();
        }
    }

    private final Composite control;
    private final Notice notice;
    private final RowTable<Row> table;
    private final BackgroundRunner comparing;
    private boolean namesFiles;

    CommitChangesPane(Composite parent, Consumer<Iri> followEntity) {
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new StackLayout());
        Panes.paintAsPage(control);
        notice = new Notice(control, 12);
        table = new RowTable<>(control, SWT.SINGLE);
        table.addWideColumn("", 1, row -> row.change == null ? heading(row.entity) : text(row));
        table.setBackgrounds(CommitChangesPane::background);
        table.setToolTips(CommitChangesPane::toolTip);
        CommandScope scope = CommandScope.whileFocused(table.table());
        scope.handle(
                IWorkbenchCommandConstants.EDIT_COPY,
                () -> table.first()
                        .ifPresent(row ->
                                ClipboardText.copy(control, row.change == null ? row.entity.label() : row.value())));
        table.onSelection(() -> table.first().ifPresent(row -> scope.select(row.entity, row.entity.iri())));
        table.onOpen(() -> table.first().map(row -> row.entity.iri()).ifPresent(followEntity));
        scope.contextMenu("org.triptych.history.ui.changes", table.table(), menu -> {
            menu.add(scope.menuItem(HistoryCommandIds.SHOW_ENTITY_HISTORY));
            menu.add(scope.menuItem(IWorkbenchCommandConstants.EDIT_COPY));
            scope.addIfEnabled(menu, CommandScope.COPY_IRI, null);
        });
        comparing = new BackgroundRunner(control, "Comparing a commit", false);
    }

    Control control() {
        return control;
    }

    void showHint(String what, String hint) {
        comparing.abandon();
        table.show(List.of());
        notice.showHint(what, hint);
        Panes.raise(notice.control());
    }

    void show(ShownHistory history, LogEntry entry) {
        Consumer<String> failed =
                message -> notice.showFailure("The commit was not compared", message, () -> show(history, entry));
        notice.showBusy("Comparing " + entry.commit().shortId(), () -> {
            comparing.abandon();
            failed.accept("Cancelled.");
        });
        Panes.raise(notice.control());
        comparing.start(
                ARROW_KEY_PAUSE_MILLIS,
                progress -> rowsOf(history.log().changesOf(entry, progress)),
                rows -> {
                    namesFiles = history.isFolder();
                    table.show(rows);
                    Panes.raise(table.control());
                },
                failed);
    }

    private static List<Row> rowsOf(Comparison comparison) {
        List<Row> rows = new ArrayList<>();
        for (EntityChange entity : comparison.entities()) {
            rows.add(new Row(entity, null, 0, ""));
            entity.changes().forEach(change -> add(entity, change, 1, rows));
        }
        return rows;
    }

    private static void add(EntityChange entity, Change change, int depth, List<Row> rows) {
        if (change.isReworded()) {
            rows.add(new Row(entity, change, depth, "-"));
            rows.add(new Row(entity, change, depth, "+"));
        } else {
            rows.add(new Row(entity, change, depth, change.sign()));
        }
        change.annotations().forEach(annotation -> add(entity, annotation, depth + 1, rows));
    }

    private StyledString heading(EntityChange entity) {
        StyledString text = new StyledString(RowTable.line(entity.label()), new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
            }
        });
        text.append("  " + entity.kind().word(), colourOf(entity.kind()).styler());
        String place = namesFiles || entity.isMovedBetweenFiles() ? entity.place() : "";
        return text.append("  " + entity.qualifier() + "  " + place, Colour.QUIET.styler());
    }

    private static Colour colourOf(ChangeKind kind) {
        return switch (kind) {
            case ADDED -> Colour.ADDED;
            case REMOVED -> Colour.REMOVED;
            default -> Colour.CHANGED;
        };
    }

    private static StyledString text(Row row) {
        StyledString text = new StyledString(INDENT.repeat(row.depth - 1) + " ");
        switch (row.sign) {
            case "+" -> text.append("+ ", Colour.ADDED.styler());
            case "-" -> text.append("− ", Colour.REMOVED.styler());
            default -> text.append(row.sign + " ", Colour.CHANGED.styler());
        }
        String property = Objects.toString(row.change.propertyName(), "");
        if (!property.isEmpty()) {
            text.append(property + ": ", Colour.QUIET.styler());
        }
        return text.append(RowTable.line(row.value()));
    }

    private static Colour background(Row row) {
        return switch (row.sign) {
            case "+" -> Colour.ADDED_LINE;
            case "-" -> Colour.REMOVED_LINE;
            default -> null;
        };
    }

    private static String toolTip(Row row) {
        if (row.change != null) {
            return row.value();
        }
        return row.entity.iri() == null ? null : row.entity.iri().value() + "\nDouble-click for its history and blame";
    }
}
