package org.triptych.cli.internal;

import java.nio.file.Path;
import org.triptych.store.Store;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How every store command is told its store. */
final class StoreOptions {

    @Parameters(index = "0", paramLabel = "STORE", description = "A folder, or an endpoint's address for queries.")
    private String address;

    @Option(
            names = "--update-url",
            paramLabel = "URL",
            description = "The endpoint's address for updates, if that is another.")
    private String updateAddress;

    @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
    private String user;

    Store store(Terminal terminal) {
        if (!Terminal.isAddress(address)) {
            if (updateAddress != null || user != null) {
                throw new IllegalArgumentException(
                        "--update-url and --user are for an endpoint, and " + address + " is a folder");
            }
            return Store.folder(Path.of(address));
        }
        return Store.endpoint(address, updateAddress, terminal.login(user));
    }
}
