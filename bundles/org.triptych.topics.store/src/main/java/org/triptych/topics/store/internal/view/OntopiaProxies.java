package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.ontopia.infoset.core.LocatorIF;
import net.ontopia.infoset.impl.basic.GenericLocator;
import net.ontopia.topicmaps.core.AssociationIF;
import net.ontopia.topicmaps.core.AssociationRoleIF;
import net.ontopia.topicmaps.core.OccurrenceIF;
import net.ontopia.topicmaps.core.TMObjectIF;
import net.ontopia.topicmaps.core.TopicIF;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.core.TopicMapStoreIF;
import net.ontopia.topicmaps.core.TopicNameIF;
import net.ontopia.topicmaps.core.VariantNameIF;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRecord;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * Presents a store through Ontopia's interfaces, so that Ontopia's tolog engine can query it. It is lazy and read-only,
 * and serves one query. The interfaces have hundreds of methods, and tolog calls only a few dozen, so they are
 * implemented by dynamic proxies that answer by the method's name.
 */
final class OntopiaProxies {
    /** A locator that resolves relative references against {@link TopicRefs#BASE}. */
    public static final class Locator extends GenericLocator {
        private static final long serialVersionUID = 1L;

        /** Ontopia's locators can be externalised, which needs this. */
        public Locator() {}

        Locator(String iri) {
            super("URI", TopicRefs.absolute(iri));
        }

        @Override
        public LocatorIF resolveAbsolute(String reference) {
            return new Locator(reference);
        }
    }

    /** Answers a call by the method's name, or returns {@link #UNKNOWN} for a method that it does not implement. */
    @FunctionalInterface
    interface Answers {
        Object to(String method, List<Object> arguments);
    }

    /**
     * A statement, or the map itself, with what holds it.
     *
     * @param parent the ref of a topic, the item of a name or association, or null for an association and for the map
     */
    record Item(Object parent, StoredStatement statement) {}

    static final Object UNKNOWN = new Object();

    final StoreReader reader;
    final TopicMapIF map;
    /**
     * Ontopia compares by identity in places, so each thing has one proxy. The key is a topic's ref, or an
     * {@link Item}.
     */
    private final Map<Object, TMObjectIF> proxies = new HashMap<>();

    private final Map<Object, Object> keys = new IdentityHashMap<>();
    private final Map<String, Object> byObjectId = new HashMap<>();

    OntopiaProxies(StoreReader reader) {
        this.reader = reader;
        map = (TopicMapIF) item(null, reader.mapIdentity());
    }

    <T> T proxy(Class<T> type, String objectId, Answers answers) {
        InvocationHandler handler = (self, method, arguments) -> {
            reader.rows.progress().checkCancelled();
            Object answer =
                    switch (method.getName()) {
                        case "equals" -> self == arguments[0];
                        case "hashCode" -> objectId.hashCode();
                        case "toString", "getObjectId" -> objectId;
                        default ->
                            answers.to(method.getName(), arguments == null ? List.of() : Arrays.asList(arguments));
                    };
            if (answer == UNKNOWN) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED,
                        "this query needs " + method.getName() + ", which tolog cannot use here");
            }
            return answer;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private TMObjectIF proxyFor(Object key, Class<? extends TMObjectIF> type, Answers answers) {
        return proxies.computeIfAbsent(key, first -> {
            TMObjectIF made = proxy(
                    type, key instanceof String ref ? TopicRefs.toUserId(ref) : "statement " + proxies.size(), answers);
            keys.put(made, key);
            byObjectId.put(made.toString(), made);
            return made;
        });
    }

    /** Returns the ref or the {@link Item} behind a proxy, or null for any other object. */
    Object keyOf(Object proxy) {
        return keys.get(proxy);
    }

    String ref(Object topic) {
        return (String) keys.get(topic);
    }

    TMObjectIF topic(String ref) {
        return ref == null
                ? null
                : proxyFor(ref, TopicIF.class, (method, arguments) -> answerForTopic(ref, method, arguments));
    }

    List<TMObjectIF> topics(Iterable<String> refs) {
        return Lists.newArrayList(Iterables.transform(refs, this::topic));
    }

    TMObjectIF item(Object parent, StoredStatement statement) {
        Item item = new Item(parent, statement);
        return proxyFor(
                item,
                switch (statement.kind()) {
                    case NAME -> TopicNameIF.class;
                    case VARIANT -> VariantNameIF.class;
                    case OCCURRENCE -> OccurrenceIF.class;
                    case ASSOCIATION -> AssociationIF.class;
                    case ROLE -> AssociationRoleIF.class;
                    case MAP -> TopicMapIF.class;
                },
                (method, arguments) -> answerForItem(item, method, arguments));
    }

    List<TMObjectIF> items(Iterable<Item> items) {
        return Lists.newArrayList(Iterables.transform(items, each -> item(each.parent, each.statement)));
    }

    static FluentIterable<Item> partsOf(Item whole) {
        return FluentIterable.from(whole.statement.parts()).transform(part -> new Item(whole, part));
    }

    static FluentIterable<Item> statementsOf(TopicRecord topicRecord) {
        return FluentIterable.from(topicRecord.statements()).transform(each -> new Item(topicRecord.ref(), each));
    }

    /** The scope of a variant includes that of its name. */
    static List<String> scopeOf(Item item) {
        return item.statement.kind() == StoredStatement.Kind.VARIANT
                ? Stream.concat(((Item) item.parent).statement.scope().stream(), item.statement.scope().stream())
                        .toList()
                : item.statement.scope();
    }

    private TopicRecord topicRecord(String ref) {
        return Optional.ofNullable(reader.topic(ref))
                .orElseGet(() -> new TopicRecord(ref, List.of(), List.of(), List.of()));
    }

    private List<Locator> identifiers(String ref, Identifier.Kind kind) {
        return topicRecord(ref).identifiers().stream()
                .filter(each -> each.kind() == kind)
                .map(each -> new Locator(each.iri()))
                .toList();
    }

    private Object answerForTopic(String ref, String method, List<Object> arguments) {
        Predicate<Item> isOfType =
                each -> arguments.isEmpty() || each.statement.type().equals(ref(arguments.get(0)));
        return switch (method) {
            case "getTopicMap" -> map;
            case "getTypes" -> topics(topicRecord(ref).types());
            case "getSubjectIdentifiers" -> identifiers(ref, Identifier.Kind.SUBJECT);
            case "getSubjectLocators" -> identifiers(ref, Identifier.Kind.LOCATOR);
            case "getItemIdentifiers" -> identifiers(ref, Identifier.Kind.ITEM);
            case "getTopicNames", "getTopicNamesByType" ->
                items(statementsOf(topicRecord(ref))
                        .filter(each -> each.statement.kind() == StoredStatement.Kind.NAME && isOfType.test(each)));
            case "getOccurrences", "getOccurrencesByType" ->
                items(statementsOf(topicRecord(ref))
                        .filter(each ->
                                each.statement.kind() == StoredStatement.Kind.OCCURRENCE && isOfType.test(each)));
            case "getRoles", "getRolesByType" ->
                items(reader.associations(ref, arguments.size() == 2 ? ref(arguments.get(1)) : null, null)
                        .transformAndConcat(each -> partsOf(new Item(null, each)))
                        .filter(role -> role.statement.value().equals(ref) && isOfType.test(role)));
            case "getReified" -> findIn(reader.reifiedBy(ref), each -> ref.equals(each.reifier()));
            default -> UNKNOWN;
        };
    }

    /** Returns the first statement of the owner that passes the test, or null. The owner may be null. */
    private TMObjectIF findIn(StoreReader.Owner owner, Predicate<StoredStatement> isWanted) {
        if (owner == null) {
            return null;
        }
        FluentIterable<Item> all =
                itemsOf(owner).transformAndConcat(whole -> partsOf(whole).append(whole));
        return Iterables.getFirst(items(all.filter(each -> isWanted.test(each.statement))), null);
    }

    private FluentIterable<Item> itemsOf(StoreReader.Owner owner) {
        if (owner.topic() != null) {
            return statementsOf(topicRecord(owner.topic()));
        }
        StoredStatement whole =
                owner.association() == null ? reader.mapIdentity() : reader.association(owner.association());
        return FluentIterable.of(new Item(null, whole));
    }

    private Object answerForItem(Item item, String method, List<Object> arguments) {
        StoredStatement statement = item.statement;
        boolean isAddress = Psi.IRI.equals(statement.datatype());
        return switch (method) {
            case "getTopicMap" -> map;
            case "getItemIdentifiers" ->
                statement.itemIdentifiers().stream().map(Locator::new).toList();
            case "getReifier" -> topic(statement.reifier());
            case "getType" -> topic(statement.type());
            case "getScope" -> topics(scopeOf(item));
            case "getValue" -> isAddress ? TopicRefs.absolute(statement.value()) : statement.value();
            case "getLocator" -> isAddress ? new Locator(statement.value()) : null;
            case "getDataType" -> new Locator(statement.datatype());
            case "getPlayer" -> topic(statement.value());
            case "getTopic" -> topic((String) (item.parent instanceof Item name ? name.parent : item.parent));
            case "getTopicName", "getAssociation" ->
                proxies.containsKey(item.parent)
                        ? proxies.get(item.parent)
                        : item(((Item) item.parent).parent, ((Item) item.parent).statement);
            case "getVariants", "getRoles" -> items(partsOf(item));
            case "getRolesByType" ->
                items(partsOf(item).filter(role -> role.statement.type().equals(ref(arguments.get(0)))));
            default -> statement.kind() == StoredStatement.Kind.MAP ? answerForMap(method, arguments) : UNKNOWN;
        };
    }

    private TMObjectIF find(Identifier.Kind kind, Object locator) {
        Identifier wanted = kind.of(TopicRefs.relative(((LocatorIF) locator).getAddress()));
        String ref = reader.primaryRef(TopicRefs.of(wanted));
        if (ref != null && topicRecord(ref).identifiers().contains(wanted)) {
            return topic(ref);
        }
        if (kind != Identifier.Kind.ITEM) {
            return null;
        }
        return findIn(
                reader.ownerOfItem(TopicRefs.of(wanted)),
                each -> each.itemIdentifiers().contains(wanted.iri()));
    }

    private Object answerForMap(String method, List<Object> arguments) {
        return switch (method) {
            case "getTopics" -> topics(reader.topicRefs());
            case "getAssociations" -> items(reader.associations().transform(each -> new Item(null, each)));
            case "getTopicBySubjectIdentifier" -> find(Identifier.Kind.SUBJECT, arguments.get(0));
            case "getTopicBySubjectLocator" -> find(Identifier.Kind.LOCATOR, arguments.get(0));
            case "getObjectByItemIdentifier" -> find(Identifier.Kind.ITEM, arguments.get(0));
            case "getObjectById" ->
                byObjectId.containsKey(arguments.get(0))
                        ? byObjectId.get(arguments.get(0))
                        : topic(reader.primaryRef(TopicRefs.parse((String) arguments.get(0))));
            case "getIndex" -> new OntopiaIndexes(this).named((String) arguments.get(0));
            case "getStore" ->
                proxy(TopicMapStoreIF.class, "store", (asked, none) -> switch (asked) {
                    case "getImplementation" -> TopicMapStoreIF.IN_MEMORY_IMPLEMENTATION;
                    case "getBaseAddress" -> new Locator("");
                    case "getProperty" -> null;
                    default -> UNKNOWN;
                });
            default -> UNKNOWN;
        };
    }
}
