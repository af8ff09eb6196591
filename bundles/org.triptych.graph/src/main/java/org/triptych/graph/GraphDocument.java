package org.triptych.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.graph.internal.files.GraphReader;

/** A graph file in memory, not yet parsed: text, or a workbook that holds an edge list. */
public final class GraphDocument {
    private static final Set<String> TABLE_ENDINGS = Set.of("csv", "tsv", "edges", "xlsx", "xlsm", "xls");
    private static final int HEAD_BYTES = 16 << 10;

    private final TextFile text;
    /** Null for text. */
    private final byte[] workbook;

    private final TableOptions options;
    private final List<Problem> warnings;

    private GraphDocument(TextFile text, byte[] workbook, TableOptions options, List<Problem> warnings) {
        this.text = text;
        this.workbook = workbook;
        this.options = options;
        this.warnings = warnings;
    }

    public static GraphDocument of(TextFile text, TableOptions options) {
        return new GraphDocument(text, null, options, text.warnings());
    }

    /** Whether a file's name says that it is a table. */
    public static boolean isNamedAsTable(String name) {
        return TABLE_ENDINGS.contains(Texts.ending(name));
    }

    /** Reads a file or a pipe. Unlike a {@link TextFile}, an edge list may be a workbook, or in a code page that it does not name. */
    public static GraphDocument read(Path path, String name, TableOptions options) throws InputException {
        byte[] piped = Files.isRegularFile(path) ? null : FileBytes.read(path, name);
        InputException refusal = null;
        try {
            if (options.encoding() == null) {
                return of(
                        piped == null
                                ? TextFile.read(path, name)
                                : TextFile.read(new ByteArrayInputStream(piped), name, path),
                        options);
            }
        } catch (InputException e) {
            refusal = e;
        }
        byte[] saved = piped == null ? FileBytes.read(path, name) : piped;
        try (TableFile table = TableFile.of(saved, name, options)) {
            if (table.isWorkbook()) {
                return new GraphDocument(TextFile.of("", name, path), saved, options, List.of());
            }
            // GraphML, GEXF and DOT can name their encoding, so none is guessed for them.
            if (refusal != null
                    && GraphReader.canNameItsEncoding(
                            TextFile.of(new String(table.opening(HEAD_BYTES), ISO_8859_1), name, null))) {
                throw refusal;
            }
            TextFile decoded = TextFile.of(table.text(), name, path);
            return new GraphDocument(decoded, null, options, table.warnings());
        }
    }

    public boolean isWorkbook() {
        return workbook != null;
    }

    /** For a workbook the text is empty, and serves only to give the file's name. */
    public TextFile text() {
        return text;
    }

    public TableOptions options() {
        return options;
    }

    /** Warnings about how it was decoded. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Opens it for the reader of edge lists. This is not API, since the type that it returns is not. */
    public TableFile table() throws InputException {
        return isWorkbook() ? TableFile.of(workbook, text.name(), options) : TableFile.of(text, options);
    }
}
