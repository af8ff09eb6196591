package org.triptych.diff;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.internal.report.HtmlReport;
import org.triptych.diff.internal.report.JsonReport;
import org.triptych.diff.internal.report.MarkdownReport;
import org.triptych.diff.internal.report.RdfPatch;
import org.triptych.diff.internal.report.SparqlPatch;
import org.triptych.diff.internal.report.TextReport;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementView;
import org.triptych.rdf.tools.DocumentSet;

/** Writes a comparison for people or programs. The same comparison always gives the same bytes. */
public final class Report {

    /** The most that a comment on GitHub holds, in characters. */
    public static final int COMMENT_LENGTH = 65_536;

    /** The shortest limit that leaves room for the summary. */
    public static final int SHORTEST_LIMIT = 1_000;

    /** The forms of a report. */
    public enum Format {
        TEXT,
        SUMMARY,
        JSON,
        MARKDOWN,
        HTML,
        /** An update that turns the old version into the new in any store. */
        SPARQL,
        /** RDF Patch. */
        PATCH
    }

    private final Format format;
    private boolean colour;
    private boolean statements;
    private boolean breakingInSummary;
    private int maxLength = COMMENT_LENGTH;

    public Report(Format format) {
        this.format = format;
    }

    /** Whether text is coloured for a terminal. */
    public Report colour(boolean on) {
        colour = on;
        return this;
    }

    /** Whether text lists each change's statements, with their lines. */
    public Report statements(boolean on) {
        statements = on;
        return this;
    }

    /** Whether the summary of two single files opens with what can break users, as every other report does. */
    public Report breakingInSummary(boolean on) {
        breakingInSummary = on;
        return this;
    }

    /** The most characters that Markdown may take; 0 for no limit. What does not fit is counted at the end. */
    public Report maxLength(int characters) {
        if (characters != 0 && characters < SHORTEST_LIMIT) {
            throw new RefusedException("the length must be at least " + SHORTEST_LIMIT + ", or 0 for no limit");
        }
        maxLength = characters;
        return this;
    }

    /** @throws RefusedException if the format cannot hold this comparison; nothing has been written then */
    public void write(Comparison comparison, Writer out) throws IOException {
        if (statements || format == Format.SPARQL || format == Format.PATCH) {
            refuseView(comparison.oldVersion());
            refuseView(comparison.newVersion());
        }
        boolean unfold = comparison.unfoldsRewritten();
        boolean isPatch = format == Format.SPARQL || format == Format.PATCH;
        List<BreakingChange> breaking = isPatch ? List.of() : comparison.breakingChanges(Progress.NONE);
        switch (format) {
            case TEXT -> new TextReport(out, colour, statements).write(comparison, breaking, unfold);
            case SUMMARY ->
                new TextReport(out, colour, false)
                        .writeSummary(comparison, isSummaryOfCountsAlone(comparison) ? List.of() : breaking);
            case JSON -> new JsonReport(out).write(comparison, breaking);
            case MARKDOWN ->
                new MarkdownReport(maxLength == 0 ? Integer.MAX_VALUE : maxLength)
                        .write(comparison, breaking, unfold, out);
            case HTML -> new HtmlReport(out).write(comparison, breaking, unfold);
            case SPARQL -> new SparqlPatch(out).write(wholeDelta(comparison), comparison.oldVersion());
            case PATCH -> new RdfPatch(out).write(wholeDelta(comparison));
        }
    }

    /** Programs read the summary of two single files by its lines. */
    private boolean isSummaryOfCountsAlone(Comparison comparison) {
        return !breakingInSummary && comparison.files().isEmpty();
    }

    private static void refuseView(StatementSet version) {
        if (version instanceof StatementView view) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    view.viewOf() + " have no RDF statements to list or to patch; choose another format");
        }
    }

    private static Delta wholeDelta(Comparison comparison) {
        if (comparison.oldVersion() instanceof DocumentSet && comparison.newVersion() instanceof DocumentSet) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "a patch is for one file; name the file, and not a folder or several files");
        }
        if (comparison.isFiltered()) {
            throw new RefusedException("a patch holds the whole delta, so it takes no filter");
        }
        return comparison.delta();
    }
}
