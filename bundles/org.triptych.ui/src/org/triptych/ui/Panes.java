package org.triptych.ui;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Titled panes side by side, ruled off from each other and from what is around them. */
public final class Panes {

    /** A pane takes one control below its title. */
    public record Pane(Composite body, CLabel title) {}

    private Panes() {}

    /** So many panes of equal width, in one new control. */
    public static List<Pane> row(Composite parent, int count) {
        Composite control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(count)
                .equalWidth(true)
                .spacing(0, 0)
                .applyTo(control);
        return IntStream.range(0, count).mapToObj(each -> pane(control)).toList();
    }

    /** Brings a page to the front of its parent's {@link StackLayout}. */
    public static void raise(Control page) {
        ((StackLayout) page.getParent().getLayout()).topControl = page;
        page.getParent().layout();
    }

    public static boolean holdsFocus(Control control) {
        return contains(control, control.getDisplay().getFocusControl());
    }

    /** Whether the inner control, which may be null, is the outer one or lies inside it in the same shell. */
    static boolean contains(Control outer, Control inner) {
        Control ancestor = inner;
        while (ancestor != null && ancestor != outer) {
            ancestor = ancestor instanceof Shell ? null : ancestor.getParent();
        }
        return ancestor != null;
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

    /** Gives a control the background of an editor's page, also in a dialog. */
    public static void paintAsPage(Composite control) {
        control.setBackground(control.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        control.setBackgroundMode(SWT.INHERIT_DEFAULT);
        control.setData("org.eclipse.e4.ui.css.id", "triptych-page");
    }

    /** A read-only text that looks like part of the page; the dark theme would paint it as an input field. */
    public static StyledText plainText(Composite parent, int style) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | style);
        text.setCaret(null);
        text.setData("org.eclipse.e4.ui.css.id", "triptych-plain-text");
        return text;
    }
}
