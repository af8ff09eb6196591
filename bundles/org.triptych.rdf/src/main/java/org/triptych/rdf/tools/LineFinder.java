package org.triptych.rdf.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.TextFile;
import org.triptych.core.tools.IntList;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;

/**
 * Finds lines for statements in the syntaxes whose parsers give none. It splits the text into blocks (a frame, stanza,
 * node object or axiom), takes those that name the subject, and in them the line that best matches the rest. The
 * answer is right for files as tools write them, and near for others.
 */
public final class LineFinder {

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");
    private static final int NEEDLE = 40;
    private static final int MOST_LINES = 2_000;

    private final TextFile file;
    private final String[] lines;
    private final boolean obo;
    private final IntList blockStarts = new IntList();
    private final Map<String, IntList> blocksNaming = new HashMap<>();

    public LineFinder(RdfDocument document) {
        file = document.text();
        lines = file.text(0, file.bytes().length).split("\n", -1);
        obo = document.syntax() == Syntax.OBO;
        boolean byAxiom = document.syntax() == Syntax.OWL_FUNCTIONAL || document.syntax() == Syntax.OWL_XML;
        Pattern start = Pattern.compile(
                switch (document.syntax()) {
                    case OBO -> "id:\\s*(\\S+)";
                    case MANCHESTER -> "\\s*(?:Class|\\w+Property|Individual|Datatype|Ontology):\\s*(\\S+)";
                    case OWL_FUNCTIONAL -> "\\s*[A-Z]\\w+\\(";
                    case OWL_XML ->
                        "\\s*<(?:\\w+:)?(?:Ontology|Declaration|\\w+Assertion|Sub\\w+Of|Equivalent\\w+|Disjoint\\w+"
                                + "|\\w+(?:Domain|Range)|\\w+ObjectPropert(?:y|ies)|HasKey|DLSafeRule)[ >]";
                    default -> "[\\s\\[{]*\"@?id\"\\s*:\\s*\"([^\"]*)\"\\s*,";
                });
        blockStarts.add(0);
        for (int line = 0; line < lines.length; line++) {
            Matcher opening = start.matcher(lines[line]);
            if (opening.lookingAt()) {
                blockStarts.add(line);
                if (!byAxiom) {
                    index(key(obo ? opening.group(1).replace(':', '_') : opening.group(1)));
                }
            }
            if (byAxiom && !lines[line].startsWith("#")) {
                String named = document.syntax() == Syntax.OWL_XML
                        ? lines[line]
                        : STRING.matcher(lines[line]).replaceAll("");
                WORD.matcher(named).results().forEach(word -> index(word.group()));
            }
        }
        blockStarts.add(lines.length);
    }

    public static boolean isNeededFor(Syntax syntax) {
        return syntax == Syntax.OBO || syntax == Syntax.JSON_LD;
    }

    private void index(String key) {
        IntList blocks = blocksNaming.computeIfAbsent(key, word -> new IntList());
        if (blocks.size() == 0 || blocks.get(blocks.size() - 1) != blockStarts.size() - 1) {
            blocks.add(blockStarts.size() - 1);
        }
    }

    /** The last word of a name, which is the same in its full and its prefixed form. */
    private static String key(String name) {
        String last = "";
        for (Matcher word = WORD.matcher(name); word.find(); ) {
            last = word.group();
        }
        return last;
    }

    /**
     * The best line, counted from 1.
     *
     * @param entity the entity in whose description the terms stand; null if there is none
     * @param terms properties and values, the most telling first
     */
    public int find(Iri entity, List<Term> terms) {
        List<String> needles = terms.stream()
                .filter(term -> !(term instanceof Blank))
                .map(term -> needle(term).toLowerCase(Locale.ROOT))
                .toList();
        IntList blocks = entity == null ? null : blocksNaming.get(key(entity.value()));
        int best = blocks == null ? 0 : blockStarts.get(blocks.get(0));
        int bestScore = 0;
        int budget = MOST_LINES;
        // What no block names, such as the ontology itself, is looked for at the top.
        for (int i = 0; i <= (blocks == null ? 0 : blocks.size()) && budget > 0; i++) {
            boolean top = blocks == null || i == blocks.size();
            int block = top ? 0 : blocks.get(i);
            int end = top ? (bestScore > 0 ? 0 : Math.min(lines.length, 200)) : blockStarts.get(block + 1);
            for (int line = blockStarts.get(block); line < end && budget-- > 0; line++) {
                int score = score(lines[line].toLowerCase(Locale.ROOT), needles);
                if (score > bestScore) {
                    best = line;
                    bestScore = score;
                }
            }
        }
        return best + 1;
    }

    private static int score(String line, List<String> needles) {
        int score = 0;
        for (int i = 0; i < needles.size() && line.length() < 100_000; i++) {
            score += !needles.get(i).isEmpty() && line.contains(needles.get(i)) ? needles.size() - i : 0;
        }
        return score;
    }

    /** A literal's start, up to where syntaxes begin to escape it in their own ways. */
    private String needle(Term term) {
        if (term instanceof Literal literal) {
            int end = 0;
            String text = literal.text();
            while (end < Math.min(NEEDLE, text.length())
                    && text.charAt(end) < 0x7F
                    && "\"'\\<>&\n\t".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            return text.substring(0, end);
        }
        String key = key(((Iri) term).value());
        return obo ? key.replaceFirst("_(?=\\d)", ":") : key;
    }
}
