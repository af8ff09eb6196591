package org.triptych.topics.ui.internal;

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
        TopicIndex catalogue = document.catalogue();
        String centre = topics.shown() == null
                ? null
                : TopicDiagramSource.idOf(catalogue.map().topic(topics.shown()));
        if (!isDrawn) {
            isDrawn = true;
            view.show(title, progress -> new EditableTopicDiagram(topics.edits()), source -> {
                List<String> linked = new ArrayList<>();
                for (String hub : source.hubs(document.store() == null ? 2 * FIRST_NEIGHBOURS : 1)) {
                    if (!source.linksAt(hub).isEmpty()) {
                        linked.add(hub);
                    }
                }
                boolean isSmall = document.store() == null && linked.size() < 2 * FIRST_NEIGHBOURS;
                Set<String> shown = Stream.ofNullable(centre).collect(Collectors.toCollection(LinkedHashSet::new));
                for (String id : isSmall
                        ? linked
                        : centre != null
                                ? List.of(centre)
                                : linked.stream().limit(1).toList()) {
                    shown.add(id);
                    source.linksAt(id).stream()
                            .map(link -> link.otherEnd(id))
                            .distinct()
                            .limit(FIRST_NEIGHBOURS)
                            .forEach(shown::add);
                }
                return shown;
            });
        }
        view.select(centre);
        view.setFocus();
    }
}
