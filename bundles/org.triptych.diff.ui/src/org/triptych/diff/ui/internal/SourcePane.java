package org.triptych.diff.ui.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.Panes;

/** The text of both files, side by side, at the lines of the chosen change. */
final class SourcePane {

    private final SourceWindow before;
    private final SourceWindow after;
    private boolean hasDocuments;

    SourcePane(Composite parent) {
        List<Panes.Pane> panes = Panes.row(parent, 2);
        before = new SourceWindow(panes.get(0));
        after = new SourceWindow(panes.get(1));
    }

    void setDocuments(RdfDocument oldDocument, RdfDocument newDocument) {
        hasDocuments = oldDocument != null;
        before.setDocument(oldDocument);
        after.setDocument(newDocument);
    }

    /** A side without the value shows its entity instead. Lines are 0 where there is none. */
    void reveal(int oldLine, int oldEntityLine, int newLine, int newEntityLine) {
        if (hasDocuments) {
            before.reveal(oldLine, oldEntityLine);
            after.reveal(newLine, newEntityLine);
        }
    }
}
