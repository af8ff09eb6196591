package org.triptych.rdf.internal.rdfxml;

import java.util.List;
import java.util.function.Function;
import org.triptych.rdf.Blank;
import org.triptych.rdf.internal.edit.Entry;
import org.triptych.rdf.internal.edit.Node;
import org.triptych.rdf.internal.edit.Note;
import org.triptych.rdf.internal.edit.Part;
import org.triptych.rdf.internal.edit.Printer;

/** Prints an edited layout of RDF/XML. An element that has lost all of its children closes itself. */
final class XmlPrinter extends Printer {

    XmlPrinter(String newline, Function<Blank, String> labels) {
        super(newline, labels);
    }

    @Override
    protected void print(Part part) {
        if (part instanceof Node node) {
            printNode(node);
        } else if (part instanceof Entry entry) {
            printValue(entry);
        } else {
            write(((Note) part).text);
        }
    }

    private void printNode(Node node) {
        write(node.head);
        List<Part> parts = node.parts.stream().filter(Part::stays).toList();
        if (parts.isEmpty() && (node.selfClosing || !node.parts.isEmpty())) {
            write("/>");
            return;
        }
        write(">");
        printAll(parts);
        write(node.tail + node.endTag);
    }

    private void printValue(Entry entry) {
        write(entry.text);
        if (entry.node != null) {
            printNode(entry.node);
        }
        if (entry.members != null) {
            printAll(entry.members);
        }
        write(entry.close);
    }

    private void printAll(List<? extends Part> parts) {
        for (Part part : parts) {
            write(part.lead);
            print(part);
        }
    }
}
