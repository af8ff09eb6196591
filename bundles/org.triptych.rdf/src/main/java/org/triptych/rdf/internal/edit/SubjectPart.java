package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.Spelling;

/** A subject with its properties: a block of Turtle, its brackets, or a node element of RDF/XML. */
public final class SubjectPart extends DocumentPart {
    public Term subject;
    /** The graph whose braces it stands in; null outside braces. */
    public Term graph;
    /** The subject as written, or the start tag without its end. */
    public LabelledText head;
    /** What the head itself states: a type and attributes, a reified triple, or everything if the node cannot be taken apart. */
    public List<Statement> stated = List.of();

    public List<DocumentPart> parts = new ArrayList<>();
    /** What follows the parts, up to the end tag. */
    public String tail = "";
    /** The indentation of the line that it starts on. */
    public String margin = "";
    /** Whether it is kept whole or not at all. */
    public boolean sealed;
    /** Whether it was written without entries. */
    public boolean bare;

    /** Turtle: what follows the last entry, a dot, a semicolon or nothing. */
    public String lastSeparator = "";
    /** TriG: whether it ends at the closing brace, without a dot. */
    public boolean unterminated;
    /** Turtle: the white space before the first entry. */
    public String firstLead = " ";

    /** XML: the end tag. */
    public String endTag = "";

    public boolean selfClosing;
    /** XML: a head and end tag that state nothing. Null if the element is also its parent's property. */
    public LabelledText plainHead;

    public String plainEndTag;
    /** XML: the language, base and namespaces that elements below the root set for this one, and for its parts. */
    public String outerScope = "";

    public String scope = "";

    public Stream<ValuePart> entries() {
        return parts.stream().filter(ValuePart.class::isInstance).map(ValuePart.class::cast);
    }

    boolean states(Statement statement) {
        return stated.contains(statement) || entries().anyMatch(entry -> entry.stated.contains(statement));
    }

    @Override
    public boolean stays() {
        return !dropped && (bare || !stated.isEmpty() || entries().anyMatch(DocumentPart::stays));
    }

    @Override
    Term topic() {
        return subject;
    }

    /** The white space before an entry that starts a line. */
    public String usualLead(String newline) {
        return entries()
                .filter(entry -> entry.startsLine() && !entry.continued)
                .findFirst()
                .map(entry -> newline + entry.indent())
                .orElse(newline + margin + Spelling.STEP);
    }

    @Override
    Object slot() {
        return List.of(subject, entries().limit(1).map(ValuePart::slot).toList());
    }
}
