package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.compare.INavigatable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.diff.Conflict;
import org.triptych.diff.Resolution;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.RowToolTips;

/** The conflicts on the left; on the right the chosen one in all three versions, and the buttons that settle it. */
final class ConflictPage implements INavigatable {
    private static final int MOST_WARNINGS_SHOWN = 3;

    private final Composite control;
    private final StyledText summary;
    private final Button save;
    private final WarningsLink warnings;
    private final StyledText failure;
    private final Composite body;
    private final StackLayout bodyPages = new StackLayout();
    private final Notice clean;
    private final SashForm split;
    private final TableViewer list;
    private final ConflictPane pane;
    private final Runnable changed;
    private final CommandScope scope;
    private ConflictChoices choices;
    private Conflict shown;
    private List<Conflict> conflicts = List.of();
    private List<Problem> notes = List.of();
    private String savedName;

    ConflictPage(Composite parent, Runnable changed, Runnable saving) {
        this.changed = changed;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        Composite bar = new Composite(control, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 6).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        summary = Panes.plainText(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(summary);
        save = new Button(bar, SWT.PUSH);
        save.setText("&Save Merge");
        GridDataFactory.swtDefaults().applyTo(save);
        save.addListener(SWT.Selection, event -> saving.run());
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).hint(200, SWT.DEFAULT);
        warnings = new WarningsLink(bar, MOST_WARNINGS_SHOWN, "The files were merged all the same.");
        wide.applyTo(warnings.control());
        failure = Panes.plainText(bar, SWT.NONE);
        wide.applyTo(failure);

        body = new Composite(control, SWT.NONE);
        body.setLayout(bodyPages);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 200).applyTo(body);
        clean = new Notice(body);
        split = new SashForm(body, SWT.HORIZONTAL);
        list = new TableViewer(split, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(new Labels(new Icons(ConflictPage.class, control)));
        RowToolTips.install(list);
        list.addSelectionChangedListener(event -> showSelected());
        Decisions decisions = new Decisions();
        pane = new ConflictPane(split, decisions);
        scope = CommandScope.whileVisible(control);
        handleCommands(decisions);
        split.setWeights(22, 78);
    }

    private void handleCommands(Decisions decisions) {
        BooleanSupplier hasSelection = () -> !selected().isEmpty();
        scope.handle(CompareCommandIds.TAKE_OURS, () -> decisions.take(Resolution.OURS))
                .enabledWhen(hasSelection);
        scope.handle(CompareCommandIds.TAKE_THEIRS, () -> decisions.take(Resolution.THEIRS))
                .enabledWhen(hasSelection);
        scope.handle(CompareCommandIds.TAKE_BOTH, () -> decisions.take(Resolution.BOTH))
                .enabledWhen(() -> selected().stream().anyMatch(Conflict::allowsBoth));
        scope.handle(
                        CompareCommandIds.TAKE_TEXT,
                        () -> decisions.takeText(pane.resolution().text()))
                .enabledWhen(() ->
                        hasSelection.getAsBoolean() && choices.fault(shown).isEmpty());
        scope.handle(CompareCommandIds.REOPEN_CONFLICT, decisions::reopen)
                .enabledWhen(() -> selected().stream().anyMatch(conflict -> choices.choice(conflict) != null));
        scope.contextMenu(CompareCommandIds.CONFLICTS_MENU, list.getTable(), menu -> {
            Stream.of(
                            CompareCommandIds.TAKE_OURS,
                            CompareCommandIds.TAKE_THEIRS,
                            CompareCommandIds.TAKE_BOTH,
                            CompareCommandIds.REOPEN_CONFLICT)
                    .map(scope::menuItem)
                    .forEach(menu::add);
            scope.addIfEnabled(menu, CommandScope.COPY_IRI, null);
        });
    }

    Control control() {
        return control;
    }

    void setFocus() {
        (conflicts.isEmpty() ? save : list.getTable()).setFocus();
    }

    /** @param name of the file that takes the result; null if none can */
    void show(ConflictChoices fresh, PreparedMerge merge, String name) {
        choices = fresh;
        conflicts = fresh.conflicts();
        savedName = name;

        notes = merge.notes();
        pane.setDocuments(merge.documents(), merge.titles());
        list.setInput(conflicts);
        Notice.setShown(save, name != null);
        showWritten(List.of());
        clean.showHint(
                "The changes of both sides merge cleanly",
                "The other pages show what each side changed, and what the result changes in ours.");
        bodyPages.topControl = conflicts.isEmpty() ? clean.control() : split;
        summarise();
        select(0);
    }

    void showWritten(List<Problem> problems) {
        warnings.show(Stream.concat(notes.stream(), problems.stream()).toList());
        Notice.setShown(failure, false);
        control.layout(true, true);
    }

    void showFailure(String message) {
        failure.setText("The merge cannot be written: " + message);
        failure.setStyleRange(new StyleRange(0, failure.getCharCount(), Colour.REMOVED.get(), null));
        Notice.setShown(failure, true);
        control.layout(true, true);
    }

    private void summarise() {
        int open = choices.openCount();
        String progress = open == 0 ? "all settled" : Counts.of(open) + " open";
        String state = conflicts.isEmpty()
                ? "No conflicts"
                : Counts.of(conflicts.size(), "conflict", "conflicts") + ", " + progress;
        String markers = open == 0 ? "." : ", with git's conflict markers for what is open.";
        String saving = "    "
                + (savedName == null
                        ? "Our side is read-only here, so the merge cannot be saved."
                        : "Saving writes " + savedName + markers);
        summary.setText(state + saving);
        summary.setStyleRanges(new StyleRange[] {
            new StyleRange(0, state.length(), null, null, SWT.BOLD),
            new StyleRange(state.length(), saving.length(), Colour.QUIET.get(), null)
        });
        control.layout(true, true);
    }

    private List<Conflict> selected() {
        return IntStream.of(list.getTable().getSelectionIndices())
                .sorted()
                .mapToObj(conflicts::get)
                .toList();
    }

    private void showSelected() {
        scope.select(selected().stream()
                .map(conflict -> scope.item(conflict, conflict.entity()))
                .toList());
        selected().stream().findFirst().ifPresent(conflict -> {
            shown = conflict;
            pane.show(conflict, choices);
        });
    }

    /** Settles conflicts, and goes on to the next open one. */
    private void settle(List<Conflict> some, Consumer<Conflict> how) {
        change(some, how);
        pane.show(shown, choices);
        IntStream.range(0, conflicts.size())
                .map(step -> (shown.number() - 1 + step) % conflicts.size())
                .filter(index -> choices.choice(conflicts.get(index)) == null)
                .findFirst()
                .ifPresent(this::select);
    }

    private void change(List<Conflict> some, Consumer<Conflict> how) {
        some.forEach(how);
        list.update(some.toArray(), null);
        summarise();
        changed.run();
    }

    private void select(int index) {
        list.getTable().setSelection(index);
        showSelected();
    }

    private int indexFor(int direction) {
        return switch (direction) {
            case FIRST_CHANGE -> 0;
            case LAST_CHANGE -> conflicts.size() - 1;
            default -> list.getTable().getSelectionIndex() + (direction == NEXT_CHANGE ? 1 : -1);
        };
    }

    @Override
    public boolean hasChange(int direction) {
        return indexFor(direction) >= 0 && indexFor(direction) < conflicts.size();
    }

    @Override
    public boolean selectChange(int direction) {
        boolean atEnd = !hasChange(direction);
        if (!atEnd) {
            select(indexFor(direction));
        }
        return atEnd;
    }

    @Override
    public boolean openSelectedChange() {
        return false;
    }

    @Override
    public Object getInput() {
        return conflicts;
    }

    /** Sides are taken for all selected conflicts, and a text for the one on view. */
    private final class Decisions implements ResolutionPane.Listener {
        @Override
        public void take(Resolution side) {
            settle(selected(), conflict -> choices.take(conflict, side));
        }

        @Override
        public void takeText(String text) {
            settle(List.of(shown), conflict -> choices.type(conflict, text));
        }

        @Override
        public void reopen() {
            change(selected(), choices::reopen);
            pane.show(shown, choices);
        }

        @Override
        public void type(String text) {
            change(List.of(shown), conflict -> choices.type(conflict, text));
            pane.resolution().showState(shown, choices);
        }
    }

    private final class Labels extends StyledCellLabelProvider {
        private final Icons icons;

        Labels(Icons icons) {
            this.icons = icons;
        }

        @Override
        public void update(ViewerCell cell) {
            Conflict conflict = (Conflict) cell.getElement();
            String state = choices.state(conflict);
            StyledString text = new StyledString(conflict.label())
                    .append(state.isEmpty() ? "" : "  " + state, Colour.QUIET.styler());
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
            cell.setImage(icons.get(state.isEmpty() ? "conflict" : "settled"));
        }

        @Override
        public String getToolTipText(Object row) {
            Conflict conflict = (Conflict) row;
            return (conflict.entity() == null ? "" : conflict.entity().value() + "\n") + conflict.reason();
        }
    }
}
