package org.triptych.rdf.internal.pieces;

import java.util.BitSet;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.StatementSink;

/**
 * Cuts a document into spans, such as its top-level elements, without parsing it, and later parses only the spans that
 * are asked for. This makes the diff fast: spans whose bytes are the same in both versions need not be parsed.
 *
 * <p>Equal bytes mean the same only in the same surroundings. So a cutter also reports all that gives the text its
 * meaning: its {@link #setting} and its {@link #abbreviations}. Where it is unsure of one span, it marks that as
 * doubtful. Where it is unsure of the whole, it throws {@link UncertainScanException}, and the document is parsed in
 * full.
 */
public interface Cutter {

    Spans spans();

    /**
     * Returns a text that stands for all that affects the whole document: the syntax, the base, and the default
     * namespace and language. Two versions can be compared by their spans only if this is equal.
     */
    String setting();

    /**
     * Returns what each abbreviation stands for, by the text that uses it, such as {@code ex:} or {@code &ex;}. If two
     * versions disagree on one, each span that holds its text is parsed. That text must end in an ASCII character.
     */
    Map<String, String> abbreviations();

    /** Returns the same for one span: the name of the graph block around it. */
    default String settingOf(int span) {
        return "";
    }

    /**
     * Whether a span could mention this IRI although a search for its last word would not find it, as through a JSON-LD
     * term.
     */
    default boolean mayHide(Iri name) {
        return false;
    }

    void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException;
}
