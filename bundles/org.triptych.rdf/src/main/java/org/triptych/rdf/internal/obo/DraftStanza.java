package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines of one stanza, or of the header, in a file that is being edited. It knows where a new line belongs. */
final class DraftStanza {

    /** How ROBOT sorts stanzas. */
    static final Comparator<DraftStanza> ORDER = Comparator.<DraftStanza, StanzaKind>comparing(
                    draft -> draft.stanza.kind())
            .thenComparing(draft -> draft.stanza.id());

    final Stanza stanza;

    /** The blank lines and comments above the title. */
    final List<DraftLine> above = new ArrayList<>();

    /** From the title on. */
    final List<DraftLine> lines = new ArrayList<>();

    /** How many stanzas of the same kind and id come before it. */
    int repetition;

    boolean removed;

    DraftStanza(Stanza stanza) {
        this.stanza = stanza;
    }

    /** Returns a stanza that has only its title so far. */
    static DraftStanza opened(Stanza stanza, String title) {
        DraftStanza draft = new DraftStanza(new Stanza(stanza.kind(), stanza.title(), stanza.id(), List.of()));
        draft.above.add(new DraftLine("", "", null));
        draft.lines.add(new DraftLine(title, "", null));
        return draft;
    }

    /** Returns a key that is the same for this stanza in each version. */
    String name() {
        return stanza.title() + " " + stanza.id() + " " + repetition;
    }

    /** The first line with this text, removed or not; null if there is none. */
    DraftLine line(String text) {
        for (DraftLine line : lines) {
            if (line.text.equals(text)) {
                return line;
            }
        }
        return null;
    }

    /** The lines with this tag that are not removed. */
    List<DraftLine> tagged(String tag) {
        return lines.stream().filter(line -> !line.removed && line.hasTag(tag)).toList();
    }

    /** The lines of each of the stanza's {@link Stanza#groups}, by its first line. */
    Map<DraftLine, List<DraftLine>> groups() {
        Map<Clause, DraftLine> lineOf = new IdentityHashMap<>();
        lines.forEach(line -> lineOf.put(line.clause, line));
        Map<DraftLine, List<DraftLine>> groups = new LinkedHashMap<>();
        for (List<Clause> group : stanza.groups()) {
            groups.put(lineOf.get(group.get(0)), group.stream().map(lineOf::get).toList());
        }
        return groups;
    }

    static List<String> texts(List<DraftLine> lines) {
        return lines.stream().map(line -> line.text).toList();
    }

    /**
     * Returns the index at which ROBOT would put a line: among those with the same tag by its value, and otherwise by
     * the order of the tags.
     */
    int sortedPlace(Clause clause) {
        int place = stanza.kind() == StanzaKind.HEADER ? 0 : 1;
        boolean amongItsTag = false;
        for (int i = 0; i < lines.size(); i++) {
            Clause other = lines.get(i).clause;
            if (lines.get(i).hasTag(clause.tag())) {
                if (compare(other, clause) <= 0) {
                    place = i + 1;
                } else if (!amongItsTag) {
                    place = i;
                }
                amongItsTag = true;
            } else if (other != null && !amongItsTag && compare(other, clause) <= 0) {
                place = i + 1;
            }
        }
        // Comments at the top of a file stay there.
        if (place == 0) {
            place = (int) lines.stream().takeWhile(line -> line.clause == null).count();
        }
        return place;
    }

    /**
     * Returns the index for a donor's line: after the one that precedes it in the donor, and after any that the own
     * side added there and that sort before it.
     */
    int placeAfter(DraftLine anchor, Clause clause, DraftStanza donor) {
        int place = lines.indexOf(anchor) + 1;
        for (int i = place; clause != null && i < lines.size() && donor.line(lines.get(i).text) == null; i++) {
            Clause other = lines.get(i).clause;
            if (other != null && compare(other, clause) <= 0) {
                place = i + 1;
            }
        }
        return place;
    }

    private int compare(Clause one, Clause other) {
        int order = stanza.kind().rankOf(one.tag()) - stanza.kind().rankOf(other.tag());
        if (order == 0) {
            order = one.tag().compareTo(other.tag());
        }
        for (int i = 0;
                order == 0 && i < Math.min(one.words().size(), other.words().size());
                i++) {
            order = ValueFormatter.ORDER.compare(one.text(i), other.text(i));
        }
        return order == 0 ? ValueFormatter.ORDER.compare(one.text(), other.text()) : order;
    }
}
