package org.triptych.store.ui.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Problem;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Syntax;
import org.triptych.store.StoredDocument;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.FileChoice;
import org.triptych.ui.Icons;
import org.triptych.ui.LocalFile;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceNode;

/** A document's row in the Sources view. */
record DocumentNode(SavedStore store, StoredDocument document) implements SourceNode {
    /** The end of an IRI is what tells ontologies apart, and the view is narrow. */
    @Override
    public String label() {
        return document.name().replaceFirst("^https?://.*/(?=[^/#])", "");
    }

    @Override
    public String detail() {
        return Counts.of(document.statements(), "statement", "statements");
    }

    @Override
    public String toolTip() {
        return document.graph().value() + "\nFrom " + document.file() + ", "
                + DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                        .withZone(ZoneId.systemDefault())
                        .format(document.updated());
    }

    @Override
    public ImageDescriptor icon() {
        return Icons.descriptor(Icons.class, "rdf-file");
    }

    @Override
    public List<SourceCommand> commands(Shell shell) {
        return List.of(
                new SourceCommand(
                        "org.triptych.store.ui.updateDocument",
                        () -> new UpdateStoreDialog(shell)
                                .into(store, document.name())
                                .open()),
                new SourceCommand("org.triptych.store.ui.exportDocument", () -> export(shell)),
                new SourceCommand(
                        "org.triptych.store.ui.copyGraphIri",
                        () -> ClipboardText.copy(shell, document.graph().value())),
                new SourceCommand("org.triptych.store.ui.removeDocument", () -> remove(shell)));
    }

    private void export(Shell shell) {
        Path file = FileChoice.toSave(shell, "Export Document", Texts.stem(document.file()) + "-exported.ttl")
                .orElse(null);
        if (file != null) {
            SourceTasks.run(
                    shell,
                    "Exporting " + label(),
                    progress -> {
                        Syntax syntax = Syntax.requiredFor(file.toString());
                        List<String> notes = new ArrayList<>();
                        Consumer<Problem> noting = warning -> notes.add(warning.message() + ".");
                        SafeFile.writeAsNamed(
                                file, out -> store.open().export(document.name(), syntax, out, noting, progress));
                        new LocalFile(file).refresh();
                        return notes;
                    },
                    notes -> {
                        if (!notes.isEmpty()) {
                            String text = LegacyActionTools.escapeMnemonics(String.join("\n\n", notes));
                            MessageDialog.openWarning(shell, "Export Document", text);
                        }
                    });
        }
    }

    private void remove(Shell shell) {
        if (MessageDialog.openConfirm(
                shell,
                "Remove Document",
                "Remove " + document.name() + " with its " + detail() + " from " + store.name()
                        + "? This cannot be undone.")) {
            SourceTasks.run(
                    shell,
                    "Removing " + label(),
                    progress -> store.open().remove(document.name(), progress),
                    removed -> {});
        }
    }
}
