package org.triptych.query;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.query.tools.LabelLookup;
import org.triptych.rdf.Iri;

/** Whatever answers queries. Nothing here changes it. One query runs at a time. */
public interface Source extends Closeable {
    /** What errors call the text of a query. */
    String QUERY = "query";

    /** A fault at the first place where a word stands in a query. It has no place if the word is not there. */
    static Problem faultAt(String word, String query, String message) {
        if (!query.contains(word)) {
            return new Problem(QUERY, 0, 0, message);
        }
        String before = query.substring(0, query.indexOf(word));
        int line = (int) (before + " ").lines().count();
        return new Problem(QUERY, line, before.length() - before.lastIndexOf('\n'), message);
    }

    /** A query may use these without declaring them. */
    Prefixes prefixes();

    /**
     * @throws InputException that names {@link #QUERY}, for a fault in the text
     * @throws CancellationException as soon as the progress is cancelled
     */
    Report sparql(String text, Results results, Progress progress) throws IOException;

    default Report run(Language language, String text, Results results, Progress progress) throws IOException {
        if (language != Language.SPARQL) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    language.title() + " is for topic maps and topic stores; this source takes SPARQL");
        }
        return sparql(text, results, progress);
    }

    /** What people call these things. One without a label is left out. */
    default Map<Iri, String> labels(Collection<Iri> things, Progress progress) throws IOException {
        return LabelLookup.of(this, things, UnaryOperator.identity(), progress);
    }

    default Guide guide(Progress progress) throws IOException {
        return Guide.sampled(this, progress);
    }

    @Override
    default void close() throws IOException {}
}
