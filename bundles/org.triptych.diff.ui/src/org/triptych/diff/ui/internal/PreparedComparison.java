package org.triptych.diff.ui.internal;

import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.triptych.diff.Comparison;
import org.triptych.ui.BackgroundRunner;

/** Stands in the compare framework for a comparison that is not of two files, such as that of two folders or commits. */
final class PreparedComparison extends DiffNode {

    final String oldTitle;
    final String newTitle;
    final BackgroundRunner.Work<Comparison> work;

    PreparedComparison(String oldTitle, String newTitle, BackgroundRunner.Work<Comparison> work) {
        super(Differencer.CHANGE);
        this.oldTitle = oldTitle;
        this.newTitle = newTitle;
        this.work = work;
    }

    /** The framework would take any two nodes without a parent and a name for the same. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
