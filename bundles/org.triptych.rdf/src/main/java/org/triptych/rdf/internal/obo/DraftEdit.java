package org.triptych.rdf.internal.obo;

import java.util.List;
import java.util.function.Predicate;
import org.triptych.core.InputException;

/** One edit under way: the draft, what it must state, and which of that it states so far. */
final class DraftEdit {

    final OboDraft draft;
    final TargetOntology target;
    final Coverage coverage;
    final LineMeaning meaning;

    DraftEdit(OboDraft draft, TargetOntology target, Coverage coverage, String base) {
        this.draft = draft;
        this.target = target;
        this.coverage = coverage;
        this.meaning = new LineMeaning(target.ids(), base);
    }

    /** Removes each stanza and line that states something that the target lacks. Embedded axioms are left as they are. */
    void removeUnwanted() throws InputException {
        for (DraftStanza stanza : draft.stanzas) {
            stanza.removed = !coverage.allows(meaning.ofTitle(stanza));
            for (List<DraftLine> group : stanza.removed
                    ? List.<List<DraftLine>>of()
                    : stanza.groups().values()) {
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
        List<Structure> stated = meaning.of(stanza, group);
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
        return stanza.stanza.kind() == StanzaKind.HEADER && Ids.isIdspace(line.clause);
    }

    boolean isWantedIdspace(Clause idspace) {
        return idspace.text(1)
                .equals(target.ids().idspaces().get(idspace.words().get(0)));
    }

    /** A stanza has one id, and its lines of one operator all make one definition. */
    static boolean hasRoom(DraftStanza stanza, Clause clause) {
        boolean isSingle = stanza.stanza.isOperand(clause) || clause.tag().equals("id");
        return !isSingle || stanza.tagged(clause.tag()).isEmpty();
    }

    /**
     * Removes the lines that these add something to: {@code def: "x" []} gives way to {@code def: "x" [A:1]}.
     *
     * @param stays tells the lines that stay all the same
     */
    void removeSubsumed(DraftStanza stanza, List<DraftLine> group, List<Structure> stated, Predicate<DraftLine> stays)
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
            List<Structure> stated,
            Predicate<DraftLine> isPreferred) {
        int at = place;
        if (stanza.stanza.isOperand(group.get(0).clause)) {
            for (int i = stanza.lines.size() - 1; i >= 0; i--) {
                DraftLine former = stanza.lines.get(i);
                at = former.hasTag(group.get(0).clause.tag()) ? i : at;
                for (DraftLine line : group) {
                    line.text = line.saysTheSameAs(former) && isPreferred.test(former) ? former.text : line.text;
                }
            }
        }
        stanza.lines.addAll(at, group);
        stated.forEach(coverage::cover);
    }
}
