/**
 * Reads tables: delimited text and Excel workbooks, from files and pipes, a row at a time.
 *
 * <p>A {@code TableFile} offers its possible readings as {@code RowSource}s, one for each delimiter or sheet. A {@code
 * TableBody} is the rows under the header. It is read twice: first each {@code ColumnSurvey} sees all cells of its column and
 * decides on a {@code TableColumn}, which then gives the values.
 */
package org.triptych.core.tools.tables;
