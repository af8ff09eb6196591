package org.triptych.graph.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.triptych.core.AmbiguousTableException;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.TriptychException;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.tools.DiagramFile;
import org.triptych.query.SourceAddress;
import org.triptych.ui.LocalFile;
import org.triptych.ui.TableOptionsDialog;
import org.triptych.ui.sources.Sources;

/** A file, in the workspace or not. Only a saved diagram is ever written. */
final class FileDiagramDocument implements DiagramDocument {
    private final Path file;

    private volatile TableOptions tableOptions = TableOptions.AUTOMATIC;
    private volatile String ambiguity;

    FileDiagramDocument(Path file) {
        this.file = file;
    }

    /** Null unless the input is a local file. */
    static FileDiagramDocument of(IEditorInput input) {
        return LocalFile.of(input) == null
                ? null
                : new FileDiagramDocument(LocalFile.of(input).path());
    }

    @Override
    public Drawable open(Progress progress) throws IOException {
        ambiguity = null;
        try {
            return Sources.registry()
                    .draw(
                            SourceAddress.of(file, file.getFileName().toString())
                                    .withTableOptions(tableOptions),
                            progress);

        } catch (AmbiguousTableException e) {
            ambiguity = e.getMessage();
            throw new TriptychException(FailureReason.AMBIGUOUS, ambiguity + "\n\nTry Again lets you choose.", e);
        }
    }

    @Override
    public boolean prepareRetry(Shell shell) {
        if (ambiguity == null) {
            return true;
        }
        Optional<TableOptions> chosen = TableOptionsDialog.ask(shell, "Draw Table", tableOptions, ambiguity);
        tableOptions = chosen.orElse(tableOptions);
        return chosen.isPresent();
    }

    @Override
    public boolean keepsLayout() {
        return file.getFileName().toString().toLowerCase(Locale.ROOT).endsWith("." + DiagramFile.EXTENSION);
    }

    @Override
    public void save(DiagramSource source, Path drawn, Diagram diagram, boolean overrule, Progress progress)
            throws IOException {
        DiagramFile.write(diagram, drawn, file);
        new LocalFile(file).refresh();
    }

    @Override
    public Path file() {
        return file;
    }
}
