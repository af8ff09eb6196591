package org.triptych.graph.ui.internal;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.triptych.ui.Icons;

/**
 * Something that the user can do to a diagram, from the tool bar, the context menu or the keyboard.
 *
 * @see DiagramActions
 */
final class DiagramAction extends Action {
    private final Runnable run;
    private BooleanSupplier possible = () -> true;
    private BooleanSupplier on;
    private int key;

    /** @param icon may be null */
    DiagramAction(String text, String icon, Runnable run) {
        super(text, icon == null ? null : icon(icon));
        this.run = run;
    }

    static ImageDescriptor icon(String name) {
        return Icons.descriptor(DiagramAction.class, name);
    }

    DiagramAction when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    /** Makes it a switch. */
    DiagramAction checked(BooleanSupplier condition) {
        on = condition;
        setChecked(false);
        return this;
    }

    /** A key that works while the canvas has the focus: a character, or one of SWT's codes. */
    DiagramAction key(int code) {
        key = code;
        String name = convertAccelerator(code);
        setToolTipText(removeMnemonics(getText()) + " (" + name + ")");
        return this;
    }

    /** One of the workbench's commands, whose menu items and keys then do this. */
    DiagramAction command(String id) {
        setActionDefinitionId(id);
        return this;
    }

    boolean isFor(Event pressed) {
        return key != 0
                && (pressed.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0
                && (pressed.keyCode == key || Character.toUpperCase(pressed.character) == key);
    }

    void update() {
        setEnabled(possible.getAsBoolean());
        if (on != null) {
            setChecked(on.getAsBoolean());
        }
    }

    @Override
    public void run() {
        if (possible.getAsBoolean()) {
            run.run();
        }
    }
}
