package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.compare.INavigatable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.tools.Counts;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.EntityChange;
import org.triptych.rdf.Iri;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;
import org.triptych.ui.PagedLabels;
import org.triptych.ui.PagedNode;
import org.triptych.ui.RowToolTips;

/** The changed entities by kind, and under an entity that stays, its changes. */
final class ChangeTree implements INavigatable {

    /** Hears what is chosen: an entity, and one of its changes or null. */
    @FunctionalInterface
    interface Listener {
        void chosen(EntityChange entity, Change change);
    }

    private record Group(ChangeKind kind, List<EntityChange> entities) {}

    /** What was only rewritten in an entity that has other changes too. */
    private record Rewritten(List<Change> changes) {}

    private final TreeViewer viewer;
    private final CommandScope scope;
    private PagedNode root = new PagedNode(List.of(), ChangeTree::itemsOf);

    ChangeTree(Composite parent, Listener listener) {
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new PagedNode.Content());
        viewer.setLabelProvider(new Labels(new Icons(ChangeTree.class, viewer.getControl())));
        RowToolTips.install(viewer);
        scope = CommandScope.whileVisible(viewer.getControl());
        viewer.addSelectionChangedListener(event -> {
            scope.select(
                    chosenEntity(),
                    chosenEntity() == null ? null : chosenEntity().iri());
            if (chosenEntity() != null) {
                listener.chosen(chosenEntity(), selected().value() instanceof Change change ? change : null);
            }
        });
        viewer.addDoubleClickListener(event -> {
            if (selected() != null) {
                viewer.setExpandedState(selected(), !viewer.getExpandedState(selected()));
            }
        });
        createMenu();
    }

    Control control() {
        return viewer.getControl();
    }

    /** @param entities in the order of their kinds */
    void show(List<EntityChange> entities) {
        List<Group> groups = new ArrayList<>();
        for (int from = 0, to = 1; to <= entities.size(); to++) {
            if (to == entities.size()
                    || entities.get(to).kind() != entities.get(from).kind()) {
                groups.add(new Group(entities.get(from).kind(), entities.subList(from, to)));
                from = to;
            }
        }
        root = new PagedNode(groups, ChangeTree::itemsOf);
        viewer.setInput(root);
        for (int i = 0; i < groups.size(); i++) {
            viewer.setExpandedState(root.item(i), i == 0 || groups.get(i).kind() != ChangeKind.REWRITTEN);
        }
        if (!groups.isEmpty()) {
            select(root.item(0).item(0));
            viewer.getTree().setTopItem(viewer.getTree().getItem(0));
        }
    }

    /** An added, removed or renamed entity is listed as one change, without its statements. */
    static boolean isOneChange(EntityChange entity) {
        return entity.kind().compareTo(ChangeKind.RENAMED) <= 0;
    }

    private static List<?> itemsOf(Object value) {
        if (value instanceof EntityChange entity) {
            return isOneChange(entity) ? List.of() : changesOf(entity);
        }
        if (value instanceof Rewritten rewritten) {
            return rewritten.changes();
        }
        if (value instanceof Group group) {
            return group.entities();
        }
        return value instanceof List<?> groups ? groups : List.of();
    }

    private static List<?> changesOf(EntityChange entity) {
        List<Change> rewritten = entity.changes().stream()
                .filter(change -> change.rewrite() != null)
                .toList();
        if (rewritten.isEmpty() || entity.kind() == ChangeKind.REWRITTEN) {
            return entity.changes();
        }
        List<Object> items = new ArrayList<>();
        entity.changes().stream().filter(change -> change.rewrite() == null).forEach(items::add);
        items.add(new Rewritten(rewritten));
        return items;
    }

    /** Next and Previous pass over what was only rewritten, until the user unfolds it. It is always its owner's last item. */
    private boolean isFolded(PagedNode node) {
        boolean rewritten = node.value() instanceof Rewritten
                || node.value() instanceof Group group && group.kind() == ChangeKind.REWRITTEN;
        return rewritten && node.index() > 0 && !viewer.getExpandedState(node);
    }

    private PagedNode selected() {
        return (PagedNode) viewer.getStructuredSelection().getFirstElement();
    }

    private EntityChange chosenEntity() {
        PagedNode node = selected();
        while (node != null && !(node.value() instanceof EntityChange)) {
            node = node.owner();
        }
        return node == null ? null : (EntityChange) node.value();
    }

    /** Does nothing if the entity is not listed. */
    void select(String iri) {
        for (int group = 0; group < root.size(); group++) {
            List<EntityChange> entities = ((Group) root.item(group).value()).entities();
            for (int place = 0; place < entities.size(); place++) {
                if (entities.get(place).iri() != null
                        && entities.get(place).iri().value().equals(iri)) {
                    select(root.item(group).item(place));
                    return;
                }
            }
        }
    }

    private void select(PagedNode node) {
        viewer.setSelection(new StructuredSelection(node), true);
    }

    /** The leaf after or before the selection, or null. */
    private PagedNode neighbour(boolean forward) {
        PagedNode from = selected();
        if (from == null) {
            return root.size() == 0 ? null : edge(root, forward);
        }
        if (forward && from.size() > 0 && !isFolded(from)) {
            return edge(from, true);
        }
        for (PagedNode node = from; node.owner() != null; node = node.owner()) {
            int place = node.index() + (forward ? 1 : -1);
            if (place >= 0
                    && place < node.owner().size()
                    && !isFolded(node.owner().item(place))) {
                return edge(node.owner().item(place), forward);
            }
        }
        return null;
    }

    /** The first or the last leaf under a node. */
    private PagedNode edge(PagedNode node, boolean first) {
        if (node.size() == 0) {
            return node;
        }
        PagedNode item = node.item(first ? 0 : node.size() - 1);
        return edge(isFolded(item) ? node.item(node.size() - 2) : item, first);
    }

    @Override
    public boolean selectChange(int which) {
        PagedNode target =
                switch (which) {
                    case NEXT_CHANGE, PREVIOUS_CHANGE -> neighbour(which == NEXT_CHANGE);
                    default -> root.size() == 0 ? null : edge(root, which == FIRST_CHANGE);
                };
        if (target != null) {
            select(target);
        }
        return target == null;
    }

    @Override
    public boolean hasChange(int which) {
        return neighbour(which == NEXT_CHANGE) != null;
    }

    @Override
    public boolean openSelectedChange() {
        return false;
    }

    @Override
    public Object getInput() {
        return root;
    }

    private void createMenu() {
        scope.handle(
                        CompareCommandIds.COPY_LABEL,
                        () -> ClipboardText.copy(control(), chosenEntity().label()))
                .enabledWhen(() -> chosenEntity() != null && chosenEntity().iri() != null);
        scope.handle(CompareCommandIds.COPY_STATEMENTS, this::copyStatements).enabledWhen(() -> chosenEntity() != null);
        scope.contextMenu(CompareCommandIds.CHANGES_MENU, control(), menu -> {
            scope.addIfEnabled(menu, CommandScope.COPY_IRI, "Copy &IRI");
            scope.addIfEnabled(menu, CompareCommandIds.COPY_LABEL, "Copy &Label");
            scope.addIfEnabled(menu, CompareCommandIds.COPY_STATEMENTS, "Copy &Statements");
        });
    }

    private void copyStatements() {
        List<Change> changes = selected().value() instanceof Change change
                ? List.of(change)
                : chosenEntity().changes();
        ClipboardText.copy(
                control(),
                changes.stream()
                        .flatMap(change -> Stream.concat(
                                change.removed().stream().map(statement -> "- " + statement),
                                change.added().stream().map(statement -> "+ " + statement)))
                        .collect(Collectors.joining(System.lineSeparator())));
    }

    private static final class Labels extends PagedLabels {

        private final Icons icons;

        Labels(Icons icons) {
            this.icons = icons;
        }

        @Override
        protected String name(Object value) {
            if (value instanceof Change change) {
                return change.propertyName().isEmpty() ? change.value() : change.propertyName();
            }
            if (value instanceof Rewritten) {
                return ChangeKind.REWRITTEN.heading();
            }
            return value instanceof EntityChange entity
                    ? entity.label()
                    : ((Group) value).kind().heading();
        }

        @Override
        protected String detail(Object value) {
            if (value instanceof Change change) {
                if (change.rewrite() != null) {
                    return change.rewrite().phrase();
                }
                return change.propertyName().isEmpty() ? "" : change.value();
            }
            if (value instanceof Rewritten rewritten) {
                return Counts.of(rewritten.changes().size());
            }
            return value instanceof EntityChange entity
                    ? (entity.qualifier() + "  " + entity.place()).strip()
                    : Counts.of(((Group) value).entities().size());
        }

        @Override
        protected Image image(Object value) {
            if (value instanceof Rewritten || value instanceof Change change && change.rewrite() != null) {
                return icons.get("value-rewritten");
            }
            if (value instanceof Change change) {
                if (change.before() == null) {
                    return icons.get("value-added");
                }
                return icons.get(change.after() == null ? "value-removed" : "value-changed");
            }
            return value instanceof EntityChange entity
                    ? icons.get(entity.kind().word())
                    : null;
        }

        @Override
        protected String toolTip(Object value) {
            Iri iri = null;
            if (value instanceof EntityChange entity) {
                iri = entity.iri();
            } else if (value instanceof Change change) {
                iri = change.property();
            }
            return iri == null ? null : iri.value();
        }
    }
}
