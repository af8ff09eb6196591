package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Summary;
import org.triptych.diff.Wording;
import org.triptych.rdf.RdfDocument;

/**
 * For a pull request or release notes. To fit a limit it first shortens long values, then lists entities without their
 * changes, and last leaves entities out, evenly over the kinds. It always says what is missing.
 */
public final class MarkdownReport {

    private static final int SHORT_VALUE = 160;
    private static final int ROOM_FOR_NOTES = 350;
    private static final int LONGEST_NAME = 100;

    private enum Detail {
        ALL,
        SHORT_VALUES,
        NAMES
    }

    private final int maxLength;

    public MarkdownReport(int maxLength) {
        this.maxLength = maxLength;
    }

    public void write(Comparison comparison, Writer out) throws IOException {
        Summary summary = Summary.of(comparison);
        String head = "## " + fileName(comparison.oldDocument()) + " → " + fileName(comparison.newDocument()) + "\n\n**"
                + summary.aboutEntities() + "**"
                + (comparison.delta().isEmpty() ? "" : " (" + summary.aboutStatements() + ")") + "\n";
        List<EntityChange> entities = comparison.entities();
        long room = (long) maxLength - head.length() - ROOM_FOR_NOTES;
        Detail detail = Stream.of(Detail.ALL, Detail.SHORT_VALUES)
                .filter(level -> fits(entities, level, room))
                .findFirst()
                .orElse(Detail.NAMES);
        String[] texts = detail == Detail.NAMES ? squeezed(entities, room) : null;
        out.write(head);
        ChangeKind section = null;
        int missing = 0;
        for (int i = 0; i < entities.size(); i++) {
            String text = texts == null ? entity(entities.get(i), detail) : texts[i];
            if (text == null) {
                missing++;
                continue;
            }
            if (entities.get(i).kind() != section) {
                section = entities.get(i).kind();
                out.write("\n### " + section.heading() + " ("
                        + Counts.of(summary.entities().get(section)) + ")\n\n");
            }
            out.write(text);
        }
        if (detail != Detail.ALL) {
            out.write("\n_Shortened to fit"
                    + (missing == 0 ? "" : ": " + Counts.of(missing, "entity is", "entities are") + " not listed")
                    + ". Use `--max-length 0` or `--format html` for everything._\n");
        }
    }

    private static boolean fits(List<EntityChange> entities, Detail detail, long room) {
        long left = room;
        for (int i = 0; i < entities.size() && left >= 0; i++) {
            left -= entity(entities.get(i), detail).length();
        }
        return left >= 0;
    }

    /** Names for as many as fit, taking the kinds in turn; then details for as many of those as fit. */
    private static String[] squeezed(List<EntityChange> entities, long room) {
        int[] placeInKind = new int[entities.size()];
        for (int i = 1; i < placeInKind.length; i++) {
            placeInKind[i] = entities.get(i).kind() == entities.get(i - 1).kind() ? placeInKind[i - 1] + 1 : 0;
        }
        List<Integer> turns = IntStream.range(0, entities.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> placeInKind[i]))
                .toList();
        String[] texts = new String[entities.size()];
        long left = room;
        for (Detail detail : List.of(Detail.NAMES, Detail.SHORT_VALUES)) {
            for (int i : turns) {
                String text = detail == Detail.NAMES || texts[i] != null ? entity(entities.get(i), detail) : "";
                int growth = text.length() - (texts[i] == null ? 0 : texts[i].length());
                if (!text.isEmpty() && growth <= left) {
                    texts[i] = text;
                    left -= growth;
                }
            }
        }
        return texts;
    }

    private static String entity(EntityChange entity, Detail detail) {
        StringBuilder text =
                new StringBuilder("- **").append(escape(entity.label())).append("**");
        text.append(entity.qualifier().isEmpty() ? "" : " (" + escape(entity.qualifier()) + ")");
        if (detail == Detail.NAMES) {
            return text.append(": ")
                    .append(Counts.of(entity.changes().size(), "change", "changes"))
                    .append('\n')
                    .toString();
        }
        text.append('\n');
        entity.changes()
                .forEach(change -> append(text, change, "  ", detail == Detail.ALL ? Integer.MAX_VALUE : SHORT_VALUE));
        return text.toString();
    }

    private static void append(StringBuilder text, Change change, String indent, int longest) {
        text.append(indent).append("- `").append(change.sign()).append("` ");
        text.append(change.propertyName().isEmpty() ? "" : escape(change.propertyName()) + ": ");
        if (change.isReworded()) {
            Wording wording = Wording.compare(change.before(), change.after()).shortened(longest / 3, longest);
            text.append(Phrases.marked(wording.before(), MarkdownReport::escape, "<del>", "</del>"));
            text.append(" → ");
            text.append(Phrases.marked(wording.after(), MarkdownReport::escape, "<ins>", "</ins>"));
        } else {
            text.append(escape(Texts.shortened(change.value(), longest)));
            text.append(change.isRespelled() ? " _(" + Phrases.RESPELLED + ")_" : "");
        }
        text.append('\n');
        change.annotations().forEach(annotation -> append(text, annotation, indent + "  ", longest));
    }

    private static String fileName(RdfDocument document) {
        String name = document.text().name();
        for (int longest = LONGEST_NAME; ; longest /= 2) {
            String escaped = escape(Texts.shortened(name, longest));
            if (escaped.length() <= 2 * LONGEST_NAME) {
                return escaped;
            }
        }
    }

    /** Also keeps {@code @en} and {@code #12} from calling a user or an issue of that name. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        String visible = Phrases.visible(text);
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            switch (c) {
                case '\\', '`', '*', '_', '[', ']', '~', '|', '$' ->
                    escaped.append('\\').append(c);
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '\n' -> escaped.append("<br>");
                case '@', '#' -> {
                    char next = i + 1 < visible.length() ? visible.charAt(i + 1) : ' ';
                    escaped.append(c)
                            .append(
                                    (c == '@' ? Character.isLetterOrDigit(next) : Character.isDigit(next))
                                            ? "&#8288;"
                                            : "");
                }
                default -> escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
