package org.triptych.topics.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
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
import org.triptych.ui.Actions;

/** The lines of one topic's form. A line's first action edits it, and the one called {@link #REMOVE} removes it. */
record FormRows(TopicIndex catalogue, Topic topic, TopicEditActions edits) {
    static final String REMOVE = "&Remove";
    private static final String EDIT = "&Edit...";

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
                                                catalogue.label(type),
                                                "",
                                                goTo(type),
                                                List.of(
                                                        action(EDIT, () -> edits.editType(id, type)),
                                                        action(REMOVE, () -> edits.removeType(id, type))),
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
                                                catalogue.label(each.type()),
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
                                                        action(EDIT, () -> edits.editIdentifier(id, each)),
                                                        action(REMOVE, () -> edits.removeIdentifier(id, each))),
                                                null,
                                                List.of()))))
                .filter(Objects::nonNull)
                .toList();
    }

    private static IAction action(String text, Runnable run) {
        return Actions.of(text, null, run);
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
                        List.of(action("Read &More", reading)),
                        null,
                        List.of()))
                : Stream.empty();
    }

    private Runnable goTo(TopicId other) {
        return () -> edits.going().accept(other);
    }

    private static FormRow section(String title, Runnable adding, Stream<FormRow> rows) {
        return new FormRow(title, "Add...", "", adding, List.of(action("&Add...", adding)), null, rows.toList());
    }

    private FormRow reifies() {
        TopicIndex.Reified reified = catalogue.reifiedBy(topic.id());
        if (reified == null) {
            return null;
        }
        TopicId home = reified.whole() instanceof Association association
                ? association.roles().get(0).player()
                : reified.owner();
        return new FormRow(
                "Reifies",
                catalogue.describe(reified.statement()),
                "",
                home == null ? null : goTo(home),
                List.of(),
                null,
                List.of());
    }

    private String notes(String datatype, List<TopicId> scope) {
        return (datatype.equals(Psi.STRING) ? "" : "  " + datatype.replace(Psi.XSD, ""))
                + (scope.isEmpty() ? "" : "  @ " + catalogue.labels(scope));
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
        int told = reifier == null
                ? 0
                : catalogue.map().topic(reifier).occurrences().size();
        List<IAction> actions = new ArrayList<>(List.of(
                action(EDIT, () -> edits.editStatement(statement.getClass(), topic.id(), whole, statement)),
                action(
                        reifier == null ? "Rei&fy" : "Show Rei&fier",
                        () -> edits.showReifier(topic.id(), whole, statement)),
                action(REMOVE, () -> edits.remove(topic.id(), whole, statement))));
        if (statement instanceof Name) {
            actions.add(
                    1,
                    action("Add &Variant...", () -> edits.editStatement(Variant.class, topic.id(), statement, null)));
        }
        return new FormRow(
                label,
                value,
                notes
                        + (reifier == null
                                ? ""
                                : told == 0 ? "  reified" : "  " + Counts.of(told, "occurrence", "occurrences")),
                follow,
                actions,
                statement,
                children);
    }

    private FormRow name(Name name) {
        return statement(
                name.type().equals(catalogue.map().find(Psi.TOPIC_NAME)) ? "Name" : catalogue.label(name.type()),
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
        for (Association association : catalogue.associationsOf(topic.id())) {
            Role own = association.roles().stream()
                    .filter(role -> role.player().equals(topic.id()))
                    .findFirst()
                    .orElseThrow();
            groups.computeIfAbsent(
                            catalogue.label(association.type()) + "\nas " + catalogue.label(own.type()),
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
        return statement(
                others.size() == 1
                        ? catalogue.label(others.get(0).type())
                        : Counts.of(association.roles().size(), "role", "roles"),
                others.stream().map(role -> catalogue.label(role.player())).collect(Collectors.joining(", ")),
                notes(Psi.STRING, association.scope()),
                others.size() == 1 ? goTo(others.get(0).player()) : null,
                null,
                association,
                association.roles().stream()
                        .map(role -> statement(
                                catalogue.label(role.type()),
                                catalogue.label(role.player()),
                                "",
                                goTo(role.player()),
                                association,
                                role,
                                List.of()))
                        .toList());
    }
}
