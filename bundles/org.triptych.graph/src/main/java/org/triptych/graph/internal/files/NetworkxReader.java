package org.triptych.graph.internal.files;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;

/**
 * Reads the edge lists that NetworkX writes by default: two ends, then a Python dictionary, as in {@code a b {'weight':
 * 1}}.
 */
final class NetworkxReader {
    private static final char COMMENT = '#';
    private static final int LINES_TO_RECOGNISE = 50;
    /** The vertices of a grid are tuples, with spaces and commas in them. */
    private static final String SPACED_END = "(\\([^()]*+\\)|\\S++)";

    private static final Pattern SPACED = Pattern.compile(SPACED_END + "\\s++" + SPACED_END + "(?:\\s++(\\{.*)|)");
    private static final Pattern DICTIONARY =
            Pattern.compile("([\\s,;|]) *+\\{(?:\\s*+}$|\\s*+u?(['\"])[^'\"]*+\\2\\s*+:)");

    /** A header that names the ends, a comment of another tool, or a row with another delimiter. */
    private static final Pattern NO_EDGE = Pattern.compile(
            "(?i)(source|src|from|origin|target|dst|dest|to|head|tail|start|end|node|vertex|id)([ _]?(node|vertex|id|[12ab]))*\\s.*|%.*|[^(]*[,;|].*");

    private final TextFile file;
    private final Pattern line;

    private NetworkxReader(TextFile file, char delimiter) {
        this.file = file;
        String end = "(\\([^()]*+\\)|[^" + delimiter + "]++)";
        String between = "[" + delimiter + "] *+";
        this.line = delimiter == ' ' ? SPACED : Pattern.compile(end + between + end + "(?:" + between + "(\\{.*)|)");
    }

    /**
     * Null unless an edge among the first has a dictionary as its third part, and those before it have only ends. So a
     * table whose header names a third column stays a table. A file named .edgelist may also have ends alone: NetworkX
     * writes no header, so its first line must not be guessed to be one.
     */
    static NetworkxReader recognised(TextFile file) {
        LineCursor lines = new LineCursor(file);
        for (int seen = 0; seen < LINES_TO_RECOGNISE && lines.nextSkipping(COMMENT); seen++) {
            Matcher dictionary = DICTIONARY.matcher(lines.text());
            if (dictionary.find()) {
                NetworkxReader reader =
                        new NetworkxReader(file, dictionary.group(1).charAt(0));
                return reader.fitsBefore(lines.line()) ? reader : null;
            }
        }
        NetworkxReader ofEnds = new NetworkxReader(file, ' ');
        boolean isBare =
                file.extension().equals("edgelist") && startsWithAnEdge(file) && ofEnds.fitsBefore(lines.line());
        return isBare ? ofEnds : null;
    }

    private static boolean startsWithAnEdge(TextFile file) {
        LineCursor lines = new LineCursor(file);
        return lines.nextSkipping(COMMENT)
                && SPACED.matcher(lines.text()).matches()
                && !NO_EDGE.matcher(lines.text()).matches();
    }

    private boolean fitsBefore(int last) {
        LineCursor lines = new LineCursor(file);
        while (lines.nextSkipping(COMMENT) && lines.line() < last) {
            if (!line.matcher(lines.text()).matches()) {
                return false;
            }
        }
        // A file with spaces and dictionaries cannot be a table, so this reader keeps it, and reports a line that does
        // not fit.
        return line == SPACED || line.matcher(lines.text()).matches();
    }

    void read(boolean directed, GraphSink sink) throws InputException {
        NumberTypes types = new NumberTypes();
        for (LineCursor lines = new LineCursor(file); lines.nextSkipping(COMMENT); ) {
            types.note(attributesIn(parts(lines), lines));
        }
        sink.expectNoEdgeIds();
        for (LineCursor lines = new LineCursor(file); lines.nextSkipping(COMMENT); ) {
            Matcher parts = parts(lines);
            String from = parts.group(1).strip();
            String to = parts.group(2).strip();
            sink.mention(from, lines.line());
            sink.mention(to, lines.line());
            sink.edge(new Edge(null, from, to, directed, types.widen(attributesIn(parts, lines))), lines.line());
        }
    }

    private Matcher parts(LineCursor lines) throws InputException {
        Matcher parts = line.matcher(lines.text());
        if (!parts.matches() || parts.group(2).startsWith("{")) {
            throw lines.error("expected two ends and a dictionary, as NetworkX writes them;"
                    + " if names hold spaces, write the file with another delimiter");
        }
        return parts;
    }

    private static Map<String, Value> attributesIn(Matcher parts, LineCursor lines) throws InputException {
        return new PythonDictionary(parts.group(3) == null ? "{}" : parts.group(3), lines).read();
    }
}
