package org.triptych.query.ui.internal;

import java.util.Map;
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
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.part.ViewPart;
import org.triptych.core.tools.Texts;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.tools.Deadline;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CodeText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.Setting;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.Sources;

/** Queries on the left, and their answers on the right. */
public final class ConsoleView extends ViewPart implements QueryConsole {
    static final String RUN = "org.triptych.query.ui.run";
    static final String EXPLAIN = "org.triptych.query.ui.explain";
    static final String CONTEXT = "org.triptych.query.ui.queries";
    private static final String EXAMPLES = "org.triptych.query.ui.examples";
    private static final String HISTORY = "org.triptych.query.ui.history";
    private static final String TIME_LIMIT = "org.triptych.query.ui.timeLimit";
    private static final String INCLUDE_IMPORTS = "org.triptych.query.ui.includeImports";
    private static final String TEXT_MENU = "org.triptych.query.ui.console.text";

    /** Completion does without a source's names if reading them takes longer. */
    private static final int GUIDE_SECONDS = 10;

    private IMemento saved;
    private SourceChooser chooser;
    private Combo languages;
    private SourceViewer viewer;
    private QueryText text;
    private ResultsPane results;
    private BackgroundRunner guiding;
    private Guide guide = Guide.NONE;

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        saved = memento;
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("text", viewer.getDocument().get());
        memento.putString("language", language().ending());
        memento.putBoolean("imports", chooser.includesImports());
        memento.putString(
                "source", chooser.chosen() == null ? "" : chooser.chosen().key());
    }

    @Override
    public void createPartControl(Composite parent) {
        CommandScope scope = CommandScope.ofPart(getSite(), parent);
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
        results = new ResultsPane(halves, chooser);
        halves.setWeights(45, 55);
        halves.setSashWidth(2);
        halves.setBackground(Colour.RULE.get());
        guiding = new BackgroundRunner(halves, "Reading a source's names", true);
        createCommands(scope);
        halves.addListener(SWT.Activate, event -> chooser.follow());
        chooser.refresh();
        if (saved != null && saved.getString("text") != null) {
            viewer.getDocument().set(saved.getString("text"));
            languages.select(
                    Language.forFileName("." + saved.getString("language")).ordinal());
            // Earlier workspaces kept the time limit here, and not in the preferences.
            Optional.ofNullable(saved.getInteger("seconds")).ifPresent(Setting.QUERY_SECONDS::set);
            chooser.includeImports(Boolean.TRUE.equals(saved.getBoolean("imports")));
            scope.update();
            Sources.withKey(saved.getString("source")).ifPresent(chooser::choose);
        }
    }

    private void createCommands(CommandScope scope) {
        scope.handle(RUN, () -> run(text, false));
        scope.handle(EXPLAIN, () -> run(text, true));
        scope.handle(EXAMPLES, popUp(this::listExamples));
        scope.handle(HISTORY, popUp(this::listHistory));
        scope.handle(ResultsPane.EXPORT, results::export);
        scope.handle(
                TIME_LIMIT,
                () -> PreferencesUtil.createPreferenceDialogOn(getSite().getShell(), Setting.PAGE_ID, null, null)
                        .open());
        scope.handle(INCLUDE_IMPORTS, () -> {
                    chooser.includeImports(!chooser.includesImports());
                    scope.update();
                })
                .checkedWhen(chooser::includesImports);
        IActionBars bars = getViewSite().getActionBars();
        Stream.of(RUN, EXPLAIN, EXAMPLES, HISTORY, ResultsPane.EXPORT)
                .map(scope::button)
                .forEach(bars.getToolBarManager()::add);
        bars.getMenuManager().add(scope.menuItem(INCLUDE_IMPORTS));
        bars.getMenuManager().add(scope.menuItem(TIME_LIMIT));
        getSite().getService(IContextService.class).activateContext(CONTEXT);

        CommandScope inText = CommandScope.whileFocused(viewer.getTextWidget());
        Map.of(
                        IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST, ISourceViewer.CONTENTASSIST_PROPOSALS,
                        IWorkbenchCommandConstants.EDIT_UNDO, ITextOperationTarget.UNDO,
                        IWorkbenchCommandConstants.EDIT_REDO, ITextOperationTarget.REDO,
                        IWorkbenchCommandConstants.EDIT_CUT, ITextOperationTarget.CUT,
                        IWorkbenchCommandConstants.EDIT_COPY, ITextOperationTarget.COPY,
                        IWorkbenchCommandConstants.EDIT_PASTE, ITextOperationTarget.PASTE)
                .forEach((command, operation) -> inText.handle(command, () -> CodeText.perform(viewer, operation)));
        scope.contextMenu(TEXT_MENU, viewer.getTextWidget(), menu -> {
            Stream.of(RUN, EXPLAIN, ResultsPane.EXPORT).map(scope::menuItem).forEach(menu::add);
            MenuManager examples = new MenuManager("&Examples");
            listExamples(examples);
            MenuManager history = new MenuManager("&History");
            listHistory(history);
            Stream.of(examples, history, new Separator()).forEach(menu::add);
            Stream.of(
                            IWorkbenchCommandConstants.EDIT_CUT,
                            IWorkbenchCommandConstants.EDIT_COPY,
                            IWorkbenchCommandConstants.EDIT_PASTE)
                    .map(inText::menuItem)
                    .forEach(menu::add);
        });
    }

    /** What opens a menu at the pointer. */
    private Runnable popUp(Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler::accept);
        languages.addDisposeListener(event -> manager.dispose());
        return () -> manager.createContextMenu(languages).setVisible(true);
    }

    /** These are the user's data, and so plain actions and no commands. */
    private static void list(IMenuManager menu, String whenEmpty, Stream<IAction> queries) {
        queries.forEach(menu::add);
        if (menu.isEmpty()) {
            IAction nothing = new Action(whenEmpty) {};
            nothing.setEnabled(false);
            menu.add(nothing);
        }
    }

    private IAction inserting(String title, Language language, String query) {
        String shortened = LegacyActionTools.escapeMnemonics(Texts.shortened(title.replaceAll("\\s+", " "), 80));
        // JFace takes what follows the last at sign for the name of a key, so one is added at the end.
        return new Action(shortened + (language == Language.SPARQL ? "" : " (tolog)") + "@") {
            @Override
            public void run() {
                insert(language, query);
                ConsoleView.this.run(text, false);
            }
        };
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
        results.run(from, Setting.QUERY_SECONDS.number(), explains);
    }

    @Override
    public void choose(SourceHandle source) {
        chooser.choose(source);
    }

    @Override
    public void ask(String query) {
        insert(Language.SPARQL, query);
        run(text, false);
    }

    private void sourceChanged() {
        guide = Guide.NONE;
        results.reset();
        guiding.start(
                0,
                chooser.work((source, progress) -> source.guide(new Deadline(progress, GUIDE_SECONDS))),
                found -> {
                    guide = found;
                    if (results.isIdle() && viewer.getDocument().get().isBlank()) {
                        found.examples().stream()
                                .findFirst()
                                .ifPresent(first -> insert(first.language(), first.text()));
                    }
                },
                message -> results.failIfIdle(
                        "The names of " + chooser.chosen().name() + " cannot be read", message, this::sourceChanged));
    }

    /** A selected entity is one of this source. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == SourceHandle.class && chooser != null ? type.cast(chooser.chosen()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }
}
