package org.triptych.topics.store.internal;

import com.google.common.collect.FluentIterable;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.Cell;
import org.triptych.topics.store.internal.rows.Key;
import org.triptych.topics.store.internal.rows.Packer;
import org.triptych.topics.store.internal.rows.Reader;
import org.triptych.topics.store.internal.rows.Slice;
import org.triptych.topics.store.internal.rows.Unpacker;
import org.triptych.topics.store.internal.rows.WideRows;

/** Reads topics, associations and transactions. Lists are lazy. It is for one operation, on one thread. */
public final class Shelf {
    /** What has a statement: a topic, an association, or else the map. At most one is not null. */
    public record Owner(String topic, Tie association) {
        byte[] packed() {
            return new Packer()
                    .text(topic)
                    .text(association == null ? null : association.text())
                    .done();
        }
    }

    public final Reader reader;
    private Census census;

    public Shelf(WideRows rows, Progress progress) {
        reader = new Reader(rows, progress);
    }

    public Census census() {
        census = census == null ? new Census(reader) : census;
        return census;
    }

    public Said head() {
        return Optional.ofNullable(reader.get(Layout.HEAD))
                .map(cell -> Said.unpack(new Unpacker(cell)))
                .orElse(Said.BARE_MAP);
    }

    /** The topic's own ref, given that of any of its identifiers; null if there is no such topic. */
    public String principal(String ref) {
        return Entry.principal(ref, reader.get(Layout.topic(ref)));
    }

    /** @throws IllegalArgumentException if there is no such topic */
    public String required(String id) {
        return Optional.ofNullable(principal(Refs.typed(id))).orElseThrow(() -> noTopic(id));
    }

    static IllegalArgumentException noTopic(String id) {
        return new IllegalArgumentException("no topic has the id '" + Texts.shortened(id, 200) + "'");
    }

    /** Null unless this is a topic's own ref. */
    public Entry entry(String ref) {
        return Entry.unpack(ref, reader.get(Layout.topic(ref)));
    }

    /** The same refs, whose topics are read in groups before they come. */
    FluentIterable<String> ahead(Iterable<String> refs) {
        return Reader.ahead(
                refs, group -> reader.expect(group.stream().map(Layout::topic).toList()));
    }

    public FluentIterable<Entry> entries(Iterable<String> refs) {
        return ahead(refs).transform(this::entry).filter(Objects::nonNull);
    }

    public FluentIterable<String> instances(String type) {
        return reader.cells(Slice.of(Layout.instances(type), "")).transform(Cell::column);
    }

    /** Each comes under the first of its types. */
    public FluentIterable<String> topics() {
        return FluentIterable.from(census().all(Census.Kind.INSTANCES))
                .transformAndConcat(type -> reader.cells(Slice.of(Layout.instances(type), "")))
                .filter(cell -> cell.value().length == 0)
                .transform(Cell::column);
    }

    public static Slice namesakes(String name) {
        String folded = Layout.folded(name);
        return Slice.of(Layout.names(folded), folded + Tie.AND);
    }

    /** In any case. Of a very long name, only the start has been compared. */
    public FluentIterable<String> named(String name) {
        return ownersIn(namesakes(name));
    }

    private FluentIterable<String> ownersIn(Slice names) {
        return reader.cells(names)
                .transform(cell -> cell.column().substring(cell.column().indexOf(Tie.AND) + 1));
    }

    /** By name, each once. */
    public FluentIterable<String> startingWith(String prefix) {
        String folded = Layout.folded(prefix);
        Set<String> seen = new HashSet<>();
        return reader.cells(Slice.of(Layout.NAME_STARTS, Layout.start(folded, Layout.START_LENGTH)))
                .transformAndConcat(start -> ownersIn(Slice.of(Layout.names(start.column()), folded)))
                .filter(seen::add);
    }

    /** The topics that have it as a type or theme in a name or occurrence. */
    public FluentIterable<String> users(String ref) {
        return ref.equals(Refs.TOPIC_NAME) ? topics() : uses(ref, "T");
    }

    FluentIterable<String> uses(String ref, String kind) {
        return reader.cells(Slice.of(Layout.uses(ref), kind))
                .transform(cell -> cell.column().substring(1));
    }

    /** Null if the topic reifies nothing. */
    public Owner reifiedBy(String ref) {
        return owner(Layout.reified(ref));
    }

    /** Null unless a statement has this item identifier. */
    public Owner ownerOfItem(String ref) {
        return owner(Layout.item(ref));
    }

    private Owner owner(Key key) {
        Unpacker in = reader.get(key) == null ? null : new Unpacker(reader.get(key));
        return in == null
                ? null
                : new Owner(
                        in.text(),
                        Optional.ofNullable(in.text()).map(Tie::parse).orElse(null));
    }

    /** Null if it is not there. */
    public Said association(Tie tie) {
        return Optional.ofNullable(reader.get(Layout.association(tie)))
                .map(cell -> directed(tie.unpack(cell)))
                .orElse(null);
    }

    /** @param verb null for any, and so is the other end */
    public FluentIterable<Said> associations(String player, String verb, String other) {
        return reader.cells(Layout.associations(player, verb, other))
                .transform(cell -> {
                    Tie tie = new Tie(player, cell.column().substring(1));
                    Said association = tie.unpack(cell.value());
                    // One that ties a topic to itself is in its row twice.
                    boolean isLoop = association.parts().size() == 2
                            && association
                                    .parts()
                                    .get(0)
                                    .value()
                                    .equals(association.parts().get(1).value());
                    return isLoop && !Tie.of(association).equals(tie) ? null : directed(association);
                })
                .filter(Objects::nonNull);
    }

    public FluentIterable<Said> associationsOfType(String verb) {
        return reader.cells(Slice.of(Layout.verb(verb), ""))
                .transform(cell -> directed(Tie.parse(cell.column()).unpack(cell.value())));
    }

    public FluentIterable<Said> associations() {
        return FluentIterable.from(census().all(Census.Kind.ASSOCIATIONS)).transformAndConcat(this::associationsOfType);
    }

    /** Those that say so, in any scope. */
    public List<Said> associations(Link link) {
        String subject = required(link.subject());
        String object = required(link.object());
        List<Said> found = associations(subject, required(link.verb()), object)
                .filter(each -> each.parts().get(0).value().equals(subject) || isSymmetric(each))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("there is no association " + link);
        }
        return found;
    }

    public static boolean isSymmetric(Said binary) {
        return binary.parts().get(0).type().equals(binary.parts().get(1).type());
    }

    /** A binary one with its subject first: the role that is usual for that, or else the anchor's. */
    private Said directed(Said association) {
        return directed(association, census().of(Census.Kind.ASSOCIATIONS, association.type()).subjectRole);
    }

    static Said directed(Said association, String subjectRole) {
        List<Said> roles = association.parts();
        if (roles.size() != 2) {
            return association;
        }
        int order = Comparator.comparing((Said role) -> !role.type().equals(subjectRole))
                .thenComparing(Said::type)
                .thenComparing(Said::value)
                .compare(roles.get(0), roles.get(1));
        return order <= 0 ? association : association.with(List.of(roles.get(1), roles.get(0)));
    }

    /** By time. */
    public FluentIterable<Transaction> transactions(Tie anchor) {
        return reader.cells(Layout.transactions(anchor)).transform(Layout::transaction);
    }

    /** From one time on, and before another. Either may be null. */
    public FluentIterable<Transaction> transactions(Tie anchor, Instant from, Instant to) {
        Slice all = Layout.transactions(anchor);
        return reader.cells(new Slice(
                        all.row(),
                        from == null
                                ? all.from()
                                : Layout.transaction(anchor, from, "").column(),
                        to == null
                                ? all.to()
                                : Layout.transaction(anchor, to, "").column()))
                .transform(Layout::transaction);
    }

    /** Null if it is not there. */
    public Transaction transaction(Tie anchor, Instant time, String id) {
        Key key = Layout.transaction(anchor, time, id);
        return Optional.ofNullable(reader.get(key))
                .map(cell -> Layout.transaction(new Cell(key.column(), cell)))
                .orElse(null);
    }

    /** Null if it is not there. */
    public Map<String, String> namedRow(String name) {
        return Optional.ofNullable(reader.get(Layout.namedRow(name)))
                .map(cell -> new Unpacker(cell).fields())
                .orElse(null);
    }
}
