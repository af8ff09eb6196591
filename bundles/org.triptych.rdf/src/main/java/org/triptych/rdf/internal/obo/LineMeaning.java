package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.DocumentContent;

/** Tells what lines would state in the edited file, whose header and Typedefs may differ from those they came with. */
final class LineMeaning {

    private final Ids ids;
    private final String base;

    LineMeaning(Ids ids, String base) {
        this.ids = ids;
        this.base = base;
    }

    Iri subjectOf(DraftStanza draft) {
        return ClauseMapping.subjectOf(draft.stanza, ids);
    }

    List<Structure> of(DraftStanza draft, List<DraftLine> group) throws InputException {
        return Structure.split(
                read(draft, group.stream().map(line -> line.clause).toList()).statements());
    }

    /** What the stanza states by being there. */
    List<Structure> ofTitle(DraftStanza draft) throws InputException {
        return draft.stanza.kind() == StanzaKind.HEADER
                ? List.of()
                : Structure.split(read(draft, List.of(Clause.of("id", draft.stanza.id(), 0)))
                        .statements());
    }

    /** Spelled lines, parsed. Empty if a reader would refuse them or warn of them. */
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
