package org.triptych.query.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.OutputGuard;
import org.triptych.core.tools.Texts;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.graph.ui.DiagramView;
import org.triptych.query.Language;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.query.tools.Deadline;
import org.triptych.query.tools.ResultFormat;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.FileChoice;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;
import org.triptych.ui.Setting;
import org.triptych.ui.Tabs;
import org.triptych.ui.TextTable;
import org.triptych.ui.UserFailures;
import org.triptych.ui.sources.SourceHandle;

/** Runs queries, and shows what comes of them: the rows, the plan, or a graph. */
final class ResultsPane {
    static final String EXPORT = "org.triptych.query.ui.export";

    private static final String OPEN_CELL = "org.triptych.query.ui.openCell";
    private static final String COPY_VALUE = "org.triptych.query.ui.copyValue";
    private static final String SHOW_AS_GRAPH = "org.triptych.query.ui.showAsGraph";
    private static final String ROWS_MENU = "org.triptych.query.ui.console.rows";
    private static final String PLAN_MENU = "org.triptych.query.ui.console.plan";

    private static final int MOST_DRAWN = 300;
    private static final int ROWS = 0;
    private static final int PLAN = 1;
    private static final int GRAPH = 2;

    private record Question(Language language, String text, long seconds) {}

    /** Either the rows, or the fault in the query. */
    private record Answer(Table table, Report report, Prefixes prefixes, long millis, Problem fault) {}

    private final SourceChooser chooser;
    private final Notice notice;
    private final Composite results;
    private final Tabs pages;
    private final CLabel status;
    private final TextTable rows;
    private final TextTable plan;
    private final DiagramView graph;
    private final CommandScope commands;
    private final BackgroundRunner running;
    private final BackgroundRunner exporting;
    private Question question;
    private Answer answer;
    private Answer drawn;
    private boolean isFetching;

    ResultsPane(Composite parent, SourceChooser chooser) {
        this.chooser = chooser;
        Composite control = new Composite(parent, SWT.NONE);
        control.setLayout(new StackLayout());
        Panes.paintAsPage(control);
        notice = new Notice(control, 12);
        results = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(results);
        pages = new Tabs(results, SWT.BOTTOM);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(50, 50)
                .minSize(50, 50)
                .applyTo(pages.folder);
        rows = new TextTable(pages.folder);
        plan = new TextTable(pages.folder);
        graph = new DiagramView(pages.folder, null, node -> {});
        status = new CLabel(pages.folder, SWT.RIGHT);
        pages.folder.setTopRight(status, SWT.FILL);
        pages.add("Rows", rows.table);
        pages.add("Plan", plan.table);
        pages.add("Graph", graph.control());
        pages.watch(() -> turnTo(pages.shown()));
        running = new BackgroundRunner(control, "Running a query", true);
        exporting = new BackgroundRunner(control, "Exporting an answer", true);
        rows.atEnd(this::fetchMore);
        commands = CommandScope.whileVisible(results);
        // A click on another cell of the selected row sends no selection event.
        List.of(SWT.Selection, SWT.MouseUp).forEach(type -> rows.table.addListener(type, event -> selectCell()));
        commands.handle(OPEN_CELL, this::open).enabledWhen(() -> cell() instanceof Iri);
        commands.handle(COPY_VALUE, () -> ClipboardText.copy(rows.table, Table.plain(cell())))
                .enabledWhen(() -> cell() != null);
        commands.handle(SHOW_AS_GRAPH, () -> turnTo(GRAPH));
        rows.table.addListener(SWT.DefaultSelection, event -> commands.run(OPEN_CELL));
        commands.contextMenu(ROWS_MENU, rows.table, this::fill);
        commands.contextMenu(
                PLAN_MENU, plan.table, menu -> menu.add(commands.menuItem(IWorkbenchCommandConstants.EDIT_COPY)));
        reset();
    }

    void reset() {
        running.abandon();
        answer = null;
        selectCell();
        question = null;
        if (chooser.chosen() == null) {
            notice.showHint("Choose a source", "Pick one from the list, or choose Query This on a file or a source.");
        } else {
            notice.showHint(
                    "Ctrl+Enter runs the query at the caret",
                    "Ctrl+Space completes a name. Examples has queries for this source.");
        }
        Panes.raise(notice.control());
    }

    boolean isIdle() {
        return question == null;
    }

    void failIfIdle(String what, String why, Runnable retry) {
        if (isIdle()) {
            fail(what, why, retry);
        }
    }

    private void fail(String what, String why, Runnable retry) {
        notice.showFailure(what, why, retry);
        Panes.raise(notice.control());
    }

    private BackgroundRunner.Work<Answer> asking(Question asked, int most, boolean toTheEnd) {
        return chooser.work((source, progress) -> {
            Table table = new Table(most, toTheEnd);
            long start = System.nanoTime();
            try {
                Report report = new Deadline(progress, asked.seconds).run(source, asked.language, asked.text, table);
                return new Answer(table, report, source.prefixes(), (System.nanoTime() - start) / 1_000_000, null);
            } catch (InputException e) {
                if (!e.problem().source().equals(Source.QUERY)) {
                    throw e;
                }
                return new Answer(null, null, null, 0, e.problem());
            }
        });
    }

    /** @param explains whether to run it to its end, and show its plan */
    void run(QueryText text, long seconds, boolean explains) {
        Question asked = new Question(text.language(), text.query(), seconds);
        if (chooser.chosen() == null || asked.text.isBlank()) {
            reset();
            return;
        }
        Runnable again = () -> run(text, seconds, explains);
        question = asked;
        answer = null;
        selectCell();
        isFetching = false;
        QueryHistory.add(asked.language, asked.text);
        text.code.mark(List.of());
        notice.showBusy("Asking " + chooser.chosen().name(), () -> {
            running.abandon();
            fail("Cancelled", "", again);
        });
        Panes.raise(notice.control());
        running.start(
                0,
                asking(asked, Setting.QUERY_ROWS.number(), explains),
                found -> {
                    if (found.fault != null) {
                        text.code.mark(List.of(found.fault));
                        fail(
                                found.fault.line() == 0
                                        ? "The query has a fault"
                                        : "The query has a fault in line " + found.fault.line(),
                                Texts.asSentence(found.fault.message()),
                                null);
                    } else {
                        take(found);
                        rows.show(found.table.columns(), found.table.rows().size(), row -> cells(found, row));
                        int answerPage = pages.shown() == GRAPH ? GRAPH : ROWS;
                        turnTo(explains ? PLAN : answerPage);
                        Panes.raise(results);
                    }
                },
                message -> fail("There is no answer", Texts.asSentence(message), again));
    }

    private static List<String> cells(Answer from, int row) {
        return from.table.rows().get(row).stream().map(from.prefixes::shown).toList();
    }

    private void take(Answer found) {
        answer = found;
        plan.show(
                Report.COLUMNS,
                found.report.plan().isEmpty()
                        ? List.of(new Report.Step("This source does not tell how it answers", -1, -1, -1, -1).cells())
                        : found.report.plan().stream().map(Report.Step::cells).toList());
        List<String> warnings = found.report.warnings();
        String warned = warnings.isEmpty() ? "" : Counts.of(warnings.size(), "warning", "warnings") + ". ";
        String counted = Counts.of(found.table.rows().size(), "row", "rows") + " in " + Counts.of(found.millis) + " ms";
        showStatus(warned + (found.table.isCut() ? "First " + counted + "; scroll for more" : counted));
        status.setToolTipText(warnings.isEmpty() ? null : Texts.shortened(String.join("\n", warnings), 3_000));
        status.setForeground(warnings.isEmpty() ? Colour.QUIET.get() : Colour.REMOVED.get());
    }

    private void showStatus(String text) {
        status.setText(LegacyActionTools.escapeMnemonics(text));
    }

    /** No cursor is held open while the user reads, so the query runs again for four times the rows. */
    private void fetchMore() {
        if (!results.isDisposed() && answer != null && answer.table.isCut() && !isFetching) {
            isFetching = true;
            showStatus("Fetching more rows...");
            running.start(
                    0,
                    asking(question, 4 * answer.table.rows().size(), false),
                    found -> {
                        isFetching = false;
                        if (found.fault == null) {
                            take(found);
                            rows.grow(found.table.rows().size(), row -> cells(found, row));
                        }
                    },
                    this::showStatus);
        }
    }

    private void turnTo(int page) {
        pages.turnTo(page);
        if (page == GRAPH && drawn != answer) {
            Answer shown = answer;
            drawn = shown;
            graph.show(
                    "the answer",
                    progress -> new ResultGraph(shown.table.columns(), shown.table.rows(), shown.prefixes),
                    source -> source.hubs(MOST_DRAWN));
        }
    }

    /** May be null. */
    private Term cell() {
        int row = rows.table.getSelectionIndex();
        return answer == null || row < 0 || answer.table.columns().isEmpty()
                ? null
                : answer.table.rows().get(row).get(rows.column());
    }

    /** In the source's own editor, or else in its diagram. */
    private void open() {
        SourceHandle source = chooser.chosen();
        SourceHandle.Revealer inDiagram = (page, iri) -> DiagramEditors.open(page, source, iri.value());
        Iri thing = (Iri) cell();
        Parts.open(page -> source.revealer().orElse(inDiagram).reveal(page, thing));
    }

    private void selectCell() {
        Term cell = cell();
        commands.select(cell, cell instanceof Iri iri ? iri : null);
    }

    private void fill(IMenuManager menu) {
        Term cell = cell();
        selectCell();
        if (cell instanceof Iri) {
            String name = LegacyActionTools.escapeMnemonics(Texts.shortened(answer.prefixes.shown(cell), 40));
            menu.add(commands.menuItem(OPEN_CELL, "&Open " + name));
        }
        commands.addIfEnabled(menu, COPY_VALUE, cell instanceof Iri ? "Copy &IRI" : "Copy &Value");
        menu.add(commands.menuItem(IWorkbenchCommandConstants.EDIT_COPY, "&Copy Rows"));
        menu.add(commands.menuItem(SHOW_AS_GRAPH, "Show as &Graph"));
        menu.add(commands.menuItem(EXPORT, "&Export..."));
    }

    void export() {
        if (answer == null) {
            MessageDialog.openInformation(results.getShell(), "Export", "Run a query first.");
            return;
        }
        FileChoice.toSave(results.getShell(), "Export as .csv, .tsv or .json", "answer.csv")
                .ifPresent(this::exportTo);
    }

    /** All rows, and not only those that have been fetched. */
    private void exportTo(Path file) {
        Question asked = question;
        Optional<Path> queried = chooser.chosen().file();
        exporting.startReporting(
                0,
                chooser.work((source, progress) -> {
                    ResultFormat format = ResultFormat.forFileName(file.toString())
                            .orElseThrow(() -> new RefusedException("The name must end in .csv, .tsv or .json."));
                    if (queried.isPresent()) {
                        new OutputGuard(file).checkInput(queried.get());
                    }
                    SafeFile.write(file, out -> {
                        ResultFormat.Writing writing = format.to(out, source.prefixes());
                        source.run(asked.language, asked.text, writing, progress);
                        writing.finish();
                    });
                    new LocalFile(file).refresh();
                    return "Exported to " + file.getFileName();
                }),
                this::showStatus,
                failure -> UserFailures.show(results.getShell(), "Export", failure));
    }
}
