package org.triptych.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Choice;
import org.triptych.diff.Conflict;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.diff.Wording;
import org.triptych.rdf.RdfDocument;

/** One merge in the terminal, for the command and for git's driver. */
final class TerminalMerge {
    private static final int LONGEST_CONTEXT = 240;
    private static final int LONGEST_CHANGE = 600;

    /**
     * @param take null leaves conflicts open
     * @param mergeWords whether to accept each merge of words that is on offer. That goes before {@code take}.
     * @param keepBase whether conflicts stay as the base has them, in place of {@code take}
     */
    record Options(Resolution take, boolean mergeWords, boolean keepBase, int markerSize) {}

    private final TriptychCommand root;
    private final Options options;
    private final Merge merge;
    private final Merge.Result result;

    TerminalMerge(TriptychCommand root, Options options, RdfDocument base, RdfDocument ours, RdfDocument theirs)
            throws InputException {
        this.root = root;
        this.options = options;
        try (ProgressLine progress = new ProgressLine(root.terminal)) {
            merge = Merge.of(base, ours, theirs, progress);
            Map<Conflict, Choice> choices = merge.takeAll(options.take());
            for (Conflict conflict : merge.conflicts()) {
                Optional<String> words = options.mergeWords() ? merge.mergedWords(conflict) : Optional.empty();
                if (words.isPresent()) {
                    choices.put(conflict, merge.typed(conflict, words.get()));
                } else if (options.keepBase()) {
                    choices.put(conflict, merge.asInBase(conflict));
                }
            }
            result = merge.result(choices, options.markerSize(), progress);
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
        for (Conflict conflict : merge.conflicts()) {
            Optional<String> words = merge.mergedWords(conflict);
            boolean tookWords = words.isPresent() && options.mergeWords();
            err.println(
                    outcome(open.contains(conflict), tookWords) + plain(conflict.title() + ": " + conflict.reason()));
            list("base:   ", conflict.wording(conflict.base()), "[-", "-]");
            list("ours:   ", conflict.wording(conflict.ours()), "{+", "+}");
            list("theirs: ", conflict.wording(conflict.theirs()), "{+", "+}");
            if (tookWords) {
                err.println("    merged: " + plain(words.get()));
            } else if (words.isPresent() && open.contains(conflict)) {
                err.println("    The edits do not touch. --merge-words would give: " + plain(words.get()));
            }
        }
        if (!open.isEmpty()) {
            err.println(Counts.of(open.size(), "conflict stands", "conflicts stand")
                    + " between conflict markers. All else is merged.");
        }
        return open.isEmpty() ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }

    private String outcome(boolean isOpen, boolean tookWords) {
        if (isOpen) {
            return "Conflict in ";
        }
        if (tookWords) {
            return "Merged the words for ";
        }
        return options.keepBase()
                ? "Kept the base for "
                : "Took " + options.take().name().toLowerCase(Locale.ROOT) + " for ";
    }

    private void list(String heading, List<List<Wording.Run>> values, String open, String close) {
        PrintWriter err = root.terminal.err();
        if (values.isEmpty()) {
            err.println("    " + heading + "(nothing)");
        }
        String lead = heading;
        for (List<Wording.Run> value : values) {
            String marked = value.stream()
                    .map(run -> run.changed()
                            ? open + plain(run.text()) + close
                            : plain(Texts.shortened(run.text(), LONGEST_CONTEXT)))
                    .collect(Collectors.joining());
            err.println("    " + lead + marked);
            lead = " ".repeat(heading.length());
        }
    }

    /** Shortens a text to one line, without the control characters that a terminal would obey. */
    private static String plain(String text) {
        return Texts.shortened(text, LONGEST_CHANGE).replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
    }
}
