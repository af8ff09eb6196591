package org.triptych.ui;

import java.net.PasswordAuthentication;

/**
 * A store or a database that the user has added to this workspace.
 *
 * @param address a folder, or a server's address
 * @param updateAddress empty unless a server takes changes at another address, and so is the user if there is no login
 */
public record SavedSource(String id, String name, String address, String updateAddress, String user) {
    public boolean canLogIn() {
        return user.isEmpty() || Passwords.of(this) != null;
    }

    /** For an account that has none, such as H2's {@code sa}. */
    public void useEmptyPassword() {
        Passwords.put(this, "");
    }

    /** Null without a user. */
    public PasswordAuthentication login() {
        return login(Passwords.of(this));
    }

    PasswordAuthentication login(String password) {
        if (!user.isEmpty() && password == null) {
            throw new IllegalArgumentException(
                    "The password for " + name + " is not known. Edit it in the Sources view.");
        }
        return user.isEmpty() ? null : new PasswordAuthentication(user, password.toCharArray());
    }
}
