package org.triptych.topics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.tools.Texts;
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

/** Reads XTM 2.0 and 2.1, as ISO 13250-3 defines them. */
final class Xtm2Reader implements XtmFileReader.Version {
    /** Approximates an XML name without a colon. */
    static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}\\p{M}_.\\u00B7-]*");

    private static final String[] REFERENCES = {"topicRef", "subjectIdentifierRef", "subjectLocatorRef"};
    private static final Map<String, Identifier.Kind> KINDS = Map.ofEntries(
            Map.entry("topicRef", Identifier.Kind.ITEM),
            Map.entry("itemIdentity", Identifier.Kind.ITEM),
            Map.entry("subjectIdentifierRef", Identifier.Kind.SUBJECT),
            Map.entry("subjectIdentifier", Identifier.Kind.SUBJECT),
            Map.entry("subjectLocatorRef", Identifier.Kind.LOCATOR),
            Map.entry("subjectLocator", Identifier.Kind.LOCATOR));

    private record Value(String text, String datatype) {}

    private final TopicMapLoad load;
    private final Draft draft;
    private final TopicMapLoad.Document document;
    private final XtmElement root;
    private final boolean isVersion20;

    Xtm2Reader(TopicMapLoad load, TopicMapLoad.Document document, XtmElement root) throws InputException {
        this.load = load;
        this.document = document;
        this.root = root;
        draft = load.draft;
        isVersion20 = "2.0".equals(root.attribute("version"));
        if (!isVersion20 && !"2.1".equals(root.attribute("version"))) {
            throw root.error("<topicMap> needs version=\"2.0\" or version=\"2.1\"");
        }
    }

    @Override
    public void child(XtmElement element) throws InputException {
        switch (element.name) {
            case "topic" -> topic(element);
            case "association" -> association(element);
            case "mergeMap" ->
                load.merge(element.allowing().href(), TopicFormat.XTM, document.themes(), element::error);
            case "itemIdentity", "reifier" -> root.children.add(element);
            default -> throw element.misplacedIn("topicMap");
        }
    }

    @Override
    public TopicFormat end() throws InputException {
        load.addMapIdentity(document, identity(root));
        return isVersion20 ? TopicFormat.XTM_2_0 : TopicFormat.XTM;
    }

    private void topic(XtmElement element) throws InputException {
        element.allowing("itemIdentity", "subjectIdentifier", "subjectLocator", "instanceOf", "name", "occurrence");
        String id = element.attribute("id");
        if (id == null && isVersion20) {
            throw element.error("in XTM 2.0, <topic> needs the attribute 'id'");
        }
        if (id != null && !ID.matcher(id).matches()) {
            throw element.error("the id '" + Texts.shortened(id, 80) + "' is no XML name");
        }
        TopicId topic = id == null
                ? null
                : draft.topic(
                        load.identifier(Identifier.Kind.ITEM, element.resolve("#" + id), document, element.line, true));
        for (XtmElement child : element.all("itemIdentity", "subjectIdentifier", "subjectLocator")) {
            Identifier identifier = load.identifier(KINDS.get(child.name), child.href(), document, element.line, true);
            topic = topic == null ? draft.topic(identifier) : draft.identify(topic, identifier);
        }
        if (topic == null) {
            throw element.error("<topic> needs an id or another identifier");
        }
        for (XtmElement child : element.all("instanceOf", "name", "occurrence")) {
            if (child.name.equals("instanceOf")) {
                List<TopicId> types = references(child);
                draft.parts(topic).types().addAll(types);
            } else if (child.name.equals("name")) {
                Name name = name(child);
                draft.parts(topic).names().add(name);
            } else {
                Value value = value(
                        child.allowing("reifier", "itemIdentity", "type", "scope", "resourceRef", "resourceData"));
                Occurrence occurrence =
                        new Occurrence(type(child), value.text, value.datatype, scope(child), identity(child));
                draft.parts(topic).occurrences().add(occurrence);
            }
        }
    }

    private Name name(XtmElement element) throws InputException {
        element.allowing("reifier", "itemIdentity", "type", "scope", "value", "variant");
        List<Variant> variants = new ArrayList<>();
        for (XtmElement child : element.all("variant")) {
            Value value = value(child.allowing("reifier", "itemIdentity", "scope", "resourceRef", "resourceData"));
            variants.add(new Variant(value.text, value.datatype, references(child.one("scope")), identity(child)));
        }
        return new Name(
                element.optional("type") == null ? draft.topic(Psi.TOPIC_NAME) : type(element),
                element.one("value").text(),
                scope(element),
                variants,
                identity(element));
    }

    private Value value(XtmElement parent) throws InputException {
        XtmElement element = parent.one("resourceRef", "resourceData");
        if (element.name.equals("resourceRef")) {
            return new Value(load.iris.relativize(element.href()), Psi.IRI);
        }
        String datatype = Objects.requireNonNullElse(element.attribute("datatype"), Psi.STRING);
        return new Value(
                datatype.equals(Psi.IRI) ? load.iris.relativize(element.resolve(element.text())) : element.text(),
                datatype);
    }

    private void association(XtmElement element) throws InputException {
        element.allowing("reifier", "itemIdentity", "type", "scope", "role");
        List<Role> roles = new ArrayList<>();
        for (XtmElement role : element.all("role")) {
            role.allowing("reifier", "itemIdentity", "type", "topicRef", "subjectIdentifierRef", "subjectLocatorRef");
            roles.add(new Role(type(role), reference(role.one(REFERENCES)), identity(role)));
        }
        if (roles.isEmpty()) {
            throw element.error("<association> needs <role>");
        }
        draft.associations().add(new Association(type(element), scope(element), roles, identity(element)));
    }

    private TopicId type(XtmElement parent) throws InputException {
        return reference(parent.one("type").allowing(REFERENCES).one(REFERENCES));
    }

    private List<TopicId> scope(XtmElement parent) throws InputException {
        List<TopicId> themes = parent.optional("scope") == null ? new ArrayList<>() : references(parent.one("scope"));
        themes.addAll(document.themes());
        return themes;
    }

    private List<TopicId> references(XtmElement parent) throws InputException {
        List<TopicId> topics = new ArrayList<>();
        for (XtmElement child : parent.some(REFERENCES)) {
            topics.add(reference(child));
        }
        return topics;
    }

    private TopicId reference(XtmElement element) throws InputException {
        if (isVersion20 && !element.name.equals("topicRef")) {
            throw needsVersion21(element);
        } else if (isVersion20 && !element.href().contains("#")) {
            throw element.error("in XTM 2.0, <topicRef> must name an id, as in href=\"#oslo\"");
        }
        return draft.topic(load.identifier(KINDS.get(element.name), element.href(), document, element.line, false));
    }

    private static InputException needsVersion21(XtmElement element) {
        return element.error("<" + element.name + "> needs version=\"2.1\"");
    }

    private Identity identity(XtmElement element) throws InputException {
        List<String> identifiers = new ArrayList<>();
        for (XtmElement child : element.all("itemIdentity")) {
            identifiers.add(load.identifier(Identifier.Kind.ITEM, child.href(), document, child.line, true)
                    .iri());
        }
        TopicId reifier = reifier(element);
        return reifier == null && identifiers.isEmpty() ? Identity.NONE : new Identity(identifiers, reifier);
    }

    /** A reifier is given by an attribute or, from XTM 2.1 on, by a child. Returns null if there is none. */
    private TopicId reifier(XtmElement element) throws InputException {
        XtmElement child = element.optional("reifier");
        String attribute = element.attribute("reifier");
        if (child == null) {
            return attribute == null
                    ? null
                    : draft.topic(load.identifier(
                            Identifier.Kind.ITEM, element.resolve(attribute), document, element.line, false));
        }
        if (isVersion20) {
            throw needsVersion21(child);
        }
        if (attribute != null) {
            throw child.error("<" + element.name + "> has a reifier already, in its attribute");
        }
        return reference(child.allowing(REFERENCES).one(REFERENCES));
    }
}
