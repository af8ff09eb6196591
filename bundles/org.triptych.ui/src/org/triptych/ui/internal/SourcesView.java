package org.triptych.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.part.ViewPart;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandButton;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;
import org.triptych.ui.Panes;
import org.triptych.ui.RowToolTips;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.Sources;

/** The stores and other sources that the user has added. What is in one is fetched in the background when it is expanded. */
public final class SourcesView extends ViewPart {
    public static final String ID = "org.triptych.ui.sourcesView";

    private static final String ADD = "org.triptych.ui.addSource";

    /** A row that stands in for a node's children. */
    private record Remark(SourceNode parent, String text, boolean isFailure) {}

    private final Map<SourceNode, List<?>> children = new HashMap<>();
    private final Map<SourceNode, BackgroundRunner> loading = new HashMap<>();
    private final StackLayout pages = new StackLayout();
    private Composite control;
    private Composite empty;
    private TreeViewer tree;
    private SourcesMenu menu;

    @Override
    public void createPartControl(Composite parent) {

        CommandScope scope = CommandScope.ofPart(getSite(), parent);
        menu = new SourcesMenu(getSite(), scope);
        control = new Composite(parent, SWT.NONE);
        control.setLayout(pages);
        tree = new TreeViewer(control, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(new Labels());
        RowToolTips.install(tree);
        tree.setInput(this);
        getSite().setSelectionProvider(tree);
        tree.addSelectionChangedListener(event -> menu.select(selectedNode()));
        tree.addDoubleClickListener(event -> menu.open());
        createCommands(scope);
        createHint();
        Sources.listen(control, this::refresh);
        refresh();
    }

    private void createCommands(CommandScope scope) {
        MenuManager adding = new MenuManager();
        menu.fillWithAddCommands(adding);
        Menu addMenu = adding.createContextMenu(control);
        control.addDisposeListener(event -> adding.dispose());
        scope.handle(ADD, () -> addMenu.setVisible(true))
                .enabledWhen(() -> !Sources.addCommands().isEmpty());
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, this::refresh);

        CommandButton refresh = scope.button(IWorkbenchCommandConstants.FILE_REFRESH);
        refresh.setImageDescriptor(Icons.descriptor(Icons.class, "refresh"));
        IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
        toolBar.add(scope.button(ADD));
        toolBar.add(refresh);
        scope.contextMenu(ID, tree.getTree(), tree, menu::fill);
    }

    private void createHint() {
        empty = new Composite(control, SWT.NONE);
        empty.setBackground(control.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        empty.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(empty);
        Label hint = new Label(empty, SWT.WRAP);
        hint.setText("There are no sources yet.");
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(hint);
        for (String command : Sources.addCommands()) {
            Link link = new Link(empty, SWT.NONE);
            link.setText("<a>" + nameOf(command) + "</a>");
            link.addListener(SWT.Selection, event -> menu.execute(command));
        }
    }

    private String nameOf(String commandId) {
        try {
            return getSite()
                    .getService(ICommandService.class)
                    .getCommand(commandId)
                    .getName();
        } catch (NotDefinedException e) {
            ILog.of(SourcesView.class).error("No plug-in declares the command " + commandId, e);
            return commandId;
        }
    }

    /** A remark stands for its parent. Null if nothing is selected. */
    private SourceNode selectedNode() {
        Object row = tree.getStructuredSelection().getFirstElement();
        return row instanceof Remark remark ? remark.parent : (SourceNode) row;
    }

    /** Rows that are on view stay until their successors have arrived. */
    private void refresh() {
        List<SourceNode> sources = Sources.all();
        children.keySet().removeIf(node -> !tree.getExpandedState(node));
        List.copyOf(children.keySet()).stream().filter(sources::contains).forEach(this::load);
        tree.refresh();
        menu.select(selectedNode());
        Panes.raise(sources.isEmpty() ? empty : tree.getTree());
    }

    private void load(SourceNode node) {
        loading.computeIfAbsent(node, first -> new BackgroundRunner(control, "Reading " + node.label(), true))
                .start(
                        0,
                        node::children,
                        found -> show(
                                node, found.isEmpty() ? List.of(new Remark(node, node.emptyHint(), false)) : found),
                        message -> show(node, List.of(new Remark(node, message, true))));
    }

    private void show(SourceNode node, List<?> rows) {
        children.put(node, rows);
        tree.refresh(node);
    }

    @Override
    public void setFocus() {
        pages.topControl.setFocus();
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Sources.all().toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            if (!hasChildren(parent)) {
                return new Object[0];
            }
            SourceNode node = (SourceNode) parent;
            if (children.putIfAbsent(node, List.of(new Remark(node, "Reading...", false))) == null) {
                load(node);
            }
            return children.get(node).toArray();
        }

        @Override
        public Object getParent(Object row) {
            return null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return row instanceof SourceNode node && node.hasChildren();
        }
    }

    private final class Labels extends StyledCellLabelProvider {
        private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), control);

        @Override
        public void update(ViewerCell cell) {
            StyledString text = new StyledString();
            cell.setImage(null);
            if (cell.getElement() instanceof SourceNode node) {
                text.append(node.label()).append("  " + node.detail(), Colour.QUIET.styler());
                cell.setImage(images.create(node.icon()));
            } else if (cell.getElement() instanceof Remark remark) {
                text.append(remark.text, (remark.isFailure ? Colour.REMOVED : Colour.QUIET).styler());
            }
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
        }

        @Override
        public String getToolTipText(Object row) {
            return row instanceof SourceNode node ? node.toolTip() : ((Remark) row).text;
        }
    }
}
