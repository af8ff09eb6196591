package org.triptych.diff.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.compare.INavigatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Choice;
import org.triptych.diff.Conflict;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.UserFailures;

/** The three-way mode: the conflicts, and on further pages what each side changed and what the result changes in ours. */
final class MergePanel {
    private static final int TYPING_PAUSE_MILLIS = 300;

    private final CTabFolder tabs;
    private final Composite first;
    private final Notice notice;
    private final ConflictPage conflicts;
    private final BackgroundRunner merging;
    private final BackgroundRunner writing;
    private final Runnable viewChanged;
    /** The tabs whose comparisons are up to date. */
    private final Set<CTabItem> current = new HashSet<>();

    private MergeTarget target;
    private PreparedMerge read;
    private ConflictChoices userChoices;
    /** For the choices as they stand; null while it is being worked out. */
    private Merge.Result result;

    MergePanel(Composite parent, Runnable viewChanged) {
        this.viewChanged = viewChanged;
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        first = new Composite(tabs, SWT.NONE);
        first.setLayout(new StackLayout());
        Panes.paintAsPage(first);
        notice = new Notice(first);
        conflicts = new ConflictPage(first, this::chosen, () -> target.save());
        for (String title : List.of("Conflicts", "Our Changes", "Their Changes", "Result")) {
            new CTabItem(tabs, SWT.NONE).setText(title);
        }
        tabs.getItem(0).setControl(first);
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> fillTab());
        merging = new BackgroundRunner(tabs, "Merging RDF", true);
        writing = new BackgroundRunner(tabs, "Writing the merge", false);
    }

    Control control() {
        return tabs;
    }

    boolean hasChoices() {
        return read != null && userChoices.hasWork();
    }

    INavigatable navigator() {
        return conflicts;
    }

    /** Null on the page of conflicts. */
    ComparisonPanel comparison() {
        return (ComparisonPanel) tabs.getSelection().getData();
    }

    void merge(MergeTarget other) {
        target = other;
        read = null;
        result = null;
        writing.abandon();
        current.clear();
        notice.showBusy(
                "Merging " + target.theirs().title() + " into " + target.ours().title(), () -> {
                    merging.abandon();
                    fail("Cancelled.");
                });
        turnTo(notice.control());
        target.watchFile();
        merging.start(0, target::prepare, this::show, this::fail);
        fillTab();
    }

    private void show(PreparedMerge merged) {
        read = merged;
        userChoices = new ConflictChoices(merged.merge());
        conflicts.show(userChoices, merged, target.canSave() ? target.savedName() : null);
        turnTo(conflicts.control());
        if (target.wantsSaving(merged)) {
            target.markDirty();
        }
        // A page that was opened meanwhile shows the versions as they were handed in.
        current.clear();
        write(0);
    }

    private void fail(String message) {
        notice.showFailure("The files were not merged", message, () -> merge(target));
        turnTo(notice.control());
    }

    private void turnTo(Control page) {
        boolean focused = Panes.holdsFocus(tabs);
        Panes.raise(page);
        if (focused && page == conflicts.control() && comparison() == null) {
            conflicts.setFocus();
        }
    }

    private void chosen() {
        target.markDirty();
        write(TYPING_PAUSE_MILLIS);
    }

    /** A failure leaves the choices on view, since another choice may mend it. */
    private void write(int delay) {
        PreparedMerge known = read;
        Map<Conflict, Choice> choices = userChoices.choices();
        result = null;
        current.remove(tabs.getItem(3));
        writing.start(
                delay,
                progress -> known.merge().result(choices, known.markerSize(), progress),
                written -> {
                    result = written;
                    conflicts.showWritten(written.warnings());
                },
                conflicts::showFailure);
        fillTab();
    }

    /** A page is worked out when it is first looked at. */
    private void fillTab() {
        CTabItem tab = tabs.getSelection();
        int index = tabs.getSelectionIndex();
        if (index > 0 && tab.getData() == null) {
            ComparisonPanel panel = new ComparisonPanel(tabs, shown -> viewChanged.run());
            tab.setData(panel);
            tab.setControl(panel.control());
        }
        if (index > 0 && current.add(tab)) {
            switch (index) {
                case 1 -> comparison().compare(version(0, target.base()), version(1, target.ours()));
                case 2 -> comparison().compare(version(0, target.base()), version(2, target.theirs()));
                default -> comparison().compare(version(1, target.ours()), resultVersion());
            }
        }
        viewChanged.run();
    }

    /** As it was read, since saving may have changed our file. */
    private ComparisonPanel.Version version(int index, ComparisonPanel.Version unread) {
        PreparedMerge known = read;
        return known == null
                ? unread
                : new ComparisonPanel.Version(
                        known.titles().get(index), () -> known.documents().get(index));
    }

    private ComparisonPanel.Version resultVersion() {
        PreparedMerge known = read;
        Map<Conflict, Choice> choices = known == null ? Map.of() : userChoices.choices();
        boolean isOpen =
                known != null && choices.size() < known.merge().conflicts().size();
        return new ComparisonPanel.Version(isOpen ? "Merged, with ours for open conflicts" : "Merged", () -> {
            if (known == null) {
                throw new InputException(
                        FailureReason.NOT_FOUND, "The result", "there is none yet; see the page of conflicts");
            }
            known.merge().conflicts().forEach(conflict -> choices.putIfAbsent(conflict, Resolution.OURS));
            RdfDocument ours = known.documents().get(1);
            return new RdfDocument(
                    TextFile.read(
                            new ByteArrayInputStream(known.merge()
                                    .result(choices, Merge.MARKER_SIZE, Progress.NONE)
                                    .bytes()),
                            ours.text().name(),
                            null),
                    ours.base());
        });
    }

    /**
     * Hands the result to our side. The framework gives no way to wait, so a result that is not ready is made here.
     *
     * @return false if it was not saved, and the user knows why
     */
    boolean flush() {
        if (read == null || !target.canSave()) {
            return true;
        }
        try {
            Merge.Result written = result != null
                    ? result
                    : read.merge().result(userChoices.choices(), read.markerSize(), Progress.NONE);
            if (!target.allowsSaving(read, tabs.getShell())) {
                return false;
            }
            target.put(written.bytes());
            conflicts.showWritten(written.warnings());
            return true;
        } catch (IOException | IllegalArgumentException e) {
            conflicts.showFailure(UserFailures.describe("Writing the merge", e));
            tabs.setSelection(0);
            fillTab();
            return false;
        }
    }

    String savedName() {
        return target.savedName();
    }
}
