package org.triptych.query;

import java.net.PasswordAuthentication;
import java.util.function.Function;
import java.util.function.Supplier;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;

/** Gives a source its secrets when it needs them. The command line reads the environment, and the workbench may ask the user. */
@FunctionalInterface
public interface Credentials {

    /** Knows no password. */
    Credentials NONE = withoutPrompt(user -> {
        throw new RefusedException(FailureReason.DENIED, "the password of " + user + " is not known");
    });

    /**
     * A source is about to connect.
     *
     * @param user empty if there is no login
     * @param driver a jar that a file names, and that would be run. It is empty if there is none, or if the user chose it.
     * @param wasRefused whether the server refused the last login
     */
    record Request(String address, String user, String driver, boolean wasRefused) {}

    /**
     * @return null to connect without a login
     * @throws RefusedException if the source must not connect
     */
    PasswordAuthentication login(Request request);

    /** The Bearer token. */
    default char[] token() {
        throw new RefusedException(FailureReason.DENIED, "no token is known");
    }

    /** For a program that cannot ask the user. It runs no driver that only a file names, since that may be anyone's. */
    static Credentials withoutPrompt(Function<String, PasswordAuthentication> loginOfUser) {
        return request -> {
            if (!request.driver().isEmpty()) {
                throw new RefusedException(
                        FailureReason.DENIED,
                        "the model names the driver " + request.driver() + "; to run it, give it with --driver");
            }
            return request.user().isEmpty() ? null : loginOfUser.apply(request.user());
        };
    }

    /** The same, with a Bearer token. */
    default Credentials withToken(Supplier<char[]> token) {
        Credentials logins = this;
        return new Credentials() {
            @Override
            public PasswordAuthentication login(Request request) {
                return logins.login(request);
            }

            @Override
            public char[] token() {
                return token.get();
            }
        };
    }
}
