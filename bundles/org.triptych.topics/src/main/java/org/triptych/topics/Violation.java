package org.triptych.topics;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/** Thrown when a map would break a rule of the data model, such as one topic reifying two statements. */
public final class Violation extends RefusedException {
    private static final long serialVersionUID = 1L;

    private final transient Identifier about;

    private Violation(Identifier about, String message) {
        super(message);
        this.about = about;
    }

    /** Returns the identifier at which to look for the cause; may be null. */
    public Identifier about() {
        return about;
    }

    static void check(TopicMap map) {
        for (Topic topic : map.topics()) {
            if (topic.identifiers().isEmpty()) {
                throw new Violation(null, "a topic needs at least one identifier");
            }
            for (Name name : topic.names()) {
                if (name.variants().stream().anyMatch(variant -> variant.scope().isEmpty())) {
                    throw new Violation(
                            topic.reference(),
                            "a variant of the name '" + Texts.shortened(name.value(), 80)
                                    + "' needs a theme in its scope that the name does not have");
                }
            }
        }
        Set<TopicId> reifiers = new HashSet<>();
        Set<String> itemIdentifiers = new HashSet<>();
        Stream.concat(Stream.of(map.identity()), map.statements().map(Statement::identity))
                .forEach(identity -> checkUnique(map, identity, reifiers, itemIdentifiers));
    }

    /** The sets hold what other statements have taken so far. */
    private static void checkUnique(
            TopicMap map, Identity identity, Set<TopicId> reifiers, Set<String> itemIdentifiers) {
        if (identity.reifier() != null && !reifiers.add(identity.reifier())) {
            Identifier reifier = map.topic(identity.reifier()).reference();
            throw new Violation(reifier, "the topic " + reifier.iri() + " cannot reify two different things");
        }
        for (String iri : identity.itemIdentifiers()) {
            Identifier item = Identifier.Kind.ITEM.of(iri);
            Topic topic = map.topic(map.find(item));
            boolean topicHasIt = topic != null && topic.identifiers().contains(item);
            if (!itemIdentifiers.add(iri) || topicHasIt) {
                throw new Violation(item, "two different things have the item identifier " + iri);
            }
        }
    }
}
