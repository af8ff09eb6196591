package org.triptych.rdf.internal.turtle;

import java.util.List;
import java.util.function.Function;
import org.triptych.rdf.Blank;
import org.triptych.rdf.internal.edit.Entry;
import org.triptych.rdf.internal.edit.GraphBlock;
import org.triptych.rdf.internal.edit.Node;
import org.triptych.rdf.internal.edit.Note;
import org.triptych.rdf.internal.edit.Part;
import org.triptych.rdf.internal.edit.Printer;
import org.triptych.rdf.internal.write.Spelling;

/** Prints an edited layout of the Turtle family, and mends the commas, semicolons and dots between what is left. */
final class TurtlePrinter extends Printer {

    TurtlePrinter(String newline, Function<Blank, String> labels) {
        super(newline, labels);
    }

    @Override
    protected void print(Part part) {
        if (part instanceof Node node) {
            printNode(node);
        } else if (part instanceof GraphBlock graph) {
            printGraph(graph);
        } else if (Note.isComment(part)) {
            writeLineComment(((Note) part).text);
        } else {
            write(((Note) part).text);
        }
    }

    private void printGraph(GraphBlock graph) {
        write(graph.head);
        List<Part> parts = graph.parts.stream().filter(Part::stays).toList();
        int last = parts.size() - 1;
        while (last >= 0 && Note.isComment(parts.get(last))) {
            last--;
        }
        for (int i = 0; i < parts.size(); i++) {
            write(i == 0 ? parts.get(i).lead : leadAfterOthers(parts.get(i)));
            print(parts.get(i));
            if (i < last && parts.get(i) instanceof Node node && node.unterminated) {
                write(" .");
            }
        }
        write(graph.tail);
    }

    private void printNode(Node node) {
        write(node.head);
        List<Entry> entries = node.entries().filter(Part::stays).toList();
        String usualLead = node.usualLead(newline);
        int next = 0;
        for (Part part : node.parts) {
            if (part instanceof Note note && note.stays()) {
                write(note.lead);
                print(note);
            } else if (part instanceof Entry entry && entry.stays()) {
                boolean continued = next > 0 && continues(entries.get(next - 1), entry);
                write(next == 0 ? firstLead(node, entry, usualLead) : laterLead(entry, continued, usualLead));
                write(continued ? "" : entry.property);
                printValue(entry);
                printAnnotations(entry);
                String wanted = ++next == entries.size() ? node.lastSeparator : between(entry, entries.get(next));
                write(separator(entry, wanted, entries));
            }
        }
        // A reified triple may stand without properties.
        write(entries.isEmpty() && node.lastSeparator.equals(".") ? " ." : node.tail);
    }

    private void printValue(Entry entry) {
        write(entry.text);
        if (entry.node != null) {
            printNode(entry.node);
        }
        for (int i = 0; entry.members != null && i < entry.members.size(); i++) {
            Entry member = entry.members.get(i);
            write(member.lead.isEmpty() && i > 0 ? " " : member.lead);
            printValue(member);
        }
        write(entry.close);
    }

    private void printAnnotations(Entry entry) {
        boolean afterBareReifier = false;
        for (Entry annotation : entry.annotations()) {
            if (!annotation.stays()) {
                continue;
            }
            String reifier = print(annotation.text);
            boolean hasBlock = annotation.node != null && annotation.node.stays();
            // A block must not be empty, and would belong to a reifier that stands alone before it.
            if (!reifier.startsWith("~") && (afterBareReifier || reifier.isEmpty() && !hasBlock)) {
                reifier = "~ " + reifier;
            }
            write(annotation.lead + (hasBlock ? reifier : reifier.stripTrailing()));
            if (hasBlock) {
                printNode(annotation.node);
            }
            afterBareReifier = !hasBlock && !reifier.endsWith("|}");
        }
    }

    private static boolean continues(Entry previous, Entry entry) {
        return previous.statement().predicate().equals(entry.statement().predicate())
                && (entry.continued || previous.separator.equals(","));
    }

    private static String between(Entry previous, Entry entry) {
        return continues(previous, entry) ? "," : ";";
    }

    private String firstLead(Node node, Entry entry, String usualLead) {
        boolean fits = entry.wasFirst && (!isInLineComment() || entry.startsLine());
        if (fits && !entry.lead.isEmpty() || entry.lead.equals(node.firstLead)) {
            return entry.lead;
        }
        if (isInLineComment()) {
            return usualLead;
        }
        return node.firstLead.isEmpty() ? " " : node.firstLead;
    }

    private String laterLead(Entry entry, boolean continued, String usualLead) {
        if (continued && !entry.continued) {
            return usualLead + (usualLead.endsWith("\t") ? "\t" : Spelling.STEP);
        }
        boolean needsLine = (entry.wasFirst || isInLineComment()) && !entry.startsLine();
        return continued != entry.continued || needsLine ? usualLead : entry.lead;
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
