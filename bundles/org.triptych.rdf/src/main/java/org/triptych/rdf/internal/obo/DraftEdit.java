package org.triptych.rdf.internal.obo;

import java.util.List;
import java.util.function.Predicate;
import org.triptych.core.InputException;

/**
 * The state of one edit of an OBO file: the draft, the target that it must state, and how much of that it states so
 * far.
 */
final class DraftEdit {

    final OboDraft draft;
    final TargetOntology target;
    final TargetCoverage coverage;
    final LineMeaning meaning;

    DraftEdit(OboDraft draft, TargetOntology target, TargetCoverage coverage, String base) {
        this.draft = draft;
        this.target = target;
        this.coverage = coverage;
        this.meaning = new LineMeaning(target.ids(), base);
    }

    /**
     * Removes each stanza and line that states something that the target lacks. Embedded axioms are left as they are.
     */
    void removeUnwanted() throws InputException {
        for (DraftStanza stanza : draft.stanzas) {
            stanza.removed = !coverage.allows(meaning.ofTitle(stanza));
            if (stanza.removed) {
                continue;
            }
            for (List<DraftLine> group : stanza.groups().values()) {
                if (!isEmbedded(stanza, group.get(0)) && !keeps(stanza, group)) {
                    group.forEach(line -> line.removed = true);
                }
            }
        }
    }

    private boolean keeps(DraftStanza stanza, List<DraftLine> group) throws InputException {
        if (isIdspace(stanza, group.get(0))) {
            return isWantedIdspace(group.get(0).clause);
        }
        List<StatementGroup> stated = meaning.of(stanza, group);
        boolean allowed = coverage.allows(stated);
        if (allowed) {
            stated.forEach(coverage::cover);
        }
        return allowed;
    }

    static boolean isEmbedded(DraftStanza stanza, DraftLine line) {
        return stanza.stanza.kind() == StanzaKind.HEADER && line.hasTag(EmbeddedAxioms.TAG);
    }

    static boolean isIdspace(DraftStanza stanza, DraftLine line) {
        return stanza.stanza.kind() == StanzaKind.HEADER && OboIds.isIdspace(line.clause);
    }

    boolean isWantedIdspace(Clause idspace) {
        return idspace.text(1)
                .equals(target.ids().idspaces().get(idspace.words().get(0)));
    }

    /**
     * Whether a line with this tag can be added. A stanza has only one id, and a further {@code intersection_of} or
     * {@code union_of} would change the definition that it has.
     */
    static boolean hasRoom(DraftStanza stanza, Clause clause) {
        boolean isSingle = stanza.stanza.isOperand(clause) || clause.tag().equals("id");
        return !isSingle || stanza.tagged(clause.tag()).isEmpty();
    }

    /**
     * Removes the lines that a new group states too, and adds to. So {@code def: "x" []} gives way to
     * {@code def: "x" [A:1]}.
     *
     * @param stays tells which lines to keep all the same
     */
    void removeSubsumed(
            DraftStanza stanza, List<DraftLine> group, List<StatementGroup> stated, Predicate<DraftLine> stays)
            throws InputException {
        if (stated.size() == 1 || stanza.stanza.isOperand(group.get(0).clause)) {
            return;
        }
        for (DraftLine line : stanza.tagged(group.get(0).clause.tag())) {
            line.removed = !stays.test(line) && stated.containsAll(meaning.of(stanza, List.of(line)));
        }
    }

    /**
     * Adds lines, and notes what they state. A new definition takes the place of a removed one.
     *
     * @param isPreferred tells the removed lines whose text is better than that of a new line that says the same
     */
    void add(
            DraftStanza stanza,
            int place,
            List<DraftLine> group,
            List<StatementGroup> stated,
            Predicate<DraftLine> isPreferred) {
        int at = place;
        if (stanza.stanza.isOperand(group.get(0).clause)) {
            for (int i = stanza.lines.size() - 1; i >= 0; i--) {
                DraftLine former = stanza.lines.get(i);
                if (former.hasTag(group.get(0).clause.tag())) {
                    at = i;
                }
                for (DraftLine line : group) {
                    if (line.saysTheSameAs(former) && isPreferred.test(former)) {
                        line.text = former.text;
                    }
                }
            }
        }
        stanza.lines.addAll(at, group);
        stated.forEach(coverage::cover);
    }
}
