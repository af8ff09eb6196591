package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Gzip;
import org.triptych.query.SourceAddress;

/**
 * The streams and environment variables that a command runs with.
 *
 * @param bytes where {@code out} leads
 * @param out for results. Unlike {@code System.out}, it throws if a write fails.
 * @param interactiveOut whether results go to a person's screen
 * @param interactiveErr whether messages do
 */
record Terminal(
        OutputStream bytes,
        Writer out,
        PrintWriter err,
        boolean interactiveOut,
        boolean interactiveErr,
        Map<String, String> environment) {

    static final String PASSWORD = "TRIPTYCH_PASSWORD";
    static final String SOURCE_PASSWORD = "TRIPTYCH_SOURCE_PASSWORD";
    static final String USER_HELP = "Log in to the server, with the password in the variable " + PASSWORD + ".";

    private static final int MOST_WARNINGS = 20;

    Terminal(
            OutputStream bytes,
            PrintWriter err,
            boolean interactiveOut,
            boolean interactiveErr,
            Map<String, String> environment) {
        this(
                bytes,
                new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16),
                err,
                interactiveOut,
                interactiveErr,
                environment);
    }

    /** Java cannot tell which streams are terminals, so the launcher script does. */
    static Terminal system() {
        String terminals = System.getProperty("triptych.terminals", "");
        return new Terminal(
                StandardOutput.ofProcess(),
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true),
                terminals.contains("1"),
                terminals.contains("2"),
                System.getenv());
    }

    boolean wantsColour() {
        return interactiveOut && allowsColour();
    }

    boolean allowsColour() {
        return environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
    }

    void warn(List<Problem> warnings, boolean all) {
        int shown = all ? warnings.size() : Math.min(MOST_WARNINGS, warnings.size());
        warnings.subList(0, shown).forEach(warning -> err.println("triptych: warning: " + warning));
        if (shown < warnings.size()) {
            err.println("triptych: " + Counts.of(warnings.size() - shown) + " more warnings; --verbose lists them all");
        }
    }

    /** Writes a result to a file, safely and gzipped if its name says so, or to standard output if there is none. */
    void deliver(Path file, SafeFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(out);
        } else {
            SafeFile.writeAsNamed(file, content);
        }
    }

    /** As {@link #deliver}, for a document that is encoded already. */
    void deliverDocument(Path file, byte[] document) throws IOException {
        if (file == null) {
            out.flush();
            bytes.write(document);
        } else {
            SafeFile.write(file, Gzip.ifNamedSo(file.toString(), document));
        }
    }

    /** Whether an argument names a server, and not a folder. */
    static boolean isAddress(String argument) {
        return SourceAddress.of(argument).isServer();
    }

    /** The login of a user, with the password from the environment; null without a user. */
    PasswordAuthentication login(String user) {
        return login(user, PASSWORD);
    }

    PasswordAuthentication login(String user, String variable) {
        if (user != null && !environment.containsKey(variable)) {
            throw new RefusedException("a user needs the password in the environment variable " + variable);
        }
        return user == null
                ? null
                : new PasswordAuthentication(user, environment.get(variable).toCharArray());
    }

    char[] token(String flag, String variable) {
        if (!environment.containsKey(variable)) {
            throw new RefusedException(flag + " needs the token in the environment variable " + variable);
        }
        return environment.get(variable).toCharArray();
    }
}
