package org.triptych.cli.internal;

/** The exit statuses of all commands. */
final class ExitStatus {

    static final int DONE = 0;
    static final int DIFFERENT = 1;
    static final int TROUBLE = 2;

    private ExitStatus() {}
}
