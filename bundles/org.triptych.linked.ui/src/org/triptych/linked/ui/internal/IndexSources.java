package org.triptych.linked.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.linked.tools.LinkedIndexKind;
import org.triptych.ui.AddSourceHandler;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.SampleProvider;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.SourceProvider;

/** Indexes in the Sources view, with their documents. */
public final class IndexSources implements SourceProvider, SampleProvider {
    static final SourceList LIST = new SourceList("org.triptych.linked.ui", "indexes");

    private static ImageDescriptor icon(String name) {
        return Icons.descriptor(IndexSources.class, name);
    }

    /** With progress, and a word at the end if sources have failed or gave warnings. */
    static void change(Shell shell, String name, BackgroundRunner.Work<LinkedIndex.Outcome> work) {
        SourceTasks.run(shell, name, work, outcome -> {
            Stream<String> failures =
                    outcome.failed().stream().map(source -> source.address() + ": " + source.failure());
            SourceTasks.warn(
                    shell,
                    name,
                    outcome + ".",
                    Stream.concat(failures, outcome.warnings().stream()).toList());
        });
    }

    @Override
    public List<SourceNode> sources() {
        return LIST.all().stream()
                .<SourceNode>map(saved -> new IndexNode(saved, new LinkedIndex(Path.of(saved.address()))))
                .toList();
    }

    /** The command that adds one. */
    public static final class Add extends AddSourceHandler {
        @Override
        protected Window createDialog(Shell shell) {
            return new WizardDialog(shell, new IndexWizard(shell, null));
        }
    }

    @Override
    public Parts.Opening sample(Path samples, Progress progress) throws IOException {
        Path place = LIST.sampleFolder();
        LinkedIndex index = new LinkedIndex(place);
        if (!LinkedIndex.isIndex(place)) {
            index.build(List.of(samples.resolve("linked").toString()), LinkedIndex.Following.NOT, progress);
        }
        return page -> {
            QueryConsole console = QueryConsole.show(page);
            console.choose(LIST.sample("Sample index").toHandle(LinkedIndexKind.ID));
            console.ask(
                    "SELECT DISTINCT ?wood ?place {\n  :quartet :plays [ :madeOf ?wood ] .\n  ?wood :growsIn ?place\n}");
        };
    }

    private record IndexNode(SavedSource saved, LinkedIndex index) implements SourceNode {
        @Override
        public String label() {
            return saved.name();
        }

        @Override
        public String detail() {
            return saved.address();
        }

        @Override
        public ImageDescriptor icon() {
            return IndexSources.icon("index");
        }

        @Override
        public boolean hasChildren() {
            return true;
        }

        @Override
        public List<SourceNode> children(Progress progress) throws IOException {
            return index.sources().stream()
                    .<SourceNode>map(source -> new IndexedDocumentNode(index, source, source.state()))
                    .toList();
        }

        @Override
        public String emptyHint() {
            return "Choose Add Sources in the context menu";
        }

        @Override
        public Optional<SourceHandle> source() {
            return Optional.of(saved.toHandle(LinkedIndexKind.ID));
        }

        @Override
        public boolean opensWithFirstCommand() {
            return false;
        }

        @Override
        public List<SourceCommand> commands(Shell shell) {
            return List.of(
                    new SourceCommand(
                            "org.triptych.linked.ui.refreshIndex",
                            () -> change(shell, "Refresh Index", progress -> index.refresh(List.of(), progress))),
                    new SourceCommand(
                            "org.triptych.linked.ui.addDocuments",
                            () -> new WizardDialog(shell, new IndexWizard(shell, saved)).open()),
                    LIST.removing(saved, shell));
        }
    }

    private record IndexedDocumentNode(LinkedIndex index, IndexedSource document, String state) implements SourceNode {
        @Override
        public String label() {
            return document.address().replaceFirst("^.*/(?=[^/]+/?$)", "");
        }

        @Override
        public String detail() {
            return Counts.of(document.statements(), "statement", "statements") + ", " + age() + " old, " + state;
        }

        private String age() {
            Duration age = Duration.between(document.checked(), Instant.now());
            if (age.toDays() > 0) {
                return Counts.of(age.toDays(), "day", "days");
            }
            return age.toHours() > 0
                    ? Counts.of(age.toHours(), "hour", "hours")
                    : Counts.of(age.toMinutes(), "minute", "minutes");
        }

        @Override
        public String toolTip() {
            return document.address() + "\n" + detail();
        }

        @Override
        public ImageDescriptor icon() {
            return IndexSources.icon(document.failure().isEmpty() ? "document" : "failed");
        }

        @Override
        public List<SourceCommand> commands(Shell shell) {
            return List.of(
                    new SourceCommand(
                            "org.triptych.linked.ui.refreshDocument",
                            () -> change(
                                    shell,
                                    "Refresh Source",
                                    progress -> index.refresh(List.of(document.address()), progress))),
                    new SourceCommand(
                            "org.triptych.linked.ui.copyAddress", () -> ClipboardText.copy(shell, document.address())),
                    new SourceCommand(
                            "org.triptych.linked.ui.removeDocument",
                            () -> change(
                                    shell,
                                    "Remove from Index",
                                    progress -> index.remove(List.of(document.address()), progress))));
        }
    }
}
