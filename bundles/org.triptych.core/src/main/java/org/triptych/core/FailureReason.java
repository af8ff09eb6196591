package org.triptych.core;

/** Why something failed. Later releases may add reasons, so a switch over them needs a default. */
public enum FailureReason {
    /** An input breaks the rules of its format. */
    MALFORMED,
    /** An input can be read in several ways, and an option must choose. */
    AMBIGUOUS,
    /** The input or request is valid, but Triptych cannot do this with it. */
    UNSUPPORTED,
    /** The request itself is wrong: a bad value, or options that exclude each other. */
    INVALID_REQUEST,
    /** What was named does not exist. */
    NOT_FOUND,
    /** What was to be made exists, or what was to be written must not be replaced. */
    ALREADY_EXISTS,
    /** A login is missing or wrong, or a permission is lacking. */
    DENIED,
    /** A server cannot be reached, or the connection was lost. */
    UNREACHABLE,
    /** Another process is using it. Trying later may help. */
    BUSY,
    /** A change does not fit what is there now, as after another user's edit. */
    CONFLICT,
    /** It was stored by a newer Triptych. */
    NEWER_FORMAT,
    /** What Triptych has stored is no longer whole. */
    DAMAGED,
    /** It is larger or deeper than a documented limit, or than memory. */
    TOO_LARGE,
    /** The time that was allowed is up. */
    TIMED_OUT,
    /** The disk, a server, a driver or a native library failed for a reason of its own. */
    ENVIRONMENT
}
