package org.triptych.diff.internal.merge;

import java.util.function.Function;
import java.util.stream.Stream;

/** One thing for each of the three versions. */
public record ThreeWay<T>(T base, T ours, T theirs) {
    public <R> ThreeWay<R> map(Function<T, R> mapping) {
        return new ThreeWay<>(mapping.apply(base), mapping.apply(ours), mapping.apply(theirs));
    }

    Stream<T> stream() {
        return Stream.of(base, ours, theirs);
    }
}
