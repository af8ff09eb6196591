package org.triptych.query.tools;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.core.tools.Csv;
import org.triptych.query.Prefixes;
import org.triptych.query.Results;
import org.triptych.query.Table;
import org.triptych.rdf.Term;

/** How an answer is written. CSV, TSV and JSON are the W3C's result formats, with LF line ends. */
public enum ResultFormat {
    TABLE,
    CSV,
    TSV,
    JSON;

    /** Results that must be finished. */
    public interface Writing extends Results {
        default void finish() throws IOException {}
    }

    public static Optional<ResultFormat> forFileName(String name) {
        return Stream.of(CSV, TSV, JSON)
                .filter(format -> name.toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst();
    }

    public Writing to(Writer out, Prefixes prefixes) {
        return switch (this) {
            case TABLE -> new AlignedTable(out, prefixes);
            case CSV -> new Lines(out, Csv::row, name -> name, Table::plain);
            case TSV ->
                new Lines(
                        out,
                        cells -> String.join("\t", cells) + "\n",
                        name -> "?" + name,
                        term -> Objects.toString(term, ""));
            case JSON -> new JsonResults(out);
        };
    }

    private record Lines(
            Writer out, Function<List<String>, String> line, UnaryOperator<String> heading, Function<Term, String> cell)
            implements Writing {
        @Override
        public void columns(List<String> names) throws IOException {
            out.write(line.apply(names.stream().map(heading).toList()));
        }

        @Override
        public boolean row(List<Term> cells) throws IOException {
            out.write(line.apply(cells.stream().map(cell).toList()));
            return true;
        }
    }
}
