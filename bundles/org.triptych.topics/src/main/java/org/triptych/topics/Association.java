package org.triptych.topics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;

/**
 * A relation between topics.
 *
 * @param roles in the order in which they were given, which carries no meaning
 */
public record Association(TopicId type, List<TopicId> scope, List<Role> roles, Identity identity) implements Statement {
    public Association {
        if (roles.isEmpty()) {
            throw new RefusedException("an association needs at least one role");
        }
        scope = SortedLists.sorted(scope);
        roles = List.copyOf(roles);
    }

    public Association with(Identity other) {
        return new Association(type, scope, roles, other);
    }

    /**
     * Returns a text that is equal for two associations exactly if the data model merges them: if they have the same
     * type, scope and roles.
     */
    public String signature() {
        long[] pairs = roles.stream()
                .mapToLong(role ->
                        (long) role.type().number() << 32 | role.player().number())
                .toArray();
        Arrays.sort(pairs);
        StringBuilder text = new StringBuilder().append(type.number());
        scope.forEach(theme -> text.append('@').append(theme.number()));
        for (long pair : pairs) {
            text.append(' ').append(pair >> 32).append(':').append((int) pair);
        }
        return text.toString();
    }

    @Override
    public Stream<TopicId> needs() {
        return Stream.concat(
                Stream.concat(Stream.of(type), scope.stream()), roles.stream().flatMap(Role::needs));
    }

    @Override
    public List<Role> parts() {
        return roles;
    }
}
