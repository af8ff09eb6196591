package org.triptych.topics.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.Variant;

/** Reads XTM 1.0 into today's data model, as the draft of XTM 1.1 describes. */
final class Xtm1Reader implements XtmFileReader.Version {
    private static final String[] REFERENCES = {"topicRef", "subjectIndicatorRef", "resourceRef"};

    private final TopicMapLoad load;
    private final Draft draft;
    private final TopicMapLoad.Document document;
    private final XtmElement root;
    private final Set<TopicId> described = new HashSet<>();
    private final Map<TopicId, XtmElement> nameTypes = new LinkedHashMap<>();
    private final Map<String, XtmElement> otherFiles = new LinkedHashMap<>();

    Xtm1Reader(TopicMapLoad load, TopicMapLoad.Document document, XtmElement root) {
        this.load = load;
        this.document = document;
        this.root = root;
        draft = load.draft;
        load.expectXtm1Conventions();
    }

    @Override
    public void child(XtmElement element) throws InputException {
        switch (element.name) {
            case "topic" -> topic(element);
            case "association" -> association(element);
            case "mergeMap" ->
                load.merge(
                        element.href(),
                        TopicFormat.XTM,
                        references(element.allowing(REFERENCES).children, document.themes()),
                        element::error);
            default -> throw element.misplacedIn("topicMap");
        }
    }

    /** In XTM 1.0, referring to a topic in another file merges that file in. Those files are read now. */
    @Override
    public TopicFormat end() throws InputException {
        Set<TopicId> known = described.stream().map(draft::current).collect(Collectors.toSet());
        for (Map.Entry<TopicId, XtmElement> type : nameTypes.entrySet()) {
            if (!known.contains(draft.current(type.getKey()))) {
                throw type.getValue()
                        .error(
                                "in XTM 1.0 a name has no type; one is tolerated only if this file describes it as a topic");
            }
        }
        for (Map.Entry<String, XtmElement> other : otherFiles.entrySet()) {
            if (other.getKey().equals(load.iris.document())) {
                continue;
            }
            if (RelativeIris.isRelative(other.getKey()) && load.locate(other.getKey()) != null) {
                load.merge(other.getKey(), TopicFormat.XTM, List.of(), other.getValue()::error);
            } else {
                load.warn(other.getValue()
                        .error("this refers to a topic in " + load.iris.relativize(other.getKey())
                                + ", which is not here, and so is not merged in")
                        .problem());
            }
        }
        load.addMapIdentity(document, identity(root));
        return TopicFormat.XTM_1_0;
    }

    private void topic(XtmElement element) throws InputException {
        if (element.attribute("id") == null) {
            throw element.error("<topic> needs the attribute 'id'");
        }
        TopicId topic = draft.topic(id(element));
        described.add(topic);
        for (XtmElement child : element.children) {
            switch (child.name) {
                case "instanceOf" -> {
                    TopicId type = reference(child.allowing(REFERENCES).one(REFERENCES));
                    draft.parts(topic).types().add(type);
                }
                case "subjectIdentity" -> {
                    for (XtmElement reference : child.allowing(REFERENCES).children) {
                        draft.identify(topic, identifier(reference));
                    }
                }
                case "baseName" -> {
                    child.allowing("instanceOf", "scope", "baseNameString", "variant");
                    Name name = new Name(
                            nameType(child),
                            child.one("baseNameString").text(),
                            scope(child),
                            variants(child, List.of()),
                            identity(child));
                    draft.parts(topic).names().add(name);
                }
                case "occurrence" -> {
                    XtmElement value = child.allowing("instanceOf", "scope", "resourceRef", "resourceData")
                            .one("resourceRef", "resourceData");
                    Occurrence occurrence = new Occurrence(
                            type(child, "instanceOf", "occurrence"),
                            value(value),
                            datatype(value),
                            scope(child),
                            identity(child));
                    draft.parts(topic).occurrences().add(occurrence);
                }
                default -> throw child.misplacedIn("topic");
            }
        }
    }

    /**
     * XTM 1.0 has no name types. Ontopia writes them all the same, and then describes the type in the file too, which
     * {@link #end} checks.
     */
    private TopicId nameType(XtmElement name) throws InputException {
        XtmElement given = name.optional("instanceOf");
        TopicId type = given == null
                ? draft.topic(Psi.TOPIC_NAME)
                : reference(given.allowing(REFERENCES).one(REFERENCES));
        if (given != null) {
            nameTypes.putIfAbsent(type, given);
        }
        return type;
    }

    private List<Variant> variants(XtmElement parent, List<TopicId> inherited) throws InputException {
        List<Variant> variants = new ArrayList<>();
        for (XtmElement element : parent.all("variant")) {
            List<TopicId> themes = references(
                    element.allowing("parameters", "variantName", "variant")
                            .one("parameters")
                            .some(REFERENCES),
                    inherited);
            if (element.optional("variantName") != null) {
                XtmElement value = element.one("variantName")
                        .allowing("resourceRef", "resourceData")
                        .one("resourceRef", "resourceData");
                variants.add(new Variant(value(value), datatype(value), themes, identity(element)));
            }
            variants.addAll(variants(element, themes));
        }
        return variants;
    }

    private String value(XtmElement element) throws InputException {
        return element.name.equals("resourceRef") ? load.iris.relativize(element.href()) : element.text();
    }

    private static String datatype(XtmElement element) {
        return element.name.equals("resourceRef") ? Psi.IRI : Psi.STRING;
    }

    private void association(XtmElement element) throws InputException {
        List<Role> roles = new ArrayList<>();
        for (XtmElement member :
                element.allowing("instanceOf", "scope", "member").all("member")) {
            TopicId type = type(
                    member.allowing("roleSpec", "topicRef", "subjectIndicatorRef", "resourceRef"),
                    "roleSpec",
                    "member");
            List<TopicId> players = references(member.all(REFERENCES), List.of());
            if (players.isEmpty()) {
                players.add(draft.topic(draft.freeId("unknown player")));
                load.warn(member.error("this member names no player, so a topic without a name plays it")
                        .problem());
            }
            players.forEach(player ->
                    roles.add(new Role(type, player, players.size() == 1 ? identity(member) : Identity.NONE)));
        }
        if (roles.isEmpty()) {
            throw element.error("<association> needs <member>");
        }
        draft.associations()
                .add(new Association(
                        type(element, "instanceOf", "association"), scope(element), roles, identity(element)));
    }

    private TopicId type(XtmElement parent, String name, String defaultType) throws InputException {
        XtmElement given = parent.optional(name);
        return given == null
                ? draft.topic(Identifier.Kind.SUBJECT.of(Psi.XTM1 + defaultType))
                : reference(given.allowing(REFERENCES).one(REFERENCES));
    }

    private List<TopicId> scope(XtmElement parent) throws InputException {
        return parent.optional("scope") == null
                ? document.themes()
                : references(parent.one("scope").some(REFERENCES), document.themes());
    }

    private List<TopicId> references(List<XtmElement> elements, List<TopicId> more) throws InputException {
        List<TopicId> topics = new ArrayList<>(more);
        for (XtmElement element : elements) {
            topics.add(reference(element));
        }
        return topics;
    }

    private TopicId reference(XtmElement element) throws InputException {
        return draft.topic(identifier(element));
    }

    private Identifier identifier(XtmElement element) throws InputException {
        String iri = element.href();
        if (element.name.equals("topicRef") && !element.attribute("href").startsWith("#")) {
            otherFiles.putIfAbsent(iri.replaceFirst("#.*", ""), element);
        }
        Identifier.Kind kind =
                switch (element.name) {
                    case "topicRef" -> Identifier.Kind.ITEM;
                    case "resourceRef" -> Identifier.Kind.LOCATOR;
                    default -> Identifier.Kind.SUBJECT;
                };
        return load.identifier(kind, iri, document, element.line, false);
    }

    private Identifier id(XtmElement element) {
        return load.identifier(
                Identifier.Kind.ITEM, element.resolve("#" + element.attribute("id")), document, element.line, true);
    }

    private Identity identity(XtmElement element) {
        return element.attribute("id") == null
                ? Identity.NONE
                : new Identity(List.of(id(element).iri()), null);
    }
}
