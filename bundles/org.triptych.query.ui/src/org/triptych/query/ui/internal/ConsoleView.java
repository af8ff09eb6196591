package org.triptych.query.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.triptych.core.tools.Texts;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.tools.Deadline;
import org.triptych.ui.Actions;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CodeText;
import org.triptych.ui.Colour;
import org.triptych.ui.ContextMenus;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.TextTable;

/** Queries on the left, and their answers on the right. */
public final class ConsoleView extends ViewPart implements QueryTarget.Console {
    static final String ID = "org.triptych.query.ui.console";
    static final String RUN = "org.triptych.query.ui.run";
    static final String EXPLAIN = "org.triptych.query.ui.explain";
    static final String CONTEXT = "org.triptych.query.ui.queries";
    private static final List<Integer> LIMITS = List.of(10, 60, 600, 0);

    private IMemento saved;
    private SourceChooser chooser;
    private Combo languages;
    private SourceViewer viewer;
    private QueryText text;
    private ResultsPane answers;
    private BackgroundRunner guiding;
    private Guide guide = Guide.NONE;
    private int seconds = 60;

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        saved = memento;
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("text", viewer.getDocument().get());
        memento.putString("language", language().ending());
        memento.putString(
                "source", chooser.chosen() == null ? "" : chooser.chosen().key());
        memento.putInteger("seconds", seconds);
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(left);
        chooser = new SourceChooser(left, getSite().getPage(), this::sourceChanged);
        languages = new Combo(left, SWT.READ_ONLY);
        Stream.of(Language.values()).forEach(each -> languages.add(each.title()));
        languages.select(0);
        languages.addListener(SWT.Selection, event -> viewer.invalidateTextPresentation());
        text = new QueryText(this::language, this::guide);
        viewer = text.code.createViewer(left);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(50, 50).applyTo(viewer.getControl());
        answers = new ResultsPane(halves, chooser);
        halves.setWeights(45, 55);
        halves.setSashWidth(2);
        halves.setBackground(Colour.RULE.get());
        guiding = new BackgroundRunner(halves, "Reading a source's names", true);
        createActions();
        halves.addListener(SWT.Activate, event -> chooser.follow());
        chooser.refresh();
        if (saved != null && saved.getString("text") != null) {
            viewer.getDocument().set(saved.getString("text"));
            languages.select(
                    Language.forFileName("." + saved.getString("language")).ordinal());
            seconds = Objects.requireNonNullElse(saved.getInteger("seconds"), seconds);
            Optional.ofNullable(SourceChooser.withKey(saved.getString("source")))
                    .ifPresent(chooser::choose);
        }
    }

    private static IAction action(String name, String icon, Runnable run) {
        return Actions.of(name, Icons.descriptor(ConsoleView.class, icon), run);
    }

    private IAction menu(String name, String icon, Consumer<IMenuManager> filling) {
        return ContextMenus.tool(name, Icons.descriptor(ConsoleView.class, icon), languages, filling);
    }

    private void createActions() {
        IAction running = action("Run (Ctrl+Enter)", "run", () -> run(text, false));
        IAction explaining = action("Explain (Ctrl+Shift+Enter)", "explain", () -> run(text, true));
        IAction exporting = action("Export the Answer...", "export", answers::export);
        Stream.of(
                        running,
                        explaining,
                        menu("Examples", "examples", this::listExamples),
                        menu("History", "history", this::listHistory),
                        exporting)
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        IMenuManager limits = getViewSite().getActionBars().getMenuManager();
        for (int limit : LIMITS) {
            IAction choosing =
                    new Action(
                            limit == 0 ? "No Time Limit" : "Stop After " + limit + " Seconds",
                            IAction.AS_RADIO_BUTTON) {
                        @Override
                        public void run() {
                            seconds = isChecked() ? limit : seconds;
                        }
                    };
            limits.addMenuListener(shown -> choosing.setChecked(limit == seconds));
            limits.add(choosing);
        }
        ContextMenus.offer(viewer.getTextWidget(), menu -> {
            Stream.of(running, explaining, exporting).forEach(menu::add);
            MenuManager examples = new MenuManager("&Examples");
            listExamples(examples);
            MenuManager history = new MenuManager("&History");
            listHistory(history);
            Stream.of(examples, history, new Separator()).forEach(menu::add);
            Stream.of(
                            operation("Cu&t", ITextOperationTarget.CUT),
                            operation("&Copy", ITextOperationTarget.COPY),
                            operation("&Paste", ITextOperationTarget.PASTE))
                    .forEach(menu::add);
        });
        getSite().getService(IContextService.class).activateContext(CONTEXT);
        Parts.handle(
                getSite(),
                Map.of(
                        RUN,
                        running,
                        EXPLAIN,
                        explaining,
                        IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST,
                        operation("Complete", ISourceViewer.CONTENTASSIST_PROPOSALS),
                        IWorkbenchCommandConstants.EDIT_UNDO,
                        operation("Undo", ITextOperationTarget.UNDO),
                        IWorkbenchCommandConstants.EDIT_REDO,
                        operation("Redo", ITextOperationTarget.REDO),
                        IWorkbenchCommandConstants.EDIT_COPY,
                        Actions.of(
                                "Copy",
                                null,
                                () -> Optional.ofNullable(answers.focused())
                                        .ifPresentOrElse(TextTable::copy, viewer.getTextWidget()::copy))));
    }

    private IAction operation(String name, int operation) {
        return Actions.of(name, null, () -> CodeText.perform(viewer, operation));
    }

    private void list(IMenuManager menu, String whenEmpty, Stream<IAction> actions) {
        actions.forEach(menu::add);
        if (menu.isEmpty()) {
            IAction nothing = Actions.of(whenEmpty, null, () -> {});
            nothing.setEnabled(false);
            menu.add(nothing);
        }
    }

    /** An at sign would start the name of a key. */
    private IAction inserting(String title, Language language, String query) {
        return Actions.of(
                LegacyActionTools.escapeMnemonics(Texts.shortened(title.replaceAll("\\s+", " "), 80))
                        + (language == Language.SPARQL ? "" : " (tolog)") + "@",
                null,
                () -> {
                    insert(language, query);
                    run(text, false);
                });
    }

    private void listExamples(IMenuManager menu) {
        list(
                menu,
                "Choose a source first",
                guide.examples().stream().map(each -> inserting(each.title(), each.language(), each.text())));
    }

    private void listHistory(IMenuManager menu) {
        list(
                menu,
                "No query has been run",
                QueryHistory.all().stream().map(each -> inserting(each.text(), each.language(), each.text())));
    }

    /** After the queries that are there, unless those are in another language. Undo brings them back. */
    private void insert(Language language, String query) {
        String earlier = language == language() && !viewer.getDocument().get().isBlank()
                ? viewer.getDocument().get().stripTrailing() + "\n\n"
                : "";
        languages.select(language.ordinal());
        viewer.getDocument().set(earlier + query + "\n");
        viewer.setSelectedRange(earlier.length(), 0);
        viewer.setTopIndex((int) earlier.lines().count());
    }

    private Language language() {
        return Language.values()[languages.getSelectionIndex()];
    }

    Guide guide() {
        return guide;
    }

    void run(QueryText from, boolean explains) {
        answers.run(from, seconds, explains);
    }

    @Override
    public void choose(QueryTarget source) {
        chooser.choose(source);
    }

    @Override
    public void choose(Path file) {
        choose(SourceChooser.ofFile(file));
    }

    @Override
    public void ask(String query) {
        insert(Language.SPARQL, query);
        run(text, false);
    }

    private void sourceChanged() {
        guide = Guide.NONE;
        answers.reset();
        guiding.start(
                0,
                chooser.work((source, progress) -> source.guide(new Deadline(progress, LIMITS.get(0)))),
                found -> {
                    guide = found;
                    if (answers.isIdle() && viewer.getDocument().get().isBlank()) {
                        found.examples().stream()
                                .findFirst()
                                .ifPresent(first -> insert(first.language(), first.text()));
                    }
                },
                message -> answers.failIfIdle(
                        "The names of " + chooser.chosen().name() + " cannot be read", message, this::sourceChanged));
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }
}
