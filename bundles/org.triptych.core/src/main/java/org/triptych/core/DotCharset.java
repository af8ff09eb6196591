package org.triptych.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.tools.Bytes;

/**
 * Finds the encoding that a Graphviz DOT file names in the graph attribute {@code charset}, which may stand anywhere in
 * the file.
 */
final class DotCharset {
    private static final int HEAD_BYTES = 16 << 10;
    private static final String COMMENT = "(?://|#)[^\\n]*+|/\\*(?s:.*?)\\*/";
    private static final Pattern DOT_HEADER =
            Pattern.compile("(?:\\s++|" + COMMENT + ")*+(?i:(?:strict\\s++)?(?:di)?graph)\\b[^{<]*+\\{");
    private static final Pattern TOKEN = Pattern.compile("(?<comment>" + COMMENT + ")"
            + "|(?:charset|\"charset\")\\s*+=\\s*+\"?(?<name>[\\w:.-]++)\"?"
            + "|\"(?s:[^\"\\\\]++|\\\\.)*+\"|[\\w\\x80-\\xFF]++|\\S");

    private DotCharset() {}

    /** Empty if the file is not DOT, or names no encoding that Java knows. */
    static Optional<Charset> in(byte[] saved) {
        boolean isDot = DOT_HEADER
                .matcher(new String(saved, 0, Math.min(HEAD_BYTES, saved.length), ISO_8859_1))
                .lookingAt();
        if (!isDot || Bytes.indexOf(saved, "charset", 0) >= saved.length) {
            return Optional.empty();
        }
        String text = new String(saved, ISO_8859_1);
        Matcher token = TOKEN.matcher(text);
        String previous = "";
        boolean isGraphAttribute = true;
        for (int at = 0; token.find(at); ) {
            at = token.group().equals("<") ? endOfHtml(text, token.start()) : token.end();
            if (token.group("name") != null && isGraphAttribute) {
                return named(token.group("name"));
            }
            if (token.group().equals("[")) {
                isGraphAttribute = previous.equalsIgnoreCase("graph");
            } else if (token.group().equals("]")) {
                isGraphAttribute = true;
            }
            previous = token.group("comment") == null ? token.group() : previous;
        }
        return Optional.empty();
    }

    private static int endOfHtml(String text, int start) {
        int at = start;
        int depth = 0;
        do {
            depth += text.charAt(at) == '<' ? 1 : 0;
            depth -= text.charAt(at) == '>' ? 1 : 0;
            at++;
        } while (depth > 0 && at < text.length());
        return at;
    }

    /** Graphviz also writes {@code latin-1} and {@code big-5}, which Java knows only without the hyphen. */
    private static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name.replaceFirst("(?i)^(latin|big)-", "$1")));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
