package org.triptych.rdf.internal.edit;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.StatementFormatter;

/** What {@link TreeInPlaceEditor} must know of a syntax that writes subjects with their properties. */
public interface TreeSyntax {

    /**
     * What is declared around new text.
     *
     * @param prefixes those that hold throughout the body, without their colon
     * @param declarations the value of each declaration, by the name that the scanner gave it
     * @param scopes the {@link SubjectPart#scope} of each node
     * @param writesStringDatatype whether plain strings are written with their datatype
     */
    record Surroundings(
            Map<String, String> prefixes,
            Map<String, String> declarations,
            Set<String> scopes,
            boolean writesStringDatatype) {}

    /** Scans a text into a tree, and fails with {@link TextCursor#require} where it cannot. */
    DocumentTree scan(TextCursor in, EditSource source, String newline) throws InputException;

    /** Whether text in the donor's syntax is valid in this one, and is scanned by the same scanner. */
    boolean borrowsFrom(Syntax donor);

    Abbreviations abbreviations();

    StatementFormatter formatter(BlankNodeForest forest, Surroundings around, Function<Blank, String> labels);

    TreePrinter printer(String newline, Function<Blank, String> labels);

    /** The indentation of a block in a document that has none yet. */
    String firstIndent();

    /** Whether a document may gain its first {@link GraphBlock}. */
    boolean hasGraphBlocks();

    /** Whether each statement stands in full on a line of its own. */
    default boolean isLineBased() {
        return !abbreviations().nesting();
    }
}
