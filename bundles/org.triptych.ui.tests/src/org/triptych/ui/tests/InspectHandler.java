package org.triptych.ui.tests;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** Stands for another plug-in's command in our context menus. It notes what it was given. */
public final class InspectHandler extends AbstractHandler {
    static final AtomicReference<ISelection> LAST_SELECTION = new AtomicReference<>();

    @Override
    public Object execute(ExecutionEvent event) {
        LAST_SELECTION.set(HandlerUtil.getActiveMenuSelection(event));
        return null;
    }
}
