package org.triptych.topics.ui.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeViewerListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeExpansionEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Association;
import org.triptych.topics.TopicId;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.PagedNode;
import org.triptych.ui.RowToolTips;

/** All statements about one topic. It is a tree, since a topic may have thousands of associations. */
final class TopicForm {
    private static final int MOST_UNFOLDED = 12;

    private final TreeViewer viewer;
    private final Set<String> unfolded = new HashSet<>();
    private final CommandScope scope;
    private TopicId shown;

    /** @param chosen hears of the association that is selected, or null */
    TopicForm(Composite parent, Consumer<Association> chosen) {
        Composite frame = new Composite(parent, SWT.NONE);
        TreeColumnLayout layout = new TreeColumnLayout();
        frame.setLayout(layout);
        viewer = new TreeViewer(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new PagedNode.Content());
        RowToolTips.install(viewer);
        for (int index : new int[] {0, 1}) {
            TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.NONE);
            column.setLabelProvider(new Cells());
            layout.setColumnData(column.getColumn(), new ColumnWeightData(index == 0 ? 38 : 62, 60));
        }
        scope = CommandScope.whileVisible(frame);
        viewer.addSelectionChangedListener(event -> {
            chosen.accept(association());
            scope.select(selected() == null ? null : selected().statement(), null);
        });
        viewer.addDoubleClickListener(event -> operations().stream()
                .findFirst()
                .ifPresent(first -> first.handler().run()));
        Tree tree = viewer.getTree();
        tree.addListener(
                SWT.MouseMove,
                event -> tree.setCursor(
                        linkAt(event) == null ? null : tree.getDisplay().getSystemCursor(SWT.CURSOR_HAND)));
        tree.addListener(
                SWT.MouseUp,
                event -> Optional.ofNullable(event.button == 1 && event.count <= 1 ? linkAt(event) : null)
                        .ifPresent(tree.getDisplay()::asyncExec));

        viewer.addTreeListener(new ITreeViewerListener() {
            @Override
            public void treeExpanded(TreeExpansionEvent event) {
                unfolded.add(path((PagedNode) event.getElement()));
            }

            @Override
            public void treeCollapsed(TreeExpansionEvent event) {
                unfolded.remove(path((PagedNode) event.getElement()));
            }
        });
        handleCommands(tree);
    }

    private void handleCommands(Tree tree) {
        Stream.of(
                        TopicCommandIds.ADD,
                        TopicCommandIds.EDIT,
                        TopicCommandIds.ADD_VARIANT,
                        TopicCommandIds.REIFY,
                        TopicCommandIds.READ_MORE)
                .forEach(id -> handleOperation(scope, id));
        scope.handle(TopicCommandIds.FOLLOW, () -> selected().follow().run())
                .enabledWhen(() -> selected() != null
                        && selected().follow() != null
                        && operations().size() != 1);
        CommandScope focused = CommandScope.whileFocused(tree);
        handleOperation(focused, IWorkbenchCommandConstants.EDIT_DELETE);
        focused.handle(
                        IWorkbenchCommandConstants.EDIT_COPY,
                        () -> ClipboardText.copy(tree, selected().value()))
                .enabledWhen(() -> operations().size() > 1);
        scope.contextMenu(TopicCommandIds.FORM_MENU, tree, menu -> {
            if (scope.isEnabled(TopicCommandIds.FOLLOW)) {
                menu.add(scope.menuItem(
                        TopicCommandIds.FOLLOW,
                        "&Go to "
                                + LegacyActionTools.escapeMnemonics(
                                        Texts.shortened(selected().value(), 40))));
            }
            operations().forEach(each -> menu.add(scope.menuItem(each.commandId(), each.label())));
            focused.addIfEnabled(menu, IWorkbenchCommandConstants.EDIT_COPY, "&Copy");
        });
    }

    private void handleOperation(CommandScope within, String commandId) {
        Supplier<Optional<FormRow.Operation>> operation = () -> operations().stream()
                .filter(each -> each.commandId().equals(commandId))
                .findFirst();
        within.handle(commandId, () -> operation.get().orElseThrow().handler().run())
                .enabledWhen(() -> operation.get().isPresent());
    }

    Control control() {
        return viewer.getTree().getParent();
    }

    private static FormRow rowOf(Object node) {
        return node instanceof PagedNode paged && paged.value() instanceof FormRow row ? row : null;
    }

    private FormRow selected() {
        return rowOf(viewer.getStructuredSelection().getFirstElement());
    }

    private List<FormRow.Operation> operations() {
        return selected() == null ? List.of() : selected().operations();
    }

    private Association association() {
        return selected() != null && selected().statement() instanceof Association association ? association : null;
    }

    private Runnable linkAt(Event event) {
        ViewerCell cell = viewer.getCell(new Point(event.x, event.y));
        FormRow row = cell == null || cell.getColumnIndex() != 1 ? null : rowOf(cell.getElement());
        if (row == null || row.follow() == null) {
            return null;
        }
        GC gc = new GC(viewer.getTree());
        int width = gc.stringExtent(FormRow.oneLine(row.value())).x;
        gc.dispose();
        return event.x <= cell.getBounds().x + width + 8 ? row.follow() : null;
    }

    private static String path(PagedNode node) {
        return rowOf(node) == null
                ? ""
                : path(node.owner()) + "\n" + rowOf(node).key();
    }

    /** After an edit of the same topic, what was unfolded, selected and on top stays so. */
    void show(TopicId topic, List<FormRow> sections) {
        boolean isSame = Objects.equals(topic, shown);
        Tree tree = viewer.getTree();
        String chosen = isSame && selected() != null
                ? path((PagedNode) viewer.getStructuredSelection().getFirstElement())
                : null;
        String top = isSame && tree.getTopItem() != null && tree.getTopItem().getData() instanceof PagedNode node
                ? path(node)
                : null;
        if (!isSame) {
            unfolded.clear();
        }
        shown = topic;
        PagedNode root =
                new PagedNode(sections, value -> value instanceof FormRow row ? row.children() : (List<?>) value);
        tree.setRedraw(false);
        viewer.setInput(root);
        Map<String, PagedNode> visible = new HashMap<>();
        unfold(root, visible);
        viewer.setSelection(
                visible.containsKey(chosen) ? new StructuredSelection(visible.get(chosen)) : StructuredSelection.EMPTY,
                true);
        tree.setRedraw(true);
        if (visible.containsKey(top) && viewer.testFindItem(visible.get(top)) instanceof TreeItem item) {
            tree.setTopItem(item);
        }
    }

    private void unfold(PagedNode parent, Map<String, PagedNode> visible) {
        for (int i = 0; i < parent.size(); i++) {
            PagedNode node = parent.item(i);
            FormRow row = rowOf(node);
            visible.putIfAbsent(path(node), node);
            boolean isShort = row.children().size() <= MOST_UNFOLDED
                    && !(row.statement() instanceof Association
                            && row.children().size() <= 2);
            if (!row.children().isEmpty() && (rowOf(parent) == null || isShort || unfolded.contains(path(node)))) {
                viewer.setExpandedState(node, true);
                unfold(node, visible);
            }
        }
    }

    private static final class Cells extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            PagedNode node = (PagedNode) cell.getElement();
            FormRow row = rowOf(node);
            StyledString text = new StyledString();
            if (node.value() instanceof PagedNode.Range range) {
                text.append(
                        cell.getColumnIndex() == 0
                                ? (range.from() + 1) + " to " + range.to()
                                : ((FormRow) range.first()).value() + " …",
                        Colour.QUIET.styler());
            } else if (cell.getColumnIndex() == 1) {
                text.append(FormRow.oneLine(row.value()), row.follow() == null ? null : Colour.IRI.styler())
                        .append(row.notes(), Colour.QUIET.styler());
            } else if (rowOf(node.owner()) == null) {
                text.append(row.label(), new StyledString.Styler() {
                    @Override
                    public void applyStyles(TextStyle style) {
                        style.font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
                    }
                });
            } else {
                text.append(row.label(), row.operations().isEmpty() ? null : Colour.QUIET.styler());
            }
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
        }

        @Override
        public String getToolTipText(Object node) {
            FormRow row = rowOf(node);
            return row == null || row.value().length() < 40
                    ? null
                    : Texts.shortened(row.value(), 2_000)
                            .strip()
                            .replaceAll("\\s+", " ")
                            .replaceAll("(.{60,90}) ", "$1\n");
        }
    }
}
