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
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/**
 * An event on an association, such as an order. It is identified by its time and its id, so recording it again changes
 * nothing.
 *
 * @param time truncated to the millisecond
 * @param texts the names of the values that are text although they look like numbers, dates or addresses
 */
public record Transaction(String id, Instant time, Map<String, String> values, Set<String> texts) {
    public Transaction {
        if (!isValidName(id) || !values.keySet().stream().allMatch(Transaction::isValidName)) {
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

    /** Each value gets the datatype that its spelling suggests. */
    public Transaction(String id, Instant time, Map<String, String> values) {
        this(id, time, values, Set.of());
    }

    /**
     * Parses a time such as 2026-03-02, 2026-03-02 14:30 or 2026-03-02T14:30:05+01:00. A time without an offset is in
     * UTC.
     */
    public static Instant timeOf(String text) {
        String iso = text.strip().replaceFirst("(?<=\\d) +(?=\\d)", "T").replace(" ", "");
        try {
            if (!iso.contains("T")) {
                return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            boolean hasOffset = iso.matches(".*T.*[Z+-].*");
            return hasOffset
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw new RefusedException(
                    FailureReason.MALFORMED,
                    "'" + Texts.shortened(text, 40) + "' is not a time such as 2026-03-02 or 2026-03-02T14:30:00Z");
        }
    }

    private static boolean isValidName(String name) {
        return !name.isEmpty() && name.chars().noneMatch(c -> c < ' ');
    }
}
