package org.triptych.rdf.internal.outline;

import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.owl.Expression;

/**
 * Where a part stands among its siblings in a sorted document.
 *
 * @param group such as the imports, or the frames of classes. Lower groups come first.
 */
public record Rank(int group, Expression key) implements Comparable<Rank> {

    /** A rank by text, for prefixes and for the names of frames. */
    public static Rank byName(int group, String name) {
        return new Rank(group, Expression.leaf(Literal.string(name, "")));
    }

    @Override
    public int compareTo(Rank other) {
        return group == other.group ? key.compareTo(other.key) : Integer.compare(group, other.group);
    }

    boolean isOfKind(Rank other) {
        return group == other.group && key.construct() == other.key.construct();
    }
}
