package org.triptych.topics.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.TopicId;

/**
 * Rewrites two conventions of XTM 1.0 and LTM in the terms of today's data model. There, a topic reified a statement by
 * having the statement's item identifier as a subject identifier, and a type could be stated by a class-instance
 * association.
 */
final class Xtm1Upgrade {
    private Xtm1Upgrade() {}

    static void apply(Draft draft) {
        draft.rewriteIdentities(identity -> withReifier(draft, identity));
        if (draft.find(Psi.CLASS_INSTANCE.type()) != null) {
            replaceClassInstance(draft);
        }
    }

    /**
     * The IRI that linked the topic and the statement is dropped from both. A topic that has no other identifier is
     * left as it is.
     */
    private static Identity withReifier(Draft draft, Identity identity) {
        if (identity.reifier() != null) {
            return identity;
        }
        for (String iri : identity.itemIdentifiers()) {
            Identifier link = Identifier.Kind.SUBJECT.of(iri);
            TopicId reifier = draft.find(link);
            List<Identifier> identifiers = reifier == null ? List.of() : draft.identifiers(reifier);
            if (identifiers.contains(link) && identifiers.size() > 1) {
                draft.forget(reifier, link);
                return new Identity(
                        identity.itemIdentifiers().stream()
                                .filter(other -> !other.equals(iri))
                                .toList(),
                        reifier);
            }
        }
        return identity;
    }

    private static void replaceClassInstance(Draft draft) {
        Psi.Pair old = Psi.CLASS_INSTANCE;
        Map<TopicId, Identifier> successors = new HashMap<>();
        successors.put(draft.find(old.type()), Psi.TYPE_INSTANCE.type());
        successors.put(draft.find(old.general()), Psi.TYPE_INSTANCE.general());
        successors.put(draft.find(old.special()), Psi.TYPE_INSTANCE.special());
        UnaryOperator<TopicId> successor =
                topic -> successors.containsKey(topic) ? draft.topic(successors.get(topic)) : topic;
        draft.associations()
                .replaceAll(each -> old.playersIn(each, draft::find).isEmpty() ? each : retyped(each, successor));
        Stream.of(old.type(), old.general(), old.special()).forEach(draft::dropIfUnused);
    }

    private static Association retyped(Association association, UnaryOperator<TopicId> successor) {
        TopicId type = successor.apply(association.type());
        List<Role> roles = association.roles().stream()
                .map(role -> new Role(successor.apply(role.type()), role.player(), role.identity()))
                .toList();
        return new Association(type, association.scope(), roles, association.identity());
    }
}
