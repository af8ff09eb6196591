package org.triptych.examples;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.triptych.core.Progress;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.Transaction;

/** Uses {@code org.triptych.topics.store}. */
final class Recording {
    private Recording() {}

    static List<Link> run(String folderOrCluster) throws IOException {
        try (TopicStore store = TopicStore.open(folderOrCluster, null, true)) {
            store.put(new Description("sawmill", "Sawmill", List.of("company"), Map.of()));
            store.put(new Description("workshop", "Workshop", List.of("company"), Map.of()));
            store.record(
                    new Link("sawmill", "supplies", "workshop"),
                    new Transaction("d-1", Instant.now(), Map.of("boards", "40")));
            return store.links("workshop", 100, Progress.NONE);
        }
    }
}
