package org.triptych.ui;

import java.util.function.Consumer;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.commands.ICommandService;

/**
 * A command on a tool bar inside a part, with the name, icon and key that are declared for it. The platform's own command
 * item would follow the active part, and so turn grey whenever the user clicks into another view.
 */
public final class CommandButton extends Action {
    private final BoundCommand bound;
    private final Runnable execution;

    CommandButton(String commandId, BoundCommand bound, Runnable execution) {
        this.bound = bound;
        this.execution = execution;
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            setText(workbench
                    .getService(ICommandService.class)
                    .getCommand(commandId)
                    .getName());
        } catch (NotDefinedException e) {
            throw new IllegalArgumentException("no plug-in declares " + commandId, e);
        }
        setImageDescriptor(workbench.getService(ICommandImageService.class).getImageDescriptor(commandId));
        setActionDefinitionId(commandId);
        update();
    }

    /** Replaces the command's name by what it means in this place. */
    public CommandButton named(String name) {
        setText(name);
        return this;
    }

    /** Replaces the command's icon. */
    public CommandButton withIcon(ImageDescriptor icon) {
        setImageDescriptor(icon);
        return this;
    }

    /** Gives the button an arrow that opens a menu. */
    public CommandButton withMenu(Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler::accept);
        setMenuCreator(new DropDown(menu));
        return this;
    }

    private record DropDown(MenuManager menu) implements IMenuCreator {
        @Override
        public Menu getMenu(Control parent) {
            return menu.createContextMenu(parent);
        }

        @Override
        public Menu getMenu(Menu parent) {
            return null;
        }

        @Override
        public void dispose() {
            menu.dispose();
        }
    }

    void update() {
        setEnabled(bound.isEnabled());
        if (bound.isToggle()) {
            setChecked(bound.isChecked());
        }
    }

    @Override
    public void run() {
        execution.run();
        update();
    }
}
