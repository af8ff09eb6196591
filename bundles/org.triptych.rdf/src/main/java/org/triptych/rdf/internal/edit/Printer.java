package org.triptych.rdf.internal.edit;

import java.util.List;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.write.Spelling;

/** Puts a layout together again. What was not touched comes out as it was read. */
final class Printer {
    private final StringBuilder out = new StringBuilder();
    private final boolean xml;
    private final String newline;
    private final Labels labels;
    private boolean inComment;

    Printer(Syntax syntax, String newline, Labels labels) {
        this.xml = syntax == Syntax.RDF_XML;
        this.newline = newline;
        this.labels = labels;
    }

    String print(Layout layout) {

        for (Part part : layout.parts) {
            if (!part.stays()) {
                continue;
            }
            write(out.isEmpty() ? layout.start : part.wasFirst && !part.startsLine() ? newline : part.lead);
            if (part instanceof Node node) {
                print(node);
            } else if (part instanceof Note note) {
                print(note);
            }
        }
        out.append(layout.wasEmpty && !out.isEmpty() ? newline : layout.end);
        return out.toString();
    }

    private void write(String text) {
        if (inComment && !text.isEmpty()) {
            out.append(text.startsWith("\n") || text.startsWith("\r") ? "" : newline);
            inComment = false;
        }
        out.append(text);
    }

    private void print(Note note) {
        write(note.text);
        inComment = !xml && note.kind == Note.Kind.COMMENT;
    }

    private void print(Node node) {
        write(node.head.print(labels::of));
        if (!xml) {
            printTurtle(node);
            return;
        }
        List<Part> parts = node.parts.stream().filter(Part::stays).toList();
        if (parts.isEmpty() && (node.selfClosing || !node.parts.isEmpty())) {
            write("/>");
            return;
        }
        write(">");
        for (Part part : parts) {
            write(part.lead);
            if (part instanceof Entry entry) {
                printValue(entry);
            } else {
                print((Note) part);
            }
        }
        write(node.tail + node.endTag);
    }

    private void printValue(Entry entry) {
        write(entry.text.print(labels::of));
        if (entry.node != null) {
            print(entry.node);
        }
        for (int i = 0; entry.members != null && i < entry.members.size(); i++) {
            Entry member = entry.members.get(i);
            write(member.lead.isEmpty() && i > 0 && !xml ? " " : member.lead);
            printValue(member);
        }
        write(entry.close);
    }

    private void printTurtle(Node node) {
        List<Entry> entries = node.entries().filter(Part::stays).toList();
        String usualLead = node.usualLead(newline);
        int next = 0;
        for (Part part : node.parts) {
            if (part instanceof Note note && note.stays()) {
                write(note.lead);
                print(note);
            } else if (part instanceof Entry entry && entry.stays()) {
                boolean continued = next > 0 && continues(entries.get(next - 1), entry);
                write(lead(node, entry, next == 0, continued, usualLead) + (continued ? "" : entry.property));
                printValue(entry);
                String wanted =
                        ++next == entries.size() ? node.lastSeparator : continues(entry, entries.get(next)) ? "," : ";";
                write(separator(entry, wanted, entries));
            }
        }
        write(node.tail);
    }

    private static boolean continues(Entry previous, Entry entry) {
        return previous.statement().predicate().equals(entry.statement().predicate())
                && (entry.continued || previous.separator.equals(","));
    }

    private String lead(Node node, Entry entry, boolean isFirst, boolean continued, String usualLead) {
        if (isFirst) {
            boolean fits = entry.wasFirst && (!inComment || entry.startsLine());
            return fits && !entry.lead.isEmpty() || entry.lead.equals(node.firstLead)
                    ? entry.lead
                    : inComment ? usualLead : node.firstLead.isEmpty() ? " " : node.firstLead;
        }
        if (continued != entry.continued) {
            return continued ? usualLead + (usualLead.endsWith("\t") ? "\t" : Spelling.STEP) : usualLead;
        }
        return (entry.wasFirst || inComment) && !entry.startsLine() ? usualLead : entry.lead;
    }

    private static String separator(Entry entry, String wanted, List<Entry> siblings) {
        if (wanted.isEmpty()) {
            return entry.gap.isBlank() ? "" : entry.gap;
        }
        if (entry.separator.startsWith(wanted)) {
            return entry.gap + entry.separator;
        }
        String usualGap = siblings.stream()
                .filter(other -> other.separator.equals(wanted) && other.gap.isBlank())
                .map(other -> other.gap)
                .findFirst()
                .orElse(" ");
        return (entry.gap.isBlank() ? usualGap : entry.gap) + wanted;
    }
}
