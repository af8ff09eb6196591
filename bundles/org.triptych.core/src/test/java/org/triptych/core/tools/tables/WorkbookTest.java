package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.core.TableOptions;

/** Workbooks put together from their XML parts. */
class WorkbookTest {
    /** The styles from 0: General, a date, a custom date and time, five digits, a time, and a number with a word. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]dd\\.mm\\.yyyy hh:mm'/>
            <numFmt numFmtId='165' formatCode='00000'/><numFmt numFmtId='166' formatCode='[Red]0.0 "days"'/></numFmts>
            <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
            <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='20'/>
            <xf numFmtId='166'/></cellXfs></styleSheet>""";

    private static final String STRINGS = """
            <sst><si><t>id</t></si><si><t>v</t></si>
            <si><r><t>東</t></r><r><t>京_x0009_都</t></r><rPh><t>トウ</t></rPh></si><si><t>94110</t></si><si><t>7,5</t></si></sst>""";

    /** A sheet with its header in row 2, and one of these cells in each row below. */
    private static String sheet(String cells) {
        return Stream.of(cells.split("~"))
                .map(cell -> "<row><c t='inlineStr'><is><t>x</t></is></c><c " + cell + "</c></row>")
                .collect(Collectors.joining(
                        "",
                        "<worksheet><sheetData><row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' t='s'><v>1</v></c></row>",
                        "</sheetData></worksheet>"));
    }

    /** @param sheets the attributes of each, then its XML */
    private static byte[] workbook(String properties, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder("<Relationship Id='a' Type='x/styles' Target='styles.xml'/>"
                + "<Relationship Id='b' Type='x/sharedStrings' Target='/xl/strings.xml'/>");
        for (int at = 0; at < sheets.length; at += 2) {
            listed.append("<sheet %s r:id='s%d'/>".formatted(sheets[at], at));
            related.append("<Relationship Id='s%d' Type='x/worksheet' Target='s%d.xml'/>".formatted(at, at));
            parts.put("xl/s" + at + ".xml", sheets[at + 1]);
        }
        parts.put("_rels/.rels", "<R><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></R>");
        parts.put("xl/_rels/workbook.xml.rels", "<R>" + related + "</R>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><workbookPr " + properties + "/>" + listed + "</workbook>");
        parts.put("xl/styles.xml", STYLES);
        parts.put("xl/strings.xml", STRINGS);
        return zip(parts);
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static ReadTable read(String xml) throws IOException {
        return ReadTable.of(workbook("", "name='One'", xml), TableOptions.AUTOMATIC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        ><v>2.125</v>~><v>800</v> ¦ DECIMAL 2.125~800 ¦ 0
        ><f>0.1+0.2</f><v>0.30000000000000004</v>~><v>1.5E-3</v>~s='5'><v>3</v> ¦ DECIMAL 0.3~0.0015~3 ¦ 0
        s='1'><v>46054</v>~s='1'><v>59</v>~t='d'><v>2026-03-02T00:00:00</v> ¦ DATE 2026-02-01~1900-02-28~2026-03-02 ¦ 0
        s='2'><v>46054.604166666664</v> ¦ TIME 2026-02-01T14:30:00 ¦ 0
        s='4'><v>0.75</v> ¦ TEXT 18:00:00 ¦ 0
        s='3'><v>2139</v>~s='3'><v>94110</v> ¦ TEXT 02139~94110 ¦ 0
        t='s'><v>2</v>~t='b'><v>1</v>~t='str'><f>x</f><v>word</v> ¦ TEXT 東京\t都~true~word ¦ 0
        t='s'><v>3</v> ¦ TEXT 94110 ¦ 1
        t='s'><v>3</v>~t='s'><v>4</v> ¦ DECIMAL 94110~7.5 ¦ 1
        ><v>2.125</v>~t='s'><v>4</v> ¦ DECIMAL 2.125~7.5 ¦ 1
        ><v>1</v>~t='e'><v>#N/A</v>~s='1'> ¦ INTEGER 1~~ ¦ 1
        """)
    void aCellIsReadByItsType(String cells, String expected, int warnings) throws IOException {
        ReadTable table = read(sheet(cells));
        assertThat(table.summary()).isEqualTo(expected);
        assertThat(table.warnings()).hasSize(warnings);
    }

    @Test
    void daysMayCountFrom1904() throws IOException {
        byte[] saved = workbook("date1904='1'", "name='One'", sheet("s='1'><v>31</v>"));
        assertThat(ReadTable.of(saved, TableOptions.AUTOMATIC).values()).containsExactly("1904-02-01");
    }

    @Test
    void theFirstSheetWithTheColumnsIsTakenAndNamed() throws IOException {
        byte[] saved = workbook(
                "",
                "name='Old' state='hidden'",
                sheet("><v>1</v>"),
                "name='Notes'",
                "<worksheet/>",
                "name='2026'",
                sheet("><v>2</v>"));
        assertThat(ReadTable.of(saved, TableOptions.AUTOMATIC))
                .isEqualTo(new ReadTable(
                        TableColumn.Kind.INTEGER,
                        List.of("2"),
                        List.of("t: the sheet '2026' is read, and not 'Old', 'Notes'; --sheet takes another")));
        assertThat(ReadTable.of(saved, TableOptions.parse(null, null, null, "old", null)))
                .isEqualTo(new ReadTable(TableColumn.Kind.INTEGER, List.of("1"), List.of()));
        assertThatThrownBy(() -> ReadTable.of(saved, TableOptions.parse(null, null, null, "New", null)))
                .hasMessage("t: there is no sheet 'New'; --sheet takes one of 'Old', 'Notes', '2026'");
    }

    @Test
    void mergedCellsGiveAWarning() throws IOException {
        String merged = "<mergeCells><mergeCell ref='A1:B1'/><mergeCell ref='B3:B4'/></mergeCells></worksheet>";
        assertThat(read(sheet("><v>1</v>~>").replace("</worksheet>", merged)).warnings())
                .containsExactly("t:3: the cells B3:B4 are merged, and only the first has the value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        r='B3'><f>1+1</f><v/> ¦ t:3: the formula in B3 has no saved value
        t='s'><v>99</v> ¦ t:3: the workbook is damaged in this row
        ><v>one</v> ¦ t:3: the workbook is damaged in this row
        ><v>&outside;</v> ¦ t: the workbook is damaged: its part xl/s0.xml
        """)
    void aFaultNamesItsRow(String cell, String message) {
        assertThatThrownBy(() -> read(sheet(cell))).hasMessageStartingWith(message);
    }

    @Test
    void whatIsNoSoundWorkbookIsNamed() throws IOException {
        byte[] sound = workbook("", "name='One'", sheet("><v>1</v>"));
        Map.of(
                        "it may be truncated",
                        Arrays.copyOf(sound, sound.length / 2),
                        "no .xlsx workbook",
                        zip(Map.of("a.csv", "id,v")),
                        "an old Excel file",
                        "\u00D0\u00CF\u0011\u00E0".getBytes(ISO_8859_1),
                        "unpacks to more than the limit",
                        workbook("", "name='One'", "<worksheet>" + " ".repeat(40 << 20) + "</worksheet>"))
                .forEach((message, saved) -> assertThatThrownBy(() -> ReadTable.of(saved, TableOptions.AUTOMATIC))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
