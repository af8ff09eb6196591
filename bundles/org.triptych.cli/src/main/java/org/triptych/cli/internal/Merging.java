package org.triptych.cli.internal;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Conflict;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.rdf.RdfDocument;

/** One merge in the terminal, for the command and for git's driver. */
final class Merging {
    private static final int LONGEST_VALUE = 300;

    private final TriptychCommand root;
    private final List<Conflict> conflicts;
    private final Merge.Result result;
    private final Resolution take;

    /** @param take null leaves conflicts open */
    Merging(TriptychCommand root, RdfDocument base, RdfDocument ours, RdfDocument theirs, Resolution take)
            throws InputException {
        this.root = root;
        this.take = take;
        try (ProgressLine progress = new ProgressLine(root.terminal)) {
            Merge merge = Merge.of(base, ours, theirs, progress);
            Map<Conflict, Resolution> choices = new HashMap<>();
            conflicts = merge.conflicts();
            conflicts.forEach(conflict -> choices.put(conflict, take));
            result = merge.result(choices, progress);
        }
    }

    byte[] bytes() {
        return result.bytes();
    }

    /** Lists warnings and conflicts, also those that were settled, and gives the exit status. */
    int report() {
        PrintWriter err = root.terminal.err();
        root.terminal.warn(result.warnings(), root.verbose);
        Set<Conflict> open = Set.copyOf(result.open());
        for (Conflict conflict : conflicts) {
            err.println((open.contains(conflict)
                            ? "Conflict in "
                            : "Took " + take.name().toLowerCase(Locale.ROOT) + " for ")
                    + plain(conflict.title() + ": " + conflict.reason()));
            list("base:   ", conflict.base(), err);
            list("ours:   ", conflict.ours(), err);
            list("theirs: ", conflict.theirs(), err);
        }
        if (!open.isEmpty()) {
            err.println(Counts.of(open.size(), "conflict stands", "conflicts stand")
                    + " between conflict markers. All else is merged.");
        }
        return open.isEmpty() ? Exit.DONE : Exit.DIFFERENT;
    }

    private static void list(String heading, Conflict.Version version, PrintWriter err) {
        List<String> values = version.values().isEmpty() ? List.of("(nothing)") : version.values();
        for (int i = 0; i < values.size(); i++) {
            err.println("    " + (i == 0 ? heading : " ".repeat(heading.length())) + plain(values.get(i)));
        }
    }

    /** On one line, and with nothing that a terminal would obey. */
    private static String plain(String text) {
        return Texts.shortened(text, LONGEST_VALUE).replaceAll("\\p{Cc}", " ");
    }
}
