package org.triptych.topics.store;

/** A binary association, given by the ids of its two players and of its type, the verb. */
public record Link(String subject, String verb, String object) {
    @Override
    public String toString() {
        return subject + " " + verb + " " + object;
    }
}
