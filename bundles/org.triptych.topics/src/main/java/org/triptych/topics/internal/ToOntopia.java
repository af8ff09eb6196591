package org.triptych.topics.internal;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.ontopia.infoset.core.LocatorIF;
import net.ontopia.topicmaps.core.AssociationIF;
import net.ontopia.topicmaps.core.ReifiableIF;
import net.ontopia.topicmaps.core.ScopedIF;
import net.ontopia.topicmaps.core.TMObjectIF;
import net.ontopia.topicmaps.core.TopicIF;
import net.ontopia.topicmaps.core.TopicMapBuilderIF;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.core.TopicNameIF;
import net.ontopia.topicmaps.impl.basic.InMemoryTopicMapStore;
import net.ontopia.topicmaps.xml.CanonicalXTMWriter;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Psi;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/** Copies a map into Ontopia's engine, in order to use its writer of canonical XTM. */
public final class ToOntopia {
    private static final RelativeIris IRIS = new RelativeIris("~this~", List.of());

    private final Map<TopicId, TopicIF> topics = new HashMap<>();
    private final TopicMapIF copy;

    private ToOntopia(TopicMap map) {
        InMemoryTopicMapStore store = new InMemoryTopicMapStore();
        store.setBaseAddress(locator(""));
        copy = store.getTopicMap();
        TopicMapBuilderIF builder = copy.getBuilder();
        for (Topic topic : map.topics()) {
            TopicIF made = builder.makeTopic();
            topics.put(topic.id(), made);
            for (Identifier identifier : topic.identifiers()) {
                switch (identifier.kind()) {
                    case ITEM -> made.addItemIdentifier(locator(identifier.iri()));
                    case SUBJECT -> made.addSubjectIdentifier(locator(identifier.iri()));
                    case LOCATOR -> made.addSubjectLocator(locator(identifier.iri()));
                }
            }
        }
        map.topics().forEach(topic -> describe(topic, builder));
        for (Association association : map.associations()) {
            AssociationIF made = scoped(
                    builder.makeAssociation(topics.get(association.type())),
                    association.scope(),
                    association.identity());
            association
                    .roles()
                    .forEach(role -> identify(
                            builder.makeAssociationRole(made, topics.get(role.type()), topics.get(role.player())),
                            role.identity()));
            List<TopicId> typing =
                    association.scope().isEmpty() ? Psi.TYPE_INSTANCE.playersIn(association, map::find) : List.of();
            if (!typing.isEmpty()) {
                topics.get(typing.get(1)).removeType(topics.get(typing.get(0)));
            }
        }
        identify(copy, map.identity());
    }

    /** Returns the canonical XTM of ISO 13250-4. Two maps are equal if these texts are. */
    public static String canonical(TopicMap map) {
        StringWriter out = new StringWriter();
        new CanonicalXTMWriter(out).write(new ToOntopia(map).copy);
        return out.toString();
    }

    private static LocatorIF locator(String reference) {
        return new FromOntopia.Locator(IRIS.absolute(reference));
    }

    private static String value(String value, String datatype) {
        return datatype.equals(Psi.IRI) ? IRIS.absolute(value) : value;
    }

    private void describe(Topic topic, TopicMapBuilderIF builder) {
        TopicIF made = topics.get(topic.id());
        topic.types().forEach(type -> made.addType(topics.get(type)));
        for (Name name : topic.names()) {
            TopicNameIF named = scoped(
                    builder.makeTopicName(made, topics.get(name.type()), name.value()), name.scope(), name.identity());
            name.variants()
                    .forEach(each -> identify(
                            builder.makeVariantName(
                                    named,
                                    value(each.value(), each.datatype()),
                                    locator(each.datatype()),
                                    each.scope().stream().map(topics::get).toList()),
                            each.identity()));
        }
        topic.occurrences()
                .forEach(each -> scoped(
                        builder.makeOccurrence(
                                made,
                                topics.get(each.type()),
                                value(each.value(), each.datatype()),
                                locator(each.datatype())),
                        each.scope(),
                        each.identity()));
    }

    private <T extends ScopedIF & ReifiableIF> T scoped(T made, List<TopicId> scope, Identity identity) {
        scope.forEach(theme -> made.addTheme(topics.get(theme)));
        identify(made, identity);
        return made;
    }

    private <T extends TMObjectIF & ReifiableIF> void identify(T made, Identity identity) {
        identity.itemIdentifiers().forEach(iri -> made.addItemIdentifier(locator(iri)));
        if (identity.reifier() != null) {
            made.setReifier(topics.get(identity.reifier()));
        }
    }
}
