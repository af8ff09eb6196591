package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Summary;
import org.triptych.diff.Wording;
import org.triptych.rdf.Statement;

/** For a terminal. Without colour, changed words are marked as git marks them: {@code [-old-]} and <code>{+new+}</code>. */
public final class TextReport {

    private static final int LONGEST_CONTEXT = 240;
    private static final String BOLD = "1";
    private static final String DIM = "2";
    private static final String RED = "31";
    private static final String GREEN = "32";
    private static final String YELLOW = "33";

    private final Writer out;
    private final boolean colour;
    private final boolean statements;

    public TextReport(Writer out, boolean colour, boolean statements) {
        this.out = out;
        this.colour = colour;
        this.statements = statements;
    }

    public void write(Comparison comparison) throws IOException {
        ChangeKind section = null;
        for (EntityChange entity : comparison.entities()) {
            if (entity.kind() != section) {
                section = entity.kind();
                out.write(paint(BOLD, section.heading()) + "\n\n");
            }
            String qualifier =
                    entity.qualifier().isEmpty() ? "" : " " + paint(DIM, "(" + oneLine(entity.qualifier()) + ")");
            out.write(sign(section.sign()) + " " + paint(BOLD, oneLine(entity.label())) + qualifier + "\n");
            for (Change change : entity.changes()) {
                write(change, "    ");
            }
            out.write("\n");
        }
        writeSummary(comparison);
    }

    public void writeSummary(Comparison comparison) throws IOException {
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
        UnaryOperator<String> escape = text -> Phrases.visible(text).replace("\n", "\n" + deeper + "  ");
        if (!change.isReworded()) {
            String note = change.isRespelled() ? " " + paint(DIM, "(" + Phrases.RESPELLED + ")") : "";
            out.write(head + escape.apply(change.value()) + note + "\n");
        } else if (change.before().length() + change.after().length() < 60) {
            out.write(head + paint(RED, escape.apply(change.before())) + " -> "
                    + paint(GREEN, escape.apply(change.after())) + "\n");
        } else {
            Wording wording =
                    Wording.compare(change.before(), change.after()).shortened(LONGEST_CONTEXT, Integer.MAX_VALUE);
            out.write(head.stripTrailing() + "\n");
            out.write(deeper + "from " + marked(wording.before(), escape, RED, "[-", "-]") + "\n");
            out.write(deeper + "to   " + marked(wording.after(), escape, GREEN, "{+", "+}") + "\n");
        }
        for (Change annotation : change.annotations()) {
            write(annotation, deeper);
        }
        if (statements) {
            writeStatements(deeper + "old:", "-", change.removed());
            writeStatements(deeper + "new:", "+", change.added());
        }
    }

    private void writeStatements(String lead, String sign, List<Statement> list) throws IOException {
        for (Statement statement : list) {
            out.write(paint(DIM, lead + statement.line() + " " + sign + " " + Phrases.visible(statement.toString()))
                    + "\n");
        }
    }

    private String marked(
            List<Wording.Run> runs, UnaryOperator<String> escape, String code, String open, String close) {
        return colour
                ? Phrases.marked(runs, escape, "\033[7;" + code + "m", "\033[0m")
                : Phrases.marked(runs, escape, open, close);
    }

    private static String oneLine(String text) {
        return Phrases.visible(text).replace('\n', ' ');
    }

    private String sign(String sign) {
        return paint(sign.equals("+") ? GREEN : sign.equals("-") ? RED : YELLOW, sign);
    }

    private String paint(String code, String text) {
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
