package org.triptych.topics.store;

/** A binary association, by the ids of its ends and of its type. */
public record Link(String subject, String verb, String object) {
    @Override
    public String toString() {
        return subject + " " + verb + " " + object;
    }
}
