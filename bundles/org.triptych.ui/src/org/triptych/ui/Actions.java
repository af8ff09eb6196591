package org.triptych.ui;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;

/** Makes an action of a lambda. */
public final class Actions {
    private Actions() {}

    /** @param icon may be null */
    public static IAction of(String text, ImageDescriptor icon, Runnable run) {
        return new Action(text, icon) {
            @Override
            public void run() {
                run.run();
            }
        };
    }
}
