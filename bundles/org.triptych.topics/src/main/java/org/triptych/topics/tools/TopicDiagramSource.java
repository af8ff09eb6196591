package org.triptych.topics.tools;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.diagram.Detail;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.TopicMap;

/** A topic map. A binary association is a link; any other is a node, with a link for each role. */
public class TopicDiagramSource implements DiagramSource {
    private static final NodeType ASSOCIATION = new NodeType("Association", NodeType.Shape.HEXAGON, 5);
    private static final LinkType ROLE = new LinkType("Role", LinkType.Style.DOTTED);
    private static final LinkType SUBTYPE = new LinkType("Subtype of", LinkType.Style.HIERARCHY);
    private static final List<NodeType.Shape> SHAPES = List.of(
            NodeType.Shape.ROUNDED,
            NodeType.Shape.PILL,
            NodeType.Shape.TAG,
            NodeType.Shape.SLANTED,
            NodeType.Shape.BOX);
    private static final String SEPARATOR = " | ";

    private final Supplier<TopicIndex> catalogue;
    private final Map<String, NodeType> types = new ConcurrentHashMap<>();

    /** @param catalogue gives the map as it is now */
    public TopicDiagramSource(Supplier<TopicIndex> catalogue) {
        this.catalogue = catalogue;
    }

    /** It is made of an identifier, so it holds in a saved diagram. */
    public static String idOf(Topic topic) {
        return topic.reference().kind().name().charAt(0) + topic.reference().iri();
    }

    private static String idOf(TopicMap map, Association association) {
        Function<TopicId, String> id = topic -> idOf(map.topic(topic));
        return Stream.of(
                        Stream.of(
                                "A"
                                        + id.apply(association.roles().stream()
                                                .map(Role::player)
                                                .min(Comparator.comparing(id))
                                                .orElseThrow()),
                                id.apply(association.type())),
                        association.scope().stream()
                                .map(theme -> "@" + id.apply(theme))
                                .sorted(),
                        association.roles().stream()
                                .map(role -> id.apply(role.type()) + " " + id.apply(role.player()))
                                .sorted())
                .flatMap(parts -> parts)
                .collect(Collectors.joining(SEPARATOR));
    }

    /** The topic that an id stands for; for an association's id, one of its players. */
    public static Optional<Identifier> topicBehind(String id) {
        boolean isAssociation = id.startsWith("A") && id.contains(SEPARATOR);
        String topic = isAssociation ? id.substring(1, id.indexOf(SEPARATOR)) : id;
        return Stream.of(Identifier.Kind.values())
                .filter(kind -> topic.startsWith(kind.name().substring(0, 1)))
                .findFirst()
                .map(kind -> kind.of(topic.substring(1)));
    }

    /** Returns null unless the id is that of a topic which is there. */
    public static Topic topicOf(TopicMap map, String id) {
        TopicId found = topicBehind(id).map(map::find).orElse(null);
        return found == null || !idOf(map.topic(found)).equals(id) ? null : map.topic(found);
    }

    /** Returns null unless the id is that of an association which is there, or of one of its roles. */
    public static Association associationOf(TopicIndex now, String id) {
        Topic player = id.startsWith("A") && id.contains(SEPARATOR)
                ? topicOf(now.map(), id.substring(1, id.indexOf(SEPARATOR)))
                : null;
        String whole = id.replaceFirst(" \\|\\d+$", "");
        return player == null
                ? null
                : now.associationsOf(player.id()).stream()
                        .filter(each -> idOf(now.map(), each).equals(whole))
                        .findFirst()
                        .orElse(null);
    }

    private Node nodeOf(TopicIndex now, Topic topic) {
        String type = topic.types().stream()
                .map(now::label)
                .min(Comparator.naturalOrder())
                .orElse("Topic");
        return new Node(idOf(topic), now.label(topic.id()), typeCalled(type), Mark.NONE);
    }

    protected final NodeType typeCalled(String name) {
        int seen = types.size();
        return types.computeIfAbsent(name, first -> new NodeType(name, SHAPES.get(seen % SHAPES.size()), seen));
    }

    private static String labelOf(TopicIndex now, Association association) {
        return now.label(association.type())
                + (association.scope().isEmpty() ? "" : " @ " + now.labels(association.scope()));
    }

    private static List<Link> linksOf(TopicIndex now, Association association) {
        TopicMap map = now.map();
        String id = idOf(map, association);
        List<Role> roles = association.roles();
        Function<TopicId, String> end = topic -> idOf(map.topic(topic));
        List<TopicId> subtyping = Psi.SUBTYPING.stream()
                .flatMap(kind -> kind.playersIn(association, map::find).stream())
                .toList();
        if (!subtyping.isEmpty()) {
            return List.of(new Link(
                    id, end.apply(subtyping.get(1)), end.apply(subtyping.get(0)), true, "", SUBTYPE, Mark.NONE));
        } else if (roles.size() == 2) {
            return List.of(new Link(
                    id,
                    end.apply(roles.get(0).player()),
                    end.apply(roles.get(1).player()),
                    !roles.get(0).type().equals(roles.get(1).type()),
                    labelOf(now, association),
                    new LinkType(now.label(association.type()), LinkType.Style.ACCENT),
                    Mark.NONE));
        }
        return IntStream.range(0, roles.size())
                .mapToObj(i -> new Link(
                        id + " |" + i,
                        id,
                        end.apply(roles.get(i).player()),
                        false,
                        now.label(roles.get(i).type()),
                        ROLE,
                        Mark.NONE))
                .toList();
    }

    @Override
    public long size() throws IOException {
        TopicMap map = catalogue.get().map();
        return map.topics().size()
                + map.associations().stream()
                        .filter(each -> each.roles().size() != 2)
                        .count();
    }

    @Override
    public Optional<Node> node(String id) {
        TopicIndex now = catalogue.get();
        return Optional.ofNullable(topicOf(now.map(), id))
                .map(topic -> nodeOf(now, topic))
                .or(() -> Optional.ofNullable(associationOf(now, id))
                        .filter(each -> each.roles().size() != 2)
                        .map(each -> new Node(id, labelOf(now, each), ASSOCIATION, Mark.NONE)));
    }

    @Override
    public List<Link> linksAt(String id) throws IOException {
        TopicIndex now = catalogue.get();
        Topic topic = topicOf(now.map(), id);
        return (topic == null ? Stream.ofNullable(associationOf(now, id)) : now.associationsOf(topic.id()).stream())
                .flatMap(each -> linksOf(now, each).stream())
                .filter(link -> link.from().equals(id) || link.to().equals(id))
                .toList();
    }

    @Override
    public List<String> hubs(int most) {
        TopicIndex now = catalogue.get();
        return Stream.concat(
                        now.topics().stream()
                                .sorted(Comparator.comparingInt(
                                        topic -> -now.associationsOf(topic).size()))
                                .map(topic -> idOf(now.map().topic(topic))),
                        now.map().associations().stream()
                                .filter(each -> each.roles().size() != 2)
                                .map(each -> idOf(now.map(), each)))
                .limit(most)
                .toList();
    }

    @Override
    public List<Node> search(String words, int most, Progress progress) throws IOException {
        TopicIndex now = catalogue.get();
        return now.search(words).stream()
                .limit(most)
                .map(topic -> nodeOf(now, now.map().topic(topic)))
                .toList();
    }

    @Override
    public List<Detail> details(Element element) {
        TopicIndex now = catalogue.get();
        Topic topic = topicOf(now.map(), element.id());
        if (topic == null) {
            return Stream.ofNullable(associationOf(now, element.id()))
                    .flatMap(each -> each.roles().stream())
                    .map(role -> new Detail(now.label(role.type()), now.label(role.player())))
                    .toList();
        }
        return Stream.of(
                        topic.types().stream().map(type -> new Detail("Type", now.label(type))),
                        topic.names().stream().map(name -> new Detail("Name", name.value())),
                        topic.occurrences().stream().map(each -> new Detail(now.label(each.type()), each.value())),
                        topic.identifiers().stream()
                                .map(each -> new Detail(each.kind().title(), each.iri())))
                .flatMap(rows -> rows)
                .toList();
    }
}
