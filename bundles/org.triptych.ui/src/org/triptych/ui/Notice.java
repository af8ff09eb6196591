package org.triptych.ui;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Stands where a result would: work in progress, a failure, or why there is nothing to show. */
public final class Notice {

    private final Composite control;
    private final Label title;
    private final StyledText message;
    private final ProgressBar bar;
    private final Button button;
    private Runnable pressed;

    public Notice(Composite parent) {
        this(parent, 32);
    }

    public Notice(Composite parent, int margin) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(margin, margin).spacing(0, 10).applyTo(control);
        title = new Label(control, SWT.WRAP);
        title.setFont(JFaceResources.getBannerFont());
        message = Panes.plainText(control, SWT.NONE);

        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
        wide.applyTo(title);
        wide.applyTo(message);
        bar = new ProgressBar(control, SWT.INDETERMINATE);
        GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(bar);
        button = new Button(control, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> pressed.run());
    }

    public Control control() {
        return control;
    }

    public void showBusy(String what, Runnable cancel) {
        show(what, "", true, "Cancel", cancel);
    }

    public void showFailure(String what, String why, Runnable retry) {
        show(what, why, false, "Try Again", retry);
    }

    public void showHint(String what, String hint) {
        show(what, hint, false, "", null);
    }

    private void show(String heading, String text, boolean busy, String action, Runnable run) {
        title.setText(LegacyActionTools.escapeMnemonics(heading));
        message.setText(text);
        button.setText(action);
        pressed = run;
        setShown(message, !text.isEmpty());
        setShown(bar, busy);
        setShown(button, run != null);
        control.layout(true, true);
    }

    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }
}
