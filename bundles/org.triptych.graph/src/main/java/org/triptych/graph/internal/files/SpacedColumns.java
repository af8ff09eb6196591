package org.triptych.graph.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;

/**
 * Turns an edge list with whitespace between its columns into a plain table. Programs write such lists with comments
 * anywhere, with columns padded by spaces, and, where all is numbers, with tabs and spaces mixed.
 */
final class SpacedColumns {
    /** If a word follows the sign without a space, it may be a name such as a hashtag, and is no comment. */
    private static final Pattern COMMENT = Pattern.compile("[#%]++(\\s.*)?");

    private static final Pattern WORDS = Pattern.compile("[^\\t,;|\"]*+");
    private static final Pattern NUMBERS = Pattern.compile("[\\s\\d.eE+-]*+");
    private static final Pattern SPACE = Pattern.compile("\\s++");

    private SpacedColumns() {}

    /**
     * The list with tabs between its columns, and each row on the line where it was. Empty if the file is no such list.
     */
    static Optional<TextFile> asTable(TextFile file) throws InputException {
        if (List.of("csv", "tsv").contains(file.extension())) {
            return Optional.empty();
        }
        StringBuilder table = new StringBuilder(file.bytes().length);
        int written = 1;
        int width = 0;
        String header = "";
        boolean hasTabs = false;
        boolean hasWords = false;
        for (LineCursor lines = new LineCursor(file); lines.next(); ) {
            String text = lines.text();
            if (COMMENT.matcher(text).matches()) {
                header = text.startsWith("#") ? text : "";
                continue;
            }
            boolean isNumbers = NUMBERS.matcher(text).matches();
            // Among tabs, a space may belong to a name, and two tabs or a leading one leave a cell empty.
            boolean hasEmptyCell = text.contains("\t\t") || file.bytes()[file.lineStart(lines.line())] == '\t';
            hasTabs |= text.contains("\t");
            hasWords |= !isNumbers;
            if (hasTabs && hasWords
                    || hasEmptyCell
                    || !isNumbers && !WORDS.matcher(text).matches()) {
                return Optional.empty();
            }
            String[] cells = SPACE.split(text);
            if (width == 0) {
                width = cells.length;
                // The comment just above the first edge may name the columns, as in "# source target weight".
                String[] names = SPACE.split(header.replaceFirst("^#+\\s*", ""));
                if (names.length == width && lines.line() > 1) {
                    table.append("\n".repeat(lines.line() - 2)).append("# ").append(String.join("\t", names));
                    written = lines.line() - 1;
                }
            }
            if (hasTabs && cells.length != width) {
                return Optional.empty();
            }
            table.append("\n".repeat(lines.line() - written)).append(String.join("\t", cells));
            written = lines.line();
        }
        return width == 0
                ? Optional.empty()
                : Optional.of(
                        TextFile.of(table.toString(), file.name(), file.path().orElse(null)));
    }
}
