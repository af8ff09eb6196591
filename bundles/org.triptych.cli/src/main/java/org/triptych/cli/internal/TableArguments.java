package org.triptych.cli.internal;

import java.util.List;
import org.triptych.core.TableOptions;
import picocli.CommandLine.Option;

/** The options of every command that reads tables. */
final class TableArguments {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A table's encoding, such as windows-1252 or CP949. The default is told by its bytes.")
    private String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma: the decimal mark in columns that leave it open, as 1.250 does.")
    private String decimal;

    @Option(
            names = "--date-format",
            paramLabel = "FORM",
            description = "Such as dd/MM/yyyy or MM/dd/yyyy: the form of dates in columns that leave it open.")
    private String dateFormat;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read in an .xlsx workbook.")
    private String sheet;

    @Option(
            names = "--text",
            paramLabel = "COLUMN",
            description = "Keep this column as text, whatever its cells look like. May be repeated.")
    private List<String> textColumns;

    TableOptions options() {
        return TableOptions.parse(encoding, decimal, dateFormat, sheet, textColumns);
    }
}
