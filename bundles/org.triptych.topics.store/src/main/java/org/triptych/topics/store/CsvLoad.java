package org.triptych.topics.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.topics.store.internal.CsvStream;

/** Turns the rows of a CSV file into additions. */
record CsvLoad(Loader.Kind kind, Loader loader) {
    private static final Pattern LOCAL_NUMBER =
            Pattern.compile("-?\\d{1,3}([. ]\\d{3})*,\\d+|-?\\d+,\\d+|-?\\d{1,3}(,\\d{3})+(\\.\\d+)?");

    private List<String> required() {
        return switch (kind) {
            case TOPICS, ROWS -> List.of("id");
            case ASSOCIATIONS -> List.of("subject", "verb", "object");
            case TRANSACTIONS -> List.of("subject", "verb", "object", "time", "id");
        };
    }

    long read(Path file, Progress progress) throws IOException {
        long count = 0;
        try (CsvStream rows = new CsvStream(file, required(), progress)) {
            List<String> own = kind == Loader.Kind.TOPICS ? List.of("id", "name", "type") : required();
            List<String> header = rows.header().stream()
                    .map(name -> own.contains(name.toLowerCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name)
                    .toList();
            if (kind == Loader.Kind.ASSOCIATIONS
                    && header.stream().filter(name -> !name.isEmpty()).count() > own.size()) {
                throw rows.error(
                        "associations have only the columns subject, verb and object; load rows with values as transactions");
            }
            for (List<String> row = rows.next(); row != null; row = rows.next(), count++) {
                Map<String, String> cells = new HashMap<>();
                for (int column = 0; column < header.size(); column++) {
                    if (!row.get(column).isEmpty()) {
                        cells.put(header.get(column), row.get(column));
                    }
                }
                loader.at(file.toString(), rows.line());
                try {
                    add(cells);
                } catch (IllegalArgumentException e) {
                    throw rows.error(e.getMessage());
                }
            }
        }
        return count;
    }

    private void add(Map<String, String> cells) throws IOException {
        List<String> own = required().stream()
                .map(name -> Optional.ofNullable(cells.remove(name))
                        .orElseThrow(() -> new IllegalArgumentException("this row has no " + name)))
                .toList();
        cells.forEach((name, value) -> {
            // It would be kept as text, and then be missing from every sum.
            if (kind == Loader.Kind.TRANSACTIONS && LOCAL_NUMBER.matcher(value).matches()) {
                throw new IllegalArgumentException("in the column '" + name + "', '" + value
                        + "' has a decimal comma or thousands marks; write numbers as 1234.5");
            }
        });
        switch (kind) {
            case TOPICS ->
                loader.put(new Description(
                        own.get(0),
                        Objects.requireNonNullElse(cells.remove("name"), ""),
                        Stream.ofNullable(cells.remove("type"))
                                .flatMap(types -> Stream.of(types.split("\\|")))
                                .map(String::strip)
                                .toList(),
                        cells));
            case ASSOCIATIONS -> loader.associate(new Link(own.get(0), own.get(1), own.get(2)));
            case TRANSACTIONS ->
                loader.record(
                        new Link(own.get(0), own.get(1), own.get(2)),
                        new Transaction(own.get(4), Transaction.timeOf(own.get(3)), cells));
            case ROWS -> loader.putRow(own.get(0), cells);
        }
    }
}
