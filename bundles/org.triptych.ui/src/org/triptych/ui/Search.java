package org.triptych.ui;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The search box above a list, and what its text matches: every word, in any order and case. */
public final class Search {

    private final String[] words;

    public Search(String text) {
        words = text.isBlank()
                ? new String[0]
                : text.strip().toLowerCase(Locale.ROOT).split("\\s+");
    }

    public static Text createBox(Composite parent, Runnable changed) {
        Text box = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        box.setMessage("Search");
        box.addModifyListener(event -> changed.run());
        box.addTraverseListener(event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                box.setText("");
            }
        });
        return box;
    }

    public boolean isEmpty() {
        return words.length == 0;
    }

    public boolean matches(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(words).allMatch(lower::contains);
    }
}
