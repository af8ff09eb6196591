package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.compare.SourceComparison;
import org.triptych.core.tools.Task;
import org.triptych.diff.Comparison;
import org.triptych.diff.TripleDiff;
import org.triptych.query.SourceAddress;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.sources.Sources;

/** Runs a comparison in the background, and shows its progress, its failure or its result. */
public final class ComparisonPanel {
    /**
     * Gives a version when it is needed, off the UI thread.
     *
     * @param file null unless it is a file, which may hold any kind of source
     */
    record Version(String title, Task.Work<RdfDocument> document, Task.Work<SourceAddress> file) {
        Version(String title, Task.Work<RdfDocument> document) {
            this(title, document, null);
        }
    }

    private final Composite control;
    private final StackLayout pages = new StackLayout();
    private final Notice notice;
    private final ComparisonPage result;
    private final BackgroundRunner comparing;
    private final Consumer<Boolean> showsResult;
    private Runnable again = () -> {};
    private boolean ignoreGraphs;

    /** @param showsResult hears whether there is a result on view, each time that may have changed */
    public ComparisonPanel(Composite parent, Consumer<Boolean> showsResult) {
        this.showsResult = showsResult;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(pages);
        Panes.paintAsPage(control);
        notice = new Notice(control);
        result = new ComparisonPage(control, ignore -> {
            ignoreGraphs = ignore;
            again.run();
        });
        comparing = new BackgroundRunner(control, "Comparing RDF", true);
    }

    public Control control() {
        return control;
    }

    ComparisonPage page() {
        return result;
    }

    boolean showsResult() {
        return pages.topControl == result.control();
    }

    void compare(Version before, Version after) {
        again = () -> compare(before, after);
        boolean withoutGraphs = ignoreGraphs;
        start(before.title, after.title, progress -> {
            if (before.file == null || after.file == null) {
                // A merge or a preview has its documents already.
                List<RdfDocument> documents = Task.both(before.document, after.document);
                return new TripleDiff()
                        .ignoreGraphs(withoutGraphs)
                        .compare(documents.get(0), documents.get(1), progress);
            }
            List<SourceAddress> files = Task.both(before.file, after.file);
            return new SourceComparison(Sources.registry())
                    .ignoreGraphs(withoutGraphs)
                    .compare(files.get(0), files.get(1), progress);
        });
    }

    public void show(Comparison comparison, String oldTitle, String newTitle) {
        ignoreGraphs = false;
        compare(new PreparedComparison(oldTitle, newTitle, progress -> comparison), false);
    }

    /** To swap the versions or to ignore graph names, they are compared a second time. */
    void compare(PreparedComparison prepared, boolean swapped) {
        again = () -> compare(prepared, swapped);
        TripleDiff diff = new TripleDiff().ignoreGraphs(ignoreGraphs);
        if (swapped) {
            start(prepared.newTitle, prepared.oldTitle, progress -> {
                Comparison given = prepared.work.run(progress);
                return diff.compare(given.newVersion(), given.oldVersion(), progress);
            });
        } else if (ignoreGraphs) {
            start(prepared.oldTitle, prepared.newTitle, progress -> {
                Comparison given = prepared.work.run(progress);
                return diff.compare(given.oldVersion(), given.newVersion(), progress);
            });
        } else {
            start(prepared.oldTitle, prepared.newTitle, prepared.work);
        }
    }

    private void start(String oldTitle, String newTitle, BackgroundRunner.Work<Comparison> work) {
        result.clear();
        notice.showBusy("Comparing " + oldTitle + " with " + newTitle, () -> {
            comparing.abandon();
            fail("Cancelled.");
        });
        turnTo(notice.control());
        comparing.start(
                0,
                progress -> ComparisonDigest.of(work.run(progress), progress),
                digest -> {
                    result.show(digest, oldTitle, newTitle, ignoreGraphs);
                    turnTo(result.control());
                },
                this::fail);
    }

    private void fail(String message) {
        notice.showFailure("The files were not compared", message, again);
        turnTo(notice.control());
    }

    private void turnTo(Control page) {
        boolean focused = Panes.holdsFocus(control);
        Panes.raise(page);
        showsResult.accept(showsResult());
        if (focused && showsResult()) {
            result.setFocus();
        }
    }
}
