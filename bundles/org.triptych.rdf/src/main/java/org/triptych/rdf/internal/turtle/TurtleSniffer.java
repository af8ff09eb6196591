package org.triptych.rdf.internal.turtle;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.FileStart;

/**
 * Tells the members of the Turtle family apart. A text whose first lines are each one whole statement is N-Triples, or
 * N-Quads if some line has four terms. Otherwise it is TriG if it has a graph block, and else Turtle. The file's
 * extension decides where the content fits several.
 */
final class TurtleSniffer {

    private static final Pattern TOKEN = Pattern.compile("[ \\t]*+(<<\\(|\\)>>|<[^<>\\s]*+>|_:[^\\s<\")]*[^\\s<\").]"
            + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"(?:@[\\w-]++|\\^\\^<[^>\\s]*+>)?)");
    private static final Pattern GRAPH_BLOCK =
            Pattern.compile("(?m)^[ \\t]*+(?i:graph\\s++)?[^\\s\"'#{]*+\\s*+\\{(?!\\|)");
    private static final Pattern VERSION = Pattern.compile("\\s*+VERSION\\s*+\"[^\"]*+\"\\s*+(#.*)?");
    private static final Pattern LONG_STRING = Pattern.compile("(?s)(\"{3}|'{3}).*?(\\1|\\z)");

    private TurtleSniffer() {}

    static Syntax syntaxOf(FileStart fileStart) {
        String head = fileStart.head();
        String extension = fileStart.file().extension();
        int wholeLines = head.length() < FileStart.HEAD_SIZE / 4 ? head.length() : head.lastIndexOf('\n') + 1;
        int mostTerms = 0;
        for (String line : head.substring(0, wholeLines).split("\n")) {
            if (VERSION.matcher(line).matches()) {
                continue;
            }
            Matcher token = TOKEN.matcher(line);
            int terms = 0;
            while (token.lookingAt()) {
                // A triple term's three parts count as one.
                terms += switch (token.group(1)) {
                    case "<<(" -> 0;
                    case ")>>" -> -2;
                    default -> 1;
                };
                token.region(token.end(), line.length());
            }
            String rest = line.substring(token.regionStart()).strip();
            boolean hasTerms = token.regionStart() > 0;
            boolean isStatement = hasTerms && terms >= 3 && rest.startsWith(".");
            boolean isBlankOrComment = !hasTerms && (rest.isEmpty() || rest.startsWith("#"));
            if (!isStatement && !isBlankOrComment) {
                return extension.equals("trig") || hasGraphBlock(head) ? Syntax.TRIG : Syntax.TURTLE;
            }
            mostTerms = Math.max(mostTerms, terms);
        }
        if (mostTerms > 3) {
            return Syntax.N_QUADS;
        }
        return switch (extension) {
            case "nq" -> Syntax.N_QUADS;
            case "trig" -> Syntax.TRIG;
            case "ttl" -> Syntax.TURTLE;
            default -> Syntax.N_TRIPLES;
        };
    }

    private static boolean hasGraphBlock(String head) {
        return GRAPH_BLOCK.matcher(LONG_STRING.matcher(head).replaceAll("''")).find();
    }
}
