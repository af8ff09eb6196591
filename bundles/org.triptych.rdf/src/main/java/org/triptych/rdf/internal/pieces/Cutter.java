package org.triptych.rdf.internal.pieces;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;

/** Cuts one document into spans, and later parses those that are asked for. */
public sealed interface Cutter permits XmlCutter, TurtleCutter {

    /** Empty if the syntax has no cutter, or if the text is broken or too unusual to be cut with certainty. */
    static Optional<Cutter> cut(RdfDocument document, Progress progress) {
        try {
            if (document.syntax() == Syntax.RDF_XML) {
                return Optional.of(new XmlCutter(document, progress));
            }
            return document.syntax().isTurtleFamily()
                    ? Optional.of(new TurtleCutter(document, progress))
                    : Optional.empty();
        } catch (Uncertain | InputException e) {
            return Optional.empty();
        }
    }

    Spans spans();

    /** What gives all of the text its meaning: the syntax, the base, the default namespace and language. */
    String setting();

    /** What each prefix and entity stands for, by the text that uses it: {@code ex:} or {@code &ex;}. */
    Map<String, String> abbreviations();

    /** What gives one span a meaning of its own: the name of the graph block around it. */
    default String settingOf(int span) {
        return "";
    }

    void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException;
}
