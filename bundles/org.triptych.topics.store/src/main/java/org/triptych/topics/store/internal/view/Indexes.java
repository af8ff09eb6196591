package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.ontopia.topicmaps.core.index.ClassInstanceIndexIF;
import net.ontopia.topicmaps.core.index.NameIndexIF;
import net.ontopia.topicmaps.core.index.OccurrenceIndexIF;
import net.ontopia.topicmaps.core.index.ScopeIndexIF;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Layout;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Said;
import org.triptych.topics.store.internal.Shelf;
import org.triptych.topics.store.internal.view.Mirror.Item;

/** Ontopia's indexes over the store. Where the store has no such index, they scan. */
record Indexes(Mirror mirror) {
    private static final Map<String, Said.Kind> KINDS = Map.of(
            "TopicName",
            Said.Kind.NAME,
            "Variant",
            Said.Kind.VARIANT,
            "VariantName",
            Said.Kind.VARIANT,
            "Occurrence",
            Said.Kind.OCCURRENCE,
            "Association",
            Said.Kind.ASSOCIATION,
            "AssociationRole",
            Said.Kind.ROLE);
    private static final Pattern METHOD = Pattern.compile(
            "get(?:All)?(TopicName|VariantName|Variant|Occurrence|AssociationRole|Association)(s|Types|Themes|sByPrefix)");

    Object named(String name) {
        Class<?> type = Stream.of(
                        ClassInstanceIndexIF.class, NameIndexIF.class, OccurrenceIndexIF.class, ScopeIndexIF.class)
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "value-like needs a full-text index, which there is not; use value, or the string module"));
        return mirror.proxy(type, name, (method, arguments) -> answer(type, method, arguments));
    }

    private Object answer(Class<?> index, String method, List<Object> arguments) {
        Shelf shelf = mirror.shelf;
        Object first = arguments.isEmpty() ? null : arguments.get(0);
        if (method.equals("getTopics")) {
            return mirror.topics(shelf.instances(first == null ? Layout.UNTYPED : mirror.ref(first)));
        }
        if (method.equals("getTopicTypes")) {
            return mirror.topics(
                    Iterables.filter(shelf.census().all(Census.Kind.INSTANCES), type -> !type.equals(Layout.UNTYPED)));
        }
        Matcher asked = METHOD.matcher(method);
        if (!asked.matches()) {
            return Mirror.UNKNOWN;
        }
        Said.Kind kind = KINDS.get(asked.group(1));
        String topic = mirror.ref(first);
        FluentIterable<Item> all = (kind == Said.Kind.ASSOCIATION || kind == Said.Kind.ROLE
                        ? associations(index, kind, arguments)
                        : statements(kind, first))
                .transformAndConcat(whole -> Mirror.partsOf(whole).append(whole))
                .filter(each -> each.said().kind() == kind);
        return switch (asked.group(2)) {
            case "Types" ->
                mirror.topics(all.transform(each -> each.said().type()).toSet());
            case "Themes" ->
                mirror.topics(all.transformAndConcat(Mirror::scopeOf).toSet());
            default ->
                mirror.items(all.filter(each -> arguments.isEmpty()
                        || (index == ScopeIndexIF.class
                                ? Mirror.scopeOf(each).contains(topic)
                                : index == ClassInstanceIndexIF.class
                                        ? each.said().type().equals(topic)
                                        : hasValue(each.said(), asked.group(2).endsWith("Prefix"), arguments))));
        };
    }

    private FluentIterable<Item> associations(Class<?> index, Said.Kind kind, List<Object> arguments) {
        int verb = kind == Said.Kind.ROLE ? 1 : 0;
        return (index == ClassInstanceIndexIF.class && arguments.size() > verb && arguments.get(verb) != null
                        ? mirror.shelf.associationsOfType(mirror.ref(arguments.get(verb)))
                        : mirror.shelf.associations())
                .transform(each -> new Item(null, each));
    }

    private FluentIterable<Item> statements(Said.Kind kind, Object first) {
        Shelf shelf = mirror.shelf;
        return shelf.entries(
                        mirror.ref(first) != null
                                ? shelf.users(mirror.ref(first))
                                : kind == Said.Kind.NAME && first instanceof String name
                                        ? shelf.named(name)
                                        : shelf.topics())
                .transformAndConcat(Mirror::statementsOf);
    }

    /** A datatype and a type may follow the value. */
    private boolean hasValue(Said said, boolean isPrefix, List<Object> arguments) {
        String value = Psi.IRI.equals(said.datatype()) ? Refs.absolute(said.value()) : said.value();
        return arguments.get(0) instanceof String wanted
                && (isPrefix ? value.startsWith(wanted) : value.equals(wanted))
                && arguments.stream()
                        .skip(1)
                        .allMatch(more -> more instanceof net.ontopia.infoset.core.LocatorIF datatype
                                ? datatype.getAddress().equals(said.datatype())
                                : said.type().equals(mirror.ref(more)));
    }
}
