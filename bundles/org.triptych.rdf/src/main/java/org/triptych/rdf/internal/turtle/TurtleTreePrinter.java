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
import org.triptych.rdf.internal.write.StatementFormatter;

/**
 * Prints an edited tree of the Turtle family, and mends the commas, semicolons and dots between the values that are
 * left.
 */
final class TurtleTreePrinter extends TreePrinter {

    TurtleTreePrinter(String newline, Function<Blank, String> labels) {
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
            write(i == 0 ? parts.get(i).spaceBefore : spaceAfterOthers(parts.get(i)));
            print(parts.get(i));
            if (i < last && parts.get(i) instanceof SubjectPart node && node.unterminated) {
                write(" .");
            }
        }
        write(graph.tail);
    }

    private void printNode(SubjectPart node) {
        write(node.head);
        List<ValuePart> values = node.values().filter(DocumentPart::stays).toList();
        String usualSpace = node.usualSpace(newline);
        int next = 0;
        for (DocumentPart part : node.parts) {
            if (part instanceof CommentPart comment && comment.stays()) {
                write(comment.spaceBefore);
                print(comment);
            } else if (part instanceof ValuePart value && value.stays()) {
                boolean continued = next > 0 && continues(values.get(next - 1), value);
                write(next == 0 ? firstSpace(node, value, usualSpace) : laterSpace(value, continued, usualSpace));
                write(continued ? "" : value.property);
                printValue(value);
                printAnnotations(value);
                String wanted = ++next == values.size() ? node.lastSeparator : between(value, values.get(next));
                write(separator(value, wanted, values));
            }
        }
        // A reified triple may stand without properties.
        write(values.isEmpty() && node.lastSeparator.equals(".") ? " ." : node.tail);
    }

    private void printValue(ValuePart value) {
        write(value.text);
        if (value.node != null) {
            printNode(value.node);
        }
        for (int i = 0; value.members != null && i < value.members.size(); i++) {
            ValuePart member = value.members.get(i);
            write(member.spaceBefore.isEmpty() && i > 0 ? " " : member.spaceBefore);
            printValue(member);
        }
        write(value.close);
    }

    private void printAnnotations(ValuePart value) {
        boolean afterBareReifier = false;
        for (ValuePart annotation : value.annotations()) {
            if (!annotation.stays()) {
                continue;
            }
            String reifier = print(annotation.text);
            boolean hasBlock = annotation.node != null && annotation.node.stays();
            // An annotation block must not be empty, and would be taken for that of a reifier which stands alone
            // before it. A ~ avoids both.
            if (!reifier.startsWith("~") && (afterBareReifier || reifier.isEmpty() && !hasBlock)) {
                reifier = "~ " + reifier;
            }
            write(annotation.spaceBefore + (hasBlock ? reifier : reifier.stripTrailing()));
            if (hasBlock) {
                printNode(annotation.node);
            }
            afterBareReifier = !hasBlock && !reifier.endsWith("|}");
        }
    }

    private static boolean continues(ValuePart previous, ValuePart value) {
        return previous.statement().predicate().equals(value.statement().predicate())
                && (value.continued || previous.separator.equals(","));
    }

    private static String between(ValuePart previous, ValuePart value) {
        return continues(previous, value) ? "," : ";";
    }

    private String firstSpace(SubjectPart node, ValuePart value, String usualSpace) {
        boolean fits = value.wasFirst && (!isInLineComment() || value.startsLine());
        if (fits && !value.spaceBefore.isEmpty() || value.spaceBefore.equals(node.firstSpace)) {
            return value.spaceBefore;
        }
        if (isInLineComment()) {
            return usualSpace;
        }
        return node.firstSpace.isEmpty() ? " " : node.firstSpace;
    }

    private String laterSpace(ValuePart value, boolean continued, String usualSpace) {
        if (continued && !value.continued) {
            return usualSpace + (usualSpace.endsWith("\t") ? "\t" : StatementFormatter.INDENT);
        }
        boolean needsLine = (value.wasFirst || isInLineComment()) && !value.startsLine();
        return continued != value.continued || needsLine ? usualSpace : value.spaceBefore;
    }

    private static String separator(ValuePart value, String wanted, List<ValuePart> siblings) {
        if (wanted.isEmpty()) {
            return value.gap.isBlank() ? "" : value.gap;
        }
        if (value.separator.startsWith(wanted)) {
            return value.gap + value.separator;
        }
        String usualGap = siblings.stream()
                .filter(other -> other.separator.equals(wanted) && other.gap.isBlank())
                .map(other -> other.gap)
                .findFirst()
                .orElse(" ");
        return (value.gap.isBlank() ? usualGap : value.gap) + wanted;
    }
}
