package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.StatementFormatter;

/**
 * A subject with its properties, also called a node: a block of Turtle, a blank node in square brackets, or a node
 * element of RDF/XML.
 */
public final class SubjectPart extends DocumentPart {
    public Term subject;
    /** The graph in whose braces it stands; null outside braces. */
    public Term graph;
    /** The subject as written, or the start tag without its end. */
    public LabelledText head;
    /**
     * What the head itself states: a type and attributes, or a reified triple. For an atomic node, this is everything.
     */
    public List<Statement> headStatements = List.of();

    public List<DocumentPart> parts = new ArrayList<>();
    /** What follows the parts, up to the end tag. */
    public String tail = "";
    /** The indentation of the line that it starts on. */
    public String margin = "";
    /** Whether it cannot be taken apart, and so is kept whole or not at all. */
    public boolean isAtomic;
    /** Whether it was written without values. */
    public boolean wasEmpty;

    /** Turtle: what follows the last value, which is a dot, a semicolon or nothing. */
    public String lastSeparator = "";
    /** TriG: whether it ends at the closing brace, without a dot. */
    public boolean unterminated;
    /** Turtle: the white space before the first value. */
    public String firstSpace = " ";

    /** XML: the end tag. */
    public String endTag = "";

    public boolean selfClosing;
    /**
     * XML: the start tag as a plain {@code rdf:Description}, which states nothing. Null if the element is also its
     * parent's property.
     */
    public LabelledText plainHead;

    public String plainEndTag;
    /** XML: the language, base and namespaces that elements below the root set for this one. */
    public String outerScope = "";

    /** XML: the same for its parts. */
    public String scope = "";

    public Stream<ValuePart> values() {
        return parts.stream().filter(ValuePart.class::isInstance).map(ValuePart.class::cast);
    }

    boolean states(Statement statement) {
        return headStatements.contains(statement) || values().anyMatch(value -> value.stated.contains(statement));
    }

    @Override
    public boolean stays() {
        return !dropped && (wasEmpty || !headStatements.isEmpty() || values().anyMatch(DocumentPart::stays));
    }

    @Override
    Term sortSubject() {
        return subject;
    }

    /** Returns the white space to put before a value that starts a line. */
    public String usualSpace(String newline) {
        return values().filter(value -> value.startsLine() && !value.continued)
                .findFirst()
                .map(value -> newline + value.indent())
                .orElse(newline + margin + StatementFormatter.INDENT);
    }

    @Override
    Object replacementKey() {
        return List.of(subject, values().limit(1).map(ValuePart::replacementKey).toList());
    }
}
