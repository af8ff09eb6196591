package org.triptych.topics;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/** A map would break a rule of the data model. */
public final class Violation extends RefusedException {
    private static final long serialVersionUID = 1L;

    private final transient Identifier about;

    private Violation(Identifier about, String message) {
        super(message);
        this.about = about;
    }

    /** Where to look; may be null. */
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
        Set<String> taken = new HashSet<>();
        Stream.concat(Stream.of(map.identity()), map.statements().map(Statement::identity))
                .forEach(identity -> {
                    if (identity.reifier() != null && !reifiers.add(identity.reifier())) {
                        Identifier reifier = map.topic(identity.reifier()).reference();
                        throw new Violation(
                                reifier, "the topic " + reifier.iri() + " cannot reify two different things");
                    }
                    for (String iri : identity.itemIdentifiers()) {
                        Identifier item = Identifier.Kind.ITEM.of(iri);
                        if (!taken.add(iri)
                                || map.find(item) != null
                                        && map.topic(map.find(item))
                                                .identifiers()
                                                .contains(item)) {
                            throw new Violation(item, "two different things have the item identifier " + iri);
                        }
                    }
                });
    }
}
