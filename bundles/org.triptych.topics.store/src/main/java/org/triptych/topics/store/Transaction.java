package org.triptych.topics.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/**
 * An event on an association, such as an order. Its time and its id tell it from others, so recording it again changes nothing.
 *
 * @param time kept to the millisecond
 * @param texts the names of values that are text although they are written like numbers, dates or addresses
 */
public record Transaction(String id, Instant time, Map<String, String> values, Set<String> texts) {
    public Transaction {
        if (id.isEmpty()
                || values.containsKey("")
                || Stream.concat(Stream.of(id), values.keySet().stream())
                        .anyMatch(name -> name.chars().anyMatch(c -> c < ' '))) {
            throw new RefusedException(
                    "a transaction's id and the names of its values must be text on one line, and not empty");
        }
        time = Instant.ofEpochMilli(time.toEpochMilli());
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        if (!values.keySet().containsAll(texts)) {
            throw new RefusedException("only a transaction's own values can be marked as text");
        }
        texts = texts.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(texts));
    }

    /** Each value has the datatype that it is written in. */
    public Transaction(String id, Instant time, Map<String, String> values) {
        this(id, time, values, Set.of());
    }

    /** Reads 2026-03-02, 2026-03-02 14:30, or any such ISO 8601 form with seconds and an offset. Without one, the time is in UTC. */
    public static Instant timeOf(String text) {
        String iso = text.strip().replaceFirst("(?<=\\d) +(?=\\d)", "T").replace(" ", "");
        try {
            return !iso.contains("T")
                    ? LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC)
                    : iso.matches(".*T.*[Z+-].*")
                            ? OffsetDateTime.parse(iso).toInstant()
                            : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw new RefusedException(
                    "'" + Texts.shortened(text, 40) + "' is not a time such as 2026-03-02 or 2026-03-02T14:30:00Z");
        }
    }
}
