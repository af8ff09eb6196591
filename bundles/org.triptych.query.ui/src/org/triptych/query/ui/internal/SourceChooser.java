package org.triptych.query.ui.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.tools.WarnedSource;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.LocalFile;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.SourceInput;
import org.triptych.ui.SourceNode;
import org.triptych.ui.Sources;

/** The source that is asked, in a list of the saved ones and the files at hand. It is opened when first needed, and kept open. */
final class SourceChooser {
    private static final String OTHER = "Choose a File...";

    /** What is done with the open source, off the UI thread. */
    @FunctionalInterface
    interface Use<T> {
        T of(Source source, Progress progress) throws IOException;
    }

    /** A source takes one query at a time. */
    private static final class Held {
        private final QueryTarget queryable;
        private Source source;
        private Object stamp;

        Held(QueryTarget queryable) {
            this.queryable = queryable;
        }

        synchronized <T> T use(Use<T> use, Progress progress) throws IOException, CoreException {
            progress.checkCancelled();
            Object now = queryable.stamp().get();
            if (!Objects.equals(now, stamp)) {
                close();
            }
            stamp = now;
            source = source != null ? source : queryable.opening().run(progress);
            try {
                return use.of(source, progress);
            } finally {
                if (now == null) {
                    close();
                }
            }
        }

        synchronized void close() throws IOException {
            Source closing = source;
            source = null;
            if (closing != null) {
                closing.close();
            }
        }
    }

    private final Combo combo;
    private final IWorkbenchPage page;
    private final Runnable changed;
    private List<QueryTarget> listed = List.of();
    private Held held;

    SourceChooser(Composite parent, IWorkbenchPage page, Runnable changed) {
        this.page = page;
        this.changed = changed;
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText("The source to ask");
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            Optional<QueryTarget> next = index < listed.size()
                    ? Optional.of(listed.get(index))
                    : Optional.ofNullable(new FileDialog(combo.getShell(), SWT.OPEN).open())
                            .map(name -> ofFile(Path.of(name)));
            next.ifPresentOrElse(this::choose, this::refresh);
        });
        combo.addDisposeListener(event -> release());
    }

    /** A file that no kind of source claims is RDF or OWL. */
    static QueryTarget ofFile(Path path) {
        LocalFile file = new LocalFile(path);
        return Sources.kinds().stream()
                .map(kind -> kind.queryable(file))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> new QueryTarget(
                        path.toString(),
                        file.name(),
                        progress -> WarnedSource.of(warnings -> MemorySource.of(
                                new RdfDocument(TextFile.read(path, file.name()), RdfDocument.DEFAULT_BASE),
                                warnings,
                                progress)),
                        file::stamp,
                        (page, thing) -> DiagramEditors.open(page, path, thing.value())));
    }

    /** Null unless the editor shows a source. */
    static QueryTarget of(IEditorInput input) {
        LocalFile file =
                Optional.ofNullable(LocalFile.of(input)).orElseGet(() -> Adapters.adapt(input, LocalFile.class));
        return input instanceof SourceInput saved
                ? withKey(saved.id())
                : file != null
                                && (Syntax.forFileName(file.name()).isPresent()
                                        || Sources.kinds().stream().anyMatch(kind -> kind.queryable(file) != null))
                        ? ofFile(file.path())
                        : null;
    }

    private static Stream<QueryTarget> saved() {
        return Sources.all().stream().map(SourceNode::queryable).filter(Objects::nonNull);
    }

    /** Null if it is no longer there. */
    static QueryTarget withKey(String key) {
        return saved().filter(each -> each.key().equals(key))
                .findFirst()
                .orElseGet(() -> new File(key).isFile() ? ofFile(Path.of(key)) : null);
    }

    private Stream<QueryTarget> edited() {
        return Stream.of(page.getEditorReferences())
                .map(each -> each.getEditor(false))
                .filter(Objects::nonNull)
                .map(editor -> of(editor.getEditorInput()))
                .filter(Objects::nonNull);
    }

    void refresh() {
        Set<String> keys = new HashSet<>();
        List<QueryTarget> now = Stream.of(saved(), edited(), Stream.ofNullable(chosen()))
                .flatMap(each -> each)
                .filter(each -> keys.add(each.key()))
                .toList();
        String[] names = Stream.concat(now.stream().map(QueryTarget::name), Stream.of(OTHER))
                .toArray(String[]::new);
        listed = now;
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
        }
        combo.deselectAll();
        IntStream.range(0, listed.size())
                .filter(each -> held != null && listed.get(each).key().equals(chosen().key()))
                .forEach(combo::select);
    }

    /** May be null. */
    QueryTarget chosen() {
        return held == null ? null : held.queryable;
    }

    void choose(QueryTarget next) {
        release();
        held = new Held(next);
        refresh();
        changed.run();
    }

    /** A saved source that has been edited is taken anew. */
    void follow() {
        saved().filter(each -> held != null
                        && each.key().equals(chosen().key())
                        && !Objects.equals(each.stamp().get(), chosen().stamp().get()))
                .findFirst()
                .ifPresentOrElse(this::choose, this::refresh);
    }

    <T> BackgroundRunner.Work<T> work(Use<T> use) {
        // One without a stamp holds nothing open, and cannot tell whether it has changed.
        if (held != null && chosen().stamp().get() == null) {
            saved().filter(each ->
                            each.key().equals(chosen().key()) && each.stamp().get() == null)
                    .findFirst()
                    .ifPresent(each -> held = new Held(each));
        }
        Held now = held;
        return progress -> now.use(use, progress);
    }

    private void release() {
        Held old = held;
        if (old != null) {
            BackgroundRunner.close(old::close);
        }
    }
}
