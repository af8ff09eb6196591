package org.triptych.graph.ui.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Layout;
import org.triptych.diagram.Link;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.BoundCommand;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;

/** The handlers of one diagram's commands, and its tool bar and context menu. */
final class DiagramCommands {
    private static final double ZOOM_STEP = 1.25;

    private final DiagramPane pane;
    private final DiagramViewer viewer;
    private final DiagramSession session;
    private final DiagramNavigation navigation;
    /** The diagram's own commands, which apply wherever the focus is in its part. */
    private final CommandScope scope;
    /** The platform's commands, such as Delete and Undo, which mean something else outside the canvas. */
    private final CommandScope canvas;

    DiagramCommands(DiagramPane pane) {
        this.pane = pane;
        viewer = pane.viewer();
        session = viewer.session();
        navigation = new DiagramNavigation(viewer);
        scope = CommandScope.whileVisible(pane.control());
        canvas = CommandScope.whileFocused(viewer.getControl());
        canvas.useKeysWhileFocused(DiagramCommandIds.KEY_CONTEXT);
        handleExploring();
        handleViewing();
        handlePlatformCommands();
        if (session.isEditable()) {
            handleEditing();
        }
        session.watch(viewer.getControl(), this::update);
        viewer.addSelectionChangedListener(event -> update());
    }

    void update() {
        scope.update();
        canvas.update();
    }

    private Set<String> nodes() {
        return viewer.selectedNodes();
    }

    private BoundCommand handleOnNodes(String commandId, Consumer<Set<String>> handler) {
        return scope.handle(commandId, () -> handler.accept(nodes())).enabledWhen(() -> !nodes().isEmpty());
    }

    private void handleExploring() {
        handleOnNodes(DiagramCommandIds.EXPAND, navigation::expand).enabledWhen(() -> navigation.canExpand(nodes()));
        handleOnNodes(DiagramCommandIds.COLLAPSE, navigation::collapse);
        handleOnNodes(DiagramCommandIds.HIDE, navigation::hide);
        handleOnNodes(DiagramCommandIds.PIN, navigation::pin).checkedWhen(() -> navigation.arePinned(nodes()));
        handleOnNodes(DiagramCommandIds.START_HERE, navigation::startAt);
        handleOnNodes(DiagramCommandIds.FIND_PATH, two -> {
                    List<String> ends = List.copyOf(two);
                    navigation.findPath(ends.get(0), ends.get(1));
                })
                .enabledWhen(() -> nodes().size() == 2);
        scope.handle(DiagramCommandIds.SHOW_ALL, navigation::showAll)
                .enabledWhen(() -> session.diagram().allNodes().size() < session.size());
    }

    private void handleViewing() {
        scope.handle(DiagramCommandIds.LAY_OUT, () -> navigation.layOut(null));
        scope.handle(DiagramCommandIds.LAY_OUT_LAYERED, () -> navigation.layOut(Layout.LAYERED));
        scope.handle(DiagramCommandIds.LAY_OUT_FORCE, () -> navigation.layOut(Layout.FORCE));
        scope.handle(DiagramCommandIds.LAY_OUT_TREE, () -> navigation.layOut(Layout.TREE));
        scope.handle(DiagramCommandIds.ZOOM_OUT, () -> viewer.camera().zoomBy(1 / ZOOM_STEP));
        scope.handle(DiagramCommandIds.ZOOM_IN, () -> viewer.camera().zoomBy(ZOOM_STEP));
        scope.handle(DiagramCommandIds.FIT, viewer::fit);
        scope.handle(DiagramCommandIds.EXPORT, pane::export);
        scope.handle(DiagramCommandIds.OVERVIEW, pane::toggleOverview).checkedWhen(pane::showsOverview);
    }

    private void handlePlatformCommands() {
        CommandStack history = session.commands();
        canvas.handle(IWorkbenchCommandConstants.EDIT_UNDO, history::undo).enabledWhen(history::canUndo);
        canvas.handle(IWorkbenchCommandConstants.EDIT_REDO, history::redo).enabledWhen(history::canRedo);
        canvas.handle(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                () -> viewer.choose(session.diagram().nodes()));
        canvas.handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, pane::startSearch);
        canvas.handle(IWorkbenchCommandConstants.EDIT_DELETE, () -> navigation.hide(nodes()))
                .enabledWhen(() -> !nodes().isEmpty());
    }

    private void handleEditing() {
        SelectionEdits edits = new SelectionEdits(viewer);
        boolean isGraph = session.editable().terms().areGraph();
        scope.handle(DiagramCommandIds.NEW_NODE, viewer::startCreating);
        scope.handle(DiagramCommandIds.NEW_LINK, viewer::startConnecting);
        scope.handle(DiagramCommandIds.SET_ATTRIBUTE, edits::setAttribute)
                .enabledWhen(() -> isGraph && edits.single() != null);
        scope.handle(DiagramCommandIds.DIRECTED, edits::toggleDirected)
                .enabledWhen(() -> isGraph && edits.single() instanceof Link)
                .checkedWhen(edits::isDirected);
        scope.handle(DiagramCommandIds.REVERSE, edits::reverse).enabledWhen(() -> isGraph && edits.isDirected());
        canvas.handle(IWorkbenchCommandConstants.FILE_RENAME, () -> viewer.rename(edits.single()))
                .enabledWhen(() -> edits.single() != null);
        canvas.handle(IWorkbenchCommandConstants.EDIT_DELETE, edits::delete)
                .enabledWhen(() -> !viewer.selected().isEmpty());
    }

    /** Such as "New Vertex" or "New Topic". */
    private static String creationLabel(String noun) {
        return "New " + Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
    }

    void createToolBar(Composite parent) {
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        Stream.of(
                        DiagramCommandIds.EXPAND,
                        DiagramCommandIds.COLLAPSE,
                        DiagramCommandIds.HIDE,
                        DiagramCommandIds.PIN,
                        DiagramCommandIds.FIND_PATH)
                .map(scope::button)
                .forEach(bar::add);
        if (session.isEditable()) {
            EditableSource.Terms terms = session.editable().terms();
            bar.add(new Separator());
            bar.add(scope.button(DiagramCommandIds.NEW_NODE).named(creationLabel(terms.node())));
            bar.add(scope.button(DiagramCommandIds.NEW_LINK).named(creationLabel(terms.link())));
        }
        bar.add(new Separator());
        bar.add(scope.button(DiagramCommandIds.LAY_OUT).withMenu(this::fillLayouts));
        Stream.of(DiagramCommandIds.ZOOM_OUT, DiagramCommandIds.ZOOM_IN, DiagramCommandIds.FIT)
                .map(scope::button)
                .forEach(bar::add);
        bar.add(new Separator());
        bar.add(scope.button(DiagramCommandIds.EXPORT));
        bar.add(scope.button(DiagramCommandIds.OVERVIEW));
        bar.createControl(parent).addDisposeListener(event -> bar.dispose());
    }

    private void fillLayouts(IMenuManager menu) {
        menu.add(scope.menuItem(DiagramCommandIds.LAY_OUT_LAYERED, "&Layered"));
        menu.add(scope.menuItem(DiagramCommandIds.LAY_OUT_FORCE, "&Force"));
        menu.add(scope.menuItem(DiagramCommandIds.LAY_OUT_TREE, "&Tree"));
    }

    void fillContextMenu(IMenuManager menu) {
        canvas.enter();
        if (!nodes().isEmpty()) {
            menu.add(scope.menuItem(DiagramCommandIds.START_HERE, "&Start Here"));
            menu.add(scope.menuItem(DiagramCommandIds.EXPAND, "&Expand"));
            menu.add(scope.menuItem(DiagramCommandIds.COLLAPSE, "&Collapse"));
            menu.add(scope.menuItem(DiagramCommandIds.HIDE, "&Hide"));
            menu.add(scope.menuItem(DiagramCommandIds.PIN, "&Pin"));
            menu.add(scope.menuItem(DiagramCommandIds.FIND_PATH, "Find Pa&th Between Two Nodes"));
        }
        if (session.isEditable()) {
            EditableSource.Terms terms = session.editable().terms();
            menu.add(new Separator("edit"));
            menu.add(scope.menuItem(DiagramCommandIds.NEW_NODE, creationLabel(terms.node())));
            menu.add(scope.menuItem(DiagramCommandIds.NEW_LINK, creationLabel(terms.link())));
            canvas.addIfEnabled(menu, IWorkbenchCommandConstants.FILE_RENAME, "Re&name");
            scope.addIfEnabled(menu, DiagramCommandIds.SET_ATTRIBUTE, "Set Attr&ibute...");
            scope.addIfEnabled(menu, DiagramCommandIds.DIRECTED, null);
            scope.addIfEnabled(menu, DiagramCommandIds.REVERSE, "&Reverse");
            canvas.addIfEnabled(menu, IWorkbenchCommandConstants.EDIT_DELETE, null);
        }
        menu.add(new Separator("undo"));
        menu.add(canvas.menuItem(IWorkbenchCommandConstants.EDIT_UNDO, "&Undo"));
        menu.add(canvas.menuItem(IWorkbenchCommandConstants.EDIT_REDO, "Re&do"));
        menu.add(new Separator("view"));
        menu.add(scope.menuItem(DiagramCommandIds.SHOW_ALL, "Show &All"));
        MenuManager layouts = new MenuManager("&Lay Out", Icons.descriptor(DiagramCommands.class, "layout"), null);
        fillLayouts(layouts);
        menu.add(layouts);
        menu.add(scope.menuItem(DiagramCommandIds.FIT, "&Fit to Window"));
        menu.add(scope.menuItem(DiagramCommandIds.EXPORT, "E&xport..."));
    }
}
