package org.triptych.linked.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.ui.Actions;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.ContextMenus;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;
import org.triptych.ui.SourceNode;
import org.triptych.ui.SourceProvider;
import org.triptych.ui.Sources;

/** Indexes in the Sources view, with their documents. */
public final class IndexSources implements SourceProvider {
    static final SourceList LIST = new SourceList("org.triptych.linked.ui", "indexes");

    private static ImageDescriptor icon(String name) {
        return Icons.descriptor(IndexSources.class, name);
    }

    /** With progress, and a word at the end if sources have failed or gave warnings. */
    static void change(Shell shell, String name, BackgroundRunner.Work<LinkedIndex.Outcome> work) {
        Sources.change(shell, name, work, outcome -> {
            String troubles = Stream.concat(
                            outcome.failed().stream().map(source -> source.address() + ": " + source.failure()),
                            outcome.warnings().stream().map(Object::toString))
                    .limit(5)
                    .map(trouble -> "\n\n" + trouble)
                    .collect(Collectors.joining());
            if (!troubles.isEmpty()) {
                MessageDialog.openWarning(shell, name, LegacyActionTools.escapeMnemonics(outcome + "." + troubles));
            }
        });
    }

    @Override
    public List<SourceNode> sources() {
        return LIST.all().stream()
                .<SourceNode>map(saved -> new IndexNode(saved, new LinkedIndex(Path.of(saved.address()))))
                .toList();
    }

    @Override
    public IAction adding(Shell shell) {
        return Actions.of(
                "Add Linked Data Index...",
                icon("add-index"),
                () -> new WizardDialog(shell, new IndexWizard(shell, null)).open());
    }

    @Override
    public Parts.Opening sample(Path samples, Path place, Progress progress) throws IOException {
        LinkedIndex index = new LinkedIndex(place);
        if (!LinkedIndex.isIndex(place)) {
            index.build(List.of(samples.resolve("linked").toString()), LinkedIndex.Following.NOT, progress);
        }
        return page -> new IndexNode(LIST.sample("Sample index", place), index)
                .queryable()
                .ask(
                        "SELECT DISTINCT ?wood ?place {\n  :quartet :plays [ :madeOf ?wood ] .\n  ?wood :growsIn ?place\n}");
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
        public String toolTip() {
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
                    .<SourceNode>map(source -> new DocumentNode(index, source, source.state()))
                    .toList();
        }

        @Override
        public String emptyHint() {
            return "Choose Add Sources in the context menu";
        }

        @Override
        public QueryTarget queryable() {
            return new QueryTarget(
                    saved.id(), saved.name(), progress -> index.source(LinkedIndex.Pruning.JOINS), () -> null, null);
        }

        @Override
        public List<IAction> actions(Shell shell) {
            return List.of(
                    queryable().querying(),
                    Actions.of(
                            "Re&fresh Index",
                            null,
                            () -> change(shell, "Refresh Index", progress -> index.refresh(List.of(), progress))),
                    Actions.of(
                            "&Add Sources...",
                            null,
                            () -> new WizardDialog(shell, new IndexWizard(shell, saved)).open()),
                    LIST.removing(saved, shell));
        }
    }

    private record DocumentNode(LinkedIndex index, IndexedSource source, String state) implements SourceNode {
        @Override
        public String label() {
            return source.address().replaceFirst("^.*/(?=[^/]+/?$)", "");
        }

        @Override
        public String detail() {
            Duration age = Duration.between(source.checked(), Instant.now());
            return Counts.of(source.statements(), "statement", "statements") + ", "
                    + (age.toDays() > 0
                            ? Counts.of(age.toDays(), "day", "days")
                            : age.toHours() > 0
                                    ? Counts.of(age.toHours(), "hour", "hours")
                                    : Counts.of(age.toMinutes(), "minute", "minutes"))
                    + " old, " + state;
        }

        @Override
        public String toolTip() {
            return source.address() + "\n" + detail();
        }

        @Override
        public ImageDescriptor icon() {
            return IndexSources.icon(source.failure().isEmpty() ? "document" : "failed");
        }

        @Override
        public List<IAction> actions(Shell shell) {
            return List.of(
                    Actions.of(
                            "Re&fresh Source",
                            null,
                            () -> change(
                                    shell,
                                    "Refresh Source",
                                    progress -> index.refresh(List.of(source.address()), progress))),
                    Actions.of("&Copy Address", null, () -> ContextMenus.copy(shell, source.address())),
                    Actions.of(
                            "&Remove from Index",
                            null,
                            () -> change(
                                    shell,
                                    "Remove from Index",
                                    progress -> index.remove(List.of(source.address()), progress))));
        }
    }
}
