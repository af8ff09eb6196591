package org.triptych.graph.ui.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;
import org.triptych.diagram.tools.DiagramFile;
import org.triptych.graph.ui.internal.paint.ViewportPainter;
import org.triptych.ui.BackgroundRunner;

/** Writes what is on view into a file of the user's choice. */
final class PictureExport {
    private static final String[] ENDINGS = {"svg", "png", DiagramFile.EXTENSION};

    private PictureExport() {}

    /** Null if the user cancels. */
    static Path ask(Shell shell, String name) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Diagram");
        dialog.setFilterNames(new String[] {"SVG picture", "PNG picture", "Diagram, to open again"});
        dialog.setFilterExtensions(
                Stream.of(ENDINGS).map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(Texts.stem(name) + ".svg");
        dialog.setOverwrite(true);
        String file = dialog.open();
        return file == null ? null : Path.of(file);
    }

    /** The name's ending tells the format. Only the pixels of a PNG are made on the UI thread. */
    static BackgroundRunner.Work<Path> writing(Scene scene, Path source, String title, Path file) {
        String ending = file.getFileName().toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
        Display display = Display.getCurrent();
        return progress -> {
            switch (ending) {
                case "svg" -> SafeFile.write(file, out -> out.write(Svg.of(scene, title)));
                case "png" ->
                    SafeFile.write(
                            file, ViewportPainter.png(display.syncCall(() -> ViewportPainter.pixels(display, scene))));
                case DiagramFile.EXTENSION -> DiagramFile.write(scene.diagram(), source, file);
                default ->
                    throw new RefusedException(file.getFileName() + ": the name must end in .svg, .png or .diagram");
            }
            return file;
        };
    }
}
