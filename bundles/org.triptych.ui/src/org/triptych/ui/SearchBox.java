package org.triptych.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.tools.SearchWords;

/** The search box above a list, and what its text matches: every word, in any order and case. */
public final class SearchBox {

    private final SearchWords words;

    public SearchBox(String text) {
        words = new SearchWords(text);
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
        return words.isEmpty();
    }

    public boolean matches(String text) {
        return words.areIn(text);
    }
}
