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
import org.triptych.core.RefusedException;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.view.OntopiaProxies.Item;

/** Ontopia's indexes over the store. Where the store has no such index, they scan. */
record OntopiaIndexes(OntopiaProxies mirror) {
    private static final Map<String, StoredStatement.Kind> KINDS = Map.of(
            "TopicName",
            StoredStatement.Kind.NAME,
            "Variant",
            StoredStatement.Kind.VARIANT,
            "VariantName",
            StoredStatement.Kind.VARIANT,
            "Occurrence",
            StoredStatement.Kind.OCCURRENCE,
            "Association",
            StoredStatement.Kind.ASSOCIATION,
            "AssociationRole",
            StoredStatement.Kind.ROLE);
    private static final Pattern METHOD = Pattern.compile(
            "get(?:All)?(TopicName|VariantName|Variant|Occurrence|AssociationRole|Association)(s|Types|Themes|sByPrefix)");

    Object named(String name) {
        Class<?> type = Stream.of(
                        ClassInstanceIndexIF.class, NameIndexIF.class, OccurrenceIndexIF.class, ScopeIndexIF.class)
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "value-like needs a full-text index, which there is not; use value, or the string module"));
        return mirror.proxy(type, name, (method, arguments) -> answer(type, method, arguments));
    }

    private Object answer(Class<?> index, String method, List<Object> arguments) {
        StoreReader reader = mirror.shelf;
        Object first = arguments.isEmpty() ? null : arguments.get(0);
        if (method.equals("getTopics")) {
            return mirror.topics(reader.instances(first == null ? CellLayout.UNTYPED : mirror.ref(first)));
        }
        if (method.equals("getTopicTypes")) {
            return mirror.topics(Iterables.filter(
                    reader.census().all(StoreStatistics.Kind.INSTANCES), type -> !type.equals(CellLayout.UNTYPED)));
        }
        Matcher asked = METHOD.matcher(method);
        if (!asked.matches()) {
            return OntopiaProxies.UNKNOWN;
        }
        StoredStatement.Kind kind = KINDS.get(asked.group(1));
        String topic = mirror.ref(first);
        FluentIterable<Item> all = (kind == StoredStatement.Kind.ASSOCIATION || kind == StoredStatement.Kind.ROLE
                        ? associations(index, kind, arguments)
                        : statements(kind, first))
                .transformAndConcat(whole -> OntopiaProxies.partsOf(whole).append(whole))
                .filter(each -> each.said().kind() == kind);
        return switch (asked.group(2)) {
            case "Types" ->
                mirror.topics(all.transform(each -> each.said().type()).toSet());
            case "Themes" ->
                mirror.topics(all.transformAndConcat(OntopiaProxies::scopeOf).toSet());
            default ->
                mirror.items(all.filter(each -> arguments.isEmpty()
                        || (index == ScopeIndexIF.class
                                ? OntopiaProxies.scopeOf(each).contains(topic)
                                : index == ClassInstanceIndexIF.class
                                        ? each.said().type().equals(topic)
                                        : hasValue(each.said(), asked.group(2).endsWith("Prefix"), arguments))));
        };
    }

    private FluentIterable<Item> associations(Class<?> index, StoredStatement.Kind kind, List<Object> arguments) {
        int verb = kind == StoredStatement.Kind.ROLE ? 1 : 0;
        return (index == ClassInstanceIndexIF.class && arguments.size() > verb && arguments.get(verb) != null
                        ? mirror.shelf.associationsOfType(mirror.ref(arguments.get(verb)))
                        : mirror.shelf.associations())
                .transform(each -> new Item(null, each));
    }

    private FluentIterable<Item> statements(StoredStatement.Kind kind, Object first) {
        StoreReader reader = mirror.shelf;
        return reader.entries(
                        mirror.ref(first) != null
                                ? reader.users(mirror.ref(first))
                                : kind == StoredStatement.Kind.NAME && first instanceof String name
                                        ? reader.named(name)
                                        : reader.topics())
                .transformAndConcat(OntopiaProxies::statementsOf);
    }

    /** A datatype and a type may follow the value. */
    private boolean hasValue(StoredStatement statement, boolean isPrefix, List<Object> arguments) {
        String value = Psi.IRI.equals(statement.datatype()) ? TopicRefs.absolute(statement.value()) : statement.value();
        return arguments.get(0) instanceof String wanted
                && (isPrefix ? value.startsWith(wanted) : value.equals(wanted))
                && arguments.stream()
                        .skip(1)
                        .allMatch(more -> more instanceof net.ontopia.infoset.core.LocatorIF datatype
                                ? datatype.getAddress().equals(statement.datatype())
                                : statement.type().equals(mirror.ref(more)));
    }
}
