package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.PasswordAuthentication;
import java.util.Base64;
import org.triptych.core.RefusedException;

/** A user with a password, or a Bearer token. It is no record, so that printing one shows no secret. */
public final class EndpointLogin {
    /** Null for a token. */
    final String user;

    final String secret;

    private EndpointLogin(String user, String secret) {
        this.user = user;
        this.secret = secret;
    }

    /** Returns null, which stands for no login, if it is given null. */
    public static EndpointLogin of(PasswordAuthentication login) {
        return login == null ? null : new EndpointLogin(login.getUserName(), new String(login.getPassword()));
    }

    public static EndpointLogin ofToken(char[] token) {
        String text = new String(token).strip();
        // The HTTP client would repeat a malformed header in its message.
        if (!text.matches("[!-~]+")) {
            throw new RefusedException("a Bearer token is one word of printable ASCII characters");
        }
        return new EndpointLogin(null, text);
    }

    boolean isToken() {
        return user == null;
    }

    /** The Authorization header that needs no challenge. */
    String header() {
        if (isToken()) {
            return "Bearer " + secret;
        }
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + secret).getBytes(UTF_8));
    }
}
