package org.triptych.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Keeps a context of key bindings active while one control has the keyboard focus. A text field inside it does not count. */
final class FocusedKeyContext {
    private final IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    private final String contextId;
    private IContextActivation activation;

    FocusedKeyContext(Control control, String contextId) {
        this.contextId = contextId;
        control.addListener(SWT.FocusIn, event -> activate());
        control.addListener(SWT.FocusOut, event -> deactivate());
        control.addListener(SWT.Dispose, event -> deactivate());
    }

    private void activate() {
        if (activation == null) {
            activation = contexts.activateContext(contextId);
        }
    }

    private void deactivate() {
        if (activation != null) {
            contexts.deactivateContext(activation);
            activation = null;
        }
    }
}
