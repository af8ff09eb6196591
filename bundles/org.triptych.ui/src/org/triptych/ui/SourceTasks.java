package org.triptych.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.tools.Counts;
import org.triptych.ui.sources.Sources;

/** Slow work that the user starts on a source. */
public final class SourceTasks {

    private static final int MOST_WARNINGS = 10;

    private SourceTasks() {}

    /** Works in the background, and then refreshes the Sources view, or says what failed. */
    public static <T> void run(Shell shell, String name, BackgroundRunner.Work<T> work, Consumer<T> done) {
        new BackgroundRunner(shell, name, true)
                .startReporting(
                        0,
                        work,
                        result -> {
                            Sources.changed();
                            done.accept(result);
                        },
                        failure -> UserFailures.show(shell, name, failure));
    }

    /** The first warnings as paragraphs to follow a sentence, and how many more there are. Empty if there are none. */
    public static String listed(List<?> warnings) {
        String first = warnings.stream()
                .limit(MOST_WARNINGS)
                .map(warning -> "\n\nWarning: " + warning)
                .collect(Collectors.joining());
        int unlisted = warnings.size() - MOST_WARNINGS;
        return unlisted > 0 ? first + "\n\nAnd " + Counts.of(unlisted, "more warning.", "more warnings.") : first;
    }

    /** Shows a dialog if there are warnings. */
    public static void warn(Shell shell, String title, String outcome, List<?> warnings) {
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(shell, title, LegacyActionTools.escapeMnemonics(outcome + listed(warnings)));
        }
    }
}
