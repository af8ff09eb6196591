package org.triptych.ui;

import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Rows of a label, a field and perhaps a button. */
public final class Form {
    public final Composite control;

    public Form(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 10).applyTo(control);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    }

    /** @param columns 1 if a button follows, else 2 */
    public <T extends Control> T field(String label, int columns, Function<Composite, T> create) {
        new Label(control, SWT.NONE).setText(label);
        T field = create.apply(control);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(380, SWT.DEFAULT)
                .span(columns, 1)
                .applyTo(field);
        return field;
    }

    public Text text(String label, int columns, int style, String hint) {
        Text text = field(label, columns, parent -> new Text(parent, SWT.BORDER | style));
        text.setMessage(hint);
        return text;
    }

    public Button button(String text, Runnable pressed) {
        Button button = new Button(control, SWT.PUSH);
        button.setText(text);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }
}
