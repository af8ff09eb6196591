package org.triptych.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The way that a layout found for a link.
 *
 * @param points from its start to its end
 * @param label the centre of its label; null if it has none
 */
public record Route(List<Place> points, Place label) {
    private static final Pattern POINT = Pattern.compile("(@?)(-?[0-9]{1,9}),(-?[0-9]{1,9})");

    /** Reads what {@link #toString} writes. Anything else gives no route, and so a straight line. */
    public static Optional<Route> parse(String text) {
        List<Place> points = new ArrayList<>();
        Place label = null;
        for (String word : text.split(" ")) {
            Matcher point = POINT.matcher(word);
            if (!point.matches()) {
                return Optional.empty();
            }
            Place place = Place.at(Integer.parseInt(point.group(2)), Integer.parseInt(point.group(3)));
            if (point.group(1).isEmpty()) {
                points.add(place);
            } else {
                label = place;
            }
        }
        return points.size() < 2 ? Optional.empty() : Optional.of(new Route(List.copyOf(points), label));
    }

    public Route shifted(int right, int down) {
        return new Route(
                points.stream().map(point -> point.shifted(right, down)).toList(),
                label == null ? null : label.shifted(right, down));
    }

    /** Such as {@code 0,0 40,10 80,10 @40,0}. */
    @Override
    public String toString() {
        return points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" "))
                + (label == null ? "" : " @" + label.x() + "," + label.y());
    }
}
