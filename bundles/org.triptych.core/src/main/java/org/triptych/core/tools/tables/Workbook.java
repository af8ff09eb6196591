package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/** An Excel workbook, .xlsx: a ZIP archive of XML parts. Its shared strings are held in memory, and its sheets stream. */
final class Workbook implements AutoCloseable {
    private static final String ZIP = "PK\3\4";
    /** The container of .xls, and of an .xlsx with a password. */
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

    private static final String UNREADABLE =
            "this is an old Excel file (.xls), or one with a password: save it as .xlsx without one, or as CSV";

    /** @param type the last word of its IRI */
    private record Relationship(String type, String target) {}

    private record Sheet(String name, String path, boolean isHidden) {}

    final TableFile file;
    private final TableBytes bytes;
    private final ZipFile archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private CellFormats formats;

    private Workbook(TableFile file, TableBytes bytes, ZipFile archive) {
        this.file = file;
        this.bytes = bytes;
        this.archive = archive;
    }

    static boolean isOne(byte[] signature) {
        String start = new String(signature, ISO_8859_1);
        return start.startsWith(ZIP) || start.startsWith(COMPOUND_FILE);
    }

    static Workbook open(TableFile file, TableBytes bytes) throws InputException {
        if (new String(bytes.signature(), ISO_8859_1).startsWith(COMPOUND_FILE)) {
            throw new InputException(FailureReason.UNSUPPORTED, file.name(), UNREADABLE);
        }
        Workbook workbook;
        try {
            workbook = new Workbook(file, bytes, archiveOf(bytes));
        } catch (ZipException e) {
            throw file.error(0, "this workbook or ZIP archive is damaged: it may be truncated");
        } catch (IOException e) {
            throw bytes.explain(e);
        }
        try {
            workbook.readContents();
            return workbook;
        } catch (InputException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    /** An archive's directory is at its end, so it is read from a file. */
    private static ZipFile archiveOf(TableBytes bytes) throws IOException {
        if (bytes.path != null) {
            return new ZipFile(bytes.path.toFile(), ISO_8859_1);
        }
        Path copy = Files.createTempFile("triptych-", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes.saved(Progress.NONE).transferTo(out);
            }
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    private void readContents() throws InputException {
        String main = target(relationships(""), "officeDocument").orElse("");
        if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw file.error(0, "this is a ZIP archive, but no .xlsx workbook: unpack it, or save it as .xlsx or CSV");
        }
        Map<String, Relationship> parts = relationships(main);
        boolean countsFrom1904 = false;
        try (WorkbookPart part = part(main, Progress.NONE)) {
            for (String element = part.next(); element != null; element = part.next()) {
                Relationship content = element.equals("sheet") ? parts.get(part.attribute("id")) : null;
                if (content != null && content.type.equals("worksheet")) {
                    boolean isHidden = part.attribute("state").matches("hidden|veryHidden");
                    sheets.add(new Sheet(part.attribute("name"), content.target, isHidden));
                }
                countsFrom1904 |= element.equals("workbookPr")
                        && part.attribute("date1904").matches("1|true");
            }
        }
        formats = new CellFormats(countsFrom1904);
        Optional<String> styles = target(parts, "styles");
        if (styles.isPresent()) {
            try (WorkbookPart part = part(styles.get(), Progress.NONE)) {
                formats.read(part);
            }
        }
        Optional<String> shared = target(parts, "sharedStrings");
        if (shared.isPresent()) {
            readStrings(shared.get());
        }
    }

    private void readStrings(String path) throws InputException {
        try (WorkbookPart part = part(path, Progress.NONE)) {
            for (String element = part.next(); element != null; element = part.next()) {
                file.progress().checkCancelled();
                if (element.equals("si")) {
                    strings.add(part.richText(element));
                }
            }
        }
    }

    private static Optional<String> target(Map<String, Relationship> relationships, String type) {
        return relationships.values().stream()
                .filter(relationship -> relationship.type.equals(type))
                .map(Relationship::target)
                .findFirst();
    }

    /** The relationships of a part by their ids. The empty path stands for the archive itself. */
    private Map<String, Relationship> relationships(String owner) throws InputException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        String path = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
        Map<String, Relationship> found = new LinkedHashMap<>();
        if (entry(path) == null) {
            return found;
        }
        try (WorkbookPart part = part(path, Progress.NONE)) {
            for (String element = part.next(); element != null; element = part.next()) {
                String type = part.attribute("Type");
                String target = part.attribute("Target");
                String whole = target.startsWith("/") ? target.substring(1) : folder + target;
                found.put(part.attribute("Id"), new Relationship(type.substring(type.lastIndexOf('/') + 1), whole));
            }
        }
        return found;
    }

    /** The entry of the archive with this path, or null. Case is ignored, as the standard asks. */
    private ZipEntry entry(String path) {
        return archive.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(path))
                .findFirst()
                .orElse(null);
    }

    long sizeOf(String path) {
        return entry(path) == null ? 0 : Math.max(0, entry(path).getSize());
    }

    WorkbookPart part(String path, Progress progress) throws InputException {
        ZipEntry entry = entry(path);
        if (entry == null) {
            throw file.error(0, "the workbook is damaged: it lacks its part " + path);
        }
        try {
            return new WorkbookPart(file.name(), path, bytes.limited(archive.getInputStream(entry), progress));
        } catch (IOException e) {
            throw bytes.explain(e);
        }
    }

    /** The sheet that the options name; without one, all that are not hidden, the usual one first. */
    List<RowSource> sheets(String usual) throws InputException {
        String chosen = file.options().sheet();
        List<RowSource> found = sheets.stream()
                .filter(sheet -> chosen == null ? !sheet.isHidden : sheet.name.equalsIgnoreCase(chosen))
                .sorted(Comparator.comparing(sheet -> !sheet.name.equalsIgnoreCase(usual)))
                .<RowSource>map(sheet -> new Worksheet(this, sheet.name, sheet.path))
                .toList();
        if (found.isEmpty() && chosen != null) {
            throw file.ambiguity(0, "there is no sheet '" + chosen + "'; --sheet takes one of " + namesBesides(null));
        }
        return found;
    }

    void noteChosen(String name) {
        if (sheets.size() > 1 && file.options().sheet() == null) {
            file.warn(0, "the sheet '" + name + "' is read, and not " + namesBesides(name) + "; --sheet takes another");
        }
    }

    private String namesBesides(String name) {
        return sheets.stream()
                .filter(sheet -> !sheet.name.equals(name))
                .map(sheet -> "'" + sheet.name + "'")
                .collect(Collectors.joining(", "));
    }

    List<String> strings() {
        return strings;
    }

    CellFormats formats() {
        return formats;
    }

    @Override
    public void close() throws InputException {
        try {
            archive.close();
        } catch (IOException e) {
            throw bytes.explain(e);
        }
    }
}
