package org.triptych.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pages behind flat tabs, inside an editor or a view. */
public final class Tabs {
    public final CTabFolder folder;

    /** @param place {@code SWT.TOP} or {@code SWT.BOTTOM} */
    public Tabs(Composite parent, int place) {
        folder = new CTabFolder(parent, place | SWT.FLAT);
        // Without a size, the dark theme fails to paint behind a label among the tabs.
        folder.setSize(200, 100);
    }

    /** Adds a page. The first one is shown. */
    public void add(String name, Control page) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(name);
        item.setControl(page);
        if (folder.getItemCount() == 1) {
            turnTo(0);
        }
    }

    public int shown() {
        return folder.getSelectionIndex();
    }

    public void turnTo(int page) {
        if (page != shown()) {
            folder.setSelection(page);
            // A theme styles only the page on view, and notices only the user's own turning.
            folder.getSelection().getControl().reskin(SWT.ALL);
        }
    }

    /** The listener hears when the user turns to another page. */
    public void watch(Runnable turned) {
        folder.addListener(SWT.Selection, event -> turned.run());
    }
}
