package org.triptych.diff.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.triptych.ui.Colour;

/** Two titled panes side by side, ruled off from each other and from what is around them. */
final class Panes {

    /** A pane takes one control below its title. */
    record Pane(Composite body, CLabel title) {}

    final Pane left;
    final Pane right;

    Panes(Composite parent) {
        Composite control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(0, 0)
                .applyTo(control);
        left = pane(control);
        right = pane(control);
    }

    private static Pane pane(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(1, 0, 1, 0)
                .spacing(0, 1)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(body);
        CLabel title = new CLabel(body, SWT.NONE);
        title.setLeftMargin(8);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        body.addPaintListener(event -> {
            Point size = body.getSize();
            event.gc.setBackground(Colour.RULE.get());
            event.gc.fillRectangle(0, 0, 1, size.y);
            event.gc.fillRectangle(0, 0, size.x, 1);
            event.gc.fillRectangle(0, title.getSize().y + 1, size.x, 1);
        });
        return new Pane(body, title);
    }

    /** A read-only text that looks like part of the page; the dark theme would paint it as an input field. */
    static StyledText plainText(Composite parent, int style) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | style);
        text.setCaret(null);
        text.setData("org.eclipse.e4.ui.css.id", "triptych-plain-text");
        return text;
    }
}
