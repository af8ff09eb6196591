package org.triptych.topics.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.InputException;
import org.triptych.query.Language;
import org.triptych.query.Source;
import org.triptych.topics.store.tools.TopicSources;

/** Three nodes are too heavy for every build, so this runs only when it is named. */
class ThreeNodesCheck {
    @Test
    @Timeout(600)
    void quorumGoesOnWithOneNodeDown(@TempDir Path home) throws Exception {
        Nodes nodes = Nodes.start(home, 3, "");
        try (TopicStore store =
                TopicStore.open(nodes.address("three") + "?replication=3&consistency=QUORUM", null, true)) {
            Writers.prepare(store);
            Writers writers = new Writers(store, id -> {});
            try {
                writers.awaitMore(300);
                nodes.kill(2);
                writers.awaitMore(600);
            } finally {
                writers.stop();
            }
            try (Source source = TopicSources.store(nodes.address("three"), null)) {
                assertThat(Stores.rows(source, Language.SPARQL, "SELECT ?id { ?t tm:verb :pays ; tm:id ?id }"))
                        .hasSizeGreaterThanOrEqualTo(900)
                        .doesNotHaveDuplicates()
                        .containsAll(writers.acknowledged);
            }
            nodes.kill(3);
            assertThatThrownBy(() -> {
                        while (store.size() > 0) {
                            Thread.sleep(100);
                        }
                    })
                    .isInstanceOf(InputException.class);
        } finally {
            nodes.stop();
        }
    }
}
