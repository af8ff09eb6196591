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
import org.triptych.core.RefusedException;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRecord;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * The store behind Ontopia's interfaces, lazy and read-only, for one tolog query. The interfaces have hundreds of
 * methods, of which tolog calls the few dozen that these proxies answer.
 */
final class OntopiaProxies {
    /** Relative references resolve as {@link TopicRefs} has it. */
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

    /** Answers a call by the method's name; {@link #UNKNOWN} if it is none of its own. */
    @FunctionalInterface
    interface Answers {
        Object to(String method, List<Object> arguments);
    }

    /** @param parent a topic's ref, another item, or null for an association and the map */
    record Item(Object parent, StoredStatement said) {}

    static final Object UNKNOWN = new Object();

    final StoreReader shelf;
    final TopicMapIF map;
    /** Ontopia compares by identity in places, so each thing has one proxy. A topic's key is its ref. */
    private final Map<Object, TMObjectIF> proxies = new HashMap<>();

    private final Map<Object, Object> keys = new IdentityHashMap<>();
    private final Map<String, Object> byObjectId = new HashMap<>();

    OntopiaProxies(StoreReader reader) {
        this.shelf = reader;
        map = (TopicMapIF) item(null, reader.head());
    }

    <T> T proxy(Class<T> type, String shown, Answers answers) {
        InvocationHandler handler = (self, method, arguments) -> {
            shelf.reader.progress().checkCancelled();
            Object answer =
                    switch (method.getName()) {
                        case "equals" -> self == arguments[0];
                        case "hashCode" -> shown.hashCode();
                        case "toString", "getObjectId" -> shown;
                        default ->
                            answers.to(method.getName(), arguments == null ? List.of() : Arrays.asList(arguments));
                    };
            if (answer == UNKNOWN) {
                throw new RefusedException("this query needs " + method.getName() + ", which tolog cannot use here");
            }
            return answer;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private TMObjectIF known(Object key, Class<? extends TMObjectIF> type, Answers answers) {
        return proxies.computeIfAbsent(key, first -> {
            TMObjectIF made = proxy(
                    type, key instanceof String ref ? TopicRefs.written(ref) : "statement " + proxies.size(), answers);
            keys.put(made, key);
            byObjectId.put(made.toString(), made);
            return made;
        });
    }

    /** A ref, an {@link Item}, or null for anything else. */
    Object keyOf(Object proxy) {
        return keys.get(proxy);
    }

    String ref(Object topic) {
        return (String) keys.get(topic);
    }

    TMObjectIF topic(String ref) {
        return ref == null ? null : known(ref, TopicIF.class, (method, arguments) -> ofTopic(ref, method, arguments));
    }

    List<TMObjectIF> topics(Iterable<String> refs) {
        return Lists.newArrayList(Iterables.transform(refs, this::topic));
    }

    TMObjectIF item(Object parent, StoredStatement said) {
        Item item = new Item(parent, said);
        return known(
                item,
                switch (said.kind()) {
                    case NAME -> TopicNameIF.class;
                    case VARIANT -> VariantNameIF.class;
                    case OCCURRENCE -> OccurrenceIF.class;
                    case ASSOCIATION -> AssociationIF.class;
                    case ROLE -> AssociationRoleIF.class;
                    case MAP -> TopicMapIF.class;
                },
                (method, arguments) -> ofItem(item, method, arguments));
    }

    List<TMObjectIF> items(Iterable<Item> items) {
        return Lists.newArrayList(Iterables.transform(items, each -> item(each.parent, each.said)));
    }

    static FluentIterable<Item> partsOf(Item whole) {
        return FluentIterable.from(whole.said.parts()).transform(part -> new Item(whole, part));
    }

    static FluentIterable<Item> statementsOf(TopicRecord entry) {
        return FluentIterable.from(entry.statements()).transform(each -> new Item(entry.ref(), each));
    }

    /** A variant's holds that of its name. */
    static List<String> scopeOf(Item item) {
        return item.said.kind() == StoredStatement.Kind.VARIANT
                ? Stream.concat(((Item) item.parent).said.scope().stream(), item.said.scope().stream())
                        .toList()
                : item.said.scope();
    }

    private TopicRecord entry(String ref) {
        return Optional.ofNullable(shelf.entry(ref))
                .orElseGet(() -> new TopicRecord(ref, List.of(), List.of(), List.of()));
    }

    private List<Locator> identifiers(String ref, Identifier.Kind kind) {
        return entry(ref).identifiers().stream()
                .filter(each -> each.kind() == kind)
                .map(each -> new Locator(each.iri()))
                .toList();
    }

    private Object ofTopic(String ref, String method, List<Object> arguments) {
        Predicate<Item> isOfType =
                each -> arguments.isEmpty() || each.said.type().equals(ref(arguments.get(0)));
        return switch (method) {
            case "getTopicMap" -> map;
            case "getTypes" -> topics(entry(ref).types());
            case "getSubjectIdentifiers" -> identifiers(ref, Identifier.Kind.SUBJECT);
            case "getSubjectLocators" -> identifiers(ref, Identifier.Kind.LOCATOR);
            case "getItemIdentifiers" -> identifiers(ref, Identifier.Kind.ITEM);
            case "getTopicNames", "getTopicNamesByType" ->
                items(statementsOf(entry(ref))
                        .filter(each -> each.said.kind() == StoredStatement.Kind.NAME && isOfType.test(each)));
            case "getOccurrences", "getOccurrencesByType" ->
                items(statementsOf(entry(ref))
                        .filter(each -> each.said.kind() == StoredStatement.Kind.OCCURRENCE && isOfType.test(each)));
            case "getRoles", "getRolesByType" ->
                items(shelf.associations(ref, arguments.size() == 2 ? ref(arguments.get(1)) : null, null)
                        .transformAndConcat(each -> partsOf(new Item(null, each)))
                        .filter(role -> role.said.value().equals(ref) && isOfType.test(role)));
            case "getReified" -> within(shelf.reifiedBy(ref), each -> ref.equals(each.reifier()));
            default -> UNKNOWN;
        };
    }

    private TMObjectIF within(StoreReader.Owner owner, Predicate<StoredStatement> isWanted) {
        FluentIterable<Item> wholes = owner == null
                ? FluentIterable.of()
                : owner.topic() != null
                        ? statementsOf(entry(owner.topic()))
                        : FluentIterable.of(new Item(
                                null,
                                owner.association() == null ? shelf.head() : shelf.association(owner.association())));
        return Iterables.getFirst(
                items(wholes.transformAndConcat(whole -> partsOf(whole).append(whole))
                        .filter(each -> isWanted.test(each.said))),
                null);
    }

    private Object ofItem(Item item, String method, List<Object> arguments) {
        StoredStatement said = item.said;
        boolean isAddress = Psi.IRI.equals(said.datatype());
        return switch (method) {
            case "getTopicMap" -> map;
            case "getItemIdentifiers" -> said.items().stream().map(Locator::new).toList();
            case "getReifier" -> topic(said.reifier());
            case "getType" -> topic(said.type());
            case "getScope" -> topics(scopeOf(item));
            case "getValue" -> isAddress ? TopicRefs.absolute(said.value()) : said.value();
            case "getLocator" -> isAddress ? new Locator(said.value()) : null;
            case "getDataType" -> new Locator(said.datatype());
            case "getPlayer" -> topic(said.value());
            case "getTopic" -> topic((String) (item.parent instanceof Item name ? name.parent : item.parent));
            case "getTopicName", "getAssociation" ->
                proxies.containsKey(item.parent)
                        ? proxies.get(item.parent)
                        : item(((Item) item.parent).parent, ((Item) item.parent).said);
            case "getVariants", "getRoles" -> items(partsOf(item));
            case "getRolesByType" ->
                items(partsOf(item).filter(role -> role.said.type().equals(ref(arguments.get(0)))));
            default -> said.kind() == StoredStatement.Kind.MAP ? ofMap(method, arguments) : UNKNOWN;
        };
    }

    private TMObjectIF find(Identifier.Kind kind, Object locator) {
        Identifier wanted = kind.of(TopicRefs.relative(((LocatorIF) locator).getAddress()));
        String ref = shelf.principal(TopicRefs.of(wanted));
        return ref != null && entry(ref).identifiers().contains(wanted)
                ? topic(ref)
                : kind == Identifier.Kind.ITEM
                        ? within(
                                shelf.ownerOfItem(TopicRefs.of(wanted)),
                                each -> each.items().contains(wanted.iri()))
                        : null;
    }

    private Object ofMap(String method, List<Object> arguments) {
        return switch (method) {
            case "getTopics" -> topics(shelf.topics());
            case "getAssociations" -> items(shelf.associations().transform(each -> new Item(null, each)));
            case "getTopicBySubjectIdentifier" -> find(Identifier.Kind.SUBJECT, arguments.get(0));
            case "getTopicBySubjectLocator" -> find(Identifier.Kind.LOCATOR, arguments.get(0));
            case "getObjectByItemIdentifier" -> find(Identifier.Kind.ITEM, arguments.get(0));
            case "getObjectById" ->
                byObjectId.containsKey(arguments.get(0))
                        ? byObjectId.get(arguments.get(0))
                        : topic(shelf.principal(TopicRefs.typed((String) arguments.get(0))));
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
