package org.triptych.graph.internal.files;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.tools.Texts;
import org.triptych.graph.Value;

/**
 * The attributes of one node or edge of GEXF. Of an attribute's values over time it keeps the one that holds last: that
 * with the latest end, then that with the latest start, then the last in the text.
 */
final class LatestValues {
    private static final BigDecimal FOREVER = BigDecimal.TEN.pow(400);
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .appendPattern("uuuu[-M[-d]][['T'][ ]H:mm[:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendPattern("]][XXX][XX]")
            .parseDefaulting(ChronoField.MONTH_OF_YEAR, 1)
            .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, ZoneOffset.UTC.getTotalSeconds())
            .toFormatter(Locale.ROOT);

    /**
     * A time span as it was written. Times are parsed only if two must be compared. A bound that is not given is empty.
     */
    private record Period(String start, String end, boolean includesEnd) {}

    private record Bounds(BigDecimal start, BigDecimal end, boolean includesEnd) {}

    private static final Comparator<Bounds> ORDER =
            Comparator.comparing(Bounds::end).thenComparing(Bounds::includesEnd).thenComparing(Bounds::start);

    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, Period> periods = new HashMap<>();
    private final XmlElements in;
    private final GraphSink sink;
    private final boolean hasDates;

    /** @param hasDates whether the graph's timeformat says so, in which case 2005 is a year */
    LatestValues(XmlElements in, GraphSink sink, boolean hasDates) {
        this.in = in;
        this.sink = sink;
        this.hasDates = hasDates;
    }

    /** Takes a value that holds for the time that the current element gives. */
    void put(String name, Value value) throws InputException {
        String end = bound("end", "timestamp");
        Period period = new Period(
                bound("start", "timestamp", "startopen"), end.isEmpty() ? bound("endopen") : end, !end.isEmpty());
        Period earlier = periods.get(name);
        if (earlier != null) {
            sink.warn(in.line(), "of the values that '" + name + "' has over time, only the latest is kept");
        }
        if (earlier == null || ORDER.compare(boundsOf(period), boundsOf(earlier)) >= 0) {
            values.put(name, value);
            periods.put(name, period);
        }
    }

    /** The values so far. The caller may change the map. */
    Map<String, Value> values() {
        return values;
    }

    private String bound(String... names) {
        return Stream.of(names)
                .map(in::attribute)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
                .strip();
    }

    private Bounds boundsOf(Period period) throws InputException {
        BigDecimal start = period.start.isEmpty() ? FOREVER.negate() : time(period.start);
        BigDecimal end = period.end.isEmpty() ? FOREVER : time(period.end);
        return new Bounds(start, end, period.includesEnd && !end.equals(FOREVER));
    }

    private BigDecimal time(String text) throws InputException {
        if (text.matches("(?i)[+-]?inf(inity)?")) {
            return text.startsWith("-") ? FOREVER.negate() : FOREVER;
        }
        try {
            if (text.length() < 100 && Value.Type.DOUBLE.admits(text) && !(hasDates && text.matches("[0-9]{4}"))) {
                return new BigDecimal(text);
            }
            OffsetDateTime date = OffsetDateTime.parse(text, DATE);
            return BigDecimal.valueOf(date.toEpochSecond()).add(BigDecimal.valueOf(date.getNano(), 9));
        } catch (DateTimeException | NumberFormatException e) {
            throw in.xml()
                    .error("the latest value cannot be told, since the time '" + Texts.shortened(text, 40)
                            + "' is neither a number nor a date such as 2005-01-31");
        }
    }
}
