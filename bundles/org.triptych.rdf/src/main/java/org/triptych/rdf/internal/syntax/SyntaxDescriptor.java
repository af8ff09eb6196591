package org.triptych.rdf.internal.syntax;

import java.io.IOException;
import java.util.Optional;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.UncertainScanException;

/**
 * All that Triptych can do with one syntax. To add a syntax, add a constant to {@link Syntax}, implement this in a
 * package of its own, and list it in {@code Syntaxes}. Only {@link #syntax}, {@link #recognizes} and {@link #read} are
 * needed. {@link #write} adds converting, {@link #cut} the diff's fast path, and {@link #editor} merging and patching in
 * place.
 */
public interface SyntaxDescriptor {

    Syntax syntax();

    default boolean isXml() {
        return false;
    }

    /** Whether the syntax has a word of its own for this property, so that its kind needs no declaration. */
    default boolean isBuiltIn(Iri property) {
        return false;
    }

    /** Whether it writes OWL's axioms, and so holds only the statements that are part of one. */
    default boolean holdsOnlyAxioms() {
        return false;
    }

    /**
     * Whether the syntax cannot avoid making this statement when it writes others, as a Manchester frame declares its
     * entity.
     */
    default boolean isImplied(Statement statement) {
        return false;
    }

    /** Whether {@link #read} takes a streamed text. */
    default boolean canStream() {
        return false;
    }

    /** Whether it can write the triple term or the base direction that this statement has. */
    default boolean holdsRdf12(Statement statement) {
        return false;
    }

    /** Whether a document that starts so is in this syntax. Descriptors are asked in the registry's order. */
    boolean recognizes(FileStart fileStart) throws InputException;

    /** Parses the whole text, and advances the progress by its length in bytes. */
    void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException;

    /**
     * Cuts a document into spans, for the diff's fast path. It is called on a stack that is deep enough for a recursive
     * parser.
     *
     * @throws UncertainScanException if the syntax has no cutter, or the text is too unusual to be cut with certainty
     */
    default Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        throw new UncertainScanException();
    }

    /** As {@link #cut(RdfDocument, Progress)}, and gives the same. A cutter may save time by the spans of another version. */
    default Cutter cut(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        return cut(document, progress);
    }

    /** The result is empty if text in this syntax cannot be merged or patched in place. */
    default Optional<InPlaceEditor> editor() {
        return Optional.empty();
    }

    /** @throws RefusedException if the syntax cannot hold the statements, or is only read */
    default void write(OutputDocument output) throws IOException {
        throw new RefusedException(FailureReason.UNSUPPORTED, syntax().title() + " is read, but not written");
    }
}
