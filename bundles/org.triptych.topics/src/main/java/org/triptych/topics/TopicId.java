package org.triptych.topics;

/** Identifies a topic within one map and the maps that result from editing it. It is never stored. */
public record TopicId(int number) implements Comparable<TopicId> {
    @Override
    public int compareTo(TopicId other) {
        return Integer.compare(number, other.number);
    }
}
