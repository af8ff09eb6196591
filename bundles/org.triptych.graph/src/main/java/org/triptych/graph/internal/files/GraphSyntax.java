package org.triptych.graph.internal.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;

/**
 * Recognises a graph file's format by how it starts, or else by its ending. Any other file is taken as an edge list.
 */
enum GraphSyntax {
    /** GraphML or GEXF. */
    XML("(?s)\\s*<(.*<)?(\\w+:)?(graphml|gexf)[\\s/>]"),
    /** It is tried before DOT, since a label may hold a brace. The pattern rules out TriG that starts with {@code graph []}. */
    GML(
            "(?:\\s++|#[^\\n]*+|(?!graph\\b)[A-Za-z]\\w*+\\s++(?:\"[^\"]*+\"|[\\d.+-]++))*+graph\\s*+\\[(?!\\s*+]\\s*+\\{)",
            "gml"),
    DOT(
            "(?:\\s++|(?://|#)[^\\n]*+|/\\*(?s:.*?)\\*/)*+(?i:strict\\s++)?(?i:di)?(?i:graph)\\b[^{,;\\t]*+\\{",
            "gv",
            "dot"),
    /** Edge lists are saved as .net too, so that ending settles nothing. */
    PAJEK("(?:\\s++|%[^\\n]*+)*+\\*(?i:vertices|network)\\b", "paj"),
    TGF("(?!)", "tgf"),
    EDGE_LIST("(?!)");

    private static final int HEAD_BYTES = 16 << 10;
    private static final Pattern ANY_XML = Pattern.compile("\\s*+<([?!]|[\\w:]+[\\s/>])");
    /** Formats that are not read, and could pass for edge lists with a wrong edge or two. */
    private static final Map<String, Pattern> UNSUPPORTED_FORMATS = Map.of(
            "Matrix Market", Pattern.compile("%%MatrixMarket\\b"),
            "GDF", Pattern.compile("(?i)\\s*+nodedef>"),
            "LEDA", Pattern.compile("(?:\\s++|#[^\\n]*+)*+LEDA\\.GRAPH\\b"),
            "UCINET's DL", Pattern.compile("(?i)\\s*+dl[\\s,]++n[rc]?\\s*+="),
            "DIMACS", Pattern.compile("(?:\\s++|c\\b[^\\n]*+)*+p (?:edge|col|sp|max|min) ++\\d++ ++\\d"),
            "Tulip", Pattern.compile("\\s*+\\(tlp\\b"),
            "JSON", Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:"));

    private final Pattern opening;
    private final List<String> endings;

    GraphSyntax(String opening, String... endings) {
        this.opening = Pattern.compile(opening);
        this.endings = List.of(endings);
    }

    private static String head(TextFile file) {
        return file.text(0, Math.min(HEAD_BYTES, file.bytes().length));
    }

    /** Empty unless the start of the text is plainly in a format. */
    static Optional<GraphSyntax> byContent(TextFile file) {
        String head = head(file);
        return Stream.of(values())
                .filter(syntax -> syntax.opening.matcher(head).lookingAt())
                .findFirst();
    }

    /** @throws InputException if the file is empty, or in a format that is not read */
    static GraphSyntax of(TextFile file) throws InputException {
        String head = head(file);
        if (head.isBlank()) {
            throw new InputException(file.name(), "the file is empty");
        }
        boolean isTable = file.extension().equals("csv");
        if (ANY_XML.matcher(head).lookingAt() && !isTable) {
            return XML;
        }
        Optional<GraphSyntax> known = byContent(file)
                .or(() -> Stream.of(values())
                        .filter(syntax -> syntax.endings.contains(file.extension()))
                        .findFirst());
        if (known.isPresent()) {
            return known.get();
        }
        for (Map.Entry<String, Pattern> unsupported : UNSUPPORTED_FORMATS.entrySet()) {
            if (unsupported.getValue().matcher(head).lookingAt()) {
                throw new InputException(
                        FailureReason.UNSUPPORTED,
                        file.name(),
                        "this is " + unsupported.getKey()
                                + ", which is not read: save the graph as GraphML, GEXF, DOT, GML, Pajek, TGF or an edge list");
            }
        }
        return !isTable && TgfReader.isRecognised(file) ? TGF : EDGE_LIST;
    }
}
