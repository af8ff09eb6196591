package org.triptych.cli.internal;

import java.util.List;
import org.triptych.graph.tools.GraphFileKind;
import org.triptych.graph.tools.StoredGraphKind;
import org.triptych.linked.tools.LinkedIndexKind;
import org.triptych.query.SourceRegistry;
import org.triptych.rdb.tools.DatabaseKind;
import org.triptych.store.tools.EndpointKind;
import org.triptych.store.tools.RdfStoreKind;
import org.triptych.topics.store.tools.TopicMapKind;
import org.triptych.topics.store.tools.TopicStoreKind;

/**
 * The kinds of source that the command line has. They are named here because {@link SourceRegistry#installed} opens every
 * jar on the class path, which would slow the start of each {@code diff}.
 */
final class BuiltInKinds {
    private BuiltInKinds() {}

    static SourceRegistry registry() {
        return new SourceRegistry(List.of(
                new RdfStoreKind(),
                new EndpointKind(),
                new TopicMapKind(),
                new TopicStoreKind(),
                new GraphFileKind(),
                new StoredGraphKind(),
                new DatabaseKind(),
                new LinkedIndexKind()));
    }
}
