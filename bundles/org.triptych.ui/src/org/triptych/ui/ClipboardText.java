package org.triptych.ui;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;

/** Puts text on the system's clipboard. */
public final class ClipboardText {
    private ClipboardText() {}

    /** An empty text leaves the clipboard as it is. */
    public static void copy(Control owner, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(owner.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
