package org.triptych.rdf.internal.rdfxml;

import java.util.List;
import java.util.function.Function;
import org.triptych.rdf.Blank;
import org.triptych.rdf.internal.edit.CommentPart;
import org.triptych.rdf.internal.edit.DocumentPart;
import org.triptych.rdf.internal.edit.SubjectPart;
import org.triptych.rdf.internal.edit.TreePrinter;
import org.triptych.rdf.internal.edit.ValuePart;

/** Prints an edited tree of RDF/XML. An element that has lost all its children becomes self-closing. */
final class RdfXmlTreePrinter extends TreePrinter {

    RdfXmlTreePrinter(String newline, Function<Blank, String> labels) {
        super(newline, labels);
    }

    @Override
    protected void print(DocumentPart part) {
        if (part instanceof SubjectPart node) {
            printNode(node);
        } else if (part instanceof ValuePart value) {
            printValue(value);
        } else {
            write(((CommentPart) part).text);
        }
    }

    private void printNode(SubjectPart node) {
        write(node.head);
        List<DocumentPart> parts =
                node.parts.stream().filter(DocumentPart::stays).toList();
        if (parts.isEmpty() && (node.selfClosing || !node.parts.isEmpty())) {
            write("/>");
            return;
        }
        write(">");
        printAll(parts);
        write(node.tail + node.endTag);
    }

    private void printValue(ValuePart value) {
        write(value.text);
        if (value.node != null) {
            printNode(value.node);
        }
        if (value.members != null) {
            printAll(value.members);
        }
        write(value.close);
    }

    private void printAll(List<? extends DocumentPart> parts) {
        for (DocumentPart part : parts) {
            write(part.spaceBefore);
            print(part);
        }
    }
}
