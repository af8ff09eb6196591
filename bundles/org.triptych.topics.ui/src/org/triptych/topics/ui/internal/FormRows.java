package org.triptych.topics.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.tools.Counts;
import org.triptych.topics.Association;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.Statement;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.Variant;
import org.triptych.topics.store.tools.Checkout;

/** Makes the lines of one topic's form. */
record FormRows(TopicIndex index, Topic topic, TopicEditActions edits) {

    List<FormRow> sections() {
        TopicId id = topic.id();
        return Stream.of(
                        reifies(),
                        section(
                                "Types",
                                () -> edits.editType(id, null),
                                topic.types().stream()
                                        .map(type -> new FormRow(
                                                "Instance of",
                                                index.label(type),
                                                "",
                                                goTo(type),
                                                List.of(
                                                        edit(() -> edits.editType(id, type)),
                                                        remove(() -> edits.removeType(id, type))),
                                                null,
                                                List.of()))),
                        section(
                                "Names",
                                () -> edits.editStatement(Name.class, id, null, null),
                                topic.names().stream().map(this::name)),
                        section(
                                "Occurrences",
                                () -> edits.editStatement(Occurrence.class, id, null, null),
                                topic.occurrences().stream()
                                        .map(each -> statement(
                                                index.label(each.type()),
                                                each.value(),
                                                notes(each.datatype(), each.scope()),
                                                details(each),
                                                null,
                                                each,
                                                List.of()))),
                        section(
                                "Associations",
                                () -> edits.editStatement(Association.class, id, null, null),
                                Stream.concat(associations(), more())),
                        section(
                                "Identifiers",
                                () -> edits.editIdentifier(id, null),
                                topic.identifiers().stream()
                                        .map(each -> new FormRow(
                                                each.kind().title(),
                                                each.iri(),
                                                "",
                                                null,
                                                List.of(
                                                        edit(() -> edits.editIdentifier(id, each)),
                                                        remove(() -> edits.removeIdentifier(id, each))),
                                                null,
                                                List.of()))))
                .filter(Objects::nonNull)
                .toList();
    }

    private static FormRow.Operation edit(Runnable handler) {
        return new FormRow.Operation(TopicCommandIds.EDIT, "&Edit...", handler);
    }

    private static FormRow.Operation remove(Runnable handler) {
        return new FormRow.Operation(IWorkbenchCommandConstants.EDIT_DELETE, "&Remove", handler);
    }

    /** Null unless it is an address that the store can resolve. */
    private Runnable details(Occurrence occurrence) {
        return edits.document().store() != null
                        && occurrence.datatype().equals(Psi.IRI)
                        && Checkout.isResolvable(occurrence.value())
                ? () -> edits.showDetails(occurrence.value())
                : null;
    }

    private Stream<FormRow> more() {
        BackgroundStoreReader store = edits.document().store();
        Runnable reading = () -> store.readAround(topic.reference(), true, () -> {});
        return store != null && store.hasMore(topic.id())
                ? Stream.of(new FormRow(
                        "The store has more",
                        "Read More",
                        "",
                        reading,
                        List.of(new FormRow.Operation(TopicCommandIds.READ_MORE, "Read &More", reading)),
                        null,
                        List.of()))
                : Stream.empty();
    }

    private Runnable goTo(TopicId other) {
        return () -> edits.showTopic().accept(other);
    }

    private static FormRow section(String title, Runnable adding, Stream<FormRow> rows) {
        return new FormRow(
                title,
                "Add...",
                "",
                adding,
                List.of(new FormRow.Operation(TopicCommandIds.ADD, "&Add...", adding)),
                null,
                rows.toList());
    }

    private FormRow reifies() {
        TopicIndex.Reified reified = index.reifiedBy(topic.id());
        if (reified == null) {
            return null;
        }
        TopicId home = reified.whole() instanceof Association association
                ? association.roles().get(0).player()
                : reified.owner();
        return new FormRow(
                "Reifies",
                index.describe(reified.statement()),
                "",
                home == null ? null : goTo(home),
                List.of(),
                null,
                List.of());
    }

    private String notes(String datatype, List<TopicId> scope) {
        String datatypeNote = datatype.equals(Psi.STRING) ? "" : "  " + datatype.replace(Psi.XSD, "");
        return datatypeNote + (scope.isEmpty() ? "" : "  @ " + index.labels(scope));
    }

    private FormRow statement(
            String label,
            String value,
            String notes,
            Runnable follow,
            Statement whole,
            Statement statement,
            List<FormRow> children) {
        TopicId reifier = statement.identity().reifier();

        List<FormRow.Operation> operations = new ArrayList<>(List.of(
                edit(() -> edits.editStatement(statement.getClass(), topic.id(), whole, statement)),
                new FormRow.Operation(
                        TopicCommandIds.REIFY,
                        reifier == null ? "Rei&fy" : "Show Rei&fier",
                        () -> edits.showReifier(topic.id(), whole, statement)),
                remove(() -> edits.remove(topic.id(), whole, statement))));
        if (statement instanceof Name) {
            operations.add(
                    1,
                    new FormRow.Operation(
                            TopicCommandIds.ADD_VARIANT,
                            "Add &Variant...",
                            () -> edits.editStatement(Variant.class, topic.id(), statement, null)));
        }
        return new FormRow(label, value, notes + noteOnReifier(reifier), follow, operations, statement, children);
    }

    private String noteOnReifier(TopicId reifier) {
        if (reifier == null) {
            return "";
        }
        int occurrences = index.map().topic(reifier).occurrences().size();
        return occurrences == 0 ? "  reified" : "  " + Counts.of(occurrences, "occurrence", "occurrences");
    }

    private FormRow name(Name name) {
        return statement(
                name.type().equals(index.map().find(Psi.TOPIC_NAME)) ? "Name" : index.label(name.type()),
                name.value(),
                notes(Psi.STRING, name.scope()),
                null,
                null,
                name,
                name.variants().stream()
                        .map(each -> statement(
                                "Variant",
                                each.value(),
                                notes(each.datatype(), each.scope()),
                                null,
                                name,
                                each,
                                List.of()))
                        .toList());
    }

    /** Grouped by type and by the role that the topic plays. */
    private Stream<FormRow> associations() {
        Map<String, List<FormRow>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Association association : index.associationsOf(topic.id())) {
            Role own = association.roles().stream()
                    .filter(role -> role.player().equals(topic.id()))
                    .findFirst()
                    .orElseThrow();
            groups.computeIfAbsent(
                            index.label(association.type()) + "\nas " + index.label(own.type()),
                            first -> new ArrayList<>())
                    .add(association(association, own));
        }
        return groups.entrySet().stream()
                .map(group -> new FormRow(
                        group.getKey().split("\n")[0],
                        "",
                        group.getKey().split("\n")[1]
                                + (group.getValue().size() == 1
                                        ? ""
                                        : ", " + Counts.of(group.getValue().size()) + " times"),
                        null,
                        List.of(),
                        null,
                        group.getValue().stream()
                                .sorted(Comparator.comparing(FormRow::value, String.CASE_INSENSITIVE_ORDER))
                                .toList()));
    }

    private FormRow association(Association association, Role own) {
        List<Role> others =
                association.roles().stream().filter(role -> role != own).toList();
        boolean isBinary = others.size() == 1;
        String label = isBinary
                ? index.label(others.get(0).type())
                : Counts.of(association.roles().size(), "role", "roles");
        return statement(
                label,
                others.stream().map(role -> index.label(role.player())).collect(Collectors.joining(", ")),
                notes(Psi.STRING, association.scope()),
                isBinary ? goTo(others.get(0).player()) : null,
                null,
                association,
                association.roles().stream()
                        .map(role -> statement(
                                index.label(role.type()),
                                index.label(role.player()),
                                "",
                                goTo(role.player()),
                                association,
                                role,
                                List.of()))
                        .toList());
    }
}
