package org.triptych.cli.internal;

import java.net.PasswordAuthentication;
import java.nio.file.Path;
import org.triptych.store.Store;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How every store command is told its store. */
final class StoreOptions {
    private static final String PASSWORD = "TRIPTYCH_PASSWORD";

    @Parameters(index = "0", paramLabel = "STORE", description = "A folder, or an endpoint's address for queries.")
    private String address;

    @Option(
            names = "--update-url",
            paramLabel = "URL",
            description = "The endpoint's address for updates, if that is another.")
    private String updateAddress;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "Log in to the endpoint, with the password in the variable " + PASSWORD + ".")
    private String user;

    Store store(Terminal terminal) {
        if (!address.matches("(?s)[A-Za-z][A-Za-z0-9+]+://.*|jdbc:.*")) {
            if (updateAddress != null || user != null) {
                throw new IllegalArgumentException(
                        "--update-url and --user are for an endpoint, and " + address + " is a folder");
            }
            return Store.folder(Path.of(address));
        }
        String password = terminal.environment().get(PASSWORD);
        if (user != null && password == null) {
            throw new IllegalArgumentException("--user needs the password in the environment variable " + PASSWORD);
        }
        return Store.endpoint(
                address, updateAddress, user == null ? null : new PasswordAuthentication(user, password.toCharArray()));
    }
}
