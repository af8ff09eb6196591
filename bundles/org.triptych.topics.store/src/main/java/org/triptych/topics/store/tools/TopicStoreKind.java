package org.triptych.topics.store.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Drawable;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.StatementSet;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.store.internal.rows.FolderRows;
import org.triptych.topics.tools.TopicDiagramSource;

/** A topic store in a folder or on Cassandra. */
public final class TopicStoreKind implements SourceKind {

    public static final String ID = "topic-store";

    /** A store with no more topics is read whole for a diagram. */
    private static final int MOST_READ_WHOLE = 2_000;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a topic store";
    }

    @Override
    public Match match(SourceAddress address, Use use) throws InputException {
        boolean isInFolder = address.isFolder() && FolderRows.isStore(address.localPath());
        return Match.when(isInFolder || address.hasScheme("cassandra"));
    }

    @Override
    public Set<String> options(SourceAddress address) {
        return address.isServer() ? Set.of(SourceAddress.USER) : Set.of();
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return TopicSources.store(address.text(), address.login());
    }

    @Override
    public Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        return TopicMapPair.views(older, newer, progress);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        Checkout store = Checkout.open(address.text(), address.login(), false, progress);
        boolean isStillNeeded = false;
        try {
            if (store.size() <= MOST_READ_WHOLE) {
                TopicIndex whole = new TopicIndex(store.whole(progress));
                return new Drawable(new TopicDiagramSource(() -> whole));
            }
            Problem limits = new Problem(
                    address.name(),
                    0,
                    0,
                    "it is large, so it is drawn topic by topic: with up to " + Counts.of(Checkout.PORTION)
                            + " associations of each type at a topic");
            Drawable drawable =
                    new Drawable(TopicStoreDiagramSource.of(store, progress), Arrangement.EMPTY, null, List.of(limits));
            isStillNeeded = true;
            return drawable;
        } finally {
            if (!isStillNeeded) {
                store.close();
            }
        }
    }
}
