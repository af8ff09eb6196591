package org.triptych.graphdb.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceDialog;

/** Adds a graph database to the list, or edits one. */
final class DatabaseDialog extends SourceDialog {
    private static final Wording WORDING = new Wording(
            "Graph Database",
            "server",
            "jdbc:postgresql:",
            "jdbc:postgresql://host/database",
            "Choose a folder for an embedded database, or enter the address of one in PostgreSQL. The tables are made with its first graph.",
            false);

    /** @param edited null for a new one */
    DatabaseDialog(Shell shell, SavedSource edited) {
        super(shell, SavedDatabase.LIST, WORDING, edited);
    }

    @Override
    protected boolean isServer(SavedSource source) {
        if (source.address().matches("(?is)jdbc:.*[?&;]\\w*password=.*")) {
            throw new RefusedException("the password belongs in its own field, as the address is saved in plain text");
        }
        return new SavedDatabase(source).isServer();
    }

    @Override
    protected String test(SavedSource source, PasswordAuthentication login, Progress progress) throws IOException {
        return (isServer(source) ? "The server answers" : "The folder can be used") + ", and holds "
                + Counts.of(new SavedDatabase(source).graphs(login).size(), "graph", "graphs") + ".";
    }
}
