package org.triptych.diff.internal.merge;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.List;
import org.triptych.rdf.tools.Manuscript;

/** Writes two texts as one, with git's conflict markers where their lines differ. */
public final class Markers {
    private Markers() {}

    public static String between(String ours, String theirs, int size) {
        String newline = Manuscript.newlineOf(ours);
        List<String> ourLines = lines(ours, newline);
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (AbstractDelta<String> difference :
                DiffUtils.diff(ourLines, lines(theirs, newline)).getDeltas()) {
            ourLines.subList(done, difference.getSource().getPosition()).forEach(text::append);
            text.append("<".repeat(size) + " ours").append(newline);
            difference.getSource().getLines().forEach(text::append);
            text.append("=".repeat(size)).append(newline);
            difference.getTarget().getLines().forEach(text::append);
            text.append(">".repeat(size) + " theirs").append(newline);
            done = difference.getSource().getPosition() + difference.getSource().size();
        }
        ourLines.subList(done, ourLines.size()).forEach(text::append);
        return text.toString();
    }

    /** Each with its end, the last one too. */
    private static List<String> lines(String text, String newline) {
        String end = newline.substring(newline.length() - 1);
        return text.isEmpty()
                ? List.of()
                : List.of((text.endsWith(end) ? text : text + newline).split("(?<=" + end + ")"));
    }
}
