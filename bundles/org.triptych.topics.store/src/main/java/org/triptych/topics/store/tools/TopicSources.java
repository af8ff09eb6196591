package org.triptych.topics.store.tools;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.util.Optional;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicFile;
import org.triptych.topics.store.internal.StoreEngine;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.cassandra.ClusterAddress;
import org.triptych.topics.store.internal.view.StoreSource;

/** Topic maps and topic stores as sources of queries. */
public final class TopicSources {
    /** What a store's relative identifiers resolve against. */
    public static final String BASE = TopicRefs.BASE;

    private TopicSources() {}

    /** @throws RefusedException if it starts as a cluster's address, and is malformed */
    public static boolean isCluster(String address) {
        return ClusterAddress.isOne(address)
                && !ClusterAddress.of(address).nodes().isEmpty();
    }

    /** @param login may be null */
    public static Source store(String address, PasswordAuthentication login) throws IOException {
        return new StoreSource(StoreEngine.open(address, login, false));
    }

    /** A topic map, which is put into a store in memory. */
    public static Source file(TextFile file, Consumer<Problem> warnings, Progress progress) throws IOException {
        TopicFile read = TopicFile.read(file, progress);
        read.warnings().forEach(warnings);
        return new StoreSource(StoreEngine.inMemory(read.map(), progress));
    }

    /** The identifier that a result's IRI stands for. */
    public static Identifier identifierOf(Iri iri) {
        return TopicRefs.identifier(Optional.ofNullable(TopicRefs.of(iri)).orElse("I"));
    }
}
