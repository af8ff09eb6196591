package org.triptych.topics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;

/** Helps editors to change single statements, which are immutable. */
public final class StatementCopies {
    private StatementCopies() {}

    public static Statement with(Statement statement, Identity identity) {
        if (statement instanceof Name name) {
            return new Name(name.type(), name.value(), name.scope(), name.variants(), identity);
        } else if (statement instanceof Variant variant) {
            return new Variant(variant.value(), variant.datatype(), variant.scope(), identity);
        } else if (statement instanceof Occurrence occurrence) {
            return new Occurrence(
                    occurrence.type(), occurrence.value(), occurrence.datatype(), occurrence.scope(), identity);
        }
        return statement instanceof Role role
                ? new Role(role.type(), role.player(), identity)
                : ((Association) statement).with(identity);
    }

    /**
     * Adds, replaces or removes a statement in a draft.
     *
     * @param owner the topic that has the name or occurrence; null for an association or a role
     * @param whole the name that has the variant, or the association that has the role; otherwise null
     * @param old null to add
     * @param next null to remove
     */
    public static void replace(Draft draft, TopicId owner, Statement whole, Statement old, Statement next) {
        Statement either = old != null ? old : next;
        if (either instanceof Variant) {
            Name name = (Name) whole;
            replace(
                    draft,
                    owner,
                    null,
                    name,
                    name.with(replaced(new ArrayList<>(name.variants()), Variant.class, old, next)));
        } else if (either instanceof Role) {
            Association association = (Association) whole;
            replace(
                    draft,
                    null,
                    null,
                    association,
                    new Association(
                            association.type(),
                            association.scope(),
                            replaced(new ArrayList<>(association.roles()), Role.class, old, next),
                            association.identity()));
        } else if (either instanceof Name) {
            replaced(draft.parts(owner).names(), Name.class, old, next);
        } else if (either instanceof Occurrence) {
            replaced(draft.parts(owner).occurrences(), Occurrence.class, old, next);
        } else {
            replaced(draft.associations(), Association.class, old, next);
        }
    }

    private static <T> List<T> replaced(List<T> list, Class<T> type, Statement old, Statement next) {
        int place = old == null ? list.size() : list.indexOf(type.cast(old));
        if (place < 0) {
            throw new RefusedException(FailureReason.CONFLICT, "the statement is no longer in the map");
        } else if (old != null) {
            list.remove(place);
        }
        if (next != null) {
            list.add(place, type.cast(next));
        }
        return list;
    }

    /**
     * Suggests the role types for a new association, by copying those of another with the same type and number of
     * roles. The first is a role whose player shares a type with {@code firstPlayer}, if there is such a role. Returns
     * an empty list if there is no association to copy from.
     */
    public static List<TopicId> usualRoles(TopicMap map, TopicId type, TopicId firstPlayer, int count) {
        List<Association> others = map.associations().stream()
                .filter(each -> each.type().equals(type) && each.roles().size() == count)
                .toList();
        List<TopicId> ownTypes = map.topic(firstPlayer) == null
                ? List.of()
                : map.topic(firstPlayer).types();
        Comparator<Role> likeFirst = Comparator.comparing(
                role -> Collections.disjoint(map.topic(role.player()).types(), ownTypes));
        return others.stream()
                .min(Comparator.comparing(each -> Collections.min(each.roles(), likeFirst), likeFirst))
                .stream()
                .flatMap(each -> each.roles().stream().sorted(likeFirst))
                .map(Role::type)
                .toList();
    }
}
