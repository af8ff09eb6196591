package org.triptych.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A type of a recorded API. As text, it is a line for the type, and an indented one for each supertype and member.
 *
 * @param modifiers Java's, and {@value #EXTENSIBLE} if code in another package can extend or implement it
 * @param kind class, interface, annotation, enum or record
 * @param typeParameters with their angle brackets; empty if it has none
 * @param members by their signatures
 */
record ApiType(
        List<String> modifiers,
        String kind,
        String name,
        String typeParameters,
        Set<String> supertypes,
        Map<String, ApiMember> members) {
    static final String EXTENSIBLE = "extensible";
    private static final String INDENT = "  ";
    private static final String SUPERTYPE = INDENT + "supertype ";
    private static final Pattern HEAD = Pattern.compile("(.*?) (class|interface|annotation|enum|record) ([^<]+)(.*)");

    static List<ApiType> parse(List<String> lines) {
        List<ApiType> types = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(SUPERTYPE)) {
                types.get(types.size() - 1).supertypes.add(line.substring(SUPERTYPE.length()));
            } else if (line.startsWith(INDENT)) {
                ApiMember member = ApiMember.parse(line.strip());
                types.get(types.size() - 1).members.put(member.signature(), member);
            } else {
                types.add(parseHead(line));
            }
        }
        return types;
    }

    private static ApiType parseHead(String line) {
        Matcher head = HEAD.matcher(line);
        if (!head.matches()) {
            throw new IllegalArgumentException("this is no type: " + line);
        }
        return new ApiType(
                List.of(head.group(1).split(" ")),
                head.group(2),
                head.group(3),
                head.group(4),
                new TreeSet<>(),
                new TreeMap<>());
    }

    boolean is(String modifier) {
        return modifiers.contains(modifier);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(String.join(" ", modifiers) + " " + kind + " " + name + typeParameters);
        supertypes.forEach(supertype -> lines.add(SUPERTYPE + supertype));
        members.values().forEach(member -> lines.add(INDENT + member));
        return lines;
    }
}
