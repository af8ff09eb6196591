package org.triptych.query.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;

/** A source whose every report repeats the warnings from reading it, for a caller that has no other place to show them. */
public record WarnedSource(Source source, List<Problem> warnings) implements Source {
    /** Opens a source, and tells its warnings to the given consumer. */
    @FunctionalInterface
    public interface Opener {
        Source open(Consumer<Problem> warnings) throws IOException;
    }

    public static Source of(Opener opener) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Source source = opener.open(warnings::add);
        return warnings.isEmpty() ? source : new WarnedSource(source, List.copyOf(warnings));
    }

    @Override
    public Prefixes prefixes() {
        return source.prefixes();
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        return run(Language.SPARQL, text, results, progress);
    }

    @Override
    public Report run(Language language, String text, Results results, Progress progress) throws IOException {
        Report report = source.run(language, text, results, progress);
        Stream<String> all =
                Stream.concat(report.warnings().stream(), warnings.stream().map(Problem::toString));
        return new Report(report.plan(), all.toList());
    }

    @Override
    public Map<Iri, String> labels(Collection<Iri> things, Progress progress) throws IOException {
        return source.labels(things, progress);
    }

    @Override
    public Guide guide(Progress progress) throws IOException {
        return source.guide(progress);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
