package org.triptych.history.ui.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Chooses round dates to label a span of time with. */
final class TimeAxis {

    record Tick(long epochSecond, String label) {}

    private record Step(int count, ChronoUnit unit, String pattern) {
        long seconds() {
            return unit.getDuration().toSeconds() * count;
        }
    }

    private static final List<Step> STEPS = List.of(
            new Step(1, ChronoUnit.MINUTES, "HH:mm"),
            new Step(10, ChronoUnit.MINUTES, "HH:mm"),
            new Step(1, ChronoUnit.HOURS, "HH:mm"),
            new Step(6, ChronoUnit.HOURS, "d MMM HH:mm"),
            new Step(1, ChronoUnit.DAYS, "d MMM"),
            new Step(7, ChronoUnit.DAYS, "d MMM"),
            new Step(1, ChronoUnit.MONTHS, "MMM yyyy"),
            new Step(3, ChronoUnit.MONTHS, "MMM yyyy"),
            new Step(6, ChronoUnit.MONTHS, "MMM yyyy"),
            new Step(1, ChronoUnit.YEARS, "yyyy"),
            new Step(2, ChronoUnit.YEARS, "yyyy"),
            new Step(5, ChronoUnit.YEARS, "yyyy"),
            new Step(20, ChronoUnit.YEARS, "yyyy"));

    private TimeAxis() {}

    /** About so many at most, in the local time zone. */
    static List<Tick> ticks(long first, long last, int most) {
        Step step = STEPS.stream()
                .filter(each -> (last - first) / each.seconds() < most)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
        DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern, Locale.ENGLISH);
        List<Tick> ticks = new ArrayList<>();
        ZonedDateTime time = roundedDown(Instant.ofEpochSecond(first).atZone(ZoneId.systemDefault()), step.unit);
        while (time.toEpochSecond() <= last && ticks.size() <= most) {
            if (time.toEpochSecond() >= first) {
                ticks.add(new Tick(time.toEpochSecond(), format.format(time)));
            }
            time = time.plus(step.count, step.unit);
        }
        return ticks;
    }

    private static ZonedDateTime roundedDown(ZonedDateTime time, ChronoUnit unit) {
        return switch (unit) {
            case MINUTES -> time.truncatedTo(ChronoUnit.HOURS);
            case HOURS, DAYS -> time.truncatedTo(ChronoUnit.DAYS);
            default -> time.truncatedTo(ChronoUnit.DAYS).withDayOfYear(1);
        };
    }
}
