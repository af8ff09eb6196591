package org.triptych.ui;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;

/**
 * What the Query Console can ask. An editor adapts to one, and a row of the Sources view has one.
 *
 * @param key tells it again after a restart: a saved source's id, or a file's path
 * @param stamp differs once the source must be opened anew; null if it must not be held open between queries
 * @param showing opens the thing that a result names; may be null
 */
public record QueryTarget(
        String key, String name, BackgroundRunner.Work<Source> opening, Supplier<Object> stamp, Showing showing) {
    private static final String CONSOLE = "org.triptych.query.ui.console";

    /** Opens an editor on one thing. */
    @FunctionalInterface
    public interface Showing {
        void show(IWorkbenchPage page, Iri thing) throws PartInitException;
    }

    /** What takes one. */
    public interface Console {
        void choose(QueryTarget source);

        void choose(Path file);

        /** Adds SPARQL to the text, and runs it. */
        void ask(String query);
    }

    public IAction querying() {
        return Actions.of("&Query This", Icons.descriptor(Icons.class, "query"), this::query);
    }

    /** Makes it the console's source, and runs a query there. */
    public void ask(String sparql) {
        query();
        Parts.open(page -> console(page).ask(sparql));
    }

    /** Makes it the console's source. */
    public void query() {
        Parts.open(page -> console(page).choose(this));
    }

    /** Brings it into view. */
    public static Console console(IWorkbenchPage page) throws PartInitException {
        Parts.zoomOut(page);
        return (Console) page.showView(CONSOLE);
    }
}
