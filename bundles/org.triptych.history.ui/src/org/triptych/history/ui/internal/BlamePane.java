package org.triptych.history.ui.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.Problem;
import org.triptych.core.tools.Texts;
import org.triptych.history.Blame;
import org.triptych.history.Commit;
import org.triptych.history.LogEntry;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;

/** An entity's facts as they are on disk, each beside the commit that introduced it. */
final class BlamePane {

    /** What the pane asks of the view. */
    interface Listener {
        void select(Commit commit);

        void open(Commit commit);

        void note(List<Problem> notes);
    }

    private final Composite control;
    private final Notice notice;
    private final RowTable<Blame.Line> table;
    private final BackgroundRunner blaming;
    private final Listener listener;
    private Set<String> markedIds = Set.of();

    BlamePane(Composite parent, Listener listener) {
        this.listener = listener;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new StackLayout());
        Panes.paintAsPage(control);
        notice = new Notice(control, 12);
        table = new RowTable<>(control, SWT.SINGLE);
        table.addWideColumn("Fact", 80, BlamePane::fact);
        table.addColumn(
                "Commit",
                CommitTexts.WIDE_ID,
                line -> new StyledString(
                        line.commit().isCommitted() ? line.commit().shortId() : "", Colour.IRI.styler()));
        table.addWideColumn("Author", 20, line -> RowTable.quiet(line.commit().author()));
        table.addColumn(
                "Date",
                CommitTexts.WIDE_DAY,
                line -> RowTable.quiet(line.commit().isCommitted() ? CommitTexts.day(line.commit()) : ""));
        table.setToolTips(line -> line.fact().text() + "\n\n" + CommitTexts.byline(line.commit()) + "\n"
                + line.commit().subject());
        table.setBackgrounds(line -> markedIds.contains(line.commit().id()) ? Colour.CURRENT_LINE : null);
        table.onSelection(() -> table.first().map(Blame.Line::commit).ifPresent(listener::select));
        CommandScope scope = CommandScope.whileFocused(table.table());
        scope.handle(
                        HistoryCommandIds.OPEN_COMMIT,
                        () -> table.first().map(Blame.Line::commit).ifPresent(listener::open))
                .enabledWhen(() -> table.first().isPresent());
        scope.handle(
                IWorkbenchCommandConstants.EDIT_COPY,
                () -> table.first()
                        .ifPresent(
                                line -> ClipboardText.copy(control, line.fact().text())));
        table.onOpen(() -> scope.run(HistoryCommandIds.OPEN_COMMIT));
        scope.contextMenu("org.triptych.history.ui.blame", table.table(), menu -> {
            menu.add(scope.menuItem(HistoryCommandIds.OPEN_COMMIT));
            menu.add(scope.menuItem(IWorkbenchCommandConstants.EDIT_COPY));
        });
        blaming = new BackgroundRunner(control, "Finding where facts come from", true);
    }

    Control control() {
        return control;
    }

    private static StyledString fact(Blame.Line line) {
        StyledString text = new StyledString("      ".repeat(line.fact().depth()));
        if (!line.fact().propertyName().isEmpty()) {
            text.append(line.fact().propertyName() + ": ", Colour.QUIET.styler());
        }
        return text.append(RowTable.line(line.fact().value()));
    }

    void clear() {
        blaming.abandon();
        table.show(List.of());
        notice.showHint(
                "Blame is for one entity",
                "Double-click one under Changes, or type its label or id into the box above the commits.");
        Panes.raise(notice.control());
    }

    void show(ShownHistory history) {
        Consumer<String> failed = message -> notice.showFailure(
                "There is no blame for " + history.label(), Texts.asSentence(message), () -> show(history));
        notice.showBusy("Finding where the facts come from", () -> {
            blaming.abandon();
            failed.accept("Cancelled.");
        });
        Panes.raise(notice.control());
        blaming.start(
                0,
                history::blame,
                blame -> {
                    table.show(blame.lines());
                    Panes.raise(table.control());
                    listener.note(blame.notes());
                },
                failed);
    }

    /** Colours the facts that come from these commits. */
    void mark(List<LogEntry> entries) {
        markedIds = entries.stream().map(entry -> entry.commit().id()).collect(Collectors.toSet());
        if (table.first().filter(line -> markedIds.contains(line.commit().id())).isEmpty() && !entries.isEmpty()) {
            table.select(List.of());
        }
        table.repaint();
    }
}
