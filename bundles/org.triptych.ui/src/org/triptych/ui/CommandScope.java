package org.triptych.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.triptych.rdf.Iri;

/**
 * Ties the commands that a plug-in declares to the code of one editor, view or pane, and offers them in menus and tool
 * bars.
 *
 * <pre>
 * CommandScope scope = CommandScope.ofPart(getSite(), parent);
 * scope.handle(RUN, this::run).enabledWhen(this::hasQuery);
 * scope.contextMenu("org.example.results", table, menu -&gt; menu.add(scope.menuItem(RUN)));
 * </pre>
 *
 * <p>Scopes nest as their controls do, and end with them. Where several handle one command, the scope of the focused
 * control wins, and then the innermost one that is visible.
 */
public final class CommandScope {
    /** Copies the selected entity's IRI. A scope handles it as soon as it has been told of a selection. */
    public static final String COPY_IRI = "org.triptych.ui.copyIri";

    private final CommandDispatcher dispatcher;
    private final Control control;
    private final boolean needsFocus;
    private final Map<String, BoundCommand> commands = new HashMap<>();
    private final List<CommandButton> buttons = new ArrayList<>();
    private final SelectionHolder selection = new SelectionHolder();

    private CommandScope(CommandDispatcher dispatcher, Control control, boolean needsFocus) {
        this.dispatcher = dispatcher;
        this.control = control;
        this.needsFocus = needsFocus;
        dispatcher.add(this);
    }

    /**
     * The scope of a whole editor or view. Make it before the controls inside, whose scopes look for it.
     *
     * @param site null in a dialog
     * @param root the part's outermost control
     */
    public static CommandScope ofPart(IWorkbenchPartSite site, Control root) {
        return new CommandScope(new CommandDispatcher(site, root), root, false);
    }

    /** A scope that applies while the control, such as one page of an editor, is visible in the active part. */
    public static CommandScope whileVisible(Control control) {
        return new CommandScope(CommandDispatcher.around(control), control, false);
    }

    /**
     * A scope that applies while this very control has its part's focus. Commands that also mean something in a text
     * field, such as Copy and Delete, belong in one. It still applies while Find Actions is open.
     */
    public static CommandScope whileFocused(Control control) {
        return new CommandScope(CommandDispatcher.around(control), control, true);
    }

    /** Handles a command here, in place of this scope's former handler of it. */
    public BoundCommand handle(String commandId, Runnable handler) {
        BoundCommand command = new BoundCommand(handler);
        commands.put(commandId, command);
        dispatcher.activateHandlers();
        return command;
    }

    /** Leaves a command to the other scopes or to its default handler, which a disabled handler here would hide. */
    public void stopHandling(String commandId) {
        commands.remove(commandId);
        dispatcher.activateHandlers();
    }

    /** Handles Undo and Redo by the workbench's history of operations. */
    public void handleUndo(IUndoContext context) {
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        handle(IWorkbenchCommandConstants.EDIT_UNDO, () -> SafeRunner.run(() -> history.undo(context, null, null)))
                .enabledWhen(() -> history.canUndo(context));
        handle(IWorkbenchCommandConstants.EDIT_REDO, () -> SafeRunner.run(() -> history.redo(context, null, null)))
                .enabledWhen(() -> history.canRedo(context));
    }

    /** Handles Undo, Redo and Content Assist by a text viewer. */
    public void handleTextOperations(ITextOperationTarget text) {
        Map.of(
                        IWorkbenchCommandConstants.EDIT_UNDO,
                        ITextOperationTarget.UNDO,
                        IWorkbenchCommandConstants.EDIT_REDO,
                        ITextOperationTarget.REDO,
                        IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST,
                        ISourceViewer.CONTENTASSIST_PROPOSALS)
                .forEach((id, operation) -> handle(id, () -> text.doOperation(operation))
                        .enabledWhen(() -> text.canDoOperation(operation)));
    }

    /** Makes the key bindings of a context work while this scope's very control has the keyboard focus. */
    public void useKeysWhileFocused(String contextId) {
        new FocusedKeyContext(control, contextId);
    }

    /** Call it when a command's enablement or check mark may have changed. */
    public void update() {
        buttons.forEach(CommandButton::update);
        dispatcher.announce(commands.keySet());
    }

    /** Runs a command of this scope directly, if it is enabled, as a double click does. */
    public void run(String commandId) {
        commands.get(commandId).run();
    }

    /** Whether this scope handles the command and could run it now. */
    public boolean isEnabled(String commandId) {
        return commands.containsKey(commandId) && commands.get(commandId).isEnabled();
    }

    /** A menu item with the command's own name, icon and key. */
    public IContributionItem menuItem(String commandId) {
        return menuItem(commandId, null);
    }

    /** @param label in place of the command's name; an ampersand marks its mnemonic */
    public IContributionItem menuItem(String commandId, String label) {
        BoundCommand bound = commands.get(commandId);
        if (bound != null && bound.isToggle()) {
            // The platform keeps one check mark for a command, and here each scope has its own.
            IAction toggle = newButton(commandId);
            Optional.ofNullable(label).ifPresent(toggle::setText);
            return new ActionContributionItem(toggle);
        }
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                dispatcher.services(), commandId, commandId, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        return new CommandContributionItem(item);
    }

    /** Adds the command to a menu, unless this scope cannot run it now. */
    public void addIfEnabled(IMenuManager menu, String commandId, String label) {
        if (isEnabled(commandId)) {
            menu.add(menuItem(commandId, label));
        }
    }

    /** A tool bar button for a command that this scope handles already, or that has a default handler. It stays enabled while another part is active. */
    public CommandButton button(String commandId) {
        CommandButton button = newButton(commandId);
        buttons.add(button);
        return button;
    }

    private CommandButton newButton(String commandId) {
        BoundCommand bound = commands.getOrDefault(commandId, new BoundCommand(() -> {}));
        return new CommandButton(commandId, bound, () -> dispatcher.execute(commandId, this));
    }

    /** A flat tool bar with these buttons. */
    public static ToolBar toolBar(Composite parent, List<? extends IAction> buttons) {
        ToolBarManager manager = new ToolBarManager(SWT.FLAT);
        buttons.forEach(manager::add);
        ToolBar bar = manager.createControl(parent);
        bar.addDisposeListener(event -> manager.dispose());
        return bar;
    }

    /** Whether an installed plug-in declares the command. */
    public static boolean isDeclared(String commandId) {
        return PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(commandId)
                .isDefined();
    }

    /** Gives a control a context menu whose selection is what {@link #select} was last told. */
    public Menu contextMenu(String menuId, Control owner, Consumer<IMenuManager> filler) {
        return contextMenu(menuId, owner, selection, filler);
    }

    /**
     * Gives a control a context menu that is filled each time it opens. Other plug-ins add to it at {@code
     * popup:MENU-ID?after=additions}.
     */
    public Menu contextMenu(String menuId, Control owner, ISelectionProvider provider, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> {
            dispatcher.enter(owner);
            filler.accept(menu);
            menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
        Menu menu = manager.createContextMenu(owner);
        owner.setMenu(menu);
        owner.addDisposeListener(event -> manager.dispose());
        dispatcher.register(menuId, manager, provider);
        return menu;
    }

    /** Makes this scope apply as if its control had been clicked. */
    public void enter() {
        dispatcher.enter(control);
    }

    /**
     * Tells the context menu, and the workbench if the part {@linkplain #publishSelection publishes it}, what is selected.
     *
     * @param value null for nothing
     * @param entity null unless the value stands for one
     */
    public void select(Object value, Iri entity) {
        select(value == null ? List.of() : List.of(item(value, entity)));
    }

    public void select(List<SelectedItem> items) {
        selection.setSelection(new StructuredSelection(items));
        List<String> iris = items.stream()
                .map(SelectedItem::entity)
                .filter(Objects::nonNull)
                .map(Iri::value)
                .toList();
        handle(COPY_IRI, () -> ClipboardText.copy(control, String.join(System.lineSeparator(), iris)))
                .enabledWhen(() -> !iris.isEmpty());
        dispatcher.selectionChanged(this);
        update();
    }

    /** @param entity null unless the value stands for one */
    public SelectedItem item(Object value, Iri entity) {
        return new SelectedItem(value, entity, dispatcher.editorInput());
    }

    /** Makes the selection of whichever of the part's scopes is in use the part's own. */
    public void publishSelection() {
        dispatcher.publishSelection();
    }

    Control control() {
        return control;
    }

    boolean needsFocus() {
        return needsFocus;
    }

    Map<String, BoundCommand> commands() {
        return commands;
    }

    ISelection selection() {
        return selection.getSelection();
    }
}
