package org.triptych.ui.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.UserFailures;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.Sources;

/** The commands of the row that is selected in the Sources view: their handlers, their context menu, and the double click. */
final class SourcesMenu {

    private final IWorkbenchPartSite site;
    private final CommandScope scope;
    private SourceNode node;
    private Map<String, Runnable> handlers = Map.of();

    SourcesMenu(IWorkbenchPartSite site, CommandScope scope) {
        this.site = site;
        this.scope = scope;
    }

    /** @param selected null for none */
    void select(SourceNode selected) {
        handlers.keySet().forEach(scope::stopHandling);
        node = selected;
        handlers = new LinkedHashMap<>();
        if (node != null) {
            node.commands(site.getShell()).forEach(command -> handlers.put(command.id(), command.handler()));
        }
        handlers.forEach(scope::handle);
        scope.update();
    }

    private boolean isSource() {
        return node != null && node.source().isPresent();
    }

    private Optional<String> firstCommand() {
        return handlers.keySet().stream().findFirst().filter(first -> node.opensWithFirstCommand());
    }

    /** What a double click does. */
    void open() {
        if (firstCommand().isPresent()) {
            scope.run(firstCommand().get());
        } else if (isSource()) {
            execute(QueryConsole.QUERY_THIS);
        }
    }

    void execute(String commandId) {
        try {
            site.getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException e) {
            UserFailures.show(site.getShell(), "Sources", e);
        }
    }

    void fill(IMenuManager menu) {
        List<String> own = new ArrayList<>(handlers.keySet());
        if (firstCommand().isPresent()) {
            menu.add(scope.menuItem(own.remove(0)));
        }
        if (isSource()) {
            Stream.of(QueryConsole.QUERY_THIS, Parts.SHOW_IN_GRAPH)
                    .filter(id -> site.getService(ICommandService.class)
                            .getCommand(id)
                            .isDefined())
                    .forEach(id -> menu.add(scope.menuItem(id)));
        }
        menu.add(new Separator());
        own.forEach(id -> menu.add(scope.menuItem(id)));
        menu.add(new Separator());
        if (!Sources.addCommands().isEmpty()) {
            MenuManager adding = new MenuManager("&Add a Source");
            fillWithAddCommands(adding);
            menu.add(adding);
        }
        menu.add(scope.menuItem(IWorkbenchCommandConstants.FILE_REFRESH));
    }

    void fillWithAddCommands(IMenuManager menu) {
        Sources.addCommands().forEach(id -> menu.add(scope.menuItem(id)));
    }
}
