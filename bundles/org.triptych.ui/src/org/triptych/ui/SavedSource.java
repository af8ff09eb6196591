package org.triptych.ui;

import java.net.PasswordAuthentication;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.query.Credentials;
import org.triptych.query.SourceAddress;
import org.triptych.ui.sources.SourceHandle;

/**
 * A store or a database that the user has added to this workspace.
 *
 * @param address a folder, or a server's address
 * @param updateAddress empty unless a server takes changes at another address, and so is the user if there is no login
 * @param usesToken whether the login is a Bearer token, which is kept as a password is
 */
public record SavedSource(
        String id, String name, String address, String updateAddress, String user, boolean usesToken) {
    public SavedSource(String id, String name, String address, String updateAddress, String user) {
        this(id, name, address, updateAddress, user, false);
    }

    boolean needsSecret() {
        return usesToken || !user.isEmpty();
    }

    public boolean canLogIn() {
        return !needsSecret() || Passwords.of(this) != null;
    }

    /** For an account that has none, such as H2's {@code sa}. */
    public void useEmptyPassword() {
        Passwords.put(this, "");
    }

    /** Null without a login. A token is the password of an empty user. */
    public PasswordAuthentication login() {
        return login(Passwords.of(this));
    }

    PasswordAuthentication login(String password) {
        if (!needsSecret()) {
            return null;
        }
        if (password == null) {
            String secret = usesToken ? "token" : "password";
            throw new RefusedException(
                    FailureReason.DENIED,
                    "The " + secret + " for " + name + " is not known. Edit it in the Sources view.");
        }
        return new PasswordAuthentication(user, password.toCharArray());
    }

    public boolean isServer() {
        return SourceAddress.of(address).isServer();
    }

    /** With its login, which is looked up when the source connects. */
    public SourceAddress toAddress(String kind) {
        Credentials credentials = request -> login();
        return SourceAddress.of(address)
                .withKind(kind)
                .withOption(SourceAddress.USER, user)
                .withOption(SourceAddress.BEARER, usesToken ? "true" : null)
                .withCredentials(credentials.withToken(() -> login().getPassword()));
    }

    /** @param kind the id of the kind of source that opens it */
    public SourceHandle toHandle(String kind) {
        return SourceHandle.of(id, name, () -> toAddress(kind));
    }
}
