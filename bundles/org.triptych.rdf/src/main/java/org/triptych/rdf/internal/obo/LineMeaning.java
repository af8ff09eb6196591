package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.DocumentContent;

/**
 * Tells which statements some lines would make in the edited file, whose header and Typedefs may differ from those of
 * the file that the lines come from.
 */
final class LineMeaning {

    private final OboIds ids;
    private final String base;

    LineMeaning(OboIds ids, String base) {
        this.ids = ids;
        this.base = base;
    }

    Iri subjectOf(DraftStanza draft) {
        return ClauseMapping.subjectOf(draft.stanza, ids);
    }

    List<StatementGroup> of(DraftStanza draft, List<DraftLine> group) throws InputException {
        return StatementGroup.split(
                read(draft, group.stream().map(line -> line.clause).toList()).statements());
    }

    /** Returns what a stanza states merely by having its title and id. */
    List<StatementGroup> ofTitle(DraftStanza draft) throws InputException {
        return draft.stanza.kind() == StanzaKind.HEADER
                ? List.of()
                : StatementGroup.split(read(draft, List.of(Clause.of("id", draft.stanza.id(), 0)))
                        .statements());
    }

    /** Parses generated lines. The result is empty if a reader would refuse them or warn of them. */
    List<DraftLine> parse(DraftStanza draft, List<String> texts) throws InputException {
        List<DraftLine> lines = new ArrayList<>();
        try {
            for (String text : texts) {
                lines.add(new DraftLine(text, "", ClauseParser.parse(text, 0)));
            }
        } catch (ClauseParser.Malformed e) {
            return List.of();
        }
        List<Clause> clauses = lines.stream().map(line -> line.clause).toList();
        boolean isOneGroup = clauses.size() == 1 || clauses.stream().allMatch(draft.stanza::isOperand);
        boolean isOtherId =
                clauses.get(0).tag().equals("id") && !clauses.get(0).value().equals(draft.stanza.id());
        return isOneGroup && !isOtherId && read(draft, clauses).warnings().isEmpty() ? lines : List.of();
    }

    private DocumentContent read(DraftStanza draft, List<Clause> clauses) throws InputException {
        DocumentContent content = new DocumentContent();
        new ClauseMapping(ids, "", base, content).map(draft.stanza, subjectOf(draft), clauses);
        return content;
    }
}
