package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.diff.Comparison;
import org.triptych.rdf.Syntax;
import org.triptych.ui.Colour;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;

/** The counts, and below them what the user should know: warnings, and the choice to ignore graph names. */
final class SummaryBar {

    private static final int MOST_WARNINGS = 100;

    private final Composite control;
    private final StyledText counts;
    private final Link warning;
    private final Button ignoreGraphs;
    private List<Problem> warnings = List.of();

    SummaryBar(Composite parent, Consumer<Boolean> setIgnoreGraphs) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(8, 8, 6, 0)
                .spacing(0, 4)
                .applyTo(control);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
        counts = Panes.plainText(control, SWT.NONE);

        wide.applyTo(counts);
        warning = new Link(control, SWT.WRAP);
        wide.applyTo(warning);
        warning.addListener(SWT.Selection, event -> listWarnings());
        ignoreGraphs = new Button(control, SWT.CHECK);
        wide.applyTo(ignoreGraphs);
        ignoreGraphs.addListener(SWT.Selection, event -> setIgnoreGraphs.accept(ignoreGraphs.getSelection()));
    }

    Control control() {
        return control;
    }

    void show(Overview overview, boolean graphsIgnored) {
        Comparison comparison = overview.comparison();
        String entities = overview.summary().aboutEntities();
        String statements =
                comparison.delta().isEmpty() ? "" : "    " + overview.summary().aboutStatements();
        counts.setText(entities + statements);
        counts.setStyleRanges(new StyleRange[] {
            new StyleRange(0, entities.length(), null, null, SWT.BOLD),
            new StyleRange(entities.length(), statements.length(), Colour.QUIET.get(), null)
        });
        warnings = comparison.warnings();
        if (!warnings.isEmpty()) {
            String first = LegacyActionTools.escapeMnemonics(warnings.get(0).toString())
                    .replace("<", "‹")
                    .replace(">", "›");
            warning.setText("<a>" + Counts.of(warnings.size(), "warning", "warnings") + "</a>  " + first);
        }
        Notice.setShown(warning, !warnings.isEmpty());
        ignoreGraphs.setSelection(graphsIgnored);
        ignoreGraphs.setText(
                "Ignore &graph names" + (overview.graphNamesDiffer() ? " (most statements differ only in these)" : ""));
        Notice.setShown(
                ignoreGraphs,
                graphsIgnored
                        || overview.graphNamesDiffer()
                        || Stream.of(
                                        comparison.oldDocument().syntax(),
                                        comparison.newDocument().syntax())
                                .anyMatch(syntax -> syntax == Syntax.TRIG || syntax == Syntax.N_QUADS));
    }

    private void listWarnings() {
        MultiStatus all = new MultiStatus(
                SummaryBar.class, 0, Counts.of(warnings.size(), "warning", "warnings") + "; Details lists them.");
        warnings.stream().limit(MOST_WARNINGS).forEach(problem -> all.add(Status.warning(problem.toString())));
        ErrorDialog.openError(control.getShell(), "Warnings", "The files were compared all the same.", all);
    }
}
