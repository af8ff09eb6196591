package org.triptych.diff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Summary;
import org.triptych.diff.Wording;
import org.triptych.rdf.Iri;

/**
 * Writes a comparison as one HTML page that loads no fonts, images or scripts from outside. It reads well without
 * scripts too.
 */
public final class HtmlReport {

    /** Past this many entities they start folded, so that a browser opens the page at once. */
    private static final int MOST_UNFOLDED = 500;

    private final Writer out;

    public HtmlReport(Writer out) {
        this.out = out;
    }

    /** @param unfold whether what was only rewritten is on view from the start */
    public void write(Comparison comparison, List<BreakingChange> breaking, boolean unfold) throws IOException {
        Summary summary = Summary.of(comparison);
        String oldName = escape(comparison.oldVersion().name());
        String newName = escape(comparison.newVersion().name());
        writeHead(
                comparison.oldVersion().name() + " → " + comparison.newVersion().name());
        out.write(
                "<header>\n<h1>" + summary.aboutEntities() + "</h1>\n<p><code>" + oldName + "</code> → <code>" + newName
                        + "</code></p>\n<p>"
                        + summary.aboutStatements() + "</p>\n");
        for (Problem warning : comparison
                .warnings()
                .subList(0, Math.min(10, comparison.warnings().size()))) {
            out.write("<p class=\"warning\">" + escape(warning.toString()) + "</p>\n");
        }
        out.write("</header>\n<nav>\n");
        for (Map.Entry<ChangeKind, Integer> kind : summary.entities().entrySet()) {
            out.write("<a class=\"" + kind.getKey().word() + "\" href=\"#"
                    + kind.getKey().word() + "\">" + escape(kind.getKey().sign()) + " " + Counts.of(kind.getValue())
                    + " " + kind.getKey().heading().toLowerCase(Locale.ROOT) + "</a>\n");
        }
        out.write("<input type=\"search\" placeholder=\"Search\" aria-label=\"Search\" hidden>\n</nav>\n<main>\n");
        writeList(
                "breaking",
                ReportPhrases.breakingHeading(breaking),
                breaking.stream()
                        .map(change -> name(change.entity()) + ": " + escape(change.description()))
                        .toList());
        writeList(
                "files",
                ReportPhrases.filesHeading(comparison.files()),
                comparison.files().stream()
                        .map(file -> "<code>" + escape(file.title()) + "</code>: " + escape(file.outcome()))
                        .toList());
        ChangeKind section = null;
        ReportSections sections = ReportSections.of(comparison);
        for (EntityChange entity : sections.meaningful()) {
            if (entity.kind() != section) {
                section = entity.kind();
                out.write("<h2 id=\"" + section.word() + "\">" + section.heading() + "</h2>\n");
            }
            write(entity, comparison.entities().size() <= MOST_UNFOLDED);
        }
        if (!sections.rewritten().isEmpty()) {
            out.write("<details id=\"rewritten\"" + (unfold ? " open" : "") + "><summary>" + sections.heading()
                    + "</summary>\n");
            for (EntityChange entity : sections.rewritten()) {
                write(entity, sections.rewritten().size() <= MOST_UNFOLDED);
            }
            out.write("</details>\n");
        }
        out.write("</main>\n<footer>Compared by Triptych</footer>\n<script>\n" + resource("report.js")
                + "</script>\n</body>\n</html>\n");
    }

    /** Up to the start of the body. */
    public void writeHead(String title) throws IOException {
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>" + escape(title)
                + "</title>\n<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n");
    }

    private void writeList(String id, String heading, List<String> items) throws IOException {
        if (!items.isEmpty()) {
            out.write("<section id=\"" + id + "\"><h3>" + heading + "</h3><ul>\n<li>"
                    + String.join("</li>\n<li>", items) + "</li>\n</ul></section>\n");
        }
    }

    private static String name(EntityChange entity) {
        String detail = (entity.qualifier() + " " + entity.place()).strip();
        return "<b>" + escape(entity.label()) + "</b> <small>" + escape(detail) + "</small>";
    }

    public void write(EntityChange entity, boolean open) throws IOException {
        String opening = open ? " open" : "";
        out.write("<details class=\"" + entity.kind().word() + "\"" + opening + "><summary" + tooltip(entity.iri())
                + "><span class=\"sign\">" + escape(entity.kind().sign()) + "</span> " + name(entity)
                + "</summary><table>\n");
        for (Change change : ReportPhrases.rowsOf(entity)) {
            write(change, false);
        }
        out.write("</table></details>\n");
    }

    private void write(Change change, boolean annotation) throws IOException {
        String style = styleOf(change) + (annotation ? " annotation" : "");
        out.write("<tr class=\"" + style + "\"><th" + tooltip(change.property()) + "><span class=\"sign\">"
                + change.sign() + "</span> " + escape(change.propertyName()) + "</th>");
        String note = ReportPhrases.note(change).isEmpty() ? "" : " <small>" + ReportPhrases.note(change) + "</small>";
        if (change.isReworded()) {
            Wording wording = Wording.compare(change.before(), change.after());
            out.write("<td>" + ReportPhrases.marked(wording.before(), HtmlReport::escape, "<del>", "</del>")
                    + "</td><td>" + ReportPhrases.marked(wording.after(), HtmlReport::escape, "<ins>", "</ins>") + note
                    + "</td>");
        } else {
            out.write("<td colspan=\"2\">" + escape(change.value()) + note + "</td>");
        }
        out.write("</tr>\n");
        for (Change nested : change.annotations()) {
            write(nested, true);
        }
    }

    private static String styleOf(Change change) {
        if (change.before() == null) {
            return "added";
        }
        return change.after() == null ? "removed" : "changed";
    }

    private static String tooltip(Iri iri) {
        return iri == null ? "" : " title=\"" + escape(iri.value()) + "\"";
    }

    public static String escape(String text) {
        return ReportPhrases.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = HtmlReport.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }
}
