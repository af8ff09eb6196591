package org.triptych.graph.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.swt.IFocusService;
import org.triptych.diagram.Layout;
import org.triptych.diagram.Link;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;

/** All that the user can do to one diagram, and where it is offered. */
final class DiagramActions {
    private static final double ZOOM_STEP = 1.25;

    private final DiagramViewer viewer;
    private final DiagramSession session;
    private final DiagramNavigation navigation;
    private final List<DiagramAction> all = new ArrayList<>();
    private final List<DiagramAction> neighbours;
    private final List<DiagramAction> tools;
    private final List<DiagramAction> edits;
    private final List<DiagramAction> layouts;
    private final List<DiagramAction> zooms;
    private final List<DiagramAction> history;
    private final DiagramAction startHere;
    private final DiagramAction showAll;
    private final DiagramAction layOut;
    private final DiagramAction export;

    DiagramActions(DiagramViewer viewer, Runnable find, Runnable exporting) {
        this.viewer = viewer;
        session = viewer.session();
        navigation = new DiagramNavigation(viewer);
        neighbours = List.of(
                onNodes("&Expand", "expand", navigation::expand)
                        .when(() -> navigation.canExpand(nodes()))
                        .key('E'),
                onNodes("&Collapse", "collapse", navigation::collapse).key('C'),
                onNodes("&Hide", "hide", navigation::hide).key('H'),
                onNodes("&Pin", "pin", navigation::pin)
                        .checked(() -> navigation.arePinned(nodes()))
                        .key('P'),
                onNodes(
                                "Find Pa&th Between Two Nodes",
                                "path",
                                two -> navigation.findPath(
                                        List.copyOf(two).get(0),
                                        List.copyOf(two).get(1)))
                        .when(() -> nodes().size() == 2)
                        .key('T'));
        startHere = onNodes("&Start Here", null, navigation::startAt).key('S');
        showAll = deed("Show &All", null, navigation::showAll)
                .when(() -> session.diagram().allNodes().size() < session.size());
        tools = session.isEditable()
                ? List.of(
                        deed(newOne(session.editable().terms().node()), "vertex", viewer::startCreating)
                                .key('V'),
                        deed(newOne(session.editable().terms().link()), "connect", viewer::startConnecting)
                                .key('G'))
                : List.of();
        edits = session.isEditable() ? edits() : List.of();
        layouts = List.of(
                deed("&Layered", null, () -> navigation.layOut(Layout.LAYERED)),
                deed("&Force", null, () -> navigation.layOut(Layout.FORCE)),
                deed("&Tree", null, () -> navigation.layOut(Layout.TREE)));
        layOut = deed("Lay Out", "layout", () -> navigation.layOut(null)).key('L');
        zooms = List.of(
                deed("Zoom Out", "zoom-out", () -> viewer.camera().zoomBy(1 / ZOOM_STEP))
                        .key('-'),
                deed("Zoom In", "zoom-in", () -> viewer.camera().zoomBy(ZOOM_STEP))
                        .key('+'),
                deed("&Fit to Window", "fit", viewer::fit).key('F'));
        export = deed("E&xport...", "picture", exporting);
        CommandStack commands = session.commands();
        history = List.of(
                deed("&Undo", null, commands::undo)
                        .when(commands::canUndo)
                        .command(IWorkbenchCommandConstants.EDIT_UNDO),
                deed("Re&do", null, commands::redo)
                        .when(commands::canRedo)
                        .command(IWorkbenchCommandConstants.EDIT_REDO));
        deed("Select All", null, () -> viewer.choose(session.diagram().nodes()))
                .command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        deed("Find", null, find).command(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE);
        if (!session.isEditable()) {
            onNodes("Hide", null, navigation::hide).command(IWorkbenchCommandConstants.EDIT_DELETE);
        }
        Control canvas = viewer.getControl();
        canvas.addListener(
                SWT.KeyDown,
                pressed -> all.stream()
                        .filter(action -> action.isFor(pressed))
                        .findFirst()
                        .ifPresent(DiagramAction::run));
        session.watch(canvas, this::update);
        viewer.addSelectionChangedListener(event -> update());
        update();
        handleCommands(canvas);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillMenu);
        viewer.setContextMenu(menu);
    }

    private static String newOne(String noun) {
        return "New " + Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
    }

    private List<DiagramAction> edits() {
        SelectionEdits editing = new SelectionEdits(viewer);
        boolean isGraph = session.editable().terms().areGraph();
        return List.of(
                deed("Re&name", null, () -> viewer.rename(editing.single()))
                        .when(() -> editing.single() != null)
                        .command(IWorkbenchCommandConstants.FILE_RENAME),
                deed("Set Attr&ibute...", null, editing::addAttribute).when(() -> isGraph && editing.single() != null),
                deed("Directed", null, editing::switchDirected)
                        .when(() -> isGraph && editing.single() instanceof Link)
                        .checked(editing::isDirected),
                deed("&Reverse", null, editing::reverse).when(() -> isGraph && editing.isDirected()),
                deed("Delete", null, editing::delete)
                        .when(() -> !viewer.selected().isEmpty())
                        .command(IWorkbenchCommandConstants.EDIT_DELETE));
    }

    private Set<String> nodes() {
        return viewer.selectedNodes();
    }

    private DiagramAction deed(String text, String icon, Runnable run) {
        DiagramAction action = new DiagramAction(text, icon, run);
        all.add(action);
        return action;
    }

    private DiagramAction onNodes(String text, String icon, Consumer<Set<String>> run) {
        return deed(text, icon, () -> run.accept(nodes())).when(() -> !nodes().isEmpty());
    }

    private void update() {
        all.forEach(DiagramAction::update);
    }

    /** The canvas may lie in anyone's editor, so it is the focus that decides. */
    private void handleCommands(Control canvas) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getService(IFocusService.class).addFocusTracker(canvas, "org.triptych.graph.ui.canvas");
        Expression hasFocus = new Expression() {
            @Override
            public EvaluationResult evaluate(IEvaluationContext context) {
                return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_FOCUS_CONTROL_NAME) == canvas);
            }

            @Override
            public void collectExpressionInfo(ExpressionInfo info) {
                info.addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
                info.addVariableNameAccess(ISources.ACTIVE_SITE_NAME);
                info.addVariableNameAccess(ISources.ACTIVE_CURRENT_SELECTION_NAME);
            }
        };
        IHandlerService handlers = workbench.getService(IHandlerService.class);
        List<IHandlerActivation> activations = all.stream()
                .filter(action -> action.getActionDefinitionId() != null)
                .map(action ->
                        handlers.activateHandler(action.getActionDefinitionId(), new ActionHandler(action), hasFocus))
                .toList();
        canvas.addDisposeListener(event -> activations.forEach(handlers::deactivateHandler));
    }

    private static void group(IContributionManager manager, List<DiagramAction> deeds) {
        manager.add(new Separator());
        deeds.forEach(manager::add);
    }

    void fillToolBar(ToolBarManager bar) {
        group(bar, neighbours);
        group(bar, tools);
        IAction choosing = new Action(layOut.getToolTipText(), IAction.AS_DROP_DOWN_MENU) {
            @Override
            public void run() {
                layOut.run();
            }
        };
        choosing.setImageDescriptor(layOut.getImageDescriptor());
        choosing.setMenuCreator(new DropDown(layoutMenu()));
        bar.add(new Separator());
        bar.add(choosing);
        zooms.forEach(bar::add);
        group(bar, List.of(export));
    }

    private MenuManager layoutMenu() {
        MenuManager menu = new MenuManager("&Lay Out", layOut.getImageDescriptor(), null);
        layouts.forEach(menu::add);
        return menu;
    }

    private void fillMenu(IMenuManager menu) {
        update();
        if (!nodes().isEmpty()) {
            menu.add(startHere);
            neighbours.forEach(menu::add);
        }
        group(
                menu,
                Stream.concat(tools.stream(), edits.stream())
                        .filter(DiagramAction::isEnabled)
                        .toList());
        group(menu, history);
        group(menu, List.of(showAll));
        menu.add(layoutMenu());
        menu.add(zooms.get(zooms.size() - 1));
        menu.add(export);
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
}
