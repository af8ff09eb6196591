package org.triptych.cli.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Notices an argument that cmd.exe has cut at an ampersand. PowerShell hands {@code triptych.cmd} an argument without
 * spaces unquoted, so {@code ?replication=3&tls=true} would arrive as {@code ?replication=3}, and TLS be dropped. The
 * launcher passes on the whole line that started cmd.exe, in which the rest can still be seen.
 */
final class CutArgument {
    static final String LINE = "TRIPTYCH_CMD_LINE";
    /** An exit status that only the launcher sees. It turns that into {@link ExitStatus#TROUBLE}. */
    static final int STATUS = 38;

    private CutArgument() {}

    /**
     * Prints a message and returns true if the last argument has been cut. The message holds none of it, since an
     * address may hold a password.
     */
    static boolean isReported(Terminal terminal, String... arguments) {
        String line = terminal.environment().get(LINE);
        if (line == null || arguments.length == 0) {
            return false;
        }
        // Two ampersands, or one that a space follows, join commands on purpose.
        Matcher cut = Pattern.compile("\\s" + Pattern.quote(arguments[arguments.length - 1]) + "&[^&\\s]")
                .matcher(line);
        if (!cut.find()) {
            return false;
        }
        terminal.err()
                .println("triptych: cmd.exe has cut an argument at '&', so nothing was done. Put the argument in double"
                        + " quotes; in PowerShell, put those inside single ones: '\"a&b\"'");
        return true;
    }
}
