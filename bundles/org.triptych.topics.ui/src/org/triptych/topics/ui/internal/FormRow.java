package org.triptych.topics.ui.internal;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Statement;

/**
 * A line of the form, with what can be done to it. What cannot is null.
 *
 * @param notes quiet text after the value
 * @param follow what a click on the value does
 * @param statement what the line shows, if that is one
 */
record FormRow(
        String label,
        String value,
        String notes,
        Runnable follow,
        List<IAction> actions,
        Statement statement,
        List<FormRow> children) {
    private static final int LONGEST = 300;

    static String oneLine(String text) {
        return Texts.shortened(text, LONGEST).strip().replaceAll("\\s+", " ");
    }

    /** Tells the line again after an edit. */
    String key() {
        return label + "\n" + value;
    }
}
