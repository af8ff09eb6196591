package org.triptych.topics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One pass of what ISO 13250-2 calls duplicate suppression. It replaces each merged topic by the one that it has merged
 * into, and then merges the statements that are equal. A merged statement has the item identifiers of both.
 */
final class DuplicateSuppression {
    private final UnaryOperator<TopicId> current;
    private final UnaryOperator<Identity> rewriting;
    private final List<List<TopicId>> sameReifiers = new ArrayList<>();

    DuplicateSuppression(UnaryOperator<TopicId> current, UnaryOperator<Identity> rewriting) {
        this.current = current;
        this.rewriting = rewriting;
    }

    /** Returns the pairs of topics that turned out to reify the same statement, and so must merge. */
    List<List<TopicId>> sameReifiers() {
        return sameReifiers;
    }

    Identity of(Identity identity) {
        return rewriting.apply(
                identity.reifier() == null ? identity : identity.reifiedBy(current.apply(identity.reifier())));
    }

    private List<TopicId> currentOf(List<TopicId> topics) {
        return topics.isEmpty() ? topics : topics.stream().map(current).toList();
    }

    Topic of(Topic topic) {
        List<Name> names = deduplicated(
                topic.names(),
                name -> new Name(
                        current.apply(name.type()),
                        name.value(),
                        currentOf(name.scope()),
                        name.variants(),
                        of(name.identity())),
                name -> List.of(name.type(), name.value(), name.scope()),
                (one, other) -> new Name(
                        one.type(),
                        one.value(),
                        one.scope(),
                        SortedLists.both(one.variants(), other.variants()),
                        joinedIdentity(one, other)));
        return new Topic(
                topic.id(),
                topic.identifiers(),
                currentOf(topic.types()),
                names.stream().map(this::withDistinctVariants).toList(),
                deduplicated(
                        topic.occurrences(),
                        each -> new Occurrence(
                                current.apply(each.type()),
                                each.value(),
                                each.datatype(),
                                currentOf(each.scope()),
                                of(each.identity())),
                        each -> List.of(each.type(), each.value(), each.datatype(), each.scope()),
                        (one, other) -> new Occurrence(
                                one.type(), one.value(), one.datatype(), one.scope(), joinedIdentity(one, other))));
    }

    private Name withDistinctVariants(Name name) {
        return name.variants().isEmpty()
                ? name
                : name.with(deduplicated(
                        name.variants(),
                        each -> new Variant(
                                each.value(),
                                each.datatype(),
                                currentOf(each.scope()).stream()
                                        .filter(theme -> !name.scope().contains(theme))
                                        .toList(),
                                of(each.identity())),
                        each -> List.of(each.value(), each.datatype(), each.scope()),
                        (one, other) ->
                                new Variant(one.value(), one.datatype(), one.scope(), joinedIdentity(one, other))));
    }

    List<Association> of(List<Association> associations) {
        return deduplicated(
                associations,
                each -> new Association(
                        current.apply(each.type()),
                        currentOf(each.scope()),
                        roles(
                                each.roles(),
                                role -> new Role(
                                        current.apply(role.type()), current.apply(role.player()), of(role.identity()))),
                        of(each.identity())),
                Association::signature,
                (one, other) -> new Association(
                        one.type(),
                        one.scope(),
                        roles(SortedLists.both(one.roles(), other.roles()), role -> role),
                        joinedIdentity(one, other)));
    }

    private List<Role> roles(List<Role> roles, UnaryOperator<Role> renamed) {
        return deduplicated(
                roles,
                renamed,
                role -> new Role(role.type(), role.player()),
                (one, other) -> new Role(one.type(), one.player(), joinedIdentity(one, other)));
    }

    /** A statement that has not changed stays the same object, so that the maps in an undo history share it. */
    private static <T> List<T> deduplicated(
            List<T> statements, UnaryOperator<T> renamed, Function<T, Object> signature, BinaryOperator<T> merger) {
        if (statements.isEmpty()) {
            return statements;
        }
        Map<Object, T> distinct = new LinkedHashMap<>();
        for (T statement : statements) {
            T now = renamed.apply(statement);
            distinct.merge(signature.apply(now), now.equals(statement) ? statement : now, merger);
        }
        return List.copyOf(distinct.values());
    }

    private Identity joinedIdentity(Statement first, Statement second) {
        Identity one = first.identity();
        Identity other = second.identity();
        if (one.reifier() != null && other.reifier() != null && !one.reifier().equals(other.reifier())) {
            sameReifiers.add(List.of(one.reifier(), other.reifier()));
        }
        return new Identity(
                SortedLists.both(one.itemIdentifiers(), other.itemIdentifiers()),
                one.reifier() != null ? one.reifier() : other.reifier());
    }
}
