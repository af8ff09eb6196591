package org.triptych.ui;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.ITreeContentProvider;

/**
 * A node of a tree whose long lists are folded into ranges, so that no level has more than 200 children. 1,000 items become
 * five ranges of 200; 100,000 become three ranges of up to 40,000, each with ranges of 200. Children are made when they are
 * first asked for, so showing one item costs a few hundred nodes, however long the list is.
 */
public final class PagedNode {

    private static final int PAGE = 200;

    /** The value of a node that stands for a part of its parent's items. */
    public record Range(int from, int to, Object first, Object last) {}

    /** For a tree viewer whose input is a node. */
    public static final class Content implements ITreeContentProvider {

        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((PagedNode) node).children();
        }

        @Override
        public Object getParent(Object node) {
            return ((PagedNode) node).parent;
        }

        @Override
        public boolean hasChildren(Object node) {
            return ((PagedNode) node).size() > 0;
        }
    }

    private final PagedNode parent;
    private final Object value;
    private final int index;
    private final Function<Object, List<?>> itemsOf;
    private final List<?> items;
    private PagedNode[] children;

    /** A root. {@code itemsOf} gives the items under any value. */
    public PagedNode(Object value, Function<Object, List<?>> itemsOf) {
        this(null, value, 0, itemsOf, itemsOf.apply(value));
    }

    private PagedNode(PagedNode parent, Object value, int index, Function<Object, List<?>> itemsOf, List<?> items) {
        this.parent = parent;
        this.value = value;
        this.index = index;
        this.itemsOf = itemsOf;
        this.items = items;
    }

    public Object value() {
        return value;
    }

    /** The number of items under this node, however they are folded. */
    public int size() {
        return items.size();
    }

    /** The node whose item this is, past any ranges between them; null for the root. */
    public PagedNode owner() {
        return parent != null && parent.value instanceof Range ? parent.owner() : parent;
    }

    /** The place among its owner's items. */
    public int index() {
        return index;
    }

    /** The node of an item, inside whatever ranges hold it. */
    public PagedNode item(int place) {
        int step = step();
        return step == 1 ? children()[place] : children()[place / step].item(place % step);
    }

    private int step() {
        int step = 1;
        while ((long) step * PAGE < items.size()) {
            step *= PAGE;
        }
        return step;
    }

    private PagedNode[] children() {
        if (children == null) {
            int step = step();
            int offset = value instanceof Range ? index : 0;
            children = new PagedNode[(items.size() + step - 1) / step];
            for (int i = 0; i < children.length; i++) {
                int from = i * step;
                int to = Math.min(items.size(), from + step);
                Object child = step == 1
                        ? items.get(i)
                        : new Range(offset + from, offset + to, items.get(from), items.get(to - 1));
                children[i] = new PagedNode(
                        this,
                        child,
                        offset + from,
                        itemsOf,
                        step == 1 ? itemsOf.apply(child) : items.subList(from, to));
            }
        }
        return children;
    }
}
