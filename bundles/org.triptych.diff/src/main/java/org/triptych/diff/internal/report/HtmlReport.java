package org.triptych.diff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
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
    public void write(Comparison comparison, boolean unfold) throws IOException {
        Summary summary = Summary.of(comparison);
        String oldName = escape(comparison.oldVersion().name());
        String newName = escape(comparison.newVersion().name());
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>" + oldName + " → "
                + newName
                + "</title>\n<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n<header>\n<h1>"
                + summary.aboutEntities() + "</h1>\n<p><code>" + oldName + "</code> → <code>" + newName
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

    private void write(EntityChange entity, boolean open) throws IOException {
        out.write("<details class=\"" + entity.kind().word() + "\"" + (open ? " open" : "") + "><summary"
                + tooltip(entity.iri()) + "><span class=\"sign\">"
                + escape(entity.kind().sign()) + "</span> <b>" + escape(entity.label()) + "</b> <small>"
                + escape(entity.qualifier())
                + "</small></summary><table>\n");
        for (Change change : entity.changes()) {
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

    private static String escape(String text) {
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
