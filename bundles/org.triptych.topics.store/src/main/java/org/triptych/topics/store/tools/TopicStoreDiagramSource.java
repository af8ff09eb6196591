package org.triptych.topics.store.tools;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.Progress;
import org.triptych.diagram.Detail;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.TopicMap;
import org.triptych.topics.tools.TopicDiagramSource;

/**
 * A topic store that is too large to hold. What is asked for is first read into a map that grows, and that map is
 * drawn.
 */
final class TopicStoreDiagramSource implements DiagramSource {

    /** The first instances of so many of the commonest types serve as hubs. */
    private static final int FIRST_TYPES = 3;

    private final Checkout store;
    private final Set<Identifier> visited = new HashSet<>();
    private TopicIndex index;
    private final TopicDiagramSource readSoFar = new TopicDiagramSource(() -> index);

    private TopicStoreDiagramSource(Checkout store) {
        this.store = store;
    }

    /** Closing it closes the store. */
    static TopicStoreDiagramSource of(Checkout store, Progress progress) throws IOException {
        TopicMap map = store.readOutline(progress);
        List<TopicId> commonest = store.instanceCounts().entrySet().stream()
                .sorted(Map.Entry.<TopicId, Long>comparingByValue().reversed())
                .limit(FIRST_TYPES)
                .map(Map.Entry::getKey)
                .toList();
        for (TopicId type : commonest) {
            map = store.readInstances(type, progress);
        }
        TopicStoreDiagramSource source = new TopicStoreDiagramSource(store);
        source.index = new TopicIndex(map);
        return source;
    }

    private void visit(String id) throws IOException {
        Optional<Identifier> topic = TopicDiagramSource.topicBehind(id);
        if (topic.isPresent() && !visited.contains(topic.get())) {
            index = new TopicIndex(store.readAround(topic.get(), false, Progress.NONE));
            visited.add(topic.get());
        }
    }

    /** Associations that are drawn as nodes are not counted. */
    @Override
    public long size() throws IOException {
        return store.size();
    }

    @Override
    public boolean isSizeExact() {
        return false;
    }

    @Override
    public synchronized Optional<Node> node(String id) throws IOException {
        if (readSoFar.node(id).isEmpty()) {
            visit(id);
        }
        return readSoFar.node(id);
    }

    @Override
    public synchronized List<Link> linksAt(String id) throws IOException {
        visit(id);
        return readSoFar.linksAt(id);
    }

    @Override
    public synchronized List<String> hubs(int most) {
        return readSoFar.hubs(most);
    }

    @Override
    public synchronized List<Node> search(String words, int most, Progress progress) throws IOException {
        index = new TopicIndex(store.readMatches(List.of(words), progress));
        return readSoFar.search(words, most, progress);
    }

    @Override
    public synchronized List<Detail> details(Element element) {
        return readSoFar.details(element);
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
