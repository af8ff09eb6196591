package org.triptych.cli.internal;

import java.nio.file.Path;
import org.triptych.core.RefusedException;
import org.triptych.store.Store;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments by which every store command names its store and logs in. */
final class StoreOptions {
    static final String TOKEN = "TRIPTYCH_TOKEN";
    static final String BEARER_HELP = "Log in to the endpoint with the Bearer token in the variable " + TOKEN + ".";

    @Parameters(index = "0", paramLabel = "STORE", description = "A folder, or an endpoint's address for queries.")
    private String address;

    @Option(
            names = "--update-url",
            paramLabel = "URL",
            description = "The endpoint's address for updates, if that is another.")
    private String updateAddress;

    @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
    private String user;

    @Option(names = "--bearer", description = BEARER_HELP)
    private boolean bearer;

    /**
     * The token for {@code --bearer}. It is sent only with that flag, so that it never goes to a server that it was not
     * meant for.
     */
    static char[] token(Terminal terminal, String user) {
        if (user != null) {
            throw new RefusedException("--user and --bearer are two ways to log in; give one");
        }
        return terminal.token("--bearer", TOKEN);
    }

    Store store(Terminal terminal) {
        if (!Terminal.isAddress(address)) {
            if (updateAddress != null || user != null) {
                throw new RefusedException(
                        "--update-url and --user are for an endpoint, and " + address + " is a folder");
            }
            if (bearer) {
                throw new RefusedException("--bearer is for an endpoint, and " + address + " is a folder");
            }
            return Store.folder(Path.of(address));
        }
        if (bearer) {
            return Store.endpointWithToken(address, updateAddress, token(terminal, user));
        }
        return Store.endpoint(address, updateAddress, terminal.login(user));
    }
}
