package org.triptych.cli.internal;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.query.Credentials;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceRegistry;
import picocli.CommandLine.Option;

/**
 * The options of a command that compares two sources, beyond {@link SourceArguments}.
 *
 * <p>A plain option goes to each side that can use it, but a login goes to one side only: to NEW if that takes one, and
 * else to OLD. So a password never reaches a second server unasked. The options that start with {@code --old-} are for
 * OLD alone, which has its own variables for secrets.
 */
final class VersionArguments {
    static final String OLD_PASSWORD = "TRIPTYCH_OLD_PASSWORD";
    static final String OLD_TOKEN = "TRIPTYCH_OLD_TOKEN";

    /** The two sources to compare. */
    record Pair(SourceAddress older, SourceAddress newer) {}

    @Option(names = "--document", paramLabel = "NAME", description = "Of an RDF store, compare only this document.")
    private String document;

    @Option(names = "--old-as", paramLabel = "KIND", description = "The kind of OLD; --as is for the newer version.")
    private String oldKind;

    @Option(names = "--old-id", paramLabel = "ID", description = "As --id, for OLD alone.")
    private String oldGraphId;

    @Option(names = "--old-document", paramLabel = "NAME", description = "As --document, for OLD alone.")
    private String oldDocument;

    @Option(
            names = "--old-user",
            paramLabel = "NAME",
            description = "Log in to OLD, with the password in the variable " + OLD_PASSWORD + ".")
    private String oldUser;

    @Option(
            names = "--old-bearer",
            description = "Log in to OLD with the Bearer token in the variable " + OLD_TOKEN + ".")
    private boolean oldBearer;

    boolean isAnyGiven() {
        return oldBearer
                || Stream.of(document, oldKind, oldGraphId, oldDocument, oldUser)
                        .anyMatch(Objects::nonNull);
    }

    /** Gives the two addresses their options. One that neither side can use stays with NEW, whose kind then refuses it. */
    Pair pair(
            SourceAddress oldPlace,
            SourceAddress newPlace,
            SourceArguments shared,
            SourceRegistry registry,
            Terminal terminal)
            throws IOException {
        SourceAddress given = shared.withAllOptions(newPlace, terminal).withOption(SourceAddress.DOCUMENT, document);
        SourceAddress older = oldPlace.withKind(oldKind)
                .withOption(SourceAddress.GRAPH_ID, oldGraphId)
                .withOption(SourceAddress.DOCUMENT, oldDocument)
                .withTableOptions(given.tableOptions());
        older = withOwnLogin(older, terminal);
        boolean oldHasOwnLogin = oldUser != null || oldBearer;
        SourceAddress newer = given;
        for (Map.Entry<String, String> option : given.options().entrySet()) {
            String name = option.getKey();
            boolean isLogin = name.equals(SourceAddress.USER) || name.equals(SourceAddress.BEARER);
            boolean suitsNew = canUse(given, name, registry);
            boolean isSettled =
                    isLogin ? suitsNew || oldHasOwnLogin : older.options().containsKey(name);
            SourceAddress withOption = older.withOption(name, option.getValue());
            if (!isSettled && canUse(withOption, name, registry)) {
                older = isLogin ? withOption.withCredentials(given.credentials()) : withOption;
                newer = suitsNew ? newer : newer.withOption(name, null);
            }
        }
        return new Pair(older, newer);
    }

    private SourceAddress withOwnLogin(SourceAddress older, Terminal terminal) {
        Credentials credentials = Credentials.withoutPrompt(user -> terminal.login(user, OLD_PASSWORD));
        if (!oldBearer) {
            return older.withOption(SourceAddress.USER, oldUser).withCredentials(credentials);
        }
        if (oldUser != null) {
            throw new RefusedException("--old-user and --old-bearer are two ways to log in; give one");
        }
        char[] token = terminal.token("--old-bearer", OLD_TOKEN);
        return older.withOption(SourceAddress.BEARER, "true").withCredentials(credentials.withToken(() -> token));
    }

    /** Goes by the address alone, so that no file is read for it. */
    private static boolean canUse(SourceAddress address, String option, SourceRegistry registry) throws IOException {
        for (SourceKind kind : registry.kinds()) {
            boolean mayBeOfKind = address.kind().isPresent()
                    ? address.kind().get().equals(kind.id())
                    : kind.match(address, SourceKind.Use.QUERY) != SourceKind.Match.NO;
            if (mayBeOfKind && kind.options(address).contains(option)) {
                return true;
            }
        }
        return false;
    }
}
