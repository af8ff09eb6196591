package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.triptych.core.tools.Counts;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.FileChange;
import org.triptych.diff.Summary;
import org.triptych.diff.Wording;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.DocumentSet;

/**
 * Writes a comparison for a terminal. Without colour, changed words are marked as git marks them: {@code [-old-]} and
 * <code>{+new+}</code>.
 */
public final class TextReport {

    private static final int LONGEST_CONTEXT = 240;
    private static final int MOST_FOLDED = 10;
    private static final String BOLD = "1";
    private static final String DIM = "2";
    private static final String RED = "31";
    private static final String GREEN = "32";
    private static final String YELLOW = "33";

    private final Writer out;
    private final boolean colour;
    private final boolean statements;
    private boolean oldHasLines;
    private boolean newHasLines;

    public TextReport(Writer out, boolean colour, boolean statements) {
        this.out = out;
        this.colour = colour;
        this.statements = statements;
    }

    /** @param unfold whether what was only rewritten is listed in full */
    public void write(Comparison comparison, List<BreakingChange> breaking, boolean unfold) throws IOException {
        writeBreaking(breaking);
        writeEntities(comparison, unfold);
        writeTotals(comparison);
    }

    public void writeSummary(Comparison comparison, List<BreakingChange> breaking) throws IOException {
        writeBreaking(breaking);
        writeTotals(comparison);
    }

    private void writeBreaking(List<BreakingChange> breaking) throws IOException {
        if (breaking.isEmpty()) {
            return;
        }
        out.write(paint(BOLD, ReportPhrases.breakingHeading(breaking)) + "\n\n");
        for (BreakingChange change : breaking) {
            out.write(paint(RED, "*") + " " + name(change.entity()) + ": " + oneLine(change.description()) + "\n");
        }
        out.write("\n");
    }

    public void writeEntities(Comparison comparison, boolean unfold) throws IOException {
        oldHasLines = hasLines(comparison.oldVersion());
        newHasLines = hasLines(comparison.newVersion());
        ReportSections sections = ReportSections.of(comparison);
        ChangeKind section = null;
        for (EntityChange entity : sections.meaningful()) {
            if (entity.kind() != section) {
                section = entity.kind();
                out.write(paint(BOLD, section.heading()) + "\n\n");
            }
            write(entity);
        }
        if (!sections.rewritten().isEmpty()) {
            out.write(paint(BOLD, sections.heading()) + "\n\n");
            if (unfold || statements) {
                for (EntityChange entity : sections.rewritten()) {
                    write(entity);
                }
            } else {
                writeFolded(sections.rewritten());
            }
        }
    }

    private static boolean hasLines(StatementSet version) {
        return version instanceof RdfDocument || version instanceof DocumentSet;
    }

    private void write(EntityChange entity) throws IOException {
        out.write(title(entity) + "\n");
        for (Change change : statements ? entity.changes() : ReportPhrases.rowsOf(entity)) {
            write(change, "    ");
        }
        out.write("\n");
    }

    private void writeFolded(List<EntityChange> entities) throws IOException {
        for (EntityChange entity : entities.subList(0, Math.min(MOST_FOLDED, entities.size()))) {
            out.write(title(entity) + ": " + oneLine(ReportSections.describeRewrites(entity)) + "\n");
        }
        if (entities.size() > MOST_FOLDED) {
            out.write("  and " + Counts.of(entities.size() - MOST_FOLDED, "more entity", "more entities")
                    + "; triptych diff --kind rewritten shows all in full\n");
        }
        out.write("\n");
    }

    private String title(EntityChange entity) {
        return sign(entity.kind().sign()) + " " + name(entity);
    }

    private String name(EntityChange entity) {
        String place = entity.place().isEmpty() ? "" : " " + oneLine(entity.place());
        String qualifier =
                entity.qualifier().isEmpty() ? "" : " " + paint(DIM, "(" + oneLine(entity.qualifier()) + ")");
        return paint(BOLD, oneLine(entity.label())) + qualifier + place;
    }

    private void writeTotals(Comparison comparison) throws IOException {
        if (!comparison.files().isEmpty()) {
            out.write(paint(BOLD, ReportPhrases.filesHeading(comparison.files())) + "\n\n");
            for (FileChange file : comparison.files()) {
                out.write("  " + oneLine(file.title() + ": " + file.outcome()) + "\n");
            }
            out.write("\n");
        }
        Summary summary = Summary.of(comparison);
        out.write(summary.aboutEntities() + "\n");
        if (!comparison.delta().isEmpty()) {
            out.write(summary.aboutStatements() + "\n");
        }
    }

    private void write(Change change, String indent) throws IOException {
        String property = oneLine(change.propertyName());
        String head = indent + sign(change.sign()) + " " + property + (property.isEmpty() ? "" : ": ");
        String deeper = indent + "    ";
        UnaryOperator<String> escape = text -> ReportPhrases.visible(text).replace("\n", "\n" + deeper + "  ");
        String note =
                ReportPhrases.note(change).isEmpty() ? "" : " " + paint(DIM, "(" + ReportPhrases.note(change) + ")");
        if (!change.isReworded()) {
            out.write(head + escape.apply(change.value()) + note + "\n");
        } else if (change.before().length() + change.after().length() < 60) {
            out.write(head + paint(RED, escape.apply(change.before())) + " -> "
                    + paint(GREEN, escape.apply(change.after())) + note + "\n");
        } else {
            Wording wording =
                    Wording.compare(change.before(), change.after()).shortened(LONGEST_CONTEXT, Integer.MAX_VALUE);
            out.write(head.stripTrailing() + note + "\n");
            out.write(deeper + "from " + marked(wording.before(), escape, RED, "[-", "-]") + "\n");
            out.write(deeper + "to   " + marked(wording.after(), escape, GREEN, "{+", "+}") + "\n");
        }
        for (Change annotation : change.annotations()) {
            write(annotation, deeper);
        }
        if (statements) {
            writeStatements(deeper + "old:", oldHasLines, "-", change.removed());
            writeStatements(deeper + "new:", newHasLines, "+", change.added());
        }
    }

    private void writeStatements(String side, boolean hasLines, String sign, List<Statement> list) throws IOException {
        for (Statement statement : list) {
            String place = hasLines ? side + statement.line() : side;
            out.write(paint(DIM, place + " " + sign + " " + ReportPhrases.visible(statement.toString())) + "\n");
        }
    }

    private String marked(
            List<Wording.Run> runs, UnaryOperator<String> escape, String code, String open, String close) {
        return colour
                ? ReportPhrases.marked(runs, escape, "\033[7;" + code + "m", "\033[0m")
                : ReportPhrases.marked(runs, escape, open, close);
    }

    private static String oneLine(String text) {
        return ReportPhrases.visible(text).replace('\n', ' ');
    }

    private String sign(String sign) {
        return switch (sign) {
            case "+" -> paint(GREEN, sign);
            case "-" -> paint(RED, sign);
            default -> paint(YELLOW, sign);
        };
    }

    private String paint(String code, String text) {
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
