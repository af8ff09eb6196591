package org.triptych.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Mark;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.query.tools.drawing.RdfDiagramSource;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.ImportLookup;

/** Both versions of a comparison as one source, with what was added, removed and changed marked. Blank nodes are left out. */
public final class ChangeDiagramSource extends MemoryDiagramSource {
    private static final int MOST_ENTITIES = 150;
    private static final int MOST_NODES = 300;
    private static final int CONTEXT = 2;

    private final Map<String, EntityChange> changes = new HashMap<>();
    private final RdfDiagramSource before;
    private final RdfDiagramSource after;

    public ChangeDiagramSource(Comparison comparison, Progress progress) throws InputException {
        Map<Term, Term> renames = new HashMap<>();
        for (EntityChange entity : comparison.entities()) {
            if (entity.iri() != null) {
                changes.put(entity.iri().value(), entity);
                renames.put(entity.oldIri(), entity.iri());
            }
        }
        UnaryOperator<Term> renamed = term -> renames.getOrDefault(term, term);
        List<DocumentContent> versions = Task.both(
                () -> RdfDiagramSource.GUARD.contentOf(comparison.oldVersion(), progress),
                () -> RdfDiagramSource.GUARD.contentOf(comparison.newVersion(), progress));
        before = new RdfDiagramSource(
                versions.get(0).statements().stream()
                        .map(old -> new Statement(
                                renamed.apply(old.subject()),
                                (Iri) renamed.apply(old.predicate()),
                                renamed.apply(old.object()),
                                null,
                                old.line()))
                        .toList(),
                versions.get(0).prefixes(),
                new ImportLookup(comparison.oldVersion())
                        .labelsAndTypesFor(versions.get(0).statements()),
                progress);
        after = new RdfDiagramSource(
                versions.get(1).statements(),
                versions.get(1).prefixes(),
                new ImportLookup(comparison.newVersion())
                        .labelsAndTypesFor(versions.get(1).statements()),
                progress);
        for (RdfDiagramSource version : List.of(after, before)) {
            version.nodes().values().stream()
                    .filter(node -> !RdfDiagramSource.isBlankNode(node))
                    .forEach(node -> add(node.marked(markOf(node))));
        }
        addLinks(after, before, Mark.ADDED);
        addLinks(before, after, Mark.REMOVED);
    }

    private Mark markOf(Node node) {
        EntityChange change = changes.get(node.id());
        if (change == null) {
            return Mark.NONE;
        }
        return switch (change.kind()) {
            case ADDED -> Mark.ADDED;
            case REMOVED -> Mark.REMOVED;
            default -> Mark.CHANGED;
        };
    }

    private void addLinks(RdfDiagramSource version, RdfDiagramSource other, Mark ifOnlyHere) {
        for (Link link : version.links().values()) {
            if (nodes().containsKey(link.from()) && nodes().containsKey(link.to())) {
                add(other.links().containsKey(link.id()) ? link : link.marked(ifOnlyHere));
            }
        }
    }

    /**
     * The nodes to draw for some changed entities: the first 150 of them, the other ends of their changed links, and up
     * to two more neighbours of each, parents first.
     */
    public Set<String> around(List<EntityChange> entities) {
        List<String> changed = entities.stream()
                .map(EntityChange::iri)
                .filter(Objects::nonNull)
                .map(Iri::value)
                .filter(nodes()::containsKey)
                .limit(MOST_ENTITIES)
                .toList();
        Stream<String> touched = changed.stream()
                .flatMap(id -> linksAt(id).stream()
                        .filter(link -> link.mark() != Mark.NONE)
                        .map(link -> link.otherEnd(id)));
        Stream<String> context = changed.stream()
                .flatMap(id -> linksAt(id).stream()
                        .sorted(Comparator.comparing((Link link) -> !link.from().equals(id))
                                .thenComparing(link -> !link.type().style().leadsToParent()))
                        .map(link -> link.otherEnd(id))
                        .distinct()
                        .limit(CONTEXT));
        return Stream.of(changed.stream(), touched, context)
                .flatMap(ids -> ids)
                .distinct()
                .limit(MOST_NODES)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private RdfDiagramSource versionOf(Element element) {
        Map<String, ? extends Element> current = element instanceof Node ? after.nodes() : after.links();
        return current.containsKey(element.id()) ? after : before;
    }

    @Override
    public String searchText(Node node) {
        return versionOf(node).searchText(node);
    }

    @Override
    public List<Detail> details(Element element) {
        EntityChange entity = element instanceof Node ? changes.get(element.id()) : null;
        Stream<Detail> changeRows = entity == null || entity.kind().compareTo(ChangeKind.REMOVED) <= 0
                ? Stream.empty()
                : entity.changes().stream()
                        .map(change -> new Detail(change.sign() + " " + change.propertyName(), change.value()));
        return Stream.concat(changeRows, versionOf(element).details(element).stream())
                .toList();
    }
}
