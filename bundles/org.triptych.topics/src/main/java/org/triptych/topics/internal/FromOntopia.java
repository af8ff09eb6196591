package org.triptych.topics.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.ontopia.infoset.core.LocatorIF;
import net.ontopia.infoset.impl.basic.GenericLocator;
import net.ontopia.topicmaps.core.AssociationIF;
import net.ontopia.topicmaps.core.OccurrenceIF;
import net.ontopia.topicmaps.core.ReifiableIF;
import net.ontopia.topicmaps.core.ScopedIF;
import net.ontopia.topicmaps.core.TMObjectIF;
import net.ontopia.topicmaps.core.TopicIF;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.core.TopicNameIF;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.TopicId;
import org.triptych.topics.Variant;

/** Copies what Ontopia has parsed into a draft, in the order of the text. */
final class FromOntopia {
    /** Ontopia would turn + into a space, decode %, and refuse other scripts in a fragment. So it gets IRIs in a scheme that it leaves alone. */
    private static final String OPAQUE = "triptych-opaque:";

    private static final Pattern UNSAFE = Pattern.compile("[^a-zA-Z0-9._-]");
    private static final Pattern ESCAPE = Pattern.compile("~([0-9a-f]+)~");

    /** Ends a subject identifier that stands for an item identifier. */
    static final String IS_ITEM = "\uF75E";

    private static final Comparator<TMObjectIF> AS_MADE =
            Comparator.comparingLong(each -> Long.parseLong(each.getObjectId()));

    /** A locator that resolves by RFC 3986, and changes nothing else. */
    public static final class Locator extends GenericLocator {
        private static final long serialVersionUID = 1L;

        /** Ontopia's locators can be externalised, which needs this. */
        public Locator() {}

        Locator(String iri) {
            super("URI", iri);
        }

        @Override
        public LocatorIF resolveAbsolute(String reference) {
            return new Locator(Iris.resolve(address, reference));
        }
    }

    private final TopicMapLoad reading;
    private final Draft draft;
    private final String document;
    private final List<String> includers;
    private final Map<TopicIF, TopicId> topics = new HashMap<>();

    /** @param includers files in which the document's ids hold too */
    FromOntopia(TopicMapLoad reading, String document, List<String> includers) {
        this.reading = reading;
        this.document = document;
        this.includers = includers;
        draft = reading.draft;
    }

    /** @param iri absolute */
    static String hidden(String iri) {
        return OPAQUE + escaped(iri);
    }

    /** For what is appended to a hidden IRI. */
    static String escaped(String part) {
        return UNSAFE.matcher(part)
                .replaceAll(each -> "~" + Integer.toHexString(each.group().codePointAt(0)) + "~");
    }

    static String revealed(String text) {
        return !text.contains(OPAQUE)
                ? text
                : ESCAPE.matcher(text.replace(OPAQUE, ""))
                        .replaceAll(each ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(each.group(1), 16))));
    }

    private String kept(String iri) {
        return reading.here.kept(revealed(iri));
    }

    private static <T extends TMObjectIF> Stream<T> inOrder(Collection<T> objects) {
        return objects.stream().sorted(AS_MADE);
    }

    /** Gives the identity of the map. */
    Identity copy(TopicMapIF map) {
        List<TopicIF> all = inOrder(map.getTopics()).toList();
        all.forEach(topic -> topics.put(topic, identified(topic)));
        for (TopicIF topic : all) {
            Draft.Parts parts = draft.parts(topics.get(topic));
            topic.getTypes().forEach(type -> parts.types().add(topics.get(type)));
            inOrder(topic.getTopicNames()).map(this::name).forEach(parts.names()::add);
            inOrder(topic.getOccurrences()).map(this::occurrence).forEach(parts.occurrences()::add);
        }
        inOrder(map.getAssociations()).map(this::association).forEach(draft.associations()::add);
        return identity(map);
    }

    private TopicId identified(TopicIF topic) {
        List<Identifier> identifiers = new ArrayList<>();
        for (LocatorIF locator : topic.getItemIdentifiers()) {
            String iri = revealed(locator.getAddress());
            identifiers.add(Identifier.Kind.ITEM.of(kept(iri)));
            if (iri.startsWith(document + "#")) {
                includers.forEach(includer ->
                        identifiers.add(Identifier.Kind.ITEM.of(kept(includer + iri.substring(document.length())))));
            }
        }
        topic.getSubjectIdentifiers()
                .forEach(locator ->
                        identifiers.add((revealed(locator.getAddress()).endsWith(IS_ITEM)
                                        ? Identifier.Kind.ITEM
                                        : Identifier.Kind.SUBJECT)
                                .of(kept(locator.getAddress()).replace(IS_ITEM, ""))));
        topic.getSubjectLocators()
                .forEach(locator -> identifiers.add(Identifier.Kind.LOCATOR.of(kept(locator.getAddress()))));
        TopicId id = draft.topic(identifiers.isEmpty() ? draft.freeId("topic") : identifiers.get(0));
        identifiers.forEach(identifier -> draft.identify(id, identifier));
        return id;
    }

    private List<TopicId> scope(ScopedIF scoped) {
        return scoped.getScope().stream().map(topics::get).toList();
    }

    private <T extends TMObjectIF & ReifiableIF> Identity identity(T object) {
        return new Identity(
                object.getItemIdentifiers().stream()
                        .map(locator -> kept(locator.getAddress()))
                        .toList(),
                topics.get(object.getReifier()));
    }

    private String value(String value, LocatorIF datatype) {
        return revealed(datatype.getAddress()).equals(Psi.IRI) ? kept(Iris.resolve(document, value)) : value;
    }

    private Name name(TopicNameIF name) {
        return new Name(
                topics.get(name.getType()),
                name.getValue(),
                scope(name),
                inOrder(name.getVariants())
                        .map(each -> new Variant(
                                value(each.getValue(), each.getDataType()),
                                kept(each.getDataType().getAddress()),
                                scope(each),
                                identity(each)))
                        .toList(),
                identity(name));
    }

    private Occurrence occurrence(OccurrenceIF each) {
        return new Occurrence(
                topics.get(each.getType()),
                value(each.getValue(), each.getDataType()),
                kept(each.getDataType().getAddress()),
                scope(each),
                identity(each));
    }

    private Association association(AssociationIF each) {
        return new Association(
                topics.get(each.getType()),
                scope(each),
                inOrder(each.getRoles())
                        .map(role -> new Role(topics.get(role.getType()), topics.get(role.getPlayer()), identity(role)))
                        .toList(),
                identity(each));
    }
}
