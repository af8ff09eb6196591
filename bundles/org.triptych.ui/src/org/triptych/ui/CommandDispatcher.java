package org.triptych.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.HandlerEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ActiveShellExpression;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Connects the {@link CommandScope}s of one part or dialog with the workbench. It activates one handler for each command,
 * which looks for the scope that applies whenever it is asked.
 *
 * <p>The platform's own variable for the focused control would not do: Find Actions takes the focus, so it would list none
 * of these commands. The dispatcher remembers which control of its part had the focus last.
 */
final class CommandDispatcher {
    private static final String KEY = CommandDispatcher.class.getName();

    private final IWorkbenchPartSite site;
    private final Control root;
    private final List<CommandScope> scopes = new ArrayList<>();
    private final Map<String, IHandlerActivation> activations = new HashMap<>();
    private final Map<String, Integer> menuCounts = new HashMap<>();
    private final SelectionHolder selection = new SelectionHolder();
    private Control focused;

    /** @param site null in a dialog */
    CommandDispatcher(IWorkbenchPartSite site, Control root) {
        this.site = site;
        this.root = root;
        root.setData(KEY, this);
        if (site != null) {
            PartSelections.register(site.getPart(), root, selection);
        }
        Display display = root.getDisplay();
        Listener focusListener = event -> {
            if (event.widget instanceof Control control && Panes.contains(root, control)) {
                setFocused(control);
            }
        };
        display.addFilter(SWT.FocusIn, focusListener);
        root.addDisposeListener(event -> {
            display.removeFilter(SWT.FocusIn, focusListener);
            scopes.clear();
            activateHandlers();
        });
    }

    /** The dispatcher of the part that holds the control. Outside a part, the control's shell gets one. */
    static CommandDispatcher around(Control control) {
        Control ancestor = control;
        while (ancestor.getData(KEY) == null && !(ancestor instanceof Shell)) {
            ancestor = ancestor.getParent();
        }
        return ancestor.getData(KEY) instanceof CommandDispatcher found ? found : new CommandDispatcher(null, ancestor);
    }

    IServiceLocator services() {
        return site == null ? PlatformUI.getWorkbench() : site;
    }

    /** Null unless the part is an editor. */
    IEditorInput editorInput() {
        return site != null && site.getPart() instanceof IEditorPart editor ? editor.getEditorInput() : null;
    }

    void add(CommandScope scope) {
        scopes.add(0, scope);
        scope.control().addDisposeListener(event -> {
            scopes.remove(scope);
            activateHandlers();
        });
    }

    private void setFocused(Control control) {
        focused = control;
        activateHandlers();
        scopes.stream()
                .filter(scope -> Panes.contains(scope.control(), control)
                        && !scope.selection().isEmpty())
                .findFirst()
                .ifPresent(this::selectionChanged);
    }

    /** Activates the part, and takes the control for the focused one. */
    void enter(Control control) {
        if (site != null && site.getPage().getActivePart() != site.getPart()) {
            site.getPage().activate(site.getPart());
        }
        setFocused(control);
    }

    /** A command that only unfocused scopes handle is left to the platform, whose default handlers serve text fields. */
    void activateHandlers() {
        Set<String> wanted = scopes.stream()
                .filter(scope -> !scope.needsFocus() || scope.control() == focused)
                .flatMap(scope -> scope.commands().keySet().stream())
                .collect(Collectors.toSet());
        for (String id : List.copyOf(activations.keySet())) {
            if (!wanted.contains(id)) {
                IHandlerActivation activation = activations.remove(id);
                activation.getHandlerService().deactivateHandler(activation);
            }
        }
        wanted.removeAll(activations.keySet());
        wanted.forEach(id -> activations.put(id, activate(id)));
    }

    private IHandlerActivation activate(String commandId) {
        IHandlerService service = services().getService(IHandlerService.class);
        IHandler handler = new ScopeHandler(commandId);
        return site == null
                ? service.activateHandler(commandId, handler, new ActiveShellExpression(root.getShell()))
                : service.activateHandler(commandId, handler);
    }

    private Optional<BoundCommand> find(String commandId) {
        return scopes.stream()
                .filter(scope -> scope.commands().containsKey(commandId) && applies(scope))
                .min(Comparator.comparing(scope -> !scope.needsFocus()))
                .map(scope -> scope.commands().get(commandId));
    }

    private boolean applies(CommandScope scope) {
        if (scope.needsFocus()) {
            return scope.control() == focused;
        }
        Control shown = scope.control();
        while (shown != root && shown.getVisible()) {
            shown = shown.getParent();
        }
        return shown == root;
    }

    /** Runs a command through the workbench, so that its execution listeners hear of it. */
    void execute(String commandId, CommandScope scope) {
        boolean keepsFocus = !scope.needsFocus() && focused != null && !focused.isDisposed();
        enter(keepsFocus ? focused : scope.control());
        try {
            services().getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException e) {
            UserFailures.show(root.getShell(), "Triptych", e);
        }
    }

    void announce(Set<String> commandIds) {
        commandIds.stream()
                .map(activations::get)
                .filter(Objects::nonNull)
                .toList()
                .forEach(activation -> ((ScopeHandler) activation.getHandler()).announce());
    }

    void register(String menuId, MenuManager menu, ISelectionProvider provider) {
        if (site == null) {
            return;
        }
        // The platform keeps one model for each first id, so a part's second menu of a kind needs another before the
        // public one.
        int count = menuCounts.merge(menuId, 1, Integer::sum);
        for (String id : count == 1 ? List.of(menuId) : List.of(menuId + "." + count, menuId)) {
            if (site instanceof IEditorSite editorSite) {
                editorSite.registerContextMenu(id, menu, provider, false);
            } else {
                site.registerContextMenu(id, menu, provider);
            }
        }
    }

    void publishSelection() {
        site.setSelectionProvider(selection);
    }

    void selectionChanged(CommandScope scope) {
        boolean isInUse =
                applies(scope) && (focused == null || focused.isDisposed() || Panes.contains(scope.control(), focused));
        if (isInUse && !scope.selection().equals(selection.getSelection())) {
            selection.setSelection(scope.selection());
        }
    }

    private final class ScopeHandler extends AbstractHandler {
        private final String commandId;

        ScopeHandler(String commandId) {
            this.commandId = commandId;
        }

        @Override
        public boolean isEnabled() {
            return find(commandId).filter(BoundCommand::isEnabled).isPresent();
        }

        @Override
        public Object execute(ExecutionEvent event) {
            find(commandId).ifPresent(BoundCommand::run);
            return null;
        }

        void announce() {
            fireHandlerChanged(new HandlerEvent(this, true, false));
        }
    }
}
