package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;

/** Shorthands for comparing texts. */
public final class Compared {

    public static final String PREFIXES = """
            @prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
            """;

    private Compared() {}

    public static RdfDocument document(String text) throws InputException {
        return new RdfDocument(TextFile.of(text, "text", null), RdfDocument.DEFAULT_BASE);
    }

    static Comparison texts(String before, String after, Route route) throws InputException {
        return new TripleDiff().prefer(route).compare(document(before), document(after), Progress.NONE);
    }

    /** Turtle after the usual prefixes, which take two lines. */
    static Comparison turtle(String before, String after) throws InputException {
        return texts(PREFIXES + before, PREFIXES + after, Route.FULL);
    }

    public static String report(Comparison comparison, Report report) throws IOException {
        StringWriter out = new StringWriter();
        report.write(comparison, out);
        return out.toString();
    }

    static String text(Comparison comparison) throws IOException {
        return report(comparison, new Report(Report.Format.TEXT));
    }

    static void assertEachStatementHasOneChange(Comparison comparison) {
        List<Change> changes = comparison.entities().stream()
                .flatMap(entity -> entity.changes().stream())
                .toList();
        assertThat(sorted(changes.stream().flatMap(change -> change.removed().stream())))
                .isEqualTo(sorted(comparison.delta().removed().stream()));
        assertThat(sorted(changes.stream().flatMap(change -> change.added().stream())))
                .isEqualTo(sorted(comparison.delta().added().stream()));
    }

    private static List<String> sorted(Stream<Statement> statements) {
        return statements.map(Statement::toString).sorted().toList();
    }
}
