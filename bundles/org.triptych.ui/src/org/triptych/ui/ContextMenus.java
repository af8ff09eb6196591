package org.triptych.ui;

import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Context menus that are filled each time they open. */
public final class ContextMenus {
    private ContextMenus() {}

    public static void offer(Control control, Consumer<IMenuManager> filling) {
        control.setMenu(filled(control, filling));
    }

    private static Menu filled(Control control, Consumer<IMenuManager> filling) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filling::accept);
        control.addDisposeListener(event -> menu.dispose());
        return menu.createContextMenu(control);
    }

    /** Puts the text on the clipboard, unless it is empty. */
    public static void copy(Control owner, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(owner.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** An action that opens a menu at the pointer. */
    public static IAction tool(String name, ImageDescriptor icon, Control owner, Consumer<IMenuManager> filling) {
        Menu shown = filled(owner, filling);
        return Actions.of(name, icon, () -> shown.setVisible(true));
    }
}
