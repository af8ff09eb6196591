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
import org.triptych.topics.Psi;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.Key;
import org.triptych.topics.store.internal.rows.Packer;

/** The plain changes that loads are made of. None merges topics, so each needs only a read or two, and doing one twice changes nothing. */
public final class Additions {
    private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d*)");
    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+");
    private static final Pattern DOUBLE = Pattern.compile("-?\\d(\\.\\d+)?[eE][+-]?\\d{1,3}");
    private static final Pattern DATE = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])");
    private static final Pattern ADDRESS = Pattern.compile("(https?|file|row|source|urn|mailto):\\S+");

    private static final Set<String> TABLE_TYPES =
            Set.of(Psi.STRING, Psi.IRI, Psi.XSD + "integer", Psi.XSD + "decimal", Psi.XSD + "double", Psi.XSD + "date");

    private final Batch batch;
    private final Map<String, String> terms = new HashMap<>();
    private final Set<String> fresh = new HashSet<>();

    Additions(Batch batch) {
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
        List<Key> keys = new ArrayList<>();
        Stream.concat(
                        topics.stream(),
                        links.stream().flatMap(link -> Stream.of(link.subject(), link.verb(), link.object())))
                .distinct()
                .forEach(id -> valid(() -> Layout.topic(Refs.typed(id))).ifPresent(keys::add));
        batch.stored.reader.expect(keys);
        batch.stored.reader.expect(links.stream()
                .flatMap(link -> valid(() -> stored(link)).stream())
                .map(tie -> Layout.association(tie))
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
    private Tie stored(Link link) {
        String subject = principal(Refs.typed(link.subject()));
        String object = subject == null ? null : principal(Refs.typed(link.object()));
        String verb = object == null ? null : principal(Refs.typed(link.verb()));
        Tally tally = verb == null ? null : batch.census.of(Census.Kind.ASSOCIATIONS, verb);
        return tally == null || tally.subjectRole == null
                ? null
                : Tie.of(binary(verb, tally.subjectRole, subject, tally.objectRole, object));
    }

    /** Null unless it is there. */
    Tie existing(Link link) {
        Tie tie = stored(link);
        return tie == null || batch.get(Layout.association(tie)) == null ? null : tie;
    }

    private static Said binary(String verb, String role, String subject, String otherRole, String object) {
        Said association = Said.binary(verb, role, subject, otherRole, object, List.of());
        return role.equals(otherRole) && subject.equals(object)
                ? association.with(association.parts().subList(0, 1))
                : association;
    }

    private String principal(String ref) {
        return Entry.principal(ref, batch.get(Layout.topic(ref)));
    }

    private String player(String id) {
        return Optional.ofNullable(principal(Refs.typed(id))).orElseThrow(() -> Shelf.noTopic(id));
    }

    /** A type, verb or role, which is made and named after its id if it is not there. */
    String term(String id) {
        if (!terms.containsKey(id)) {
            String ref = Refs.typed(id);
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
                .forEach(
                        (type, value) -> values.put(value.isEmpty() ? principal(Refs.typed(type)) : term(type), value));
        Map<String, String> datatypesByRef = new HashMap<>();
        description.values().keySet().stream()
                .filter(datatypes::containsKey)
                .forEach(type -> datatypesByRef.put(term(type), datatypes.get(type)));
        String nameType = description.name().isEmpty() ? null : term(Psi.TOPIC_NAME.iri());
        String given = Refs.typed(description.id());
        String ref = principal(given);
        Entry old = ref == null ? null : Entry.unpack(ref, batch.get(Layout.topic(ref)));
        Entry start = old == null ? Entry.bare(given) : old;
        List<Said> statements = new ArrayList<>(start.statements());
        if (nameType != null
                && start.all(Said.Kind.NAME)
                        .noneMatch(name -> name.value().equals(description.name())
                                && name.scope().isEmpty())) {
            start.mainName()
                    .filter(name -> name.scope().isEmpty())
                    .ifPresentOrElse(
                            name -> statements.set(statements.indexOf(name), name.with(description.name(), null)),
                            () -> statements.add(Said.plain(Said.Kind.NAME, nameType, description.name(), null)));
        }
        values.forEach((type, value) -> set(statements, type, value, datatypesByRef.get(type)));
        Entry next = new Entry(start.ref(), start.identifiers(), types.isEmpty() ? start.types() : types, statements);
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
    private static void set(List<Said> statements, String type, String value, String datatype) {
        Predicate<Said> isReplaced = each -> each.kind() == Said.Kind.OCCURRENCE
                && each.type().equals(type)
                && each.scope().isEmpty();
        Said first = statements.stream()
                .filter(isReplaced)
                .min(Comparator.comparing(each -> !each.value().equals(value)))
                .orElse(null);
        statements.removeIf(each -> isReplaced.test(each) && (each != first || value.isEmpty()));
        if (value.isEmpty()) {
            return;
        }
        String given = datatype != null ? datatype : datatypeOf(value);
        if (first == null) {
            statements.add(Said.plain(Said.Kind.OCCURRENCE, type, value, given));
        } else if (!first.value().equals(value) || datatype != null && isRetyped(first, datatype)) {
            statements.set(statements.indexOf(first), first.with(value, given));
        }
    }

    /** A datatype that a table cannot give, such as xsd:gYear, came from a map and is kept. */
    private static boolean isRetyped(Said occurrence, String datatype) {
        String old = occurrence.datatype();
        return !datatype.equals(old) && (old == null || TABLE_TYPES.contains(old));
    }

    /** As the association would be written, with the roles that are usual for its verb. */
    Said spelled(Link link) {
        String subject = player(link.subject());
        String object = player(link.object());
        String verb = term(link.verb());
        Tally tally = batch.census.of(Census.Kind.ASSOCIATIONS, verb);
        return tally.subjectRole == null
                ? binary(verb, term("subject"), subject, term("object"), object)
                : binary(verb, tally.subjectRole, subject, tally.objectRole, object);
    }

    public Tie associate(Link link) {
        Said association = spelled(link);
        Tie tie = Tie.of(association);
        Key key = Layout.association(tie);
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
            throw new IllegalArgumentException("a row's name must be text on one line, and not empty");
        }
        Key key = Layout.namedRow(name);
        batch.census.add(Census.Kind.ROWS, "", (values.isEmpty() ? 0 : 1) - (batch.get(key) == null ? 0 : 1));
        batch.put(key, values.isEmpty() ? null : new Packer().fields(values).done());
    }
}
