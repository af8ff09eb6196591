package org.triptych.checks;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field, an enum constant, a constructor or a method, as one line of a recorded API.
 *
 * @param signature such as {@code method get(int): java.lang.String}. That of a constant field ends in its value.
 * @param exceptions the checked ones
 */
record ApiMember(List<String> modifiers, String signature, List<String> exceptions) {
    private static final Pattern LINE =
            Pattern.compile("(.*?) ?(?:((?:field|constant) .*)|((?:constructor|method)\\b.*?)(?: throws (.*))?)");

    static ApiMember parse(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("this is no member: " + line);
        }
        return new ApiMember(
                List.of(parts.group(1).split(" ")),
                Objects.requireNonNullElse(parts.group(2), parts.group(3)),
                parts.group(4) == null ? List.of() : List.of(parts.group(4).split(", ")));
    }

    boolean is(String modifier) {
        return modifiers.contains(modifier);
    }

    @Override
    public String toString() {
        String clause = exceptions.isEmpty() ? "" : " throws " + String.join(", ", exceptions);
        return String.join(" ", modifiers) + " " + signature + clause;
    }
}
