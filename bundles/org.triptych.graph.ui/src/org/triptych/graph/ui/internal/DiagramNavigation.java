package org.triptych.graph.ui.internal;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.Element;
import org.triptych.diagram.Layout;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.scene.Box;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;

/** Brings nodes into view, takes them out, and lays them out. */
record DiagramNavigation(DiagramViewer viewer) {
    private DiagramSession session() {
        return viewer.session();
    }

    private void show(List<Element> found) {
        viewer.choose(found);
        viewer.bringIntoView(found);
    }

    private void showWhole(List<Element> found) {
        viewer.choose(found);
        viewer.fit();
    }

    /** What a double click does. */
    void toggle(Node node) {
        if (canExpand(Set.of(node.id()))) {
            expand(Set.of(node.id()));
        } else if (!session().diagram().dependants(Set.of(node.id())).isEmpty()) {
            collapse(Set.of(node.id()));
        }
    }

    boolean canExpand(Set<String> nodes) {
        return nodes.stream().anyMatch(node -> session().scene().node(node).absent() > 0);
    }

    void expand(Set<String> nodes) {
        session()
                .explore(
                        "Expand",
                        (explorer, before, progress) -> {
                            Diagram after = explorer.expand(before, nodes);
                            return new DiagramExplorer.Found(
                                    after,
                                    after.nodes().stream()
                                            .filter(node -> nodes.contains(node.id()) || before.node(node.id()) == null)
                                            .map(Element.class::cast)
                                            .toList());
                        },
                        viewer::bringIntoView);
    }

    void collapse(Set<String> nodes) {
        Set<String> dependants = session().diagram().dependants(nodes);
        if (dependants.isEmpty()) {
            session().say("There is nothing to collapse: each neighbour is pinned or has other links.");
        } else {
            session().view("Collapse", diagram -> diagram.without(dependants));
        }
    }

    void hide(Set<String> nodes) {
        session().view("Hide", diagram -> diagram.without(nodes));
    }

    void add(Collection<String> nodes) {
        if (nodes.stream().allMatch(session().diagram()::shows)) {
            show(nodes.stream().<Element>map(session().diagram()::node).toList());
            return;
        }
        Box window = viewer.camera().window();
        session()
                .explore(
                        "Add",
                        (explorer, before, progress) ->
                                explorer.add(before, nodes, Place.at(window.centreX(), window.centreY())),
                        this::show);
    }

    /** Selects a node. One that is not in the diagram is added with its neighbours, which is no step to undo. */
    void reveal(String node) {
        if (session().diagram().shows(node)) {
            session().cancel();
            add(List.of(node));
            return;
        }
        Box all = session().scene().bounds();
        session()
                .explore(
                        "Add",
                        false,
                        (explorer, before, progress) -> {
                            DiagramExplorer.Found added =
                                    explorer.add(before, List.of(node), Place.at(all.right(), all.centreY()));
                            return added.elements().isEmpty()
                                    ? added
                                    : new DiagramExplorer.Found(
                                            explorer.expand(added.diagram(), List.of(node)), added.elements());
                        },
                        this::show);
    }

    void startAt(Collection<String> nodes) {
        session()
                .explore(
                        "Start Here",
                        (explorer, before, progress) -> {
                            DiagramExplorer.Found found = explorer.around(before, nodes);
                            if (found.elements().isEmpty()) {
                                throw new RefusedException(
                                        FailureReason.NOT_FOUND, String.join(", ", nodes) + " is not drawn as a node");
                            }
                            return found;
                        },
                        this::showWhole);
    }

    void showAll() {
        session()
                .explore(
                        "Show All",
                        (explorer, before, progress) ->
                                new DiagramExplorer.Found(explorer.exactly(before, explorer.everything()), List.of()),
                        this::showWhole);
    }

    void findPath(String from, String to) {
        session()
                .explore(
                        "Find Path",
                        (explorer, before, progress) -> explorer.path(before, from, to)
                                .orElseThrow(() -> new RefusedException(
                                        FailureReason.NOT_FOUND,
                                        "no path joins " + before.node(from).label() + " and "
                                                + before.node(to).label())),
                        found -> {
                            show(found);
                            session()
                                    .say("The shortest path has "
                                            + Counts.of(
                                                    found.stream()
                                                            .filter(Link.class::isInstance)
                                                            .count(),
                                                    "link",
                                                    "links")
                                            + ".");
                        });
    }

    /** @param layout null for the one that the preferences name */
    void layOut(Layout layout) {
        session()
                .explore(
                        "Lay Out",
                        (explorer, before, progress) -> new DiagramExplorer.Found(
                                layout == null ? explorer.layOut(before) : layout.apply(before, progress), List.of()),
                        nothing -> viewer.fit());
    }

    boolean arePinned(Set<String> nodes) {
        return !nodes.isEmpty()
                && nodes.stream()
                        .allMatch(node -> session().diagram().place(node).pinned());
    }

    void pin(Set<String> nodes) {
        boolean pin = !arePinned(nodes);
        session().commands().execute(session().arranging(pin ? "Pin" : "Unpin", diagram -> diagram.pinned(nodes, pin)));
    }
}
