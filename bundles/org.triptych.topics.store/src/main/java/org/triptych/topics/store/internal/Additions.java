package org.triptych.topics.store.internal;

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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CellEncoder;
import org.triptych.topics.store.internal.rows.CellKey;

/** The plain changes that loads are made of. None merges topics, so each needs only a read or two, and doing one twice changes nothing. */
public final class Additions {
    private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d*)");
    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+");
    private static final Pattern DOUBLE = Pattern.compile("-?\\d(\\.\\d+)?[eE][+-]?\\d{1,3}");
    private static final Pattern DATE = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])");
    private static final Pattern ADDRESS = Pattern.compile("(https?|file|row|source|urn|mailto):\\S+");

    private static final Set<String> TABLE_TYPES =
            Set.of(Psi.STRING, Psi.IRI, Psi.XSD + "integer", Psi.XSD + "decimal", Psi.XSD + "double", Psi.XSD + "date");

    private final WriteBatchBuilder batch;
    private final Map<String, String> terms = new HashMap<>();
    private final Set<String> fresh = new HashSet<>();

    Additions(WriteBatchBuilder batch) {
        this.batch = batch;
    }

    /** By how the value is written. 007 is text. */
    public static String datatypeOf(String value) {
        if (INTEGER.matcher(value).matches()) {
            return Psi.XSD + "integer";
        }
        if (DECIMAL.matcher(value).matches()) {
            return Psi.XSD + "decimal";
        }
        if (DOUBLE.matcher(value).matches()) {
            return Psi.XSD + "double";
        }
        if (DATE.matcher(value).matches()) {
            return Psi.XSD + "date";
        }
        return isAddress(value) ? Psi.IRI : Psi.STRING;
    }

    public static boolean isAddress(String value) {
        return value.indexOf(':') > 0 && ADDRESS.matcher(value).matches();
    }

    /** Reads at once what these will need. An id that is not valid is left for its own turn to fail. */
    public void expect(List<String> topics, List<Link> links) {
        List<CellKey> keys = new ArrayList<>();
        Stream.concat(
                        topics.stream(),
                        links.stream().flatMap(link -> Stream.of(link.subject(), link.verb(), link.object())))
                .distinct()
                .forEach(
                        id -> valid(() -> CellLayout.topic(TopicRefs.typed(id))).ifPresent(keys::add));
        batch.stored.reader.expect(keys);
        batch.stored.reader.expect(links.stream()
                .flatMap(link -> valid(() -> stored(link)).stream())
                .map(tie -> CellLayout.association(tie))
                .toList());
    }

    private static <T> Optional<T> valid(Supplier<T> making) {
        try {
            return Optional.ofNullable(making.get());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Where the association would be; null if it is certain not to be there. */
    private AssociationKey stored(Link link) {
        String subject = principal(TopicRefs.typed(link.subject()));
        String object = subject == null ? null : principal(TopicRefs.typed(link.object()));
        String verb = object == null ? null : principal(TopicRefs.typed(link.verb()));
        KindCount tally = verb == null ? null : batch.census.of(StoreStatistics.Kind.ASSOCIATIONS, verb);
        return tally == null || tally.subjectRole == null
                ? null
                : AssociationKey.of(binary(verb, tally.subjectRole, subject, tally.objectRole, object));
    }

    /** Null unless it is there. */
    AssociationKey existing(Link link) {
        AssociationKey tie = stored(link);
        return tie == null || batch.get(CellLayout.association(tie)) == null ? null : tie;
    }

    private static StoredStatement binary(String verb, String role, String subject, String otherRole, String object) {
        StoredStatement association = StoredStatement.binary(verb, role, subject, otherRole, object, List.of());
        return role.equals(otherRole) && subject.equals(object)
                ? association.with(association.parts().subList(0, 1))
                : association;
    }

    private String principal(String ref) {
        return TopicRecord.principal(ref, batch.get(CellLayout.topic(ref)));
    }

    private String player(String id) {
        return Optional.ofNullable(principal(TopicRefs.typed(id))).orElseThrow(() -> StoreReader.noTopic(id));
    }

    /** A type, verb or role, which is made and named after its id if it is not there. */
    String term(String id) {
        if (!terms.containsKey(id)) {
            String ref = TopicRefs.typed(id);
            if (principal(ref) == null) {
                describe(new Description(id, ref.startsWith("I#") ? id : "", List.of(), Map.of()));
            }
            terms.put(id, principal(ref));
        }
        return terms.get(id);
    }

    public void describe(Description description) {
        describe(description, Map.of());
    }

    /** @param datatypes of its values, by their names, where they are not to go by how each is written */
    public void describe(Description description, Map<String, String> datatypes) {
        List<String> types =
                description.types().stream().map(this::term).distinct().sorted().toList();
        Map<String, String> values = new LinkedHashMap<>();
        description
                .values()
                .forEach((type, value) ->
                        values.put(value.isEmpty() ? principal(TopicRefs.typed(type)) : term(type), value));
        Map<String, String> datatypesByRef = new HashMap<>();
        description.values().keySet().stream()
                .filter(datatypes::containsKey)
                .forEach(type -> datatypesByRef.put(term(type), datatypes.get(type)));
        String nameType = description.name().isEmpty() ? null : term(Psi.TOPIC_NAME.iri());
        String given = TopicRefs.typed(description.id());
        String ref = principal(given);
        TopicRecord old = ref == null ? null : TopicRecord.unpack(ref, batch.get(CellLayout.topic(ref)));
        TopicRecord start = old == null ? TopicRecord.bare(given) : old;
        List<StoredStatement> statements = new ArrayList<>(start.statements());
        if (nameType != null
                && start.all(StoredStatement.Kind.NAME)
                        .noneMatch(name -> name.value().equals(description.name())
                                && name.scope().isEmpty())) {
            start.mainName()
                    .filter(name -> name.scope().isEmpty())
                    .ifPresentOrElse(
                            name -> statements.set(statements.indexOf(name), name.with(description.name(), null)),
                            () -> statements.add(StoredStatement.plain(
                                    StoredStatement.Kind.NAME, nameType, description.name(), null)));
        }
        values.forEach((type, value) -> set(statements, type, value, datatypesByRef.get(type)));
        TopicRecord next =
                new TopicRecord(start.ref(), start.identifiers(), types.isEmpty() ? start.types() : types, statements);
        if (old == null) {
            fresh.add(given);
        } else if (!next.equals(old)) {
            batch.topic(old, -1);
        }
        if (!next.equals(old)) {
            batch.topic(next, 1);
        }
    }

    /** @param datatype null to go by how the value is written, or to leave that of an equal value */
    private static void set(List<StoredStatement> statements, String type, String value, String datatype) {
        Predicate<StoredStatement> isReplaced = each -> each.kind() == StoredStatement.Kind.OCCURRENCE
                && each.type().equals(type)
                && each.scope().isEmpty();
        StoredStatement first = statements.stream()
                .filter(isReplaced)
                .min(Comparator.comparing(each -> !each.value().equals(value)))
                .orElse(null);
        statements.removeIf(each -> isReplaced.test(each) && (each != first || value.isEmpty()));
        if (value.isEmpty()) {
            return;
        }
        String given = datatype != null ? datatype : datatypeOf(value);
        if (first == null) {
            statements.add(StoredStatement.plain(StoredStatement.Kind.OCCURRENCE, type, value, given));
        } else if (!first.value().equals(value) || datatype != null && isRetyped(first, datatype)) {
            statements.set(statements.indexOf(first), first.with(value, given));
        }
    }

    /** A datatype that a table cannot give, such as xsd:gYear, came from a map and is kept. */
    private static boolean isRetyped(StoredStatement occurrence, String datatype) {
        String old = occurrence.datatype();
        return !datatype.equals(old) && (old == null || TABLE_TYPES.contains(old));
    }

    /** As the association would be written, with the roles that are usual for its verb. */
    StoredStatement spelled(Link link) {
        String subject = player(link.subject());
        String object = player(link.object());
        String verb = term(link.verb());
        KindCount tally = batch.census.of(StoreStatistics.Kind.ASSOCIATIONS, verb);
        return tally.subjectRole == null
                ? binary(verb, term("subject"), subject, term("object"), object)
                : binary(verb, tally.subjectRole, subject, tally.objectRole, object);
    }

    public AssociationKey associate(Link link) {
        StoredStatement association = spelled(link);
        AssociationKey tie = AssociationKey.of(association);
        CellKey key = CellLayout.association(tie);
        boolean hasFreshEnd = association.parts().stream().anyMatch(role -> fresh.contains(role.value()));
        if (hasFreshEnd ? !batch.hasWritten(key) : batch.get(key) == null) {
            batch.association(association, 1);
        }
        return tie;
    }

    public void record(Link link, Transaction transaction) {
        batch.transaction(associate(link), transaction, 1);
    }

    /** @param values none to remove the row */
    public void row(String name, Map<String, String> values) {
        if (name.isEmpty() || name.chars().anyMatch(c -> c < ' ')) {
            throw new RefusedException("a row's name must be text on one line, and not empty");
        }
        CellKey key = CellLayout.namedRow(name);
        batch.census.add(StoreStatistics.Kind.ROWS, "", (values.isEmpty() ? 0 : 1) - (batch.get(key) == null ? 0 : 1));
        batch.put(
                key, values.isEmpty() ? null : new CellEncoder().fields(values).done());
    }
}
