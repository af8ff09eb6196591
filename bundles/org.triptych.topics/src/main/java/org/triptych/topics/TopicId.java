package org.triptych.topics;

/** Names a topic within one map and the maps that are edited from it. It is never stored. */
public record TopicId(int number) implements Comparable<TopicId> {
    @Override
    public int compareTo(TopicId other) {
        return Integer.compare(number, other.number);
    }
}
