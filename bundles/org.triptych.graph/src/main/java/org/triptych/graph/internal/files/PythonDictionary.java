package org.triptych.graph.internal.files;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.tools.Texts;
import org.triptych.graph.Value;

/** Reads a dictionary as Python prints it. Nothing is evaluated: a list or an object stays the text that stands for it. */
final class PythonDictionary {
    private static final Pattern STRING =
            Pattern.compile("u?(?:'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\")");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4})|(.))");
    /** Since its version 2, NumPy prints 0.5 as np.float64(0.5). */
    private static final Pattern NUMPY =
            Pattern.compile("(?:np|numpy)\\.(?:(?:float|u?int|str_)\\d*\\((.*)\\)|(True|False)_)");

    private final String text;
    private final LineCursor lines;
    private int at;

    /** @param lines at the line that holds the text, for errors */
    PythonDictionary(String text, LineCursor lines) {
        this.text = text;
        this.lines = lines;
    }

    /** A key whose value is None gives no attribute. */
    Map<String, Value> read() throws InputException {
        Map<String, Value> attributes = new HashMap<>();
        expect('{');
        while (!accept('}')) {
            String name = valueOf(item()).text();
            expect(':');
            String written = item();
            if (!written.equals("None") && attributes.put(name, valueOf(written)) != null) {
                throw lines.error("the attribute '" + name + "' is given twice");
            }
            if (!accept(',')) {
                expect('}');
                break;
            }
        }
        if (at < text.length() && !accept('#')) {
            throw unexpected("the end of the line");
        }
        return attributes;
    }

    /** The text of a key or a value, up to the mark that ends it. */
    private String item() throws InputException {
        int start = at;
        Matcher string = STRING.matcher(text);
        for (int depth = 0; at < text.length() && (depth > 0 || ",:}".indexOf(text.charAt(at)) < 0); ) {
            char next = text.charAt(at);
            if (next != '\'' && next != '"') {
                depth += "([{<".indexOf(next) >= 0 ? 1 : 0;
                depth -= ")]}>".indexOf(next) >= 0 ? 1 : 0;
                at++;
            } else if (depth == 0 && !text.substring(start, at).matches("\\s*[ub]?")) {
                throw unexpected("',' or '}'");
            } else if (string.region(at, text.length()).lookingAt()) {
                at = string.end();
            } else {
                throw lines.error("a quote in this dictionary is not closed");
            }
        }
        String item = text.substring(start, at).strip();
        if (item.isEmpty()) {
            throw unexpected("a key and its value");
        }
        return item;
    }

    private static Value valueOf(String written) {
        Matcher numpy = NUMPY.matcher(written);
        String plain = written;
        if (numpy.matches()) {
            plain = numpy.group(1) != null ? numpy.group(1) : numpy.group(2);
        }
        Matcher string = STRING.matcher(plain);
        if (!string.matches()) {
            return NumberTypes.valueOf(plain);
        }
        String escaped = string.group(1) != null ? string.group(1) : string.group(2);
        return Value.of(ESCAPE.matcher(escaped).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape))));
    }

    private static String meaning(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1).substring(1), 16));
        }
        return switch (escape.group(2)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            case "\\", "'", "\"" -> escape.group(2);
            default -> escape.group();
        };
    }

    private boolean accept(char mark) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == mark;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char mark) throws InputException {
        if (!accept(mark)) {
            throw unexpected("'" + mark + "'");
        }
    }

    private InputException unexpected(String expected) {
        String found = at == text.length() ? "the line ends" : "found " + Texts.shortened(text.substring(at), 40);
        return lines.error("in this edge's dictionary, expected " + expected + ", but " + found);
    }
}
