package org.triptych.topics;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The data model keeps its sets as sorted lists, which are small, comparable, and in the same order on every run. */
final class SortedLists {
    private SortedLists() {}

    static <T extends Comparable<T>> List<T> sorted(Collection<T> members) {
        return List.copyOf(members.size() < 2 ? members : new TreeSet<>(members));
    }

    static <T> List<T> both(List<T> one, List<T> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
