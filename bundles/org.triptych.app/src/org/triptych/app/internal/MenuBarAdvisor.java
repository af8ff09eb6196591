package org.triptych.app.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu bar, with the ids and groups that plug-ins written for the IDE expect. */
final class MenuBarAdvisor extends ActionBarAdvisor {

    private IWorkbenchWindow window;

    MenuBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(navigateMenu());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(windowMenu());
        bar.add(helpMenu());
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FILE_START));
        register(ActionFactory.NEW.create(window));
        menu.add(item(ActionFactory.NEW.getId(), ActionFactory.NEW.getCommandId(), "&New..."));
        menu.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        group(menu, IWorkbenchActionConstants.CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(
                menu,
                IWorkbenchActionConstants.SAVE_EXT,
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.SAVE_ALL,
                ActionFactory.REVERT);
        group(
                menu,
                IWorkbenchActionConstants.IMPORT_EXT,
                ActionFactory.RENAME,
                ActionFactory.REFRESH,
                ActionFactory.IMPORT);
        group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
        group(menu, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        menu.add(new GroupMarker(IWorkbenchActionConstants.EDIT_START));
        group(menu, IWorkbenchActionConstants.UNDO_EXT, ActionFactory.UNDO, ActionFactory.REDO);
        group(
                menu,
                IWorkbenchActionConstants.CUT_EXT,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL);
        group(menu, IWorkbenchActionConstants.FIND_EXT, ActionFactory.FIND);
        group(menu, IWorkbenchActionConstants.EDIT_END);
        group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
        return menu;
    }

    private MenuManager navigateMenu() {
        MenuManager menu = new MenuManager("&Navigate", IWorkbenchActionConstants.M_NAVIGATE);
        menu.add(new GroupMarker(IWorkbenchActionConstants.NAV_START));
        group(menu, IWorkbenchActionConstants.SHOW_EXT, ActionFactory.NEXT, ActionFactory.PREVIOUS);
        group(menu, IWorkbenchActionConstants.MB_ADDITIONS);
        group(menu, IWorkbenchActionConstants.NAV_END);
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        MenuManager views = new MenuManager("Show &View", "showView");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        add(menu, ActionFactory.RESET_PERSPECTIVE);
        MenuManager moving = new MenuManager("Navi&gation");
        Stream.of(
                        ActionFactory.SHOW_QUICK_ACCESS,
                        ActionFactory.SHOW_VIEW_MENU,
                        ActionFactory.ACTIVATE_EDITOR,
                        ActionFactory.NEXT_EDITOR,
                        ActionFactory.NEXT_PART)
                .forEach(action -> add(moving, action));
        menu.add(moving);
        group(menu, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.PREFERENCES);
        return menu;
    }

    private MenuManager helpMenu() {
        MenuManager menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        menu.add(item("welcome", "org.triptych.app.showWelcome", "&Welcome"));
        group(menu, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.ABOUT);
        return menu;
    }

    /** A separator, some commands, and after them the named place for contributions. */
    private void group(MenuManager menu, String name, ActionFactory... actions) {
        menu.add(new Separator());
        for (ActionFactory action : actions) {
            add(menu, action);
        }
        menu.add(new GroupMarker(name));
    }

    /**
     * The item runs the command, so it follows any handler, and not only a part's action bars. The action is registered all the
     * same: it passes the command on to the platform's older views, and knows what Undo would undo.
     */
    private void add(MenuManager menu, ActionFactory factory) {
        IAction action = factory.create(window);
        register(action);
        String commandId = Objects.requireNonNullElse(factory.getCommandId(), action.getActionDefinitionId());
        if (factory != ActionFactory.UNDO && factory != ActionFactory.REDO) {
            menu.add(item(factory.getId(), commandId, action.getText()));
            return;
        }
        menu.add(new CompoundContributionItem(factory.getId()) {
            @Override
            protected IContributionItem[] getContributionItems() {
                return new IContributionItem[] {item(null, commandId, action.getText())};
            }
        });
    }

    private IContributionItem item(String id, String commandId, String label) {
        CommandContributionItemParameter item =
                new CommandContributionItemParameter(window, id, commandId, CommandContributionItem.STYLE_PUSH);
        item.label = LegacyActionTools.removeAcceleratorText(label);
        return new CommandContributionItem(item);
    }
}
