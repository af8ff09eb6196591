package org.triptych.rdf.internal.owl;

import java.util.function.Supplier;
import org.triptych.rdf.Blank;
import org.triptych.rdf.internal.BlankLabels;

/** New blank nodes, numbered from 1, so that two readings of one text give the same nodes. */
public final class NumberedBlanks implements Supplier<Blank> {

    private int count;

    @Override
    public Blank get() {
        return BlankLabels.anonymous(++count);
    }
}
