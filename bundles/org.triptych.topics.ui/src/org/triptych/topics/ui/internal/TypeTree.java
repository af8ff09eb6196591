package org.triptych.topics.ui.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.triptych.core.tools.Counts;
import org.triptych.topics.Psi;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Icons;
import org.triptych.ui.PagedLabels;
import org.triptych.ui.PagedNode;
import org.triptych.ui.SearchBox;

/** The types, each with its subtypes and its instances; or what a search finds. */
final class TypeTree {
    private static final int TYPING_PAUSE_MILLIS = 80;

    /**
     * @param type null for the topics without one
     * @param above the types on the way here, since a hierarchy may have cycles
     */
    private record Branch(TopicId type, List<TopicId> instances, Set<TopicId> above) {}

    /** Stands for the instances that a store has, and that have not been read. */
    private record More(TopicId type, long count) {}

    /** Stands in place of the matches, so that a failed search does not look like an empty one. */
    private record SearchFailure(String message) {}

    private final TopicDocument document;
    private final Composite control;
    private final Text search;
    private final TreeViewer viewer;
    private final BackgroundRunner searching;
    private TopicIndex listed;
    private boolean isQuiet;
    /** Whether the next result selects its best match. A refresh that overtakes a typed search inherits this. */
    private boolean isChoosing;

    TypeTree(Composite parent, TopicDocument document, Consumer<TopicId> chosen) {
        this.document = document;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
        search = SearchBox.createBox(control, () -> search(TYPING_PAUSE_MILLIS, true));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        viewer = new TreeViewer(control, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(viewer.getControl());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new PagedNode.Content());
        viewer.setLabelProvider(new Labels(new Icons(TypeTree.class, control)));
        viewer.addSelectionChangedListener(
                event -> Optional.ofNullable(isQuiet ? null : selected()).ifPresent(chosen));
        viewer.addOpenListener(event -> {
            if (value() instanceof More more) {
                document.store().readInstances(more.type);
            }
        });
        viewer.getTree().addListener(SWT.Expand, event -> {
            if (event.item.getData() instanceof PagedNode node
                    && node.value() instanceof Branch branch
                    && unread(branch) > 0
                    && branch.instances.size() < Checkout.PORTION) {
                document.store().readInstances(branch.type);
            }
        });
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.CR) {
                viewer.getControl().setFocus();
            }
        });
        searching = new BackgroundRunner(control, "Searching topics", false);
    }

    Control control() {
        return control;
    }

    Control tree() {
        return viewer.getControl();
    }

    void startSearch() {
        search.setFocus();
        search.selectAll();
    }

    private Object value() {
        return viewer.getStructuredSelection().getFirstElement() instanceof PagedNode node ? node.value() : null;
    }

    /** May be null. */
    TopicId selected() {
        if (value() instanceof Branch branch) {
            return branch.type;
        }
        return value() instanceof TopicId topic ? topic : null;
    }

    /** The type that is selected, or that of the selected instance; may be null. */
    TopicId selectedType() {
        for (PagedNode node = (PagedNode) viewer.getStructuredSelection().getFirstElement();
                node != null;
                node = node.owner()) {
            if (node.value() instanceof Branch branch) {
                return branch.type;
            }
        }
        return null;
    }

    void refresh() {
        search(0, false);
    }

    private void search(int delay, boolean choosesFirst) {
        isChoosing |= choosesFirst;
        TopicIndex index = document.index();
        String words = search.getText();
        if (words.isBlank()) {
            searching.abandon();
            list(index, types(index));
            return;
        }
        searching.start(
                delay,
                progress -> (document.store() == null ? index : document.store().matching(List.of(words), progress))
                        .search(words),
                found -> {
                    PagedNode root = list(document.store() == null ? index : document.index(), found);
                    boolean chooses = isChoosing;
                    isChoosing = false;
                    if (chooses && !found.isEmpty()) {
                        viewer.setSelection(new StructuredSelection(root.item(0)), true);
                    }
                },
                reason -> list(index, List.of(new SearchFailure(reason))));
    }

    private long stored(TopicId type) {
        return document.store() == null ? 0 : document.store().instanceCounts().getOrDefault(type, 0L);
    }

    private long unread(Branch branch) {
        return stored(branch.type)
                - (branch.type != null || document.store() == null
                        ? branch.instances.size()
                        : document.map().topics().stream()
                                .filter(topic -> topic.types().isEmpty())
                                .count());
    }

    private List<Branch> types(TopicIndex index) {
        Set<TopicId> types = index.topics().stream()
                .filter(topic -> !index.instancesOf(topic).isEmpty()
                        || stored(topic) > 0
                        || !index.subtypesOf(topic).isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<TopicId> reached = new HashSet<>();
        List<Branch> roots = new ArrayList<>();
        // Types in a cycle have no root of their own, and are taken in the second round.
        for (boolean onlyRoots : new boolean[] {true, false}) {
            for (TopicId type : types) {
                if (!reached.contains(type)
                        && (!onlyRoots || index.supertypesOf(type).isEmpty())) {
                    roots.add(new Branch(type, index.instancesOf(type), Set.of()));
                    reached.addAll(withSubtypes(index, type));
                }
            }
        }
        List<TopicId> untyped = index.topics().stream()
                .filter(topic -> index.map().topic(topic).types().isEmpty()
                        && !reached.contains(topic)
                        && !topic.equals(index.map().find(Psi.TOPIC_NAME)))
                .toList();
        return Stream.concat(
                        roots.stream(),
                        Stream.of(new Branch(null, untyped, Set.of())).filter(branch -> !untyped.isEmpty()))
                .toList();
    }

    private static Set<TopicId> withSubtypes(TopicIndex index, TopicId type) {
        Set<TopicId> found = new HashSet<>();
        for (Deque<TopicId> pending = new ArrayDeque<>(List.of(type)); !pending.isEmpty(); ) {
            TopicId next = pending.remove();
            pending.addAll(found.add(next) ? index.subtypesOf(next) : List.of());
        }
        return found;
    }

    private List<?> itemsOf(TopicIndex index, Object value) {
        if (!(value instanceof Branch branch)) {
            return value instanceof List<?> all ? all : List.of();
        }
        List<Object> instances = Stream.<Object>concat(
                        branch.instances.stream(),
                        Stream.of(new More(branch.type, unread(branch))).filter(more -> more.count > 0))
                .toList();
        if (branch.type == null) {
            return instances;
        }
        Set<TopicId> above =
                Stream.concat(branch.above.stream(), Stream.of(branch.type)).collect(Collectors.toSet());
        return Stream.concat(
                        index.subtypesOf(branch.type).stream()
                                .filter(type -> !above.contains(type))
                                .map(type -> new Branch(type, index.instancesOf(type), above)),
                        instances.stream())
                .toList();
    }

    /** Identifies a row across a refresh. */
    private static Object key(PagedNode node) {
        if (node.value() instanceof Branch branch) {
            return Arrays.asList(branch.type, branch.above);
        }
        if (node.value() instanceof PagedNode.Range range) {
            return List.of(range.from(), range.to(), key(node.owner()));
        }
        return node.value() instanceof TopicId topic ? List.of(topic, key(node.owner())) : "";
    }

    /** What was unfolded, selected and on top stays so. */
    private PagedNode list(TopicIndex index, List<?> items) {
        Tree tree = viewer.getTree();
        Set<Object> unfolded = Stream.of(viewer.getExpandedElements())
                .map(node -> key((PagedNode) node))
                .collect(Collectors.toSet());
        Object chosen = viewer.getStructuredSelection().getFirstElement() instanceof PagedNode node ? key(node) : null;
        Object top =
                tree.getTopItem() != null && tree.getTopItem().getData() instanceof PagedNode node ? key(node) : null;
        PagedNode root = new PagedNode(items, value -> itemsOf(index, value));
        isQuiet = true;
        listed = index;
        viewer.setInput(root);
        if (tree.getItemCount() > 0) {
            // A tree that has no cursor would select its first item on getting the focus, and so change the form.
            tree.setSelection(tree.getItem(0));
            tree.deselectAll();
        }
        for (Deque<TreeItem> pending = new ArrayDeque<>(List.of(tree.getItems())); !pending.isEmpty(); ) {
            TreeItem item = pending.remove();
            Object key = key((PagedNode) item.getData());
            if (unfolded.contains(key)) {
                viewer.setExpandedState(item.getData(), true);
                pending.addAll(List.of(item.getItems()));
            }
            if (key.equals(chosen)) {
                tree.select(item);
            }
            if (key.equals(top)) {
                tree.setTopItem(item);
            }
        }
        isQuiet = false;
        return root;
    }

    /** Drops a selection that the form has left behind. */
    void follow(TopicId shown) {
        if (!Objects.equals(shown, selected())) {
            viewer.getTree().deselectAll();
        }
    }

    private final class Labels extends PagedLabels {
        private final Icons icons;

        Labels(Icons icons) {
            this.icons = icons;
        }

        @Override
        protected String name(Object value) {
            if (value instanceof SearchFailure) {
                return "The search failed";
            }
            if (value instanceof Branch branch) {
                return branch.type == null ? "Without a type" : listed.label(branch.type);
            }
            return value instanceof More ? "Read More" : listed.label((TopicId) value);
        }

        @Override
        protected String detail(Object value) {
            if (value instanceof SearchFailure failure) {
                return failure.message;
            }
            if (value instanceof More more) {
                return Counts.of(more.count) + " not read";
            }
            if (value instanceof Branch branch && document.store() != null) {
                return Counts.of(
                        branch.type == null
                                ? branch.instances.size() + Math.max(0, unread(branch))
                                : withSubtypes(listed, branch.type).stream()
                                        .mapToLong(TypeTree.this::stored)
                                        .sum());
            }
            if (value instanceof Branch branch) {
                return Counts.of(
                        branch.type == null
                                ? branch.instances.size()
                                : withSubtypes(listed, branch.type).stream()
                                        .flatMap(type -> listed.instancesOf(type).stream())
                                        .distinct()
                                        .count());
            }
            return search.getText().isBlank()
                    ? ""
                    : listed.labels(listed.map().topic((TopicId) value).types());
        }

        @Override
        protected Image image(Object value) {
            if (value instanceof More || value instanceof SearchFailure) {
                return null;
            }
            return icons.get(value instanceof Branch ? "type" : "topic");
        }

        @Override
        protected String toolTip(Object value) {
            return null;
        }
    }
}
