package org.triptych.rdf.internal.outline;

import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.owl.Expression;

/**
 * The position of a part among its siblings in a sorted document.
 *
 * @param group such as the imports, or the frames of classes. Lower groups come first.
 */
public record SortKey(int group, Expression key) implements Comparable<SortKey> {

    /** Sorts by a text, for prefixes and for the names of frames. */
    public static SortKey byName(int group, String name) {
        return new SortKey(group, Expression.leaf(Literal.string(name, "")));
    }

    @Override
    public int compareTo(SortKey other) {
        return group == other.group ? key.compareTo(other.key) : Integer.compare(group, other.group);
    }

    boolean isOfKind(SortKey other) {
        return group == other.group && key.construct() == other.key.construct();
    }
}
