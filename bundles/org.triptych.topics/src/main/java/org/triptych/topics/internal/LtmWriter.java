package org.triptych.topics.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/**
 * Writes LTM 1.3, which cannot hold all of a map. Topics keep their ids, so that reading the text back shows exactly
 * what is missing.
 */
public final class LtmWriter {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][-A-Za-z_0-9.]*");
    private static final Pattern NAMESPACE_AND_NAME = Pattern.compile("(.*?)([A-Za-z_][-A-Za-z_0-9.]*)");

    private final TopicMap map;
    private final Map<TopicId, String> names = new HashMap<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();

    private LtmWriter(TopicMap map) {
        this.map = map;
    }

    public static String write(TopicMap map) {
        LtmWriter writer = new LtmWriter(map);
        String body = Stream.concat(
                        WritingOrder.topics(map).stream().map(writer::topic),
                        WritingOrder.associations(map, writer::association))
                .collect(Collectors.joining());
        String reifier = map.identity().reifier() == null ? "" : "#TOPICMAP" + writer.reifier(map.identity()) + "\n";
        return "@\"utf-8\"\n#VERSION \"1.3\"\n"
                + writer.prefixes.entrySet().stream()
                        .map(prefix -> "#PREFIX " + prefix.getValue() + " " + prefix.getKey() + "\n")
                        .collect(Collectors.joining())
                + reifier + "\n" + body;
    }

    private static String quoted(String text) {
        return "\"" + escaped(text, "").replace("\"", "\"\"") + "\"";
    }

    /** A Unicode escape takes up to six digits. With fewer, it could swallow the characters that follow. */
    private static String escaped(String text, String alsoEscaped) {
        return text.codePoints()
                .mapToObj(each ->
                        needsEscape(each, alsoEscaped) ? String.format("\\u%06X", each) : Character.toString(each))
                .collect(Collectors.joining());
    }

    private static boolean needsEscape(int codePoint, String alsoEscaped) {
        boolean isControl = codePoint < ' ' && codePoint != '\n' && codePoint != '\t';
        return isControl || codePoint == '\\' || alsoEscaped.indexOf(codePoint) >= 0;
    }

    /**
     * Returns what the text calls a topic: its id if LTM allows that, or else a prefixed name for its subject, or else
     * a made-up id.
     */
    private String name(TopicId id) {
        return names.computeIfAbsent(id, first -> {
            Identifier reference = map.topic(id).reference();
            Matcher split = NAMESPACE_AND_NAME.matcher(reference.iri());
            if (reference.isLocal()
                    && NAME.matcher(reference.iri().substring(1)).matches()) {
                return reference.iri().substring(1);
            } else if (reference.kind() != Identifier.Kind.ITEM
                    && split.matches()
                    && split.group(1).matches(".*:.*/.*")) {
                String start = (reference.kind() == Identifier.Kind.SUBJECT ? "@" : "%") + quoted(split.group(1));
                return prefixes.computeIfAbsent(start, unknown -> "p" + (prefixes.size() + 1)) + ":" + split.group(2);
            }
            String made = "topic-" + Integer.toHexString(reference.iri().hashCode()) + "-" + id.number();
            return map.find(Identifier.Kind.ITEM.of("#" + made)) == null ? made : "_" + made;
        });
    }

    private String names(String start, List<TopicId> topics) {
        return topics.isEmpty()
                ? ""
                : start + topics.stream().map(this::name).sorted().collect(Collectors.joining(" "));
    }

    private String reifier(Identity identity) {
        return identity.reifier() == null ? "" : " ~ " + name(identity.reifier());
    }

    private String topic(Topic topic) {
        StringBuilder out = new StringBuilder("[" + name(topic.id()) + names(" : ", topic.types()));
        for (Name name : topic.names()) {
            out.append("\n  = " + quoted(name.value()) + names(" / ", name.scope()) + reifier(name.identity()));
            name.variants()
                    .forEach(each -> out.append(
                            " (" + quoted(each.value()) + names(" / ", each.scope()) + reifier(each.identity()) + ")"));
        }
        topic.identifiers().stream()
                .filter(each -> each.kind() == Identifier.Kind.LOCATOR)
                .limit(1)
                .forEach(each -> out.append("\n  %" + quoted(each.iri())));
        topic.identifiers().stream()
                .filter(each -> each.kind() == Identifier.Kind.SUBJECT)
                .forEach(each -> out.append("\n  @" + quoted(each.iri())));
        out.append("]\n");
        for (Occurrence each : topic.occurrences()) {
            String value =
                    each.datatype().equals(Psi.IRI) ? quoted(each.value()) : "[[" + escaped(each.value(), "]") + "]]";
            out.append("{" + name(topic.id()) + ", " + name(each.type()) + ", " + value + "}"
                    + names(" / ", each.scope()) + reifier(each.identity()) + "\n");
        }
        return out.toString();
    }

    private String association(Association association) {
        return association.roles().stream()
                .map(role -> name(role.player()) + " : " + name(role.type()) + reifier(role.identity()))
                .collect(Collectors.joining(
                        ", ",
                        name(association.type()) + "(",
                        ")" + names(" / ", association.scope()) + reifier(association.identity()) + "\n"));
    }
}
