package org.triptych.topics.store.internal;

import static org.triptych.topics.store.internal.WriteBatchBuilder.ADD;
import static org.triptych.topics.store.internal.WriteBatchBuilder.REMOVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CellEncoder;
import org.triptych.topics.store.internal.rows.CellKey;

/**
 * The simple changes that bulk loads and single additions are made of. None of them merges topics, so each needs only a
 * read or two, and applying one twice changes nothing. Changes that may merge or delete topics go through
 * {@link PartialTopicMap} instead.
 */
public final class Additions {

    private static final Set<String> TABLE_DATATYPES =
            Set.of(Psi.STRING, Psi.IRI, Psi.XSD + "integer", Psi.XSD + "decimal", Psi.XSD + "double", Psi.XSD + "date");

    private final WriteBatchBuilder batch;
    /** The primary ref of each type, verb and role that has been used, by its id. */
    private final Map<String, String> termRefs = new HashMap<>();
    /** These topics are new in this batch, so the store cannot hold associations of theirs. */
    private final Set<String> createdTopics = new HashSet<>();

    Additions(WriteBatchBuilder batch) {
        this.batch = batch;
    }

    /**
     * Reads in two round trips the cells that these additions will need. An invalid id is skipped here, so that it
     * fails later, where its line is known.
     */
    public void prefetch(List<String> topics, List<Link> links) {
        Stream<String> linkedIds =
                links.stream().flatMap(link -> Stream.of(link.subject(), link.verb(), link.object()));
        batch.stored.rows.prefetch(Stream.concat(topics.stream(), linkedIds)
                .distinct()
                .flatMap(id -> unlessRefused(() -> TopicRefs.parse(id)).stream())
                .map(CellLayout::topic)
                .toList());
        batch.stored.rows.prefetch(links.stream()
                .flatMap(link -> unlessRefused(() -> possibleKey(link)).stream())
                .map(CellLayout::association)
                .toList());
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> supplier) {
        try {
            return Optional.ofNullable(supplier.get());
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the key that the association would have, or null if it cannot exist because one of its topics does not.
     */
    private AssociationKey possibleKey(Link link) {
        String subject = primaryRef(TopicRefs.parse(link.subject()));
        if (subject == null) {
            return null;
        }
        String object = primaryRef(TopicRefs.parse(link.object()));
        if (object == null) {
            return null;
        }
        String verb = primaryRef(TopicRefs.parse(link.verb()));
        if (verb == null) {
            return null;
        }
        KindCount usage = batch.statistics.ofVerb(verb);
        return usage.subjectRole == null
                ? null
                : AssociationKey.of(binary(verb, usage.subjectRole, subject, usage.objectRole, object));
    }

    /** Returns the key of the association, or null if it is not stored. */
    AssociationKey findExisting(Link link) {
        AssociationKey key = possibleKey(link);
        return key == null || batch.get(CellLayout.association(key)) == null ? null : key;
    }

    /** Roles form a set, so two equal roles are one. */
    private static StoredStatement binary(String verb, String role, String subject, String otherRole, String object) {
        StoredStatement association = StoredStatement.binary(verb, role, subject, otherRole, object, List.of());
        return role.equals(otherRole) && subject.equals(object)
                ? association.with(association.parts().subList(0, 1))
                : association;
    }

    private String primaryRef(String ref) {
        return TopicRecord.primaryRef(ref, batch.get(CellLayout.topic(ref)));
    }

    private String requireTopic(String id) {
        return Optional.ofNullable(primaryRef(TopicRefs.parse(id))).orElseThrow(() -> StoreReader.noTopic(id));
    }

    /**
     * Returns the primary ref of a type, verb or role. If there is no such topic, it is created and named after its id.
     */
    String ensureTerm(String id) {
        if (!termRefs.containsKey(id)) {
            String ref = TopicRefs.parse(id);
            if (primaryRef(ref) == null) {
                describe(new Description(id, TopicRefs.isLocalId(ref) ? id : "", List.of(), Map.of()));
            }
            termRefs.put(id, primaryRef(ref));
        }
        return termRefs.get(id);
    }

    public void describe(Description description) {
        describe(description, Map.of());
    }

    /**
     * Adds a topic, or changes it.
     *
     * @param datatypes by the names of the values. A value without one gets the datatype that its spelling suggests.
     */
    public void describe(Description description, Map<String, String> datatypes) {
        // The terms come first, since the topic itself may be one of them.
        List<String> types = description.types().stream()
                .map(this::ensureTerm)
                .distinct()
                .sorted()
                .toList();
        Map<String, String> valuesByRef = new LinkedHashMap<>();
        description
                .values()
                .forEach((type, value) ->
                        valuesByRef.put(value.isEmpty() ? primaryRef(TopicRefs.parse(type)) : ensureTerm(type), value));
        Map<String, String> datatypesByRef = new HashMap<>();
        description.values().keySet().stream()
                .filter(datatypes::containsKey)
                .forEach(type -> datatypesByRef.put(ensureTerm(type), datatypes.get(type)));
        String nameType = description.name().isEmpty() ? null : ensureTerm(Psi.TOPIC_NAME.iri());

        String givenRef = TopicRefs.parse(description.id());
        String ref = primaryRef(givenRef);
        TopicRecord old = ref == null ? null : TopicRecord.decode(ref, batch.get(CellLayout.topic(ref)));
        TopicRecord base = old == null ? TopicRecord.bare(givenRef) : old;
        List<StoredStatement> statements = new ArrayList<>(base.statements());
        if (nameType != null) {
            setName(statements, base, nameType, description.name());
        }
        valuesByRef.forEach((type, value) -> setOccurrence(statements, type, value, datatypesByRef.get(type)));
        TopicRecord changed =
                new TopicRecord(base.ref(), base.identifiers(), types.isEmpty() ? base.types() : types, statements);

        if (changed.equals(old)) {
            return;
        }
        if (old == null) {
            createdTopics.add(givenRef);
        } else {
            batch.topic(old, REMOVE);
        }
        batch.topic(changed, ADD);
    }

    /** Unless the topic has this unscoped name already, it replaces the main name, or is added if that has a scope. */
    private static void setName(List<StoredStatement> statements, TopicRecord topic, String nameType, String value) {
        boolean hasName = topic.statementsOf(StoredStatement.Kind.NAME)
                .anyMatch(name -> name.value().equals(value) && name.scope().isEmpty());
        if (hasName) {
            return;
        }
        topic.mainName()
                .filter(name -> name.scope().isEmpty())
                .ifPresentOrElse(
                        name -> statements.set(statements.indexOf(name), name.with(value, null)),
                        () -> statements.add(StoredStatement.plain(StoredStatement.Kind.NAME, nameType, value, null)));
    }

    /**
     * Leaves one unscoped occurrence of the type, or none if the value is empty. An existing occurrence is changed in
     * place, so that it keeps its reifier and item identifiers.
     *
     * @param datatype null to infer it from the value, or to keep that of an occurrence with the same value
     */
    private static void setOccurrence(List<StoredStatement> statements, String type, String value, String datatype) {
        Predicate<StoredStatement> isReplaced = each -> each.kind() == StoredStatement.Kind.OCCURRENCE
                && each.type().equals(type)
                && each.scope().isEmpty();
        if (value.isEmpty()) {
            statements.removeIf(isReplaced);
            return;
        }
        StoredStatement kept = statements.stream()
                .filter(isReplaced)
                .min(Comparator.comparing(each -> !each.value().equals(value)))
                .orElse(null);
        statements.removeIf(each -> isReplaced.test(each) && each != kept);
        String newDatatype = datatype != null ? datatype : InferredDatatypes.of(value);
        if (kept == null) {
            statements.add(StoredStatement.plain(StoredStatement.Kind.OCCURRENCE, type, value, newDatatype));
        } else if (!kept.value().equals(value) || datatype != null && isRetyped(kept, datatype)) {
            statements.set(statements.indexOf(kept), kept.with(value, newDatatype));
        }
    }

    /**
     * Whether the datatype replaces the occurrence's. One that a table cannot give, such as xsd:gYear, came from a
     * topic map and is kept.
     */
    private static boolean isRetyped(StoredStatement occurrence, String datatype) {
        String old = occurrence.datatype();
        return !datatype.equals(old) && (old == null || TABLE_DATATYPES.contains(old));
    }

    /**
     * Builds the association with the roles that its verb has so far. A new verb gets the roles "subject" and "object".
     */
    StoredStatement toAssociation(Link link) {
        String subject = requireTopic(link.subject());
        String object = requireTopic(link.object());
        String verb = ensureTerm(link.verb());
        KindCount usage = batch.statistics.ofVerb(verb);
        return usage.subjectRole == null
                ? binary(verb, ensureTerm("subject"), subject, ensureTerm("object"), object)
                : binary(verb, usage.subjectRole, subject, usage.objectRole, object);
    }

    /** Adds the association unless it exists, and returns its key. */
    public AssociationKey associate(Link link) {
        StoredStatement association = toAssociation(link);
        AssociationKey key = AssociationKey.of(association);
        CellKey cell = CellLayout.association(key);
        boolean hasNewPlayer = association.parts().stream().anyMatch(role -> createdTopics.contains(role.value()));
        boolean exists = hasNewPlayer ? batch.hasWritten(cell) : batch.get(cell) != null;
        if (!exists) {
            batch.association(association, ADD);
        }
        return key;
    }

    public void record(Link link, Transaction transaction) {
        batch.transaction(associate(link), transaction, ADD);
    }

    /** @param values empty to remove the row */
    public void putNamedRow(String name, Map<String, String> values) {
        if (name.isEmpty() || name.chars().anyMatch(c -> c < ' ')) {
            throw new RefusedException("a row's name must be text on one line, and not empty");
        }
        CellKey key = CellLayout.namedRow(name);
        int rowsBefore = batch.get(key) == null ? 0 : 1;
        int rowsAfter = values.isEmpty() ? 0 : 1;
        batch.statistics.add(StoreStatistics.Kind.NAMED_ROWS, "", rowsAfter - rowsBefore);
        batch.put(
                key, values.isEmpty() ? null : new CellEncoder().fields(values).toBytes());
    }
}
