package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Notice;

/** The first few warnings, after a link that lists them all. It takes no room while there are none. */
final class WarningsLink {
    private static final int MOST_LISTED = 100;
    private static final int LONGEST_SHOWN = 400;

    private final Link link;
    private final int mostShown;
    private final String outcome;
    private List<Problem> warnings = List.of();

    /** @param outcome what the list says above the warnings */
    WarningsLink(Composite parent, int mostShown, String outcome) {
        this.mostShown = mostShown;
        this.outcome = outcome;
        link = new Link(parent, SWT.WRAP);
        link.addListener(SWT.Selection, event -> list());
        CommandScope.whileVisible(link)
                .handle(CompareCommandIds.LIST_WARNINGS, this::list)
                .enabledWhen(() -> !warnings.isEmpty());
    }

    Control control() {
        return link;
    }

    void show(List<Problem> all) {
        warnings = all;
        String shown = all.stream()
                .limit(mostShown)
                .map(warning -> LegacyActionTools.escapeMnemonics(Texts.shortened(warning.toString(), LONGEST_SHOWN)))
                .collect(Collectors.joining("\n"));
        link.setText("<a>" + count() + "</a>" + (Math.min(mostShown, all.size()) > 1 ? "\n" : "  ")
                + shown.replace("<", "‹").replace(">", "›"));
        Notice.setShown(link, !all.isEmpty());
    }

    private String count() {
        return Counts.of(warnings.size(), "warning", "warnings");
    }

    private void list() {
        MultiStatus all = new MultiStatus(WarningsLink.class, 0, count() + "; Details lists them.");
        warnings.stream().limit(MOST_LISTED).forEach(problem -> all.add(Status.warning(problem.toString())));
        ErrorDialog.openError(link.getShell(), "Warnings", outcome, all);
    }
}
