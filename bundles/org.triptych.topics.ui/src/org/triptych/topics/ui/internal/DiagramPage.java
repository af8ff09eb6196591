package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.graph.ui.DiagramView;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.tools.TopicDiagramSource;

/** The map as a diagram. It starts around the topic that the form shows, and follows it. */
final class DiagramPage {
    private static final int FIRST_NEIGHBOURS = 24;

    private final TopicsPage topics;
    private final TopicDocument document;
    private final DiagramView view;
    private boolean isDrawn;

    DiagramPage(Composite parent, TopicDocument document, TopicsPage topics) {
        this.document = document;
        this.topics = topics;
        view = new DiagramView(
                parent,
                document.context(),
                node -> Optional.ofNullable(TopicDiagramSource.topicOf(document.map(), node.id()))
                        .ifPresent(topic -> topics.go(topic.id())));
        document.watch(view::refresh);
    }

    Control control() {
        return view.control();
    }

    <T> T adapt(Class<T> type) {
        return view.getAdapter(type);
    }

    void clear() {
        isDrawn = false;
        view.clear();
    }

    void open(String title) {
        TopicIndex index = document.index();
        String centre = topics.shown() == null
                ? null
                : TopicDiagramSource.idOf(index.map().topic(topics.shown()));
        if (!isDrawn) {
            isDrawn = true;
            view.show(
                    title, progress -> new EditableTopicDiagram(topics.edits()), source -> firstNodes(source, centre));
        }
        view.select(centre);
        view.setFocus();
    }

    /** A small map is shown whole. A large one starts around the centre, which may be null, or else around its best-connected topic. */
    private Set<String> firstNodes(EditableTopicDiagram source, String centre) throws IOException {
        List<String> linked = new ArrayList<>();
        for (String hub : source.hubs(document.store() == null ? 2 * FIRST_NEIGHBOURS : 1)) {
            if (!source.linksAt(hub).isEmpty()) {
                linked.add(hub);
            }
        }
        boolean isSmall = document.store() == null && linked.size() < 2 * FIRST_NEIGHBOURS;
        List<String> starts = isSmall
                ? linked
                : Stream.concat(Stream.ofNullable(centre), linked.stream())
                        .limit(1)
                        .toList();
        Set<String> shown = Stream.ofNullable(centre).collect(Collectors.toCollection(LinkedHashSet::new));
        for (String id : starts) {
            shown.add(id);
            source.linksAt(id).stream()
                    .map(link -> link.otherEnd(id))
                    .distinct()
                    .limit(FIRST_NEIGHBOURS)
                    .forEach(shown::add);
        }
        return shown;
    }
}
