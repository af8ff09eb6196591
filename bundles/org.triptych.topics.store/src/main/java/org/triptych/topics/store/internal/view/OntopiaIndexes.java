package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.ontopia.infoset.core.LocatorIF;
import net.ontopia.topicmaps.core.index.ClassInstanceIndexIF;
import net.ontopia.topicmaps.core.index.NameIndexIF;
import net.ontopia.topicmaps.core.index.OccurrenceIndexIF;
import net.ontopia.topicmaps.core.index.ScopeIndexIF;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.view.OntopiaProxies.Item;

/**
 * Implements Ontopia's index interfaces over a store. Their methods are named by one scheme, such as
 * {@code getOccurrences}, {@code getOccurrenceTypes} and {@code getOccurrenceThemes}, so a call is answered by parsing
 * its name. Where the store has no fitting index, the answer comes from a scan.
 */
record OntopiaIndexes(OntopiaProxies proxies) {
    private static final Map<String, StoredStatement.Kind> KINDS = Map.ofEntries(
            Map.entry("TopicName", StoredStatement.Kind.NAME),
            Map.entry("Variant", StoredStatement.Kind.VARIANT),
            Map.entry("VariantName", StoredStatement.Kind.VARIANT),
            Map.entry("Occurrence", StoredStatement.Kind.OCCURRENCE),
            Map.entry("Association", StoredStatement.Kind.ASSOCIATION),
            Map.entry("AssociationRole", StoredStatement.Kind.ROLE));
    private static final Pattern METHOD = Pattern.compile(
            "get(?:All)?(TopicName|VariantName|Variant|Occurrence|AssociationRole|Association)(s|Types|Themes|sByPrefix)");

    Object named(String name) {
        Class<?> type = Stream.of(
                        ClassInstanceIndexIF.class, NameIndexIF.class, OccurrenceIndexIF.class, ScopeIndexIF.class)
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        FailureReason.UNSUPPORTED,
                        "value-like needs a full-text index, which there is not; use value, or the string module"));
        return proxies.proxy(type, name, (method, arguments) -> answer(type, method, arguments));
    }

    private Object answer(Class<?> index, String method, List<Object> arguments) {
        StoreReader reader = proxies.reader;
        Object first = arguments.isEmpty() ? null : arguments.get(0);
        if (method.equals("getTopics")) {
            return proxies.topics(reader.instances(first == null ? CellLayout.UNTYPED : proxies.ref(first)));
        }
        if (method.equals("getTopicTypes")) {
            return proxies.topics(Iterables.filter(
                    reader.statistics().keys(StoreStatistics.Kind.INSTANCES),
                    type -> !type.equals(CellLayout.UNTYPED)));
        }
        Matcher asked = METHOD.matcher(method);
        if (!asked.matches()) {
            return OntopiaProxies.UNKNOWN;
        }
        StoredStatement.Kind kind = KINDS.get(asked.group(1));

        boolean isInAssociation = kind == StoredStatement.Kind.ASSOCIATION || kind == StoredStatement.Kind.ROLE;
        FluentIterable<Item> wholes = isInAssociation ? associations(index, kind, arguments) : statements(kind, first);
        FluentIterable<Item> all = wholes.transformAndConcat(
                        whole -> OntopiaProxies.partsOf(whole).append(whole))
                .filter(each -> each.statement().kind() == kind);
        return switch (asked.group(2)) {
            case "Types" ->
                proxies.topics(all.transform(each -> each.statement().type()).toSet());
            case "Themes" ->
                proxies.topics(all.transformAndConcat(OntopiaProxies::scopeOf).toSet());
            default -> proxies.items(all.filter(selection(index, asked.group(2).endsWith("Prefix"), arguments)::test));
        };
    }

    /**
     * Returns the test that a call's arguments ask for. Which index is asked tells whether they are a theme, a type or
     * a value.
     */
    private Predicate<Item> selection(Class<?> index, boolean isPrefix, List<Object> arguments) {
        if (arguments.isEmpty()) {
            return item -> true;
        }
        String topic = proxies.ref(arguments.get(0));
        if (index == ScopeIndexIF.class) {
            return item -> OntopiaProxies.scopeOf(item).contains(topic);
        }
        if (index == ClassInstanceIndexIF.class) {
            return item -> item.statement().type().equals(topic);
        }
        return item -> hasValue(item.statement(), isPrefix, arguments);
    }

    /** Returns the associations to search: those of one verb if the call names it, and otherwise all. */
    private FluentIterable<Item> associations(Class<?> index, StoredStatement.Kind kind, List<Object> arguments) {
        int verbAt = kind == StoredStatement.Kind.ROLE ? 1 : 0;
        boolean namesVerb =
                index == ClassInstanceIndexIF.class && arguments.size() > verbAt && arguments.get(verbAt) != null;
        FluentIterable<StoredStatement> found = namesVerb
                ? proxies.reader.associationsOfType(proxies.ref(arguments.get(verbAt)))
                : proxies.reader.associations();
        return found.transform(each -> new Item(null, each));
    }

    private FluentIterable<Item> statements(StoredStatement.Kind kind, Object firstArgument) {
        return proxies.reader
                .topics(topicsToSearch(kind, firstArgument))
                .transformAndConcat(OntopiaProxies::statementsOf);
    }

    private Iterable<String> topicsToSearch(StoredStatement.Kind kind, Object firstArgument) {
        StoreReader reader = proxies.reader;
        String typeOrTheme = proxies.ref(firstArgument);
        if (typeOrTheme != null) {
            return reader.topicsUsing(typeOrTheme);
        }
        return kind == StoredStatement.Kind.NAME && firstArgument instanceof String name
                ? reader.topicsNamed(name)
                : reader.topicRefs();
    }

    /** @param arguments a value or a prefix of one, which a datatype and a type may follow */
    private boolean hasValue(StoredStatement statement, boolean isPrefix, List<Object> arguments) {
        if (!(arguments.get(0) instanceof String wanted)) {
            return false;
        }
        String value = Psi.IRI.equals(statement.datatype()) ? TopicRefs.absolute(statement.value()) : statement.value();
        boolean matches = isPrefix ? value.startsWith(wanted) : value.equals(wanted);
        return matches && arguments.stream().skip(1).allMatch(more -> hasDatatypeOrType(statement, more));
    }

    private boolean hasDatatypeOrType(StoredStatement statement, Object argument) {
        return argument instanceof LocatorIF datatype
                ? datatype.getAddress().equals(statement.datatype())
                : statement.type().equals(proxies.ref(argument));
    }
}
