package org.triptych.diff.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.diff.Choice;
import org.triptych.diff.Conflict;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.diff.ResolutionDraft;

/** How the user has settled a merge's conflicts so far, with what they typed for each. */
final class ConflictChoices {
    /** @param fault why the text is no resolution; null if it is one */
    private record Typed(String text, Problem fault) {}

    private final Merge merge;
    private final Map<Conflict, Choice> choices = new HashMap<>();
    private final Map<Conflict, Typed> typed = new HashMap<>();

    ConflictChoices(Merge merge) {
        this.merge = merge;
    }

    List<Conflict> conflicts() {
        return merge.conflicts();
    }

    Map<Conflict, Choice> choices() {
        return new HashMap<>(choices);
    }

    /** Whether there is work of the user's to lose. */
    boolean hasWork() {
        return !choices.isEmpty() || !typed.isEmpty();
    }

    int openCount() {
        return conflicts().size() - choices.size();
    }

    /** Null while the conflict is open. */
    Choice choice(Conflict conflict) {
        return choices.get(conflict);
    }

    void take(Conflict conflict, Resolution side) {
        if (side != Resolution.BOTH || conflict.allowsBoth()) {
            choices.put(conflict, side);
        }
    }

    /** What was typed is kept, and comes back. */
    void reopen(Conflict conflict) {
        choices.remove(conflict);
    }

    /** A text that cannot be read leaves the conflict open. */
    void type(Conflict conflict, String text) {
        try {
            choices.put(conflict, merge.typed(conflict, text));
            typed.put(conflict, new Typed(text, null));
        } catch (InputException e) {
            choices.remove(conflict);
            typed.put(conflict, new Typed(text, e.problem()));
        }
    }

    /** The side that was taken; else what was typed, the merged words, our side or theirs, whichever there is first. */
    ResolutionDraft draft(Conflict conflict) {
        if (choices.get(conflict) instanceof Resolution side) {
            return merge.draft(conflict, side);
        }
        Resolution start = conflict.ours().values().isEmpty() ? Resolution.THEIRS : Resolution.OURS;
        ResolutionDraft first = merge.draft(conflict, start);
        String text = typed.containsKey(conflict)
                ? typed.get(conflict).text
                : merge.mergedWords(conflict).orElse(first.text());
        return new ResolutionDraft(text, first.isLiteral());
    }

    /** Whether the conflict's draft is the merge of both sides' words. */
    boolean draftsMergedWords(Conflict conflict) {
        return merge.mergedWords(conflict)
                .filter(draft(conflict).text()::equals)
                .isPresent();
    }

    /** What is wrong in the text that an open conflict's draft shows. */
    Optional<Problem> fault(Conflict conflict) {
        return Optional.ofNullable(typed.get(conflict))
                .filter(text -> !choices.containsKey(conflict))
                .map(Typed::fault);
    }

    /** A word or two for a list; empty while the conflict is open. */
    String state(Conflict conflict) {
        Choice choice = choices.get(conflict);
        if (choice instanceof Resolution side) {
            return side.name().toLowerCase(Locale.ROOT);
        }
        if (choice == null) {
            return "";
        }
        return draftsMergedWords(conflict) ? "merged words" : "typed";
    }
}
