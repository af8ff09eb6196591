package org.triptych.store.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;

/**
 * The deletions of structures that open a patch from {@code diff --format sparql}. They can be matched by shape, where
 * a query engine needs minutes to plan the pattern for a list of some hundred members.
 *
 * @param rest the patch without them, with its lines where they were
 */
record StructureDeletions(List<Statement> outgoing, String rest) {
    private static final String START = "DELETE {\n";
    private static final String SEPARATOR = " ;\n\n";
    private static final Pattern TERM = Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^<>]*+>)|\\?(b\\d+)");

    /** Only a text that Triptych would write again, to the letter, is taken. All else is left to the engine. */
    static StructureDeletions at(String patch) throws IOException {
        List<Statement> outgoing = new ArrayList<>();
        int at = 0;
        while (patch.startsWith(START, at)) {
            List<Statement> structure = template(patch, at);
            int length = structure.isEmpty()
                    ? 0
                    : Math.max(lengthAt(patch, at, structure, false), lengthAt(patch, at, structure, true));
            if (length == 0) {
                break;
            }
            String mark = at + "-";
            structure.forEach(statement -> outgoing.add(statement.mapBlanks(node -> new Blank(mark + node.label()))));
            at += length + (patch.startsWith(SEPARATOR, at + length) ? SEPARATOR.length() : 0);
        }
        return new StructureDeletions(outgoing, patch.substring(0, at).replaceAll("[^\n]+", "") + patch.substring(at));
    }

    private static List<Statement> template(String patch, int at) {
        int end = patch.indexOf("\n} WHERE", at);
        String quads = TERM.matcher(patch.substring(at + START.length(), Math.max(end, at + START.length())))
                .replaceAll(term -> term.group(1) != null ? "$1" : "_:$2");
        try {
            List<Statement> statements = DocumentContent.of(
                            new RdfDocument(TextFile.of(quads, "patch", null), RdfDocument.DEFAULT_BASE), Progress.NONE)
                    .statements();
            return statements.stream().allMatch(Statement::hasBlank)
                            && PortableDelta.structures(statements).size() == 1
                    ? statements
                    : List.of();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** 0 if the deletion does not stand here. */
    private static int lengthAt(String patch, int at, List<Statement> structure, boolean anyGraph) throws IOException {
        StringBuilder written = new StringBuilder();
        new StructurePattern(structure, anyGraph).writeDeletion("", written);
        return patch.startsWith(written.toString(), at) ? written.length() : 0;
    }
}
