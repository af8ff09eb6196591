package org.triptych.topics.ui.internal;

import java.util.List;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Statement;

/**
 * A line of the form, with what can be done to it.
 *
 * @param notes quiet text after the value
 * @param follow what a click on the value does; null if it is no link
 * @param statement null unless the line shows one
 */
record FormRow(
        String label,
        String value,
        String notes,
        Runnable follow,
        List<Operation> operations,
        Statement statement,
        List<FormRow> children) {
    private static final int LONGEST = 300;

    /** What a command does on this line, and what the menu calls it here. A double click runs a line's first one. */
    record Operation(String commandId, String label, Runnable handler) {}

    static String oneLine(String text) {
        return Texts.shortened(text, LONGEST).strip().replaceAll("\\s+", " ");
    }

    /** Identifies the line across an edit. */
    String key() {
        return label + "\n" + value;
    }
}
