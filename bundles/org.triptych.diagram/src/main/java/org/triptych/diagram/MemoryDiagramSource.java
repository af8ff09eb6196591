package org.triptych.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.Progress;
import org.triptych.diagram.tools.SearchHits;

/** A source that is held whole. Its hubs are the nodes with the most links. */
public class MemoryDiagramSource implements DiagramSource {
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Map<String, List<Link>> linksAt = new HashMap<>();

    /** Of nodes with one id, the first counts. */
    public final void add(Node node) {
        nodes.putIfAbsent(node.id(), node);
    }

    /** Of links with one id, the first counts. Both ends must be added too. */
    public final void add(Link link) {
        if (links.putIfAbsent(link.id(), link) == null) {
            linksAt.computeIfAbsent(link.from(), first -> new ArrayList<>(4)).add(link);
            if (!link.isLoop()) {
                linksAt.computeIfAbsent(link.to(), first -> new ArrayList<>(4)).add(link);
            }
        }
    }

    /** By id, in the order in which they were added. */
    public final Map<String, Node> nodes() {
        return Collections.unmodifiableMap(nodes);
    }

    /** By id, in the order in which they were added. */
    public final Map<String, Link> links() {
        return Collections.unmodifiableMap(links);
    }

    /** How much a node is worth seeing. */
    protected int interest(Node node) {
        return linksAt(node.id()).size();
    }

    /** What a search finds a node by, beside its label. */
    public String searchText(Node node) {
        return node.id();
    }

    @Override
    public final long size() {
        return nodes.size();
    }

    @Override
    public final Optional<Node> node(String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    @Override
    public final List<Link> linksAt(String id) {
        return linksAt.getOrDefault(id, List.of());
    }

    @Override
    public final List<String> hubs(int most) {
        return nodes.values().stream()
                .map(node -> Map.entry(node.id(), -interest(node)))
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public final List<Node> search(String words, int most, Progress progress) {
        SearchHits matches = new SearchHits(words, most);
        for (Node node : nodes.values()) {
            progress.checkCancelled();
            matches.offer(node, searchText(node));
        }
        return matches.best();
    }

    @Override
    public List<Detail> details(Element element) {
        return List.of(new Detail("Id", element.id()));
    }
}
