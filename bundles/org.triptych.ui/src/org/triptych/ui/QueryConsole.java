package org.triptych.ui;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.ui.sources.SourceHandle;

/** The Query Console, for the plug-ins that it depends on and that so cannot name its class. */
public interface QueryConsole {

    String VIEW_ID = "org.triptych.query.ui.console";

    /** The command that makes the selection the console's source. */
    String QUERY_THIS = "org.triptych.query.ui.queryThis";

    void choose(SourceHandle source);

    /** Adds SPARQL to the text, and runs it. */
    void ask(String query);

    /** Brings it into view. */
    static QueryConsole show(IWorkbenchPage page) throws PartInitException {
        Parts.zoomOut(page);
        return (QueryConsole) page.showView(VIEW_ID);
    }
}
