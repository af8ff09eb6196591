package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Summary;
import org.triptych.diff.Wording;
import org.triptych.rdf.StatementSet;

/**
 * Writes a comparison as Markdown, for a pull request or release notes. To fit a limit it first shortens long values,
 * then lists entities without their changes, and last leaves entities out, evenly over the kinds. It always says what
 * is missing.
 */
public final class MarkdownReport {

    private static final int SHORT_VALUE = 160;
    private static final int ROOM_FOR_NOTES = 350;
    private static final int ROOM_FOR_FOLD = 140;
    private static final int ROOM_FOR_COUNT = 30;
    private static final int LONGEST_NAME = 100;
    private static final String WORD_JOINER = "&#8288;";

    private enum Detail {
        ALL,
        SHORT_VALUES,
        NAMES
    }

    private final int maxLength;

    public MarkdownReport(int maxLength) {
        this.maxLength = maxLength;
    }

    /** @param unfold whether what was only rewritten is listed as all else is */
    public void write(Comparison comparison, List<BreakingChange> breaking, boolean unfold, Writer out)
            throws IOException {
        Summary summary = Summary.of(comparison);
        String head = "## " + shortName(comparison.oldVersion()) + " → " + shortName(comparison.newVersion()) + "\n\n**"
                + summary.aboutEntities() + "**"
                + (comparison.delta().isEmpty() ? "" : " (" + summary.aboutStatements() + ")") + "\n";
        long spare = (long) maxLength - head.length() - ROOM_FOR_NOTES - ROOM_FOR_FOLD;
        head += list(
                ReportPhrases.breakingHeading(breaking),
                breaking.stream()
                        .map(change -> title(change.entity()) + ": " + escape(change.description()))
                        .toList(),
                spare / 2);
        head += list(
                ReportPhrases.filesHeading(comparison.files()),
                comparison.files().stream()
                        .map(file -> "- " + escape(file.title() + ": " + file.outcome()))
                        .toList(),
                spare / 4);
        ReportSections sections = ReportSections.of(comparison);
        List<EntityChange> entities = new ArrayList<>(sections.meaningful());
        if (unfold) {
            entities.addAll(sections.rewritten());
        }
        boolean folds = !unfold && !sections.rewritten().isEmpty();
        long room = (long) maxLength
                - head.length()
                - ROOM_FOR_NOTES
                - (sections.rewritten().isEmpty() ? 0 : ROOM_FOR_FOLD);
        Detail detail = Stream.of(Detail.ALL, Detail.SHORT_VALUES)
                .filter(level -> fits(entities, level, room))
                .findFirst()
                .orElse(Detail.NAMES);
        String[] texts = detail == Detail.NAMES ? fittedTexts(entities, room) : null;
        out.write(head);
        ChangeKind section = null;
        long left = room;
        int missing = 0;
        for (int i = 0; i < entities.size(); i++) {
            String text = texts == null ? entity(entities.get(i), detail) : texts[i];
            if (text == null) {
                missing++;
                continue;
            }
            if (entities.get(i).kind() != section) {
                section = entities.get(i).kind();
                String heading = section == ChangeKind.REWRITTEN
                        ? sections.heading()
                        : section.heading() + " ("
                                + Counts.of(summary.entities().get(section)) + ")";
                out.write("\n### " + heading + "\n\n");
            }
            out.write(text);
            left -= text.length();
        }
        if (folds) {
            writeFolded(sections, left, out);
        }
        if (detail != Detail.ALL) {
            out.write("\n_Shortened to fit"
                    + (missing == 0 ? "" : ": " + Counts.of(missing, "entity is", "entities are") + " not listed")
                    + ". Use `--max-length 0` or `--format html` for everything._\n");
        }
    }

    /** A section of as many lines as fit. Its heading counts them all. */
    private static String list(String heading, List<String> lines, long room) {
        if (lines.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("\n### " + heading + "\n\n");
        int listed = 0;
        while (listed < lines.size() && text.length() + lines.get(listed).length() + ROOM_FOR_COUNT < room) {
            text.append(lines.get(listed++)).append('\n');
        }
        return listed == lines.size()
                ? text.toString()
                : text + "- _" + Counts.of(lines.size() - listed) + " not listed_\n";
    }

    /** All of the entities, without headings. */
    public static void writeEntities(Comparison comparison, Writer out) throws IOException {
        for (EntityChange entity : comparison.entities()) {
            out.write(entity(entity, Detail.ALL)
                    .replaceFirst("- ", "- " + entity.kind().heading() + ": "));
        }
    }

    /** What was only rewritten gets the room that is left, in a block that opens on a click. */
    private static void writeFolded(ReportSections sections, long room, Writer out) throws IOException {
        out.write("\n<details><summary>" + sections.heading() + "</summary>\n\n");
        boolean whole = fits(sections.rewritten(), Detail.ALL, room);
        long left = room;
        int missing = 0;
        for (EntityChange entity : sections.rewritten()) {
            String text = whole
                    ? entity(entity, Detail.ALL)
                    : title(entity) + ": " + escape(ReportSections.describeRewrites(entity)) + "\n";
            left -= text.length();
            missing += left < 0 ? 1 : 0;
            out.write(left < 0 ? "" : text);
        }
        out.write(missing == 0 ? "" : "- _" + Counts.of(missing, "entity is", "entities are") + " not listed_\n");
        out.write("\n</details>\n");
    }

    private static String title(EntityChange entity) {
        String place = entity.place().isEmpty() ? "" : " " + escape(entity.place());
        return "- **" + escape(entity.label()) + "**"
                + (entity.qualifier().isEmpty() ? "" : " (" + escape(entity.qualifier()) + ")") + place;
    }

    private static boolean fits(List<EntityChange> entities, Detail detail, long room) {
        long left = room;
        for (int i = 0; i < entities.size() && left >= 0; i++) {
            left -= entity(entities.get(i), detail).length();
        }
        return left >= 0;
    }

    /**
     * The text of each entity, or null if it is left out. Names go to as many as fit, taking the kinds in turn; what
     * room is left goes to details.
     */
    private static String[] fittedTexts(List<EntityChange> entities, long room) {
        int[] placeInKind = new int[entities.size()];
        for (int i = 1; i < placeInKind.length; i++) {
            placeInKind[i] = entities.get(i).kind() == entities.get(i - 1).kind() ? placeInKind[i - 1] + 1 : 0;
        }
        List<Integer> roundRobin = IntStream.range(0, entities.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> placeInKind[i]))
                .toList();
        String[] texts = new String[entities.size()];
        long left = room;
        for (Detail detail : List.of(Detail.NAMES, Detail.SHORT_VALUES)) {
            for (int i : roundRobin) {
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
        StringBuilder text = new StringBuilder(title(entity));
        if (detail == Detail.NAMES) {
            return text.append(": ")
                    .append(Counts.of(entity.changes().size(), "change", "changes"))
                    .append('\n')
                    .toString();
        }
        text.append('\n');
        ReportPhrases.rowsOf(entity)
                .forEach(change -> append(text, change, "  ", detail == Detail.ALL ? Integer.MAX_VALUE : SHORT_VALUE));
        return text.toString();
    }

    private static void append(StringBuilder text, Change change, String indent, int longest) {
        text.append(indent).append("- `").append(change.sign()).append("` ");
        text.append(change.propertyName().isEmpty() ? "" : escape(change.propertyName()) + ": ");
        if (change.isReworded()) {
            Wording wording = Wording.compare(change.before(), change.after()).shortened(longest / 3, longest);
            text.append(ReportPhrases.marked(wording.before(), MarkdownReport::escape, "<del>", "</del>"));
            text.append(" → ");
            text.append(ReportPhrases.marked(wording.after(), MarkdownReport::escape, "<ins>", "</ins>"));
        } else {
            text.append(escape(Texts.shortened(change.value(), longest)));
        }
        text.append(ReportPhrases.note(change).isEmpty() ? "" : " _(" + ReportPhrases.note(change) + ")_");
        text.append('\n');
        change.annotations().forEach(annotation -> append(text, annotation, indent + "  ", longest));
    }

    private static String shortName(StatementSet version) {
        String name = version.name();
        for (int longest = LONGEST_NAME; ; longest /= 2) {
            String escaped = escape(Texts.shortened(name, longest));
            if (escaped.length() <= 2 * LONGEST_NAME) {
                return escaped;
            }
        }
    }

    /**
     * Escapes Markdown. An invisible character also keeps {@code @en} and {@code #12} from mentioning a user or an
     * issue.
     */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        String visible = ReportPhrases.visible(text);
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
                    boolean wouldLink = c == '@' ? Character.isLetterOrDigit(next) : Character.isDigit(next);
                    escaped.append(c).append(wouldLink ? WORD_JOINER : "");
                }
                default -> escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
