package org.triptych.rdf.internal.pieces;

import java.util.BitSet;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.StatementSink;

/** Cuts one document into spans, and later parses those that are asked for. */
public interface Cutter {

    Spans spans();

    /** What gives all of the text its meaning: the syntax, the base, the default namespace and language. */
    String setting();

    /**
     * What each abbreviation stands for, by the text that uses it, such as {@code ex:} or {@code &ex;}. A span that holds
     * such text is parsed anew if the two versions disagree on it. The text must end in an ASCII character.
     */
    Map<String, String> abbreviations();

    /** What gives one span a meaning of its own: the name of the graph block around it. */
    default String settingOf(int span) {
        return "";
    }

    /** Whether text can mention this IRI without holding its last word, as a JSON-LD term can. */
    default boolean mayHide(Iri name) {
        return false;
    }

    void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException;
}
