package org.triptych.query.ui.internal;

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
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.tools.WarnedSource;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.Sources;

/** The source that is asked, in a list of the saved ones and the files at hand. It is opened when first needed, and kept open. */
final class SourceChooser {
    private static final String OTHER = "Choose a File...";

    /** What is done with the open source, off the UI thread. */
    @FunctionalInterface
    interface Use<T> {
        T of(Source source, Progress progress) throws IOException;
    }

    /** Holds the source open between queries where its handle allows that, and lets it take one query at a time. */
    private static final class OpenSource {
        private final SourceHandle handle;
        private final boolean withImports;
        private Source source;
        private Optional<Object> version = Optional.empty();

        OpenSource(SourceHandle handle, boolean withImports) {
            this.withImports = withImports;
            this.handle = handle;
        }

        synchronized <T> T use(Use<T> use, Progress progress) throws IOException {
            progress.checkCancelled();
            Optional<Object> now = handle.version();
            if (!now.equals(version)) {
                close();
            }
            version = now;
            if (source == null) {
                source = WarnedSource.of(warnings -> Sources.registry().open(address(), warnings, progress));
            }
            try {
                return use.of(source, progress);
            } finally {
                if (now.isEmpty()) {
                    close();
                }
            }
        }

        /** Only an ontology's file has imports. */
        private SourceAddress address() throws IOException {
            SourceAddress address = handle.address();
            boolean applies = withImports
                    && Sources.registry()
                            .kindOf(address, SourceKind.Use.QUERY)
                            .options(address)
                            .contains(SourceAddress.IMPORTS);
            return applies ? address.withOption(SourceAddress.IMPORTS, "true") : address;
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
    private List<SourceHandle> listed = List.of();
    private OpenSource current;
    private boolean includesImports;

    SourceChooser(Composite parent, IWorkbenchPage page, Runnable changed) {
        this.page = page;
        this.changed = changed;
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText("The source to ask");
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            Optional<SourceHandle> next = index < listed.size()
                    ? Optional.of(listed.get(index))
                    : Optional.ofNullable(new FileDialog(combo.getShell(), SWT.OPEN).open())
                            .map(name -> Sources.ofFile(Path.of(name)));
            next.ifPresentOrElse(this::choose, this::refresh);
        });
        combo.addDisposeListener(event -> release());
    }

    private static Stream<SourceHandle> saved() {
        return Sources.all().stream().flatMap(node -> node.source().stream());
    }

    private Stream<SourceHandle> edited() {
        return Stream.of(page.getEditorReferences())
                .map(each -> each.getEditor(false))
                .filter(Objects::nonNull)
                .map(editor -> Adapters.adapt(editor.getEditorInput(), SourceHandle.class))
                .filter(Objects::nonNull);
    }

    void refresh() {
        Set<String> keys = new HashSet<>();
        List<SourceHandle> now = Stream.of(saved(), edited(), Stream.ofNullable(chosen()))
                .flatMap(each -> each)
                .filter(each -> keys.add(each.key()))
                .toList();
        String[] names = Stream.concat(now.stream().map(SourceHandle::name), Stream.of(OTHER))
                .toArray(String[]::new);
        listed = now;
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
        }
        combo.deselectAll();
        IntStream.range(0, listed.size())
                .filter(each -> current != null && listed.get(each).key().equals(chosen().key()))
                .forEach(combo::select);
    }

    /** May be null. */
    SourceHandle chosen() {
        return current == null ? null : current.handle;
    }

    void choose(SourceHandle next) {
        release();
        current = new OpenSource(next, includesImports);
        refresh();
        changed.run();
    }

    boolean includesImports() {
        return includesImports;
    }

    void includeImports(boolean wanted) {
        includesImports = wanted;
        Optional.ofNullable(chosen()).ifPresent(this::choose);
    }

    /** The chosen source as it is listed now. The user may have edited its address since it was chosen. */
    private Optional<SourceHandle> listedNow() {
        return Optional.ofNullable(chosen()).flatMap(source -> Sources.withKey(source.key()));
    }

    /** Takes the chosen source anew if it has been edited. */
    void follow() {
        listedNow()
                .filter(now -> !now.version().equals(chosen().version()))
                .ifPresentOrElse(this::choose, this::refresh);
    }

    <T> BackgroundRunner.Work<T> work(Use<T> use) {
        // A source without a version holds nothing open, and cannot tell whether it was edited. So it is always taken
        // anew.
        listedNow()
                .filter(now -> now.version().isEmpty() && chosen().version().isEmpty())
                .ifPresent(now -> current = new OpenSource(now, includesImports));
        OpenSource source = current;
        return progress -> source.use(use, progress);
    }

    private void release() {
        OpenSource old = current;
        if (old != null) {
            BackgroundRunner.close(old::close);
        }
    }
}
