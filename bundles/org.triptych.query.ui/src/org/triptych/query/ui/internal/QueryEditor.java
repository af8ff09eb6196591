package org.triptych.query.ui.internal;

import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.ui.Actions;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;

/** Edits a file of queries, and runs them in the console, on the source that is chosen there. */
public final class QueryEditor extends TextEditor {
    private final QueryText text = new QueryText(
            () -> Language.forFileName(getEditorInput().getName()),
            () -> getSite().getPage().findView(ConsoleView.ID) instanceof ConsoleView console
                    ? console.guide()
                    : Guide.NONE);
    private final IAction running = action("Run Query", "run", ConsoleView.RUN, false);
    private final IAction explaining = action("Explain Query", "explain", ConsoleView.EXPLAIN, true);

    public QueryEditor() {
        setSourceViewerConfiguration(text.code);
        setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope", ConsoleView.CONTEXT});
    }

    private IAction action(String name, String icon, String command, boolean explains) {
        IAction action = Actions.of(
                name,
                Icons.descriptor(QueryEditor.class, icon),
                () -> Parts.open(
                        page -> ((ConsoleView) page.showView(ConsoleView.ID, null, IWorkbenchPage.VIEW_VISIBLE))
                                .run(text, explains)));
        action.setActionDefinitionId(command);
        return action;
    }

    @Override
    protected void createActions() {
        super.createActions();
        Stream.of(running, explaining).forEach(action -> setAction(action.getActionDefinitionId(), action));
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        Stream.of(running, explaining).forEach(menu::add);
        super.editorContextMenuAboutToShow(menu);
    }
}
