package org.triptych.store.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;

/** Reads RDF Patch, a row to a line. The statements go through the N-Quads parser, with their codes blanked out. */
public final class RdfPatchReader {
    private static final Pattern ROW = Pattern.compile("\\s*(TX|TB|TC|TA|PA|PD|H|A|D|Z)(?=[\\s<\"_.]|$)");
    private static final Pattern BY_SHAPE = Pattern.compile("\\s*H\\s+blankNodes\\s+\"byShape\".*");
    private static final Pattern STRING_OR_BRACKETED_LABEL =
            Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|<(_:[^>]*)>");

    private final TextFile patch;
    private final Progress progress;
    private final BitSet deleting = new BitSet();
    private final BitSet aborted = new BitSet();
    private boolean byShape;

    public RdfPatchReader(TextFile patch, Progress progress) {
        this.patch = patch;
        this.progress = progress;
    }

    private static String line(TextFile file, int number) {
        return file.text(file.lineStart(number), file.lineStart(number + 1)).stripTrailing();
    }

    private static boolean isBlank(String line) {
        return line.isBlank() || line.stripLeading().startsWith("#");
    }

    public static boolean recognises(TextFile file) {
        return IntStream.rangeClosed(1, file.lineCount())
                .mapToObj(number -> line(file, number))
                .filter(line -> !isBlank(line))
                .limit(1)
                .anyMatch(line -> ROW.matcher(line).lookingAt());
    }

    /** Applies the patch as far as it fits, and returns what did not fit, if anything. */
    public Optional<String> applyTo(Set<Statement> graph) throws InputException {
        RdfDocument text =
                new RdfDocument(TextFile.of(statementsAlone(), patch.name(), null), RdfDocument.DEFAULT_BASE);
        List<Statement> rows = DocumentContent.of(text, progress).statements().stream()
                .filter(row -> !aborted.get(row.line()))
                .toList();
        PortableDelta.Fit fit = byShape ? applyByShape(rows, graph) : applyInOrder(rows, graph);
        return fit.holds() ? Optional.empty() : Optional.of(fit.complaint());
    }

    private PortableDelta.Fit applyInOrder(List<Statement> rows, Set<Statement> graph) {
        Set<Statement> removed = new HashSet<>();
        Set<Statement> missing = new LinkedHashSet<>();
        for (Statement row : rows) {
            if (!deleting.get(row.line())) {
                graph.add(row);
            } else if (graph.remove(row)) {
                removed.add(row);
            } else if (!removed.contains(row)) {
                missing.add(row);
            }
        }
        return new PortableDelta.Fit(List.copyOf(removed), List.copyOf(missing), List.of());
    }

    private PortableDelta.Fit applyByShape(List<Statement> rows, Set<Statement> graph) throws InputException {
        Set<Statement> outgoing = new LinkedHashSet<>();
        Set<Statement> incoming = new LinkedHashSet<>();
        for (Statement row : rows) {
            boolean deletes = deleting.get(row.line());
            // A later row undoes an earlier one.
            if (!(deletes ? incoming : outgoing).remove(row)) {
                (deletes ? outgoing : incoming).add(row);
            }
        }
        PortableDelta.Fit fit = new PortableDelta(List.copyOf(outgoing), List.copyOf(incoming)).fit(graph, progress);
        fit.found().forEach(graph::remove);
        incoming.forEach(row -> graph.add(row.mapBlanks(node -> new Blank("added " + node.label()))));
        return fit;
    }

    private String statementsAlone() throws InputException {
        StringBuilder text = new StringBuilder();
        int begun = 0;
        for (int number = 1; number <= patch.lineCount(); number++) {
            String line = line(patch, number);
            Matcher row = ROW.matcher(line);
            if (!isBlank(line) && !row.lookingAt()) {
                throw new InputException(new Problem(
                        patch.name(), number, 1, "expected a row of RDF Patch, such as A or D and a statement"));
            }
            switch (isBlank(line) ? "" : row.group(1)) {
                case "A", "D" -> {
                    deleting.set(number, row.group(1).equals("D"));
                    text.append(" ".repeat(row.end()))
                            .append(STRING_OR_BRACKETED_LABEL
                                    .matcher(line.substring(row.end()))
                                    .replaceAll(found -> Matcher.quoteReplacement(
                                            found.group(1) != null ? found.group(1) : " " + found.group(2) + " ")));
                }
                case "TX", "TB" -> begun = number;
                case "TC", "TA" -> {
                    aborted.set(begun, number, begun > 0 && row.group(1).equals("TA"));
                    begun = 0;
                }
                default -> byShape |= BY_SHAPE.matcher(line).matches();
            }
            text.append('\n');
        }
        if (begun > 0) {
            throw new InputException(new Problem(
                    patch.name(), begun, 1, "this transaction is never committed: the patch may be truncated"));
        }
        return text.toString();
    }
}
