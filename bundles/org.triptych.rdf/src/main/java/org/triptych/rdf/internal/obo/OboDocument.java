package org.triptych.rdf.internal.obo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.IntList;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.tools.Quotation;

/**
 * An OBO file as numbered sections: the header, which is number 0, and each title with what follows it. That is one
 * stanza, unless someone forgot a title. One pass over the first bytes of each line finds the sections. The header and
 * the Typedefs are parsed at once, because they give ids their meaning; the others when asked for.
 */
final class OboDocument {

    private static final Pattern TITLE = Pattern.compile("\\s*\\[\\s*([\\w-]+)\\s*]\\s*(!.*)?", Pattern.DOTALL);
    private static final int SECTIONS_PER_REPORT = 1 << 10;

    private final TextFile file;
    private final byte[] bytes;
    private final IntList starts = new IntList();
    private final IntList idLines = new IntList();
    private final BitSet defining = new BitSet();
    private final BitSet unusual = new BitSet();
    private final String base;
    private final OboIds ids;

    OboDocument(RdfDocument document, Progress progress) throws InputException {
        this.file = document.text();
        this.bytes = file.bytes();
        this.base = document.base();
        scan(progress);
        List<Stanza> typedefs = new ArrayList<>();
        for (int number = defining.nextSetBit(1); number >= 0; number = defining.nextSetBit(number + 1)) {
            for (Stanza stanza : stanzas(number)) {
                if (stanza.kind() == StanzaKind.TYPEDEF) {
                    typedefs.add(stanza);
                }
            }
        }
        this.ids = OboIds.of(stanzas(0).get(0), typedefs);
    }

    private void scan(Progress progress) {
        starts.add(0);
        defining.set(0);
        boolean hasId = false;
        for (int line = 0; line < bytes.length; line = Bytes.indexOf(bytes, '\n', line) + 1) {
            int at = skipIndent(line);
            byte first = at < bytes.length ? bytes[at] : 0;
            if (first == '[') {
                progress.checkCancelled();
                if (!Bytes.startsWith(bytes, at, "[Term]") && !Bytes.startsWith(bytes, at, "[Instance]")) {
                    defining.set(starts.size());
                    unusual.set(starts.size(), !Bytes.startsWith(bytes, at, "[Typedef]"));
                }
                starts.add(line);
                hasId = false;
            } else if (first == 'i' && Bytes.startsWith(bytes, at, "id:")) {
                idLines.add(line);
                if (hasId) {
                    unusual.set(starts.size() - 1);
                }
                hasId = true;
            } else if (first == 'a' && Bytes.startsWith(bytes, at, "alt_id:")) {
                idLines.add(line);
            } else if (first < 'a' && first != '\n' && first != '!' && first != 0) {
                unusual.set(starts.size() - 1);
            }
        }
        starts.add(bytes.length);
    }

    private int skipIndent(int line) {
        int at = line;
        while (at < bytes.length && (bytes[at] == ' ' || bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    TextFile file() {
        return file;
    }

    OboIds ids() {
        return ids;
    }

    int count() {
        return starts.size() - 1;
    }

    /** The offset of a section's first line; the text's length for one past the last. */
    int start(int number) {
        return starts.get(number);
    }

    /** The offsets of all lines with the tag {@code id} or {@code alt_id}, in order. */
    IntList idLines() {
        return idLines;
    }

    /** Whether the section may give other stanzas their meaning. */
    boolean isDefining(int number) {
        return defining.get(number);
    }

    /** Whether the section has a line that starts unlike any that tools write, so that it may be malformed. */
    boolean isUnusual(int number) {
        return unusual.get(number);
    }

    /** Gives the statements of some sections, and advances the progress by their length. */
    void read(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        ids.idspaces().forEach(sink::prefix);
        ClauseMapping mapping = new ClauseMapping(ids, file.name(), base, sink);
        long unreported = 0;
        for (int number = chosen.nextSetBit(0); number >= 0; number = chosen.nextSetBit(number + 1)) {
            List<Stanza> stanzas = stanzas(number);
            for (Stanza stanza : stanzas) {
                if (stanza != stanzas.get(0)) {
                    String message =
                            "[" + stanza.title() + "] is missing above this id, which is taken to start a stanza";
                    sink.warning(
                            new Problem(file.name(), stanza.clauses().get(0).line(), 1, message));
                }
                mapping.map(stanza);
            }
            unreported += start(number + 1) - start(number);
            if (number % SECTIONS_PER_REPORT == 0) {
                progress.checkCancelled();
                progress.advance(unreported);
                unreported = 0;
            }
        }
        progress.advance(unreported);
    }

    List<Stanza> stanzas(int number) throws InputException {
        int at = start(number);
        int line = file.lineAt(at);
        String title = "";
        if (number > 0) {
            title = titleAt(at);
            at = Bytes.indexOf(bytes, '\n', at) + 1;
            line++;
        }
        List<Clause> clauses = new ArrayList<>();
        for (; at < start(number + 1); at = Bytes.indexOf(bytes, '\n', at) + 1, line++) {
            int first = skipIndent(at);
            // No OBO tool writes '#' comments, but people do, above the header.
            if (first < bytes.length && bytes[first] != '\n' && bytes[first] != '!' && bytes[first] != '#') {
                clauses.add(clauseAt(at, line));
            }
        }
        return number == 0
                ? List.of(new Stanza(StanzaKind.HEADER, "", "", clauses))
                : splitAtIds(number, title, clauses);
    }

    private String titleAt(int offset) throws InputException {
        if (Bytes.startsWith(bytes, offset, "[Term]\n")) {
            return "Term";
        }
        String text = file.text(offset, Bytes.indexOf(bytes, '\n', offset));
        Matcher title = TITLE.matcher(text);
        if (!title.matches()) {
            throw file.errorAt(
                    offset, "expected [Term], [Typedef] or [Instance], but found '" + Quotation.of(text) + "'");
        }
        return title.group(1);
    }

    Clause clauseAt(int offset, int line) throws InputException {
        String text = file.text(offset, Bytes.indexOf(bytes, '\n', offset));
        try {
            return ClauseParser.parse(text, line);
        } catch (ClauseParser.Malformed e) {
            throw file.errorAt(offset + text.substring(0, e.index).getBytes(UTF_8).length, e.getMessage());
        }
    }

    private List<Stanza> splitAtIds(int number, String title, List<Clause> clauses) throws InputException {
        List<Stanza> stanzas = new ArrayList<>(1);
        String id = null;
        int first = 0;
        for (int i = 0; i < clauses.size(); i++) {
            Clause clause = clauses.get(i);
            if (!clause.tag().equals("id")) {
                continue;
            }
            if (!clause.hasForm("i")) {
                throw file.errorAt(file.lineStart(clause.line()), "an id must be one word");
            }
            if (id != null) {
                stanzas.add(new Stanza(StanzaKind.titled(title), title, id, clauses.subList(first, i)));
                first = i;
            }
            id = clause.words().get(0);
        }
        if (id == null) {
            throw file.errorAt(start(number), "this stanza has no id");
        }
        stanzas.add(new Stanza(StanzaKind.titled(title), title, id, clauses.subList(first, clauses.size())));
        return stanzas;
    }
}
