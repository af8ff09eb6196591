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

/** LTM 1.3. It writes what LTM can say; ids stay as they are, so that what is missing can be told from reading it back. */
public final class LtmWriter {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][-A-Za-z_0-9.]*");
    private static final Pattern SPLIT = Pattern.compile("(.*?)([A-Za-z_][-A-Za-z_0-9.]*)");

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

    /** An escape takes up to six digits, so with fewer it could swallow what follows. */
    private static String escaped(String text, String also) {
        return text.codePoints()
                .mapToObj(each -> each == '\\' || each < ' ' && each != '\n' && each != '\t' || also.indexOf(each) >= 0
                        ? String.format("\\u%06X", each)
                        : Character.toString(each))
                .collect(Collectors.joining());
    }

    /** Its id; else a prefixed name for its subject; else a new id. */
    private String name(TopicId id) {
        return names.computeIfAbsent(id, first -> {
            Identifier reference = map.topic(id).reference();
            Matcher split = SPLIT.matcher(reference.iri());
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
