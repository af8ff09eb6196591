package org.triptych.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.diagram.internal.OverlapRemoval;

/** A part of a source, with its layout. It never changes, so it can go to another thread or into an undo history. */
public final class Diagram {
    public static final Diagram EMPTY = new Diagram(Map.of(), Arrangement.EMPTY);

    /**
     * @param links all that the source has at the node, on view or not
     * @param via the node whose expansion brought it, or null
     */
    record Entry(Node node, List<Link> links, String via) {

        Entry withLinks(Set<String> removedIds, List<Link> added) {
            if (added.isEmpty() && links.stream().noneMatch(link -> removedIds.contains(link.id()))) {
                return this;
            }
            Stream<Link> kept = links.stream().filter(link -> !removedIds.contains(link.id()));
            return new Entry(node, Stream.concat(kept, added.stream()).toList(), via);
        }
    }

    private final Map<String, Entry> entries;
    private final Arrangement arrangement;

    Diagram(Map<String, Entry> entries, Arrangement arrangement) {
        this.entries = entries;
        this.arrangement = arrangement;
    }

    Map<String, Entry> entries() {
        return entries;
    }

    public Arrangement arrangement() {
        return arrangement;
    }

    public Diagram arranged(Map<String, Place> places, Map<String, Route> routes) {
        return new Diagram(entries, new Arrangement(places, routes, arrangement.hiddenTypes()));
    }

    /** Null if it is not in the diagram. */
    public Node node(String id) {
        return entries.containsKey(id) ? entries.get(id).node : null;
    }

    public Place place(String id) {
        return arrangement.places().get(id);
    }

    public boolean hides(ElementType type) {
        return !arrangement.hiddenTypes().isEmpty() && arrangement.hiddenTypes().contains(type.key());
    }

    public boolean shows(String node) {
        return entries.containsKey(node) && !hides(node(node).type());
    }

    /** Those of hidden types too. */
    public List<Node> allNodes() {
        return entries.values().stream().map(Entry::node).toList();
    }

    /** Between its nodes; those of hidden types too. */
    public List<Link> allLinks() {
        List<Link> links = new ArrayList<>();
        entries.forEach((id, entry) -> {
            for (Link link : entry.links) {
                if (link.from().equals(id) && entries.containsKey(link.to())) {
                    links.add(link);
                }
            }
        });
        return links;
    }

    public List<Node> nodes() {
        return allNodes().stream().filter(node -> !hides(node.type())).toList();
    }

    public List<Link> links() {
        return allLinks().stream()
                .filter(link -> !hides(link.type()) && shows(link.from()) && shows(link.to()))
                .toList();
    }

    /** All that the source has at the node, on view or not. */
    public List<Link> linksAt(String node) {
        return entries.get(node).links;
    }

    /** The neighbours that expanding the node would bring. */
    public List<String> absentNeighbours(String node) {
        return linksAt(node).stream()
                .filter(link -> !entries.containsKey(link.otherEnd(node)) && !hides(link.type()))
                .map(link -> link.otherEnd(node))
                .distinct()
                .toList();
    }

    /** A link keeps its route only if both ends move. */
    public Diagram moved(Set<String> nodes, int right, int down) {
        Map<String, Place> places = new LinkedHashMap<>(arrangement.places());
        Map<String, Route> routes = new HashMap<>(arrangement.routes());
        for (String node : nodes) {
            places.put(node, place(node).shifted(right, down));
            for (Link link : linksAt(node)) {
                if (!nodes.contains(link.otherEnd(node))) {
                    routes.remove(link.id());
                } else if (link.from().equals(node)) {
                    routes.computeIfPresent(link.id(), (id, route) -> route.shifted(right, down));
                }
            }
        }
        return arranged(places, routes);
    }

    public Diagram pinned(Set<String> nodes, boolean pinned) {
        Map<String, Place> places = new LinkedHashMap<>(arrangement.places());
        nodes.forEach(
                node -> places.put(node, new Place(place(node).x(), place(node).y(), pinned)));
        return arranged(places, arrangement.routes());
    }

    /** Nodes that come back into view make way for those that have taken their place. */
    public Diagram hiding(ElementType type, boolean hidden) {
        Set<String> keys = new TreeSet<>(arrangement.hiddenTypes());
        keys.remove(type.key());
        if (hidden) {
            keys.add(type.key());
        }
        Diagram after = new Diagram(entries, new Arrangement(arrangement.places(), arrangement.routes(), keys));
        return OverlapRemoval.settle(
                after,
                after.nodes().stream().map(Node::id).filter(id -> !shows(id)).toList());
    }

    public Diagram without(Collection<String> nodes) {
        Map<String, Entry> kept = new LinkedHashMap<>(entries);
        Map<String, Place> places = new LinkedHashMap<>(arrangement.places());
        Map<String, Route> routes = new HashMap<>(arrangement.routes());
        for (String node : nodes) {
            kept.remove(node);
            places.remove(node);
            linksAt(node).forEach(link -> routes.remove(link.id()));
        }
        return new Diagram(kept, new Arrangement(places, routes, arrangement.hiddenTypes()));
    }

    /** What collapsing takes away: all that expanding these nodes brought, and neighbours that hang on them alone. Pinned nodes stay. */
    public Set<String> dependants(Set<String> nodes) {
        Map<String, List<String>> brought = new HashMap<>();
        entries.forEach((id, entry) ->
                brought.computeIfAbsent(entry.via, first -> new ArrayList<>()).add(id));
        Set<String> going = new LinkedHashSet<>();
        for (Deque<String> pending = new ArrayDeque<>(nodes); !pending.isEmpty(); ) {
            String node = pending.remove();
            Stream<String> leaves = neighbours(node)
                    .filter(other -> neighbours(other).allMatch(end -> end.equals(node) || end.equals(other)));
            Stream.concat(brought.getOrDefault(node, List.of()).stream(), leaves)
                    .filter(other -> !nodes.contains(other) && !place(other).pinned() && going.add(other))
                    .forEach(pending::add);
        }
        return going;
    }

    private Stream<String> neighbours(String node) {
        return linksAt(node).stream().map(link -> link.otherEnd(node)).filter(entries::containsKey);
    }

    /**
     * The diagram after an edit of its source. A changed link loses its route, and so do the links of a renamed node, whose
     * size changes.
     *
     * @param forNew where a new node goes
     */
    public Diagram edited(EditableSource.Edit edit, Place forNew) {
        Map<String, Entry> after = new LinkedHashMap<>(entries);
        Map<String, Place> places = new LinkedHashMap<>(arrangement.places());
        Map<String, Route> routes = new HashMap<>(arrangement.routes());
        Set<String> stale = Stream.concat(edit.gone().stream(), edit.put().stream())
                .filter(Link.class::isInstance)
                .map(Element::id)
                .collect(Collectors.toSet());
        routes.keySet().removeAll(stale);
        Map<String, List<Link>> fresh = new HashMap<>();
        for (Element element : edit.put()) {
            if (element instanceof Node node) {
                after.merge(
                        node.id(),
                        new Entry(node, List.of(), null),
                        (old, created) -> new Entry(node, old.links, old.via));
                places.putIfAbsent(node.id(), forNew);
                if (entries.containsKey(node.id())
                        && !node.label().equals(node(node.id()).label())) {
                    linksAt(node.id()).forEach(link -> routes.remove(link.id()));
                }
            } else if (element instanceof Link link) {
                Stream.of(link.from(), link.to())
                        .distinct()
                        .forEach(end -> fresh.computeIfAbsent(end, first -> new ArrayList<>())
                                .add(link));
            }
        }
        after.replaceAll((id, entry) -> entry.withLinks(stale, fresh.getOrDefault(id, List.of())));
        Set<String> hidden = new TreeSet<>(arrangement.hiddenTypes());
        edit.put().forEach(element -> hidden.remove(element.type().key()));
        return new Diagram(after, new Arrangement(places, routes, hidden))
                .without(edit.gone().stream()
                        .filter(Node.class::isInstance)
                        .map(Element::id)
                        .toList());
    }
}
