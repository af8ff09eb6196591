package org.triptych.rdf.internal.obo;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Brings the donor's text into a draft: the stanzas and lines that the target needs, and its comments. Each goes after
 * the stanza or line that it follows in the donor. Here {@code own}, {@code former} and {@code theirs} are a stanza in
 * the draft, the base and the donor.
 */
final class DonorLineMerger {

    private final DraftEdit edit;
    private final OboDraft base;
    private final OboDraft donor;
    private final boolean takesClauses;

    DonorLineMerger(DraftEdit edit, OboDraft base, OboDraft donor, DonorReuse reuse) {
        this.edit = edit;
        this.base = base;
        this.donor = donor;
        this.takesClauses = reuse != DonorReuse.COMMENTS;
    }

    /** Returns the own idspaces, with the donor's changes to those of the base. */
    static Map<String, String> idspaces(OboIds own, OboIds base, OboIds donor, DonorReuse reuse) {
        Map<String, String> merged = new TreeMap<>(own.idspaces());
        if (reuse == DonorReuse.ALL) {
            merged.entrySet()
                    .removeIf(idspace -> idspace.getValue()
                                    .equals(base.idspaces().get(idspace.getKey()))
                            && !idspace.getValue().equals(donor.idspaces().get(idspace.getKey())));
        }
        donor.idspaces().forEach((prefix, namespace) -> {
            if (reuse != DonorReuse.COMMENTS
                    && !namespace.equals(base.idspaces().get(prefix))) {
                merged.putIfAbsent(prefix, namespace);
            }
        });
        return merged;
    }

    void borrow() throws InputException {
        Set<String> comments = donor.comments();
        for (DraftStanza own : edit.draft.stanzas) {
            if (own.removed && donor.counterpart(own) == null && base.counterpart(own) != null) {
                List<String> former = DraftStanza.texts(base.counterpart(own).above);
                own.above.removeIf(line -> former.contains(line.text) && !comments.contains(line.text.strip()));
            }
        }
        DraftStanza anchor = edit.draft.header();
        for (DraftStanza theirs : donor.stanzas) {
            DraftStanza own = edit.draft.counterpart(theirs);
            boolean isNew = own == null || own.removed;
            if (isNew && takesClauses && isWanted(theirs)) {
                own = DraftStanza.opened(theirs.stanza, theirs.lines.get(0).text);
                own.repetition = theirs.repetition;
                edit.draft.add(placeAfter(anchor, own), own);
            }
            if (own != null && !own.removed) {
                DraftStanza former =
                        Objects.requireNonNullElse(base.counterpart(theirs), new DraftStanza(theirs.stanza));
                borrowAbove(own, former, theirs, isNew);
                borrowLines(own, former, theirs, isNew);
            }
            anchor = own == null ? anchor : own;
        }
    }

    private boolean isWanted(DraftStanza theirs) throws InputException {
        List<StatementGroup> stated = edit.meaning.ofTitle(theirs);
        boolean theyRepeatedIt = theirs.repetition > 0 && base.counterpart(theirs) == null;
        return theyRepeatedIt ? edit.coverage.allows(stated) : edit.coverage.needs(stated);
    }

    /**
     * Returns the index for a new stanza: after the one that precedes it in the donor, and after any that the own side
     * added there and that sort before it.
     */
    private int placeAfter(DraftStanza anchor, DraftStanza stanza) {
        List<DraftStanza> stanzas = edit.draft.stanzas;
        int place = stanzas.lastIndexOf(anchor) + 1;
        while (place < stanzas.size()
                && donor.counterpart(stanzas.get(place)) == null
                && DraftStanza.ORDER.compare(stanzas.get(place), stanza) <= 0) {
            place++;
        }
        return place;
    }

    private static void borrowAbove(DraftStanza own, DraftStanza former, DraftStanza theirs, boolean isNew) {
        boolean onlyTheyChanged = commentsOf(own.above).equals(commentsOf(former.above)) || isNew;
        if (onlyTheyChanged && !commentsOf(own.above).equals(commentsOf(theirs.above))) {
            own.above.clear();
            theirs.above.forEach(line -> own.above.add(line.copy()));
        }
    }

    private static List<String> commentsOf(List<DraftLine> lines) {
        return DraftStanza.texts(lines.stream().filter(DraftLine::isComment).toList());
    }

    private void borrowLines(DraftStanza own, DraftStanza former, DraftStanza theirs, boolean isNew)
            throws InputException {
        if (DraftStanza.texts(own.lines).equals(DraftStanza.texts(theirs.lines))) {
            return;
        }
        for (DraftLine line : own.lines) {
            line.removed |= line.isComment() && former.line(line.text) != null && theirs.line(line.text) == null;
        }
        Map<DraftLine, List<DraftLine>> groups = theirs.groups();
        DraftLine anchor = own.stanza.kind() == StanzaKind.HEADER ? null : own.lines.get(0);
        for (DraftLine line : theirs.lines) {
            boolean theyWroteIt = isNew || former.line(line.text) == null;
            if (line.isComment() && theyWroteIt && own.line(line.text) == null) {
                own.lines.add(own.placeAfter(anchor, null, theirs), line.copy());
            } else if (line.clause != null && takesClauses && !DraftEdit.isEmbedded(own, line)) {
                if (theyWroteIt && !isNew) {
                    takeRewording(own, former, theirs, line);
                }
                if (groups.containsKey(line) && (theyWroteIt || !line.hasTag("namespace"))) {
                    borrowGroup(new Place(own, former, theirs, anchor), groups.get(line), isNew);
                }
            }
            anchor = own.line(line.text) == null ? anchor : own.line(line.text);
        }
    }

    /**
     * If the donor only reworded a line that the own side left alone, takes the donor's text. It may have a newer label
     * as its comment.
     */
    private void takeRewording(DraftStanza own, DraftStanza former, DraftStanza theirs, DraftLine line)
            throws InputException {
        for (DraftLine mine : own.tagged(line.clause.tag())) {
            boolean onlyTheyChanged = former.line(mine.text) != null && theirs.line(mine.text) == null;
            if (onlyTheyChanged && own.line(line.text) == null && statesTheSame(own, mine, line)) {
                mine.text = line.text;
            }
        }
    }

    private boolean statesTheSame(DraftStanza own, DraftLine one, DraftLine other) throws InputException {
        return one.saysTheSameAs(other)
                || !DraftEdit.isIdspace(own, one) && keys(own, one).equals(keys(own, other));
    }

    private Set<Object> keys(DraftStanza stanza, DraftLine line) throws InputException {
        return edit.meaning.of(stanza, List.of(line)).stream()
                .map(StatementGroup::key)
                .collect(Collectors.toSet());
    }

    /**
     * One stanza in its three versions.
     *
     * @param anchor the own line that precedes the current one in the donor
     */
    private record Place(DraftStanza own, DraftStanza former, DraftStanza theirs, DraftLine anchor) {}

    private void borrowGroup(Place place, List<DraftLine> group, boolean isNew) throws InputException {
        DraftStanza own = place.own();
        Clause clause = group.get(0).clause;
        List<StatementGroup> stated = edit.meaning.of(own, group);
        boolean wanted = isNew ? edit.coverage.allows(stated) : edit.coverage.needs(stated);
        if (DraftEdit.isIdspace(own, group.get(0))) {
            wanted = edit.isWantedIdspace(clause)
                    && !clause.text(1)
                            .equals(edit.draft
                                    .ids()
                                    .idspaces()
                                    .get(clause.words().get(0)));
        } else if (wanted) {
            edit.removeSubsumed(own, group, stated, line -> place.theirs().line(line.text) != null);
        }
        if (wanted && DraftEdit.hasRoom(own, clause)) {
            edit.add(
                    own,
                    isNew ? own.lines.size() : own.placeAfter(place.anchor(), clause, place.theirs()),
                    group.stream().map(DraftLine::copy).toList(),
                    stated,
                    line -> place.former().line(line.text) == null);
        }
    }
}
