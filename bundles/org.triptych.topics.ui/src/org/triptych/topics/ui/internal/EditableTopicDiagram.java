package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.Statement;
import org.triptych.topics.StatementCopies;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.TopicMap;
import org.triptych.topics.tools.TopicDiagramSource;

/** The editor's map as a diagram that can be edited. The diagram records the steps; saving is the editor's. */
final class EditableTopicDiagram extends TopicDiagramSource implements EditableSource {
    private static final String UNNAMED = "New topic";
    private static final String UNTYPED = "related to";

    /** The type and the roles of an association that has just been drawn. */
    private static final List<String> PLACEHOLDERS = List.of(UNTYPED, "subject", "object");

    private final TopicDocument document;
    private final TopicEditActions edits;
    private final TopicId firstNewId;

    EditableTopicDiagram(TopicEditActions edits) {
        super(edits.document()::index);
        this.document = edits.document();
        this.edits = edits;
        firstNewId = document.map().nextId();
    }

    @Override
    public Terms terms() {
        return new Terms("topic", "topics", "association", "associations", false);
    }

    @Override
    public long size() throws IOException {
        return document.store() == null ? super.size() : document.store().size();
    }

    @Override
    public List<Link> linksAt(String id) throws IOException {
        Topic topic = topicOf(document.map(), id);
        if (topic != null && document.store() != null) {
            document.store().around(topic.reference(), false, Progress.NONE);
        }
        return super.linksAt(id);
    }

    @Override
    public List<Node> search(String words, int most, Progress progress) throws IOException {
        if (document.store() != null) {
            document.store().matching(List.of(words), progress);
        }
        return super.search(words, most, progress);
    }

    /** An edit that names only what it puts and removes. The diagram finds every other change when it next reads the map. */
    private Edit edit(List<? extends Element> put, List<? extends Element> gone, Supplier<TopicMap> outcome) {
        TopicMap before = document.map();
        AtomicReference<TopicMap> after = new AtomicReference<>();
        return new Edit(
                List.copyOf(put),
                List.copyOf(gone),
                () -> document.set(after.updateAndGet(known -> known != null ? known : outcome.get())),
                () -> document.set(before));
    }

    private Edit edit(Consumer<Draft> change) {
        TopicMap after = document.edited(change);
        return edit(List.of(), List.of(), () -> after);
    }

    private TopicId topic(String node) {
        Topic topic = topicOf(document.map(), node);
        if (topic == null) {
            throw new RefusedException("only topics can play roles");
        }
        return topic.id();
    }

    private Association association(Element element) {
        return Optional.ofNullable(associationOf(document.index(), element.id()))
                .orElseThrow(() -> new RefusedException(FailureReason.NOT_FOUND, "this is no longer in the map"));
    }

    private TopicId named(Draft draft, String name) {
        List<TopicId> known = document.index().called(name.strip());
        if (name.isBlank()) {
            throw new RefusedException("a type needs a name");
        }
        if (known.size() > 1) {
            throw new RefusedException(
                    FailureReason.AMBIGUOUS,
                    "'" + name + "' may be "
                            + known.stream().map(document.index()::uniqueLabel).collect(Collectors.joining("; ")));
        }
        return known.isEmpty() ? draft.create(name.strip()) : known.get(0);
    }

    @Override
    public Edit create() {
        TopicId fresh = document.map().nextId();
        TopicMap after = document.edited(draft -> draft.create(UNNAMED));
        return edit(
                List.of(new Node(idOf(after.topic(fresh)), UNNAMED, typeCalled("Topic"), Mark.NONE)),
                List.of(),
                () -> after);
    }

    @Override
    public Edit connect(String from, String to) {
        List<TopicId> players = List.of(topic(from), topic(to));
        return edit(
                List.of(),
                List.of(),
                () -> document.edited(draft -> {
                    List<TopicId> types = PLACEHOLDERS.stream()
                            .map(name -> document.index().called(name).stream()
                                    .findFirst()
                                    .orElseGet(() -> draft.create(name)))
                            .toList();
                    draft.associations()
                            .add(new Association(
                                    types.get(0),
                                    List.of(),
                                    List.of(
                                            new Role(types.get(1), players.get(0)),
                                            new Role(types.get(2), players.get(1))),
                                    Identity.NONE));
                }));
    }

    @Override
    public Edit reconnect(Link link, String from, String to, boolean directed) {
        Association old = association(link);
        boolean startMoves = !from.equals(link.from());
        TopicId leaving = topic(startMoves ? link.from() : link.to());
        Role role = old.roles().size() == 2
                ? old.roles().get(indexOfMovedRole(old, link, startMoves, leaving))
                : roleOf(old, link);
        return edit(draft -> StatementCopies.replace(
                draft, null, old, role, new Role(role.type(), topic(startMoves ? from : to), role.identity())));
    }

    private static int indexOfMovedRole(Association binary, Link link, boolean startMoves, TopicId leaving) {
        boolean isFirst =
                link.isLoop() ? startMoves : binary.roles().get(0).player().equals(leaving);
        return isFirst ? 0 : 1;
    }

    private static Role roleOf(Association association, Link link) {
        return association
                .roles()
                .get(Integer.parseInt(link.id().substring(link.id().lastIndexOf('|') + 1)));
    }

    /** A link's label is its type. A new association also takes the roles that are usual for that type. */
    @Override
    public Edit rename(Element element, String label) {
        Topic topic = topicOf(document.map(), element.id());
        if (topic != null && !label.isBlank() && isJustCreated(topic, element)) {
            return firstNaming(topic, (Node) element, label);
        } else if (topic != null) {
            Name old = TopicIndex.mainName(topic, document.map().find(Psi.TOPIC_NAME));
            return edit(draft -> StatementCopies.replace(draft, topic.id(), null, old, renamed(old, label, draft)));
        }
        if (document.store() != null) {
            document.store().awaitMatches(List.of(label));
        }
        Association old = association(element);
        if (element instanceof Link link && old.roles().size() != 2) {
            Role role = roleOf(old, link);
            return edit(draft -> StatementCopies.replace(
                    draft, null, old, role, new Role(named(draft, label), role.player(), role.identity())));
        }
        Consumer<Draft> retyping = draft -> {
            TopicId type = named(draft, old.scope().isEmpty() ? label : label.replaceFirst(" @ .*", ""));
            List<TopicId> usual = document.index().label(old.type()).equals(UNTYPED)
                    ? StatementCopies.usualRoles(
                            document.map(),
                            type,
                            old.roles().get(0).player(),
                            old.roles().size())
                    : List.of();
            StatementCopies.replace(
                    draft,
                    null,
                    null,
                    old,
                    new Association(
                            type,
                            old.scope(),
                            IntStream.range(0, old.roles().size())
                                    .mapToObj(i -> usual.isEmpty()
                                            ? old.roles().get(i)
                                            : new Role(
                                                    usual.get(i),
                                                    old.roles().get(i).player(),
                                                    old.roles().get(i).identity()))
                                    .toList(),
                            old.identity()));
        };
        TopicMap after = document.changed(map -> withoutPlaceholders(document.applied(retyping, map)));
        return edit(List.of(), List.of(), () -> after);
    }

    private boolean isJustCreated(Topic topic, Element node) {
        return node.label().equals(UNNAMED)
                && topic.id().compareTo(firstNewId) >= 0
                && document.index().associationsOf(topic.id()).isEmpty();
    }

    /** Null if a blank label removes the old name. */
    private static Name renamed(Name old, String label, Draft draft) {
        if (old == null) {
            return new Name(draft.topic(Psi.TOPIC_NAME), label, List.of(), List.of(), Identity.NONE);
        }
        return label.isBlank() ? null : new Name(old.type(), label, old.scope(), old.variants(), old.identity());
    }

    /** A topic's first name also gives it its id. */
    private Edit firstNaming(Topic topic, Node node, String name) {
        TopicMap after = document.edited(draft -> {
            draft.forget(topic.id(), topic.reference());
            draft.identify(topic.id(), draft.freeId(name));
            draft.parts(topic.id())
                    .names()
                    .replaceAll(old -> old.value().equals(UNNAMED)
                            ? new Name(old.type(), name, old.scope(), old.variants(), old.identity())
                            : old);
        });
        return edit(
                List.of(new Node(idOf(after.topic(topic.id())), name, node.type(), Mark.NONE)),
                idOf(after.topic(topic.id())).equals(node.id()) ? List.of() : List.of(node),
                () -> after);
    }

    /** Deletes the placeholder types that drawing an association made, once nothing uses them. */
    private TopicMap withoutPlaceholders(TopicMap map) {
        Set<TopicId> unused = PLACEHOLDERS.stream()
                .flatMap(name -> document.index().called(name).stream())
                .filter(id -> id.compareTo(firstNewId) >= 0 && map.topic(id) != null)
                .filter(id -> map.topic(id).statements().count() == 1
                        && map.topic(id).types().isEmpty())
                .filter(id -> document.index().instancesOf(id).isEmpty()
                        && document.index().reifiedBy(id) == null)
                .collect(Collectors.toCollection(HashSet::new));
        map.statements().flatMap(Statement::needs).forEach(unused::remove);
        return unused.isEmpty() ? map : map.edit(draft -> draft.delete(unused));
    }

    @Override
    public Edit set(Element element, String attribute, String value) {
        throw new RefusedException(FailureReason.UNSUPPORTED, "a topic has no attributes");
    }

    @Override
    public Edit delete(Collection<Element> elements) {
        Set<TopicId> topics = elements.stream()
                .map(each -> topicOf(document.map(), each.id()))
                .filter(Objects::nonNull)
                .map(Topic::id)
                .collect(Collectors.toSet());
        TopicMap after = edits.without(
                topics,
                elements.stream()
                        .map(each -> associationOf(document.index(), each.id()))
                        .filter(Objects::nonNull)
                        .toList());
        if (after == null) {
            throw new RefusedException("nothing was deleted");
        }
        return edit(List.of(), List.copyOf(elements), () -> after);
    }

    @Override
    public void save(Diagram diagram, boolean overrule, Progress progress) {
        throw new UnsupportedOperationException("the editor saves the map");
    }
}
