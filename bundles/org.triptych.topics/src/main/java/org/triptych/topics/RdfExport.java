package org.triptych.topics;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.RdfWriter;
import org.triptych.topics.internal.RelativeIris;

/** Converts a topic map to plain RDF by the rules in docs/topic-maps.md, and counts what is lost on the way. */
public final class RdfExport {
    private final TopicMap map;
    private final String base;
    private final Set<org.triptych.rdf.Statement> statements = new LinkedHashSet<>();
    private final Map<String, Integer> losses = new TreeMap<>();
    /**
     * For each type of binary association, the role type whose player is the subject: the first role of the first one.
     */
    private final Map<TopicId, TopicId> subjectRoles = new HashMap<>();

    /** @param base the absolute IRI that stands for the map's own file */
    public RdfExport(TopicMap map, String base) {
        if (!Iris.isAbsolute(base)) {
            throw new RefusedException("the base must be an absolute IRI, such as https://example.org/map");
        }
        this.map = map;
        this.base = base;
        map.topics().forEach(this::topic);
        map.associations().forEach(this::association);
        countLoss("the reifier of the map", map.identity().reifier() != null);
    }

    /** Returns a description of each kind of thing that the RDF does not hold. */
    public List<String> losses() {
        return losses.entrySet().stream()
                .map(loss -> loss.getKey() + (loss.getValue() == 1 ? "" : ", " + Counts.of(loss.getValue()) + " times"))
                .toList();
    }

    public String text(Syntax syntax) throws IOException {
        StringWriter out = new StringWriter();
        RdfWriter.write(
                statements,
                new TreeMap<>(Map.ofEntries(
                        Map.entry("", Iris.resolve(base, "#")),
                        Map.entry("rdf", Vocabulary.RDF),
                        Map.entry("rdfs", Vocabulary.RDFS),
                        Map.entry("owl", Vocabulary.OWL),
                        Map.entry("xsd", Psi.XSD))),
                syntax,
                out);
        return out.toString();
    }

    private void countLoss(String what, boolean isLost) {
        if (isLost) {
            losses.merge(what, 1, Integer::sum);
        }
    }

    private Iri iri(String reference) {
        return new Iri(RelativeIris.escaped(Iris.resolve(base, reference)));
    }

    /**
     * Returns the topic's first subject identifier, or else its first subject locator, or else its first item
     * identifier.
     */
    private Iri iri(TopicId topic) {
        return iri(map.topic(topic).identifiers().get(0).iri());
    }

    private void add(Term subject, Iri property, Term object) {
        statements.add(new org.triptych.rdf.Statement(subject, property, object, null, 0));
    }

    private void topic(Topic topic) {
        Iri subject = iri(topic.id());
        topic.identifiers().stream()
                .filter(each -> each.kind() != Identifier.Kind.ITEM)
                .map(each -> iri(each.iri()))
                .filter(other -> !other.equals(subject))
                .forEach(other -> add(subject, new Iri(Vocabulary.OWL + "sameAs"), other));
        topic.types().forEach(type -> add(subject, Vocabulary.TYPE, iri(type)));
        for (Name name : topic.names()) {
            add(
                    subject,
                    name.type().equals(map.find(Psi.TOPIC_NAME)) ? Vocabulary.LABEL : iri(name.type()),
                    Literal.string(name.value(), ""));
            countLoss("the scope of a name", !name.scope().isEmpty());
            name.variants().forEach(variant -> countLoss("a variant", true));
        }
        for (Occurrence each : topic.occurrences()) {
            add(
                    subject,
                    iri(each.type()),
                    each.datatype().equals(Psi.IRI)
                            ? iri(each.value())
                            : Literal.typed(each.value(), iri(each.datatype())));
            countLoss("the scope of an occurrence", !each.scope().isEmpty());
        }
        topic.statements()
                .forEach(each -> countLoss(
                        "the reifier of a name or occurrence", each.identity().reifier() != null));
    }

    private void association(Association association) {
        List<Role> roles = association.roles();
        countLoss("the scope of an association", !association.scope().isEmpty());
        roles.forEach(role -> countLoss("the reifier of a role", role.identity().reifier() != null));
        List<TopicId> subtyping = Psi.SUBTYPING.stream()
                .flatMap(kind -> kind.playersIn(association, map::find).stream())
                .toList();
        if (!subtyping.isEmpty()) {
            add(iri(subtyping.get(1)), Vocabulary.SUBCLASS_OF, iri(subtyping.get(0)));
        } else if (roles.size() == 2) {
            TopicId first = subjectRoles.computeIfAbsent(
                    association.type(), type -> roles.get(0).type());
            int from = !roles.get(0).type().equals(first) && roles.get(1).type().equals(first) ? 1 : 0;
            add(
                    iri(roles.get(from).player()),
                    iri(association.type()),
                    iri(roles.get(1 - from).player()));
            countLoss(
                    "the role types of a binary association",
                    association.identity().reifier() == null);
        }
        if (roles.size() != 2 || association.identity().reifier() != null) {
            Term node = association.identity().reifier() == null
                    ? new Blank("a" + statements.size())
                    : iri(association.identity().reifier());
            add(node, Vocabulary.TYPE, iri(association.type()));
            roles.forEach(role -> add(node, iri(role.type()), iri(role.player())));
        }
    }
}
