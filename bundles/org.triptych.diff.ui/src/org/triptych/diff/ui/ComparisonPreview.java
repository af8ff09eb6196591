package org.triptych.diff.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.diff.Comparison;
import org.triptych.diff.ui.internal.ComparisonPanel;

/** A comparison that another plug-in has worked out, shown as the compare editor shows one. */
public final class ComparisonPreview {
    private final ComparisonPanel panel;

    public ComparisonPreview(Composite parent) {
        panel = new ComparisonPanel(parent, shown -> {});
    }

    public Control control() {
        return panel.control();
    }

    public void show(Comparison comparison, String oldTitle, String newTitle) {
        panel.show(comparison, oldTitle, newTitle);
    }
}
