package org.triptych.query.tools.patterns;

import java.util.List;
import org.triptych.rdf.Literal;

/**
 * What is wanted of a group of patterns, for a source that can do less work by it. The engine checks all of it again.
 *
 * @param limit so many rows will do, if all of them meet the bounds; negative for no limit
 */
public record PatternHints(List<Bound> bounds, long limit) {
    public static final PatternHints ALL = new PatternHints(List.of(), -1);

    /** @param operator =, !=, &lt;, &lt;=, &gt; or &gt;= */
    public record Bound(String variable, String operator, Literal value) {}
}
