package org.triptych.query.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.rdf.Term;

/**
 * The variables of one query, and the rows that bind them. A row has a place for each variable of the whole query, which
 * is null while that is unbound. A row is never changed once it has been handed on.
 */
final class Solutions {
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** Gives a new variable its place, so all must be asked for before the first row is made. */
    int place(String variable) {
        return places.computeIfAbsent(variable, first -> {
            names.add(variable);
            return names.size() - 1;
        });
    }

    int[] places(Collection<String> variables) {
        return variables.stream().mapToInt(this::place).toArray();
    }

    /** Negative if the query has no such variable. */
    int placeIfAny(String variable) {
        return places.getOrDefault(variable, -1);
    }

    List<String> names() {
        return names;
    }

    Term[] empty() {
        return new Term[names.size()];
    }

    static boolean agree(Term[] one, Term[] other) {
        for (int place = 0; place < one.length; place++) {
            if (one[place] != null && other[place] != null && !one[place].equals(other[place])) {
                return false;
            }
        }
        return true;
    }

    /** @param one agrees with the other */
    static Term[] merged(Term[] one, Term[] other) {
        Term[] both = one.clone();
        for (int place = 0; place < both.length; place++) {
            if (both[place] == null) {
                both[place] = other[place];
            }
        }
        return both;
    }

    static Term[] only(Term[] row, int[] kept) {
        Term[] projected = new Term[row.length];
        for (int place : kept) {
            projected[place] = row[place];
        }
        return projected;
    }
}
