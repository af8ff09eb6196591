package org.triptych.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.XmlText;
import org.triptych.diagram.Link;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;

/**
 * A label in lines. It is measured by the widths of DejaVu Sans, which is wider than most fonts, and never by the
 * machine's own: so a layout needs no display, and fits on every machine.
 *
 * @param size of the font, in pixels
 */
public record Caption(List<String> lines, int size, double width) {
    private static final int NODE_SIZE = 12;
    private static final int LINK_SIZE = 10;
    private static final int NODE_WIDTH = 130;
    private static final int LINK_WIDTH = 96;
    private static final int MOST_LINES = 6;
    private static final int LONGEST_READ = 400;
    private static final Caption NONE = new Caption(List.of(), LINK_SIZE, 0);
    /** After a space, a hyphen, a slash or an underscore, and between the words of camelCase. */
    private static final Pattern BREAKS = Pattern.compile("(?<=[ /_#-])|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    /** In hundredths of the font's size, from the space to the tilde. */
    private static final int[] WIDTHS = {
        32, 41, 46, 84, 64, 96, 78, 28, 40, 40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 34, 34,
        84, 84, 84, 54, 100, 69, 69, 70, 78, 64, 58, 78, 76, 30, 30, 66, 56, 87, 75, 79, 61, 79, 70, 64, 62, 74, 69, 99,
        69, 62, 69, 40, 34, 40, 84, 50, 50, 62, 64, 55, 64, 62, 36, 64, 64, 28, 28, 58, 28, 98, 64, 62, 64, 64, 42, 53,
        40, 64, 60, 82, 60, 60, 53, 64, 34, 64, 84
    };

    private static final int FIRST_WIDE = 0x1100;

    public static Caption of(Node node) {
        return wrapped(node.label(), NODE_SIZE, NODE_WIDTH);
    }

    /** With the sign of its mark. */
    public static Caption of(Link link) {
        return link.label().isEmpty() && link.mark() == Mark.NONE
                ? NONE
                : wrapped(link.mark().sign() + " " + link.label(), LINK_SIZE, LINK_WIDTH);
    }

    public static double widthOf(String text, int size) {
        int hundredths = 0;
        for (int i = 0; i < text.length(); i++) {
            hundredths += widthOf(text.charAt(i));
        }
        return hundredths * size / 100.0;
    }

    /** In hundredths of the font's size. Beyond ASCII it is an estimate. */
    private static int widthOf(char c) {
        if (c >= ' ' && c <= '~') {
            return WIDTHS[c - ' '];
        }
        if (Character.isSurrogate(c)) {
            return 60;
        }
        if (c >= FIRST_WIDE) {
            return 100;
        }
        return Character.isUpperCase(c) ? 80 : 66;
    }

    private static Caption wrapped(String text, int size, int room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : Texts.shortened(text, LONGEST_READ).strip().split("\n")) {
            String plain = XmlText.printable(paragraph);
            if (widthOf(plain, size) <= room) {
                lines.add(plain.strip());
            } else {
                wrap(plain, size, room, lines);
            }
        }
        lines.removeIf(String::isEmpty);
        if (lines.size() > MOST_LINES) {
            lines.subList(MOST_LINES, lines.size()).clear();
            lines.set(MOST_LINES - 1, lines.get(MOST_LINES - 1) + " …");
        }
        return new Caption(
                List.copyOf(lines),
                size,
                lines.stream().mapToDouble(line -> widthOf(line, size)).max().orElse(0));
    }

    private static void wrap(String text, int size, int room, List<String> lines) {
        String line = "";
        for (String word : BREAKS.split(text)) {
            boolean isTooLong = widthOf(word, size) > 1.5 * room;
            for (String piece :
                    isTooLong ? word.codePoints().mapToObj(Character::toString).toList() : List.of(word)) {
                if (widthOf((line + piece).strip(), size) > room) {
                    lines.add(line.strip());
                    line = "";
                }
                line += piece;
            }
        }
        lines.add(line.strip());
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    double lineHeight() {
        return size * 1.25;
    }

    public double height() {
        return lines.size() * lineHeight();
    }
}
