package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triptych.core.AmbiguousTableException;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Compression;

/** A file that holds a table: delimited text, perhaps gzipped, or an Excel workbook. It gathers the warnings about it. */
public final class TableFile implements AutoCloseable {
    private final TableBytes bytes;
    private final TableOptions options;
    private final Progress progress;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final boolean isWorkbook;
    private Charset charset;
    private Workbook workbook;

    private TableFile(TableBytes bytes, Charset charset, TableOptions options, Progress progress)
            throws InputException {
        this.bytes = bytes;
        this.charset = charset;
        this.options = options;
        this.progress = progress;
        isWorkbook = charset == null && Workbook.isOne(bytes.signature());
    }

    /** Streams a file or a pipe of any size. */
    public static TableFile open(Path path, String name, TableOptions options, Progress progress)
            throws InputException {
        TableBytes bytes = TableBytes.open(path, name, progress);
        try {
            return new TableFile(bytes, null, options, progress);
        } catch (InputException e) {
            bytes.close();
            throw e;
        }
    }

    /** Takes a file's bytes, as they were saved. */
    public static TableFile of(byte[] saved, String name, TableOptions options) throws InputException {
        return new TableFile(new TableBytes(saved, name), null, options, Progress.NONE);
    }

    public static TableFile of(TextFile text, TableOptions options) throws InputException {
        return new TableFile(new TableBytes(text.bytes(), text.name()), UTF_8, options, Progress.NONE);
    }

    public String name() {
        return bytes.name;
    }

    public TableOptions options() {
        return options;
    }

    Progress progress() {
        return progress;
    }

    public boolean isWorkbook() {
        return isWorkbook;
    }

    /** The first bytes, unpacked but not decoded. */
    public byte[] opening(int most) throws InputException {
        try (InputStream stream = bytes.unpacked(Progress.NONE)) {
            return stream.readNBytes(most);
        } catch (IOException e) {
            throw bytes.explain(e);
        }
    }

    private Charset charset() throws InputException {
        if (charset == null) {
            Compression.refuseOtherContainers(name(), opening(64));
            charset = EncodingSurvey.encodingOf(this, bytes, progress);
        }
        return charset;
    }

    /** All of a file that is no workbook, decoded as a table would be. */
    public String text() throws InputException {
        StringWriter all = new StringWriter();
        try (TableText text = new TableText(bytes, charset(), 0, Progress.NONE)) {
            text.transferTo(all);
        } catch (IOException e) {
            throw bytes.explain(e);
        }
        return all.toString();
    }

    /**
     * The ways to read the file as rows: with each of the delimiters, or from each sheet that is not hidden.
     *
     * @param usualSheet the name of a sheet to put first, in any case
     */
    public List<RowSource> readings(String delimiters, String usualSheet) throws InputException {
        if (!isWorkbook) {
            return DelimitedText.readings(bytes, charset(), delimiters);
        }
        if (workbook == null) {
            workbook = Workbook.open(this, bytes);
        }
        return workbook.sheets(usualSheet);
    }

    /** A warning that is met again in a later pass counts once. */
    public void warn(int line, String message) {
        warnings.add(problem(line, message));
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    Problem problem(int line, String message) {
        return new Problem(name(), line, 0, message);
    }

    public InputException error(int line, String message) {
        return new InputException(problem(line, message));
    }

    AmbiguousTableException ambiguity(int line, String message) {
        return new AmbiguousTableException(problem(line, message));
    }

    @Override
    public void close() throws InputException {
        try (bytes) {
            if (workbook != null) {
                workbook.close();
            }
        }
    }
}
