package org.triptych.topics.ui.internal;

import org.eclipse.swt.widgets.Control;
import org.triptych.topics.Association;

/** What lies below the form while an association is selected. */
interface AssociationPane {
    Control control();

    /** @param next may be null */
    void show(Association next);
}
