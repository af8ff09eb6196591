package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triptych.core.RefusedException;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeFilter;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Delta;
import org.triptych.diff.EntityChange;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;

/** Applies a filter to changes. */
public final class FilteredChanges {

    private final List<String> namespaces;
    private final Set<String> properties;
    private final Set<ChangeKind> kinds;

    public FilteredChanges(ChangeFilter filter, DisplayNames names) {
        namespaces = expand(filter.namespaces(), names);
        properties = Set.copyOf(expand(filter.properties(), names));
        kinds = filter.kinds();
    }

    private static List<String> expand(List<String> written, DisplayNames names) {
        return written.stream()
                .map(name -> names.expand(name)
                        .orElseThrow(() -> new RefusedException(
                                "'" + name + "' is not an IRI, and neither file declares it as a prefix")))
                .toList();
    }

    public List<EntityChange> from(List<EntityChange> entities) {
        List<EntityChange> kept = new ArrayList<>();
        for (EntityChange entity : entities) {
            boolean inNamespace = namespaces.isEmpty() || inNamespace(entity.iri()) || inNamespace(entity.oldIri());
            List<Change> changes =
                    inNamespace ? entity.changes().stream().filter(this::keeps).toList() : List.of();
            if (!changes.isEmpty()) {
                kept.add(new EntityChange(
                        Collections.min(changes, Comparator.comparing(Change::kind))
                                .kind(),
                        entity.iri(),
                        entity.oldIri(),
                        entity.label(),
                        entity.shortName(),
                        entity.type(),
                        changes,
                        entity.oldLine(),
                        entity.newLine(),
                        entity.oldFile(),
                        entity.newFile()));
            }
        }
        kept.sort(EntityChangeBuilder.order());
        return List.copyOf(kept);
    }

    private boolean inNamespace(Iri iri) {
        return iri != null && namespaces.stream().anyMatch(iri.value()::startsWith);
    }

    private boolean keeps(Change change) {
        return (kinds.isEmpty() || kinds.contains(change.kind())) && (properties.isEmpty() || concernsProperty(change));
    }

    private boolean concernsProperty(Change change) {
        return change.property() != null
                        && properties.contains(change.property().value())
                || change.annotations().stream().anyMatch(this::concernsProperty);
    }

    /** The part of a delta that some of its changes stand for, in the delta's order. */
    public static Delta statementsOf(List<EntityChange> entities, Delta whole) {
        Set<Statement> chosen = new HashSet<>();
        for (EntityChange entity : entities) {
            for (Change change : entity.changes()) {
                chosen.addAll(change.removed());
                chosen.addAll(change.added());
            }
        }
        return new Delta(
                whole.removed().stream().filter(chosen::contains).toList(),
                whole.added().stream().filter(chosen::contains).toList(),
                whole.kept());
    }

    /** As {@link #statementsOf}, in the order of the changes. Two files may have lost the same statement, and then it counts twice. */
    public static Delta statementsInFiles(List<EntityChange> entities, Delta whole) {
        List<Change> changes =
                entities.stream().flatMap(entity -> entity.changes().stream()).toList();
        return new Delta(
                changes.stream().flatMap(change -> change.removed().stream()).toList(),
                changes.stream().flatMap(change -> change.added().stream()).toList(),
                whole.kept());
    }
}
