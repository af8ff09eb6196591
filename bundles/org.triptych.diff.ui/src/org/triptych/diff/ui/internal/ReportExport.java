package org.triptych.diff.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.OutputGuard;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.ui.LocalFile;
import org.triptych.ui.UserFailures;

/** Asks for a file, and writes a report in the format that its extension names. */
final class ReportExport {

    private static final List<String> EXTENSIONS = List.of(".html", ".md", ".json", ".txt");
    private static final List<Report.Format> FORMATS =
            List.of(Report.Format.HTML, Report.Format.MARKDOWN, Report.Format.JSON, Report.Format.TEXT);

    private final Control owner;

    ReportExport(Control owner) {
        this.owner = owner;
    }

    void run(Comparison comparison) {
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setText("Export Report");
        dialog.setFilterNames(new String[] {"Web page (*.html)", "Markdown (*.md)", "JSON (*.json)", "Text (*.txt)"});
        dialog.setFilterExtensions(
                EXTENSIONS.stream().map(extension -> "*" + extension).toArray(String[]::new));
        dialog.setFileName("changes.html");
        dialog.setOverwrite(true);
        fileOf(comparison.newVersion())
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String name = dialog.open();
        if (name == null) {
            return;
        }
        int named = EXTENSIONS.indexOf(
                name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
        Report report = new Report(FORMATS.get(named >= 0 ? named : Math.max(0, dialog.getFilterIndex()))).maxLength(0);
        // A job of its own, since a report must be finished even if the editor is closed meanwhile.
        Job.create("Exporting " + name, monitor -> {
                    try {
                        for (StatementSet side : List.of(comparison.oldVersion(), comparison.newVersion())) {
                            for (Path input : fileOf(side).stream().toList()) {
                                new OutputGuard(Path.of(name)).checkInput(input);
                            }
                        }
                        SafeFile.write(Path.of(name), out -> report.write(comparison, out));
                        new LocalFile(Path.of(name)).refresh();
                    } catch (IOException | RuntimeException | Error e) {
                        Display.getDefault().asyncExec(() -> UserFailures.show(null, "Export Report", e));
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }

    private static Optional<Path> fileOf(StatementSet version) {
        return version instanceof RdfDocument document ? document.text().path() : Optional.empty();
    }
}
