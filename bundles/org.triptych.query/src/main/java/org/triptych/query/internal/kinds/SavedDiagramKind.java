package org.triptych.query.internal.kinds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.tools.DiagramFile;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceRegistry;

/** A {@code .diagram} file. It is drawn from the source that it names, as that is now, or else from the nodes that it holds. */
public final class SavedDiagramKind implements SourceKind {

    private final SourceRegistry registry;

    public SavedDiagramKind(SourceRegistry registry) {
        this.registry = registry;
    }

    @Override
    public String id() {
        return "diagram";
    }

    @Override
    public String title() {
        return "a saved diagram";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        return Match.when(use == Use.DRAW && address.ending().equals(DiagramFile.EXTENSION));
    }

    @Override
    public boolean recognises(TextFile file, Use use) {
        return DiagramFile.isRecognised(file);
    }

    /** Its source is not asked in its place, since a diagram may come from anyone and name a database. */
    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        String source = DiagramFile.read(address.file(), progress).source();
        String advice = source == null ? "" : "; its source is " + source;
        throw new InputException(
                FailureReason.UNSUPPORTED, address.name(), "a saved diagram is only a picture" + advice);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        TextFile file = address.file();
        DiagramFile saved = DiagramFile.read(file, progress);
        if (saved.source() == null || file.path().isEmpty()) {
            return new Drawable(saved.elements(), saved.arrangement(), null, file.warnings());
        }
        Path path = file.path().get().resolveSibling(saved.source()).normalize();
        try {
            Drawable current = drawSource(
                    SourceAddress.of(path, saved.source()).withTableOptions(address.tableOptions()), progress);
            List<Problem> warnings = new ArrayList<>(current.warnings());
            lostNodes(saved, current).ifPresent(lost -> warnings.add(0, new Problem(file.name(), 0, 0, lost)));
            return new Drawable(current.source(), saved.arrangement(), path, warnings);
        } catch (InputException e) {
            String cause = "shown as it was saved, since its source cannot be read: " + e.getMessage();
            return new Drawable(
                    saved.elements(), saved.arrangement(), path, List.of(new Problem(file.name(), 0, 0, cause)));
        }
    }

    /** A diagram may come from anyone. It must not make us wait on a pipe or a device, nor go round in a circle. */
    private Drawable drawSource(SourceAddress source, Progress progress) throws IOException {
        Path path = source.localPath();
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(FailureReason.UNSUPPORTED, source.name(), "this is not a file");
        }
        if (registry.kindOf(source, Use.DRAW) == this) {
            throw new InputException(FailureReason.UNSUPPORTED, source.name(), "this is itself a diagram");
        }
        return registry.draw(source, progress);
    }

    private static Optional<String> lostNodes(DiagramFile saved, Drawable current) throws IOException {
        long lost = 0;
        for (String node : saved.arrangement().places().keySet()) {
            if (current.source().node(node).isEmpty()) {
                lost++;
            }
        }
        if (lost == 0) {
            return Optional.empty();
        }
        return Optional.of(
                Counts.of(lost, "node is", "nodes are") + " no longer in " + saved.source() + ", and left out");
    }
}
