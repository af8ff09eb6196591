package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.RdfDocument;

/**
 * An OBO file that is being edited, as stanzas of lines. Until it is changed, these give back its text byte for byte.
 */
final class OboDraft {

    /** The header comes first. */
    final List<DraftStanza> stanzas = new ArrayList<>();

    private final Map<String, DraftStanza> byName = new HashMap<>();
    /** The blank lines and comments after the last stanza. */
    private final List<DraftLine> tail = new ArrayList<>();

    private final OboIds ids;
    private final String newline;
    private final boolean lacksFinalNewline;

    /** An empty file. */
    OboDraft() {
        ids = new OboIds(null, null, Map.of());
        newline = "\n";
        lacksFinalNewline = false;
        add(0, new DraftStanza(new Stanza(StanzaKind.HEADER, "", "", List.of())));
    }

    OboDraft(RdfDocument source) throws InputException {
        OboDocument document = new OboDocument(source, Progress.NONE);
        String text = source.text().savedText();
        ids = document.ids();
        newline = Texts.newlineOf(text);
        lacksFinalNewline = !text.endsWith(newline.substring(newline.length() - 1));
        List<DraftLine> lines = split(text, newline.charAt(newline.length() - 1));
        for (int number = 0; number < document.count(); number++) {
            int first = source.text().lineAt(document.start(number)) - 1;
            int next =
                    number + 1 < document.count() ? source.text().lineAt(document.start(number + 1)) - 1 : lines.size();
            List<Stanza> section = document.stanzas(number);
            for (int i = 0; i < section.size(); i++) {
                int end = i + 1 < section.size()
                        ? section.get(i + 1).clauses().get(0).line() - 1
                        : next;
                takeStanza(section.get(i), lines, first, end);
                first = end;
            }
        }
    }

    private static List<DraftLine> split(String text, char lineEnd) {
        List<DraftLine> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int found = text.indexOf(lineEnd, start);
            int next = found < 0 ? text.length() : found + 1;
            int end = found < 0 ? next : found;
            end -= end > start && found >= 0 && text.charAt(end - 1) == '\r' ? 1 : 0;
            lines.add(new DraftLine(text.substring(start, end), text.substring(end, next), null));
            start = next;
        }
        return lines;
    }

    /** What follows the first blank line after a stanza's last clause stands above the next stanza. */
    private void takeStanza(Stanza stanza, List<DraftLine> lines, int first, int next) {
        int end = first;
        for (Clause clause : stanza.clauses()) {
            DraftLine line = lines.get(clause.line() - 1);
            lines.set(clause.line() - 1, new DraftLine(line.text, line.end, clause));
            end = clause.line();
        }
        while (end < next && !lines.get(end).text.isBlank()) {
            end++;
        }
        DraftStanza draft = new DraftStanza(stanza);
        draft.above.addAll(tail);
        if (stanza.kind() != StanzaKind.HEADER && lines.get(first).clause != null) {
            // The missing title stays out, unless the stanza before it comes to be of another kind.
            draft.lines.add(new DraftLine("[" + stanza.title() + "]", "", null));
            draft.lines.get(0).removed = true;
        }
        draft.lines.addAll(lines.subList(first, end));
        tail.clear();
        tail.addAll(lines.subList(end, next));
        while (counterpart(draft) != null) {
            draft.repetition++;
        }
        add(stanzas.size(), draft);
    }

    OboIds ids() {
        return ids;
    }

    DraftStanza header() {
        return stanzas.get(0);
    }

    /** Returns this draft's version of another draft's stanza, or null. */
    DraftStanza counterpart(DraftStanza other) {
        return byName.get(other.name());
    }

    void add(int place, DraftStanza stanza) {
        stanzas.add(place, stanza);
        byName.put(stanza.name(), stanza);
    }

    /** After the last stanza that sorts before it. */
    int sortedPlace(DraftStanza stanza) {
        int place = stanzas.size();
        while (DraftStanza.ORDER.compare(stanzas.get(place - 1), stanza) > 0) {
            place--;
        }
        return place;
    }

    /** Whole-line comments, and those at the end of a line unless they may be labels, which tools rewrite. */
    Set<String> comments() {
        Set<String> comments = new LinkedHashSet<>();
        for (DraftLine line : lines()) {
            if (line.isComment()) {
                comments.add(line.text.strip());
            } else if (line.clause != null && OboTags.formOf(line.clause.tag()) != OboTags.Form.WORDS) {
                comments.add(line.clause.comment());
            }
        }
        comments.remove("");
        return comments;
    }

    private List<DraftLine> lines() {
        List<DraftLine> lines = new ArrayList<>();
        String title = "";
        for (DraftStanza stanza : stanzas) {
            // A comment above a removed stanza may be a heading for those that follow.
            if (!stanza.removed || stanza.above.stream().anyMatch(DraftLine::isComment)) {
                lines.addAll(stanza.above);
            }
            if (!stanza.removed) {
                if (!stanza.stanza.title().equals(title)) {
                    stanza.lines.get(0).removed = false;
                }
                title = stanza.stanza.title();
                lines.addAll(stanza.lines);
            }
        }
        lines.addAll(tail);
        lines.removeIf(line -> line.removed);
        return lines;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        String end = "";
        for (DraftLine line : lines()) {
            boolean isNew = line.end.isEmpty();
            if (text.length() > 0 || !isNew || !line.text.isEmpty()) {
                end = isNew ? newline : line.end;
                text.append(line.text).append(end);
            }
        }
        return text.substring(0, text.length() - (lacksFinalNewline ? end.length() : 0));
    }
}
