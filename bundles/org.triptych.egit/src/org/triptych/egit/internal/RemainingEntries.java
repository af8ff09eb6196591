package org.triptych.egit.internal;

import java.io.IOException;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.attributes.AttributesNodeProvider;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * A view of a merge's walk that passes over the entries which someone else has merged. It has the methods that JGit's
 * loop over the entries calls.
 *
 * <p>To override the merger's {@code processEntry} would be plainer. But its parameters differ between releases of JGit 7,
 * and an override that no longer fits is ignored without a word. A filter would not do either: the index keeps its old
 * entry for what a filter passes over.
 */
final class RemainingEntries extends TreeWalk {
    @FunctionalInterface
    interface EntryMerger {
        /** Looks at the walk's current entry. False leaves it to JGit. */
        boolean merge() throws IOException;
    }

    private final TreeWalk all;
    private final EntryMerger first;
    private boolean isAtEnd;

    RemainingEntries(TreeWalk all, EntryMerger first) {
        super(all.getObjectReader());
        this.all = all;
        this.first = first;
    }

    boolean isAtEnd() {
        return isAtEnd;
    }

    @Override
    public boolean next() throws IOException {
        while (all.next()) {
            if (!first.merge()) {
                return true;
            }
        }
        isAtEnd = true;
        return false;
    }

    @Override
    public <T extends AbstractTreeIterator> T getTree(int index, Class<T> type) {
        return all.getTree(index, type);
    }

    @Override
    public AttributesNodeProvider getAttributesNodeProvider() {
        return all.getAttributesNodeProvider();
    }

    @Override
    public Attributes getAttributes(int index) {
        return all.getAttributes(index);
    }

    @Override
    public boolean isSubtree() {
        return all.isSubtree();
    }

    @Override
    public void enterSubtree() throws IOException {
        all.enterSubtree();
    }
}
