package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.Spelling;

/** A subject with its properties: a block of Turtle, its brackets, or a node element of RDF/XML. */
final class Node extends Part {
    Term subject;
    /** The subject as written, or the start tag without its end. */
    Piece head;
    /** What the head itself states: a type and attributes, or everything if the node cannot be taken apart. */
    List<Statement> stated = List.of();

    List<Part> parts = new ArrayList<>();
    /** What follows the parts, up to the end tag. */
    String tail = "";
    /** The indentation of the line that it starts on. */
    String margin = "";
    /** Whether it is kept whole or not at all. */
    boolean sealed;
    /** Whether it was written without entries. */
    boolean bare;

    /** Turtle: what follows the last entry, a dot, a semicolon or nothing. */
    String lastSeparator = "";
    /** Turtle: the white space before the first entry. */
    String firstLead = " ";

    /** XML: the end tag. */
    String endTag = "";

    boolean selfClosing;
    /** XML: a head and end tag that state nothing. Null if the element is also its parent's property. */
    Piece plainHead;

    String plainEndTag;
    /** XML: the language, base and namespaces that elements below the root set for this one, and for its parts. */
    String outerScope = "";

    String scope = "";

    Stream<Entry> entries() {
        return parts.stream().filter(Entry.class::isInstance).map(Entry.class::cast);
    }

    @Override
    boolean stays() {
        return !dropped && (bare || !stated.isEmpty() || entries().anyMatch(Part::stays));
    }

    @Override
    Term topic() {
        return subject;
    }

    /** The white space before an entry that starts a line. */
    String usualLead(String newline) {
        return entries()
                .filter(entry -> entry.startsLine() && !entry.continued)
                .findFirst()
                .map(entry -> newline + entry.indent())
                .orElse(newline + margin + Spelling.STEP);
    }

    @Override
    Object slot() {
        return List.of(subject, entries().limit(1).map(Entry::slot).toList());
    }
}
