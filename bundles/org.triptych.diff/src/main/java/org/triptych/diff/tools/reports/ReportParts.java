package org.triptych.diff.tools.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.triptych.core.Problem;
import org.triptych.core.tools.Json;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Report;
import org.triptych.diff.internal.report.HtmlReport;
import org.triptych.diff.internal.report.JsonReport;
import org.triptych.diff.internal.report.MarkdownReport;
import org.triptych.diff.internal.report.ReportPhrases;
import org.triptych.diff.internal.report.TextReport;

/** The parts of the reports, for a report that holds several comparisons. */
public final class ReportParts {

    private ReportParts() {}

    /**
     * The changed entities alone. In JSON they are one array.
     *
     * @param format text, JSON, Markdown or HTML
     */
    public static void writeEntities(Comparison comparison, Report.Format format, boolean colour, Writer out)
            throws IOException {
        switch (format) {
            case JSON -> new JsonReport(out).writeEntities(comparison);
            case MARKDOWN -> MarkdownReport.writeEntities(comparison, out);
            case HTML -> {
                for (EntityChange entity : comparison.entities()) {
                    new HtmlReport(out).write(entity, true);
                }
            }
            default -> new TextReport(out, colour, false).writeEntities(comparison, false);
        }
    }

    /** Up to the start of the body, with the reports' styles. */
    public static void writeHtmlHead(String title, Writer out) throws IOException {
        new HtmlReport(out).writeHead(title);
    }

    /** A user's text, made harmless for a format. */
    public static String escaped(String text, Report.Format format) {
        return switch (format) {
            case JSON -> Json.quoted(text);
            case MARKDOWN -> MarkdownReport.escape(text);
            case HTML -> HtmlReport.escape(text);
            default -> ReportPhrases.visible(text);
        };
    }

    public static String asJson(List<Problem> warnings) {
        return warnings.stream().map(JsonReport::warning).collect(Collectors.joining(", ", "[", "]"));
    }
}
