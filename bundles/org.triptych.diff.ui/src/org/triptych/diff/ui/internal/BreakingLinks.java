package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.EntityChange;
import org.triptych.ui.Colour;
import org.triptych.ui.Notice;

/** The first few changes that can break users, each leading to its entity. It takes no room while there are none. */
final class BreakingLinks {

    private static final int MOST_SHOWN = 3;
    private static final int LONGEST_TEXT = 140;
    private static final String ALL = "all";

    private final Link link;
    private List<BreakingChange> changes = List.of();

    /** @param showAll lists only these changes */
    BreakingLinks(Composite parent, Consumer<EntityChange> select, Runnable showAll) {
        link = new Link(parent, SWT.WRAP);
        link.addListener(SWT.Selection, event -> {
            if (event.text.equals(ALL)) {
                showAll.run();
            } else {
                select.accept(changes.get(Integer.parseInt(event.text)).entity());
            }
        });
    }

    Control control() {
        return link;
    }

    void show(List<BreakingChange> all) {
        changes = all;
        StringBuilder text = new StringBuilder(
                "⚠ <a href=\"" + ALL + "\">" + Counts.of(all.size(), "change", "changes") + " may break users</a>");
        for (int place = 0; place < Math.min(MOST_SHOWN, all.size()); place++) {
            BreakingChange change = all.get(place);
            text.append(all.size() == 1 ? "    " : "\n      ");
            text.append("<a href=\"" + place + "\">" + plain(change.entity().label()) + "</a>: "
                    + plain(change.description()));
        }
        link.setText(text.toString());
        link.setForeground(Colour.REMOVED.get());
        Notice.setShown(link, !all.isEmpty());
    }

    private static String plain(String text) {
        return LegacyActionTools.escapeMnemonics(Texts.shortened(MarkedWords.printable(text), LONGEST_TEXT))
                .replace("<", "‹")
                .replace(">", "›");
    }
}
