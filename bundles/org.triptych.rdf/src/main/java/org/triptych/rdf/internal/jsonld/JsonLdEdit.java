package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.tools.StatementIndex;

/**
 * One in-place edit of a JSON-LD text. {@link JsonRemovals} cuts out the values whose statements are not in the target.
 * Members of the donor's graph that are wholly new are then copied as the donor wrote them. Each statement that is
 * still missing is added to its subject's <em>host</em>, the node object that describes the subject best, or else to a
 * new member of its graph.
 */
final class JsonLdEdit {

    /** @param graph null for the default graph */
    private record Subject(Term term, Term graph) {}

    private final SourceMap source;
    private final Set<Statement> target;
    private final JsonLayout layout;
    private final JsonLdConventions conventions;
    private final JsonDraft root;
    private final JsonRemovals removals;
    private final Set<Statement> missing;

    /** The blank nodes that the remaining text has. */
    private final Set<Blank> kept = new HashSet<>();

    private final Map<Subject, Expanded.Node> hosts = new HashMap<>();
    private final Map<Term, Expanded.Node> anonymous = new HashMap<>();
    private final Map<Term, SourceMap.Members> graphs = new HashMap<>();
    private final Map<Subject, JsonDraft> newMembers = new HashMap<>();
    /** For each member of the donor's graphs, the one before it. */
    private final Map<Subject, Subject> predecessors = new HashMap<>();

    private final Set<String> takenLabels;
    private int lastLabel;

    JsonLdEdit(SourceMap source, Set<Statement> target, String newline) {
        this.source = source;
        this.target = target;
        layout = new JsonLayout(source.root, newline);
        conventions = JsonLdConventions.of(source);
        root = JsonDraft.of(source.root);
        removals = new JsonRemovals(source, root, target);
        missing = new LinkedHashSet<>(target);
        takenLabels = new HashSet<>(source.labels.values());
        for (SourceMap.Site site : source.sites) {
            if (removals.isKept(site.value())) {
                missing.remove(site.statement());
                site.statement().blanks().forEach(kept::add);
            }
        }
        source.descriptions.stream()
                .filter(each -> removals.isKept(each.node().json))
                .forEach(this::offerAsHost);
        source.graphs.values().stream()
                .filter(members -> removals.isKept(members.array()))
                .forEach(members -> graphs.putIfAbsent(members.graph(), members));
    }

    private void offerAsHost(SourceMap.Description description) {
        Expanded.Node node = description.node();
        hosts.merge(
                new Subject(description.subject(), description.graph()),
                node,
                (first, next) -> rank(next) > rank(first) ? next : first);
        if (node.id == null) {
            anonymous.put(description.subject(), node);
        }
    }

    /** Ranks a node object as a host. A member of a graph is best, and a mere reference is worst. */
    private int rank(Expanded.Node node) {
        if (node.json == source.root || source.isMember(node.json)) {
            return 2;
        }
        return node.properties.isEmpty() && node.id != null ? 0 : 1;
    }

    /**
     * The result is empty if a new node has no place to go, or the context leaves no way to write a statement.
     *
     * @param donor may be null
     */
    Optional<String> apply(SourceMap donor) {
        if (donor != null) {
            conventions.order().learn(donor.root);
            borrowMembers(donor);
        }
        Map<Term, List<Statement>> byGraph = new LinkedHashMap<>();
        missing.forEach(statement -> byGraph.computeIfAbsent(statement.graph(), first -> new ArrayList<>())
                .add(statement));
        Set<Term> labelled = new HashSet<>(BlankNodeForest.sharedNodes(byGraph));
        labelled.addAll(kept);
        try {
            for (Map.Entry<Term, List<Statement>> graph : byGraph.entrySet()) {
                if (!add(graph.getKey(), graph.getValue(), labelled)) {
                    return Optional.empty();
                }
            }
        } catch (RefusedException e) {
            return Optional.empty();
        }
        return removals.removeEmptied(root, conventions)
                ? Optional.of(JsonPrinter.printFile(root, layout))
                : Optional.empty();
    }

    private boolean add(Term graph, List<Statement> statements, Set<Term> labelled) {
        StatementIndex index = new StatementIndex(statements);
        boolean isFlat = !conventions.nestsBlanks() && !graphs.isEmpty();
        BlankNodeForest forest = new BlankNodeForest(
                statements,
                node -> labelled.contains(node) || isFlat && !index.isCell(node),
                NodeBuilder.ABBREVIATIONS);
        NodeBuilder builder = new NodeBuilder(forest, conventions, this::label);
        SourceMap.Members members = graphs.get(graph);
        SourceMap.Members around = members == null ? graphs.get(null) : members;
        Map<Term, Expanded.Node> hosted = new LinkedHashMap<>();
        List<Term> newSubjects = new ArrayList<>();
        for (Term subject : forest.roots()) {
            Expanded.Node host = hosts.get(new Subject(subject, graph));
            if (host != null && (around == null || rank(host) > 0)) {
                hosted.put(subject, host);
            } else {
                (around == null ? builder.unplaced() : newSubjects).add(subject);
            }
        }
        hosted.forEach((subject, host) -> builder.describe(subject, root.inside(host.json), host.context));
        if (members != null) {
            newSubjects.forEach(
                    subject -> addMember(new Subject(subject, graph), builder.node(subject, members.context())));
        } else if (!newSubjects.isEmpty()) {
            List<JsonDraft> nodes = newSubjects.stream()
                    .map(subject -> builder.node(subject, around.context()))
                    .toList();
            addMember(new Subject(graph, null), builder.graph(graph, JsonDraft.array(nodes), around.context()));
        }
        return builder.unplaced().isEmpty();
    }

    private void addMember(Subject subject, JsonDraft member) {
        SourceMap.Members members = graphs.get(subject.graph());
        JsonDraft array = root.inside(members.array());
        JsonDraft neighbour = neighbourOf(subject, members.array());
        if (array.wasSorted() && (neighbour == null || subject.term() instanceof Iri)) {
            array.insertSorted(member);
        } else if (neighbour != null) {
            array.children().add(array.children().indexOf(neighbour) + 1, member);
        } else {
            array.children().add(member);
        }
        newMembers.put(subject, member);
    }

    /** The nearest member that stands before a subject's in the donor, and is here too. Null if there is none. */
    private JsonDraft neighbourOf(Subject subject, JsonValue array) {
        for (Subject before = predecessors.get(subject); before != null; before = predecessors.get(before)) {
            Expanded.Node host = hosts.get(before);
            if (newMembers.containsKey(before)) {
                return newMembers.get(before);
            }
            if (host != null && host.json.parent == array) {
                return root.inside(host.json);
            }
        }
        return null;
    }

    /** Returns a blank node's label. If the node was written without one, the new label is added to its object. */
    private String label(Blank blank) {
        return source.labels.computeIfAbsent(blank, first -> {
            String label;
            do {
                label = "_:b" + ++lastLabel;
            } while (takenLabels.contains(label));
            Expanded.Node node = anonymous.get(blank);
            if (node != null) {
                JsonDraft id = JsonDraft.string(label);
                id.key = new Compactor(node.context, conventions).keyword("@id");
                root.inside(node.json).children().add(0, id);
            }
            return label;
        });
    }

    /** Copies each of the donor's members that is wholly new and has no blank node labels. */
    private void borrowMembers(SourceMap donor) {
        Map<JsonValue, Set<Statement>> stated = new HashMap<>();
        for (SourceMap.Site site : donor.sites) {
            JsonValue member = site.value();
            while (member != null && !donor.isMember(member)) {
                member = member.parent;
            }
            stated.computeIfAbsent(member, first -> new HashSet<>()).add(site.statement());
        }
        Map<Blank, List<Statement>> mentions = new HashMap<>();
        target.forEach(statement -> statement
                .blanks()
                .forEach(blank -> mentions.computeIfAbsent(blank, first -> new ArrayList<>())
                        .add(statement)));
        Map<JsonValue, Subject> last = new HashMap<>();
        for (SourceMap.Description description : donor.descriptions) {
            JsonValue member = description.node().json;
            if (!donor.isMember(member)) {
                continue;
            }
            Subject subject = new Subject(description.subject(), description.graph());
            if (!predecessors.containsKey(subject)) {
                predecessors.put(subject, last.put(member.parent, subject));
            }
            Set<Statement> statements = stated.getOrDefault(member, Set.of());
            boolean isNew = !statements.isEmpty()
                    && description.node().graph == null
                    && graphs.containsKey(subject.graph())
                    && (!hosts.containsKey(subject) || rank(hosts.get(subject)) == 0)
                    && missing.containsAll(statements);
            if (isNew
                    && statements.stream()
                            .flatMap(statement -> statement.asTriple().blanks())
                            .allMatch(blank ->
                                    !donor.labels.containsKey(blank) && statements.containsAll(mentions.get(blank)))) {
                addMember(subject, JsonDraft.borrowed(member));
                missing.removeAll(statements);
            }
        }
    }
}
