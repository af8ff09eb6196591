package org.triptych.topics.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.topics.Association;
import org.triptych.ui.Panes;

/** The pane below the form, which shows more about the selected association. */
interface AssociationPane {
    Control control();

    /** @param next may be null */
    void show(Association next);

    /** For a table, with buttons beside it. */
    static Composite twoColumnsIn(Panes.Pane pane) {
        Composite body = new Composite(pane.body(), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 2)
                .extendedMargins(0, 4, 0, 0)
                .applyTo(body);
        return body;
    }
}
