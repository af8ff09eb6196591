package org.triptych.query.ui.internal;

import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryConsole;

/** Edits a file of queries, and runs them in the console, on the source that is chosen there. */
public final class QueryEditor extends TextEditor {
    private final QueryText text = new QueryText(
            () -> Language.forFileName(getEditorInput().getName()),
            () -> getSite().getPage().findView(QueryConsole.VIEW_ID) instanceof ConsoleView console
                    ? console.guide()
                    : Guide.NONE);
    private CommandScope scope;

    public QueryEditor() {
        setSourceViewerConfiguration(text.code);
        setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope", ConsoleView.CONTEXT});
    }

    private void run(boolean explains) {
        Parts.open(page -> ((ConsoleView) page.showView(QueryConsole.VIEW_ID, null, IWorkbenchPage.VIEW_VISIBLE))
                .run(text, explains));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        scope = CommandScope.ofPart(getSite(), parent);
        scope.handle(ConsoleView.RUN, () -> run(false));
        scope.handle(ConsoleView.EXPLAIN, () -> run(true));
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        Stream.of(ConsoleView.RUN, ConsoleView.EXPLAIN).map(scope::menuItem).forEach(menu::add);
        super.editorContextMenuAboutToShow(menu);
    }
}
