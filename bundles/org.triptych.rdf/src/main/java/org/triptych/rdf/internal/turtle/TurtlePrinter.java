package org.triptych.rdf.internal.turtle;

import java.util.List;
import java.util.function.Function;
import org.triptych.rdf.Blank;
import org.triptych.rdf.internal.edit.CommentPart;
import org.triptych.rdf.internal.edit.DocumentPart;
import org.triptych.rdf.internal.edit.GraphBlock;
import org.triptych.rdf.internal.edit.SubjectPart;
import org.triptych.rdf.internal.edit.TreePrinter;
import org.triptych.rdf.internal.edit.ValuePart;
import org.triptych.rdf.internal.write.Spelling;

/** Prints an edited layout of the Turtle family, and mends the commas, semicolons and dots between what is left. */
final class TurtlePrinter extends TreePrinter {

    TurtlePrinter(String newline, Function<Blank, String> labels) {
        super(newline, labels);
    }

    @Override
    protected void print(DocumentPart part) {
        if (part instanceof SubjectPart node) {
            printNode(node);
        } else if (part instanceof GraphBlock graph) {
            printGraph(graph);
        } else if (CommentPart.isComment(part)) {
            writeLineComment(((CommentPart) part).text);
        } else {
            write(((CommentPart) part).text);
        }
    }

    private void printGraph(GraphBlock graph) {
        write(graph.head);
        List<DocumentPart> parts =
                graph.parts.stream().filter(DocumentPart::stays).toList();
        int last = parts.size() - 1;
        while (last >= 0 && CommentPart.isComment(parts.get(last))) {
            last--;
        }
        for (int i = 0; i < parts.size(); i++) {
            write(i == 0 ? parts.get(i).lead : leadAfterOthers(parts.get(i)));
            print(parts.get(i));
            if (i < last && parts.get(i) instanceof SubjectPart node && node.unterminated) {
                write(" .");
            }
        }
        write(graph.tail);
    }

    private void printNode(SubjectPart node) {
        write(node.head);
        List<ValuePart> entries = node.entries().filter(DocumentPart::stays).toList();
        String usualLead = node.usualLead(newline);
        int next = 0;
        for (DocumentPart part : node.parts) {
            if (part instanceof CommentPart note && note.stays()) {
                write(note.lead);
                print(note);
            } else if (part instanceof ValuePart entry && entry.stays()) {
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

    private void printValue(ValuePart entry) {
        write(entry.text);
        if (entry.node != null) {
            printNode(entry.node);
        }
        for (int i = 0; entry.members != null && i < entry.members.size(); i++) {
            ValuePart member = entry.members.get(i);
            write(member.lead.isEmpty() && i > 0 ? " " : member.lead);
            printValue(member);
        }
        write(entry.close);
    }

    private void printAnnotations(ValuePart entry) {
        boolean afterBareReifier = false;
        for (ValuePart annotation : entry.annotations()) {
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

    private static boolean continues(ValuePart previous, ValuePart entry) {
        return previous.statement().predicate().equals(entry.statement().predicate())
                && (entry.continued || previous.separator.equals(","));
    }

    private static String between(ValuePart previous, ValuePart entry) {
        return continues(previous, entry) ? "," : ";";
    }

    private String firstLead(SubjectPart node, ValuePart entry, String usualLead) {
        boolean fits = entry.wasFirst && (!isInLineComment() || entry.startsLine());
        if (fits && !entry.lead.isEmpty() || entry.lead.equals(node.firstLead)) {
            return entry.lead;
        }
        if (isInLineComment()) {
            return usualLead;
        }
        return node.firstLead.isEmpty() ? " " : node.firstLead;
    }

    private String laterLead(ValuePart entry, boolean continued, String usualLead) {
        if (continued && !entry.continued) {
            return usualLead + (usualLead.endsWith("\t") ? "\t" : Spelling.STEP);
        }
        boolean needsLine = (entry.wasFirst || isInLineComment()) && !entry.startsLine();
        return continued != entry.continued || needsLine ? usualLead : entry.lead;
    }

    private static String separator(ValuePart entry, String wanted, List<ValuePart> siblings) {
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
