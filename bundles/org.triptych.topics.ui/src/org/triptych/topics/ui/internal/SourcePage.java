package org.triptych.topics.ui.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.TextFile;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Panes;

/** The text, read-only: the file's own, or after an edit what a save would write. */
final class SourcePage {
    private final Composite control;
    private final CLabel note;
    private final StyledText text;
    private final BackgroundRunner writing;
    private Object shown;

    SourcePage(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        note = new CLabel(control, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(note);
        Panes.paintAsPage(control);
        text = new StyledText(control, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(text);
        writing = new BackgroundRunner(control, "Writing a topic map", false);
    }

    Control control() {
        return control;
    }

    /** @param line to go to; 0 for none */
    void show(TextFile file, String what, int line) {
        writing.abandon();
        note.setText(LegacyActionTools.escapeMnemonics(what));
        if (shown != file) {
            shown = file;
            text.setText(file.text(0, file.bytes().length));
        }
        if (line > 0 && line <= text.getLineCount()) {
            text.setSelection(
                    text.getOffsetAtLine(line - 1),
                    text.getOffsetAtLine(line - 1) + text.getLine(line - 1).length());
            text.setTopIndex(Math.max(0, line - 4));
            text.setHorizontalPixel(0);
        }
    }

    /** @param topic to go to; may be null */
    void showUnsaved(TopicMap map, TopicFormat format, Topic topic) {
        note.setText("Writing...");
        writing.start(
                0,
                progress -> Written.of(map, format, progress).again(),
                again -> {
                    TopicId there = topic == null ? null : again.map().find(topic.reference());
                    show(
                            again.text(),
                            "Not saved yet. This is the map in " + format.title() + ".",
                            there == null ? 0 : again.lineOf(again.map().topic(there)));
                },
                note::setText);
    }
}
