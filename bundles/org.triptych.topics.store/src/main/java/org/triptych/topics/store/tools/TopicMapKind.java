package org.triptych.topics.store.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Drawable;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.StatementSet;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.tools.TopicDiagramSource;

/** A topic map in a file. It is asked by putting it into a store in memory. */
public final class TopicMapKind implements SourceKind {

    public static final String ID = "topic-map";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a topic map";
    }

    /** An ending counts only together with the content, in {@link #recognises}. */
    @Override
    public Match match(SourceAddress address, Use use) {
        return Match.NO;
    }

    @Override
    public boolean recognises(TextFile file, Use use) {
        return TopicFile.isRecognised(file);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return TopicSources.file(address.file(), warnings, progress);
    }

    @Override
    public Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        return TopicMapPair.views(older, newer, progress);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        progress.begin("Reading " + address.name(), address.file().bytes().length);
        TopicFile file = TopicFile.read(address.file(), progress);
        TopicIndex index = new TopicIndex(file.map());
        return new Drawable(
                new TopicDiagramSource(() -> index),
                Arrangement.EMPTY,
                address.path().orElse(null),
                file.warnings());
    }
}
