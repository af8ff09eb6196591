package org.triptych.history;

import java.io.IOException;
import java.io.Writer;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.StringJoiner;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Report;
import org.triptych.diff.tools.Fact;
import org.triptych.diff.tools.reports.ReportParts;
import org.triptych.rdf.Iri;

/** Writes a log or a blame, for people or programs. */
public final class HistoryReport {

    private static final int FORMAT_VERSION = 1;
    private static final int LONGEST_AUTHOR = 24;

    private final Report.Format format;
    private final Writer out;
    private boolean colour;

    /** @param format text, JSON, Markdown or HTML; a blame has only the first two */
    public HistoryReport(Report.Format format, Writer out) {
        this.format = format;
        this.out = out;
    }

    /** Whether text is coloured for a terminal. */
    public HistoryReport colour(boolean on) {
        colour = on;
        return this;
    }

    /**
     * Each entry is written as soon as it has been compared.
     *
     * @param title what the log is of
     * @param most how many of the newest entries to write
     */
    public void write(Log log, String title, int most, Progress progress) throws IOException {
        List<LogEntry> entries =
                log.entries().subList(0, Math.min(most, log.entries().size()));
        String count = Counts.of(log.entries().size(), "commit", "commits");
        String extent = entries.size() == log.entries().size()
                ? count
                : "The newest " + Counts.of(entries.size()) + " of " + count;
        writeStart(title, extent, log);
        for (LogEntry entry : entries) {
            out.write(format == Report.Format.JSON && entry != entries.get(0) ? ",\n" : "");
            write(entry.commit(), log.worded(entry, format, colour, progress));
            out.flush();
        }
        log.save();
        out.write(
                switch (format) {
                    case JSON -> "\n]}\n";
                    case HTML -> "</main>\n<footer>Listed by Triptych</footer>\n</body>\n</html>\n";
                    case MARKDOWN -> "";
                    default -> extent + "\n";
                });
    }

    private void writeStart(String title, String extent, Log log) throws IOException {
        switch (format) {
            case JSON ->
                out.write(jsonStart(log.entity().orElse(null), log.notes()) + ", \"total\": "
                        + log.entries().size() + ", \"commits\": [\n");
            case MARKDOWN -> {
                out.write("## History of " + escaped(title) + "\n\n**" + extent + "**\n");
                for (Problem note : log.notes()) {
                    out.write("\n> " + escaped(note.toString()) + "\n");
                }
            }
            case HTML -> {
                ReportParts.writeHtmlHead("History of " + title, out);
                out.write("<header>\n<h1>History of " + escaped(title) + "</h1>\n<p>" + extent + "</p>\n");
                for (Problem note : log.notes()) {
                    out.write("<p class=\"warning\">" + escaped(note.toString()) + "</p>\n");
                }
                out.write("</header>\n<main>\n");
            }
            default -> {
                // Text starts with its first commit, and its notes go to the terminal.
            }
        }
    }

    private String jsonStart(Iri entity, List<Problem> notes) {
        String about = entity == null ? "" : ", \"entity\": " + escaped(entity.value());
        return "{\"version\": " + FORMAT_VERSION + about + ", \"warnings\": " + ReportParts.asJson(notes);
    }

    private void write(Commit commit, String changes) throws IOException {
        String byline = dayOf(commit) + "  " + escaped(commit.author());
        out.write(
                switch (format) {
                    case JSON ->
                        "  {\"id\": " + escaped(commit.id()) + ", " + jsonByline(commit) + ", \"message\": "
                                + escaped(commit.message()) + ", \"entities\": ";
                    case MARKDOWN ->
                        "\n### " + escaped(commit.subject()) + "\n\n`" + commit.shortId() + "` " + byline + "\n\n";
                    case HTML ->
                        "<h2>" + escaped(commit.subject()) + "</h2>\n<p class=\"commit\"><code title=\"" + commit.id()
                                + "\">" + commit.shortId() + "</code> " + byline + "</p>\n";
                    default ->
                        yellow("commit " + commit.shortId()) + "  " + byline + "\n    " + escaped(commit.subject())
                                + "\n\n";
                });
        out.write(changes);
        out.write(format == Report.Format.JSON ? "}" : "");
    }

    public void write(Blame blame) throws IOException {
        if (format == Report.Format.JSON) {
            writeJson(blame);
            return;
        }
        int width = blame.lines().stream()
                .mapToInt(line -> authorOf(line.commit()).length())
                .max()
                .orElse(0);
        out.write(escaped(blame.label()) + "\n\n");
        for (Blame.Line line : blame.lines()) {
            String author = authorOf(line.commit());
            String origin = yellow(line.commit().shortId()) + "  " + dayOf(line.commit()) + "  " + author
                    + " ".repeat(width - author.length());
            out.write(origin + "  " + "    ".repeat(line.fact().depth())
                    + escaped(line.fact().text()).replace('\n', ' ') + "\n");
        }
    }

    private void writeJson(Blame blame) throws IOException {
        StringJoiner facts = new StringJoiner(",\n  ", ", \"facts\": [\n  ", "\n]}\n");
        for (Blame.Line line : blame.lines()) {
            Fact fact = line.fact();
            facts.add(
                    "{\"text\": " + escaped(fact.text()) + ", \"depth\": " + fact.depth() + ", \"line\": " + fact.line()
                            + ", \"commit\": " + escaped(line.commit().id()) + ", " + jsonByline(line.commit()) + "}");
        }
        out.write(jsonStart(blame.entity(), blame.notes()) + facts);
    }

    private String jsonByline(Commit commit) {
        return "\"author\": " + escaped(commit.author()) + ", \"date\": "
                + escaped(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(commit.date()));
    }

    private String authorOf(Commit commit) {
        return escaped(Texts.shortened(commit.author(), LONGEST_AUTHOR));
    }

    private static String dayOf(Commit commit) {
        return commit.date().toLocalDate().toString();
    }

    private String yellow(String text) {
        return colour ? "\033[33m" + text + "\033[0m" : text;
    }

    private String escaped(String text) {
        return ReportParts.escaped(text, format);
    }
}
