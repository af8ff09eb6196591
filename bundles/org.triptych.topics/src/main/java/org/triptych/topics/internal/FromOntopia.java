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

/** Copies what Ontopia has parsed into a {@link Draft}, in the order of the text. */
final class FromOntopia {
    /**
     * In an IRI, Ontopia would turn + into a space, decode %, and refuse other scripts in the fragment. So the readers
     * {@link #hide} each IRI from it, in a scheme and an alphabet that it leaves alone.
     */
    private static final String OPAQUE_SCHEME = "triptych-opaque:";

    private static final Pattern UNSAFE = Pattern.compile("[^a-zA-Z0-9._-]");
    private static final Pattern ESCAPE = Pattern.compile("~([0-9a-f]+)~");

    /** A private-use character that marks a subject identifier as standing for an item identifier. */
    static final String IS_ITEM = "\uF75E";

    private static final Comparator<TMObjectIF> IN_ORDER_OF_CREATION =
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

    private final TopicMapLoad load;
    private final Draft draft;
    private final String document;
    private final List<String> includers;
    private final Map<TopicIF, TopicId> topics = new HashMap<>();

    /** @param includers the files that include the document, and in which its ids hold too */
    FromOntopia(TopicMapLoad load, String document, List<String> includers) {
        this.load = load;
        this.document = document;
        this.includers = includers;
        draft = load.draft;
    }

    /** @param iri absolute */
    static String hide(String iri) {
        return OPAQUE_SCHEME + escaped(iri);
    }

    /** Encodes a text that Ontopia will append to a hidden IRI, such as the local part of a prefixed name. */
    static String escaped(String part) {
        return UNSAFE.matcher(part)
                .replaceAll(each -> "~" + Integer.toHexString(each.group().codePointAt(0)) + "~");
    }

    /** Undoes {@link #hide} wherever a hidden IRI stands in the text. */
    static String reveal(String text) {
        return !text.contains(OPAQUE_SCHEME)
                ? text
                : ESCAPE.matcher(text.replace(OPAQUE_SCHEME, ""))
                        .replaceAll(each ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(each.group(1), 16))));
    }

    private String relativize(String iri) {
        return load.iris.relativize(reveal(iri));
    }

    private static <T extends TMObjectIF> Stream<T> inOrder(Collection<T> objects) {
        return objects.stream().sorted(IN_ORDER_OF_CREATION);
    }

    /** Copies all topics and associations, and returns the identity of the map. */
    Identity copy(TopicMapIF map) {
        List<TopicIF> all = inOrder(map.getTopics()).toList();
        all.forEach(topic -> topics.put(topic, copyIdentifiers(topic)));
        for (TopicIF topic : all) {
            Draft.Parts parts = draft.parts(topics.get(topic));
            topic.getTypes().forEach(type -> parts.types().add(topics.get(type)));
            inOrder(topic.getTopicNames()).map(this::name).forEach(parts.names()::add);
            inOrder(topic.getOccurrences()).map(this::occurrence).forEach(parts.occurrences()::add);
        }
        inOrder(map.getAssociations()).map(this::association).forEach(draft.associations()::add);
        return identity(map);
    }

    private TopicId copyIdentifiers(TopicIF topic) {
        List<Identifier> identifiers = new ArrayList<>();
        for (LocatorIF locator : topic.getItemIdentifiers()) {
            String iri = reveal(locator.getAddress());
            identifiers.add(Identifier.Kind.ITEM.of(relativize(iri)));
            if (iri.startsWith(document + "#")) {
                includers.forEach(includer -> identifiers.add(
                        Identifier.Kind.ITEM.of(relativize(includer + iri.substring(document.length())))));
            }
        }
        for (LocatorIF locator : topic.getSubjectIdentifiers()) {
            boolean isItem = reveal(locator.getAddress()).endsWith(IS_ITEM);
            Identifier.Kind kind = isItem ? Identifier.Kind.ITEM : Identifier.Kind.SUBJECT;
            identifiers.add(kind.of(relativize(locator.getAddress()).replace(IS_ITEM, "")));
        }
        topic.getSubjectLocators()
                .forEach(locator -> identifiers.add(Identifier.Kind.LOCATOR.of(relativize(locator.getAddress()))));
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
                        .map(locator -> relativize(locator.getAddress()))
                        .toList(),
                topics.get(object.getReifier()));
    }

    private String value(String value, LocatorIF datatype) {
        return reveal(datatype.getAddress()).equals(Psi.IRI) ? relativize(Iris.resolve(document, value)) : value;
    }

    private Name name(TopicNameIF name) {
        return new Name(
                topics.get(name.getType()),
                name.getValue(),
                scope(name),
                inOrder(name.getVariants())
                        .map(each -> new Variant(
                                value(each.getValue(), each.getDataType()),
                                relativize(each.getDataType().getAddress()),
                                scope(each),
                                identity(each)))
                        .toList(),
                identity(name));
    }

    private Occurrence occurrence(OccurrenceIF each) {
        return new Occurrence(
                topics.get(each.getType()),
                value(each.getValue(), each.getDataType()),
                relativize(each.getDataType().getAddress()),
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
