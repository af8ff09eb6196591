package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.tools.Counts;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.FileChange;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.Syntax;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;

/** What can break users, then the counts, and below them what the user should know: warnings, and the choice to ignore graph names. */
final class SummaryBar {

    private final Composite control;
    private final BreakingLinks breaking;
    private final StyledText counts;
    private final WarningsLink warnings;
    private final Button ignoreGraphs;

    SummaryBar(
            Composite parent, Consumer<Boolean> setIgnoreGraphs, Consumer<EntityChange> select, Runnable showBreaking) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(8, 8, 6, 0)
                .spacing(0, 4)
                .applyTo(control);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
        breaking = new BreakingLinks(control, select, showBreaking);
        wide.applyTo(breaking.control());
        counts = Panes.plainText(control, SWT.NONE);

        wide.applyTo(counts);
        warnings = new WarningsLink(control, 1, "The files were compared all the same.");
        wide.applyTo(warnings.control());
        ignoreGraphs = new Button(control, SWT.CHECK);
        wide.applyTo(ignoreGraphs);
        ignoreGraphs.addListener(SWT.Selection, event -> setIgnoreGraphs.accept(ignoreGraphs.getSelection()));
        CommandScope.whileVisible(ignoreGraphs)
                .handle(
                        CompareCommandIds.IGNORE_GRAPH_NAMES,
                        () -> setIgnoreGraphs.accept(!ignoreGraphs.getSelection()))
                .checkedWhen(ignoreGraphs::getSelection);
    }

    Control control() {
        return control;
    }

    void show(ComparisonDigest digest, boolean graphsIgnored) {
        Comparison comparison = digest.comparison();
        String entities = digest.summary().aboutEntities();
        String statements =
                comparison.delta().isEmpty() ? "" : "    " + digest.summary().aboutStatements();
        statements += aboutFiles(comparison.files());
        breaking.show(digest.breaking());
        counts.setText(entities + statements);
        counts.setStyleRanges(new StyleRange[] {
            new StyleRange(0, entities.length(), null, null, SWT.BOLD),
            new StyleRange(entities.length(), statements.length(), Colour.QUIET.get(), null)
        });
        warnings.show(comparison.warnings());
        ignoreGraphs.setSelection(graphsIgnored);
        ignoreGraphs.setText(
                "Ignore &graph names" + (digest.graphNamesDiffer() ? " (most statements differ only in these)" : ""));
        Notice.setShown(
                ignoreGraphs,
                graphsIgnored
                        || digest.graphNamesDiffer()
                        || Stream.of(comparison.oldVersion(), comparison.newVersion())
                                .anyMatch(SummaryBar::isLikelyToHaveGraphs));
    }

    private static String aboutFiles(List<FileChange> files) {
        if (files.isEmpty()) {
            return "";
        }
        long failed = files.stream().filter(file -> file.failure() != null).count();
        String differing = "    " + Counts.of(files.size(), "file differs", "files differ");
        return failed == 0 ? differing : differing + ", of which " + Counts.of(failed) + " could not be compared";
    }

    private static boolean isLikelyToHaveGraphs(StatementSet version) {
        return version instanceof RdfDocument document
                && document.syntax().holdsGraphs()
                && document.syntax() != Syntax.JSON_LD;
    }
}
