package org.triptych.core;

/** Bounds far above real files, so that a runaway input is refused quickly. */
public final class Limits {

    /** Bytes in one file, after unpacking. */
    public static final int FILE_BYTES = 2_000_000_000;

    /** How many times larger than its packed form a file may be, past {@link #EXPANSION_ALLOWANCE}. */
    public static final int UNPACK_RATIO = 200;

    /** How many times longer than its file the text that entities expand to may be, past the allowance. */
    public static final int ENTITY_RATIO = 10;

    /** Unpacking and entities may always give this many bytes or characters. */
    public static final int EXPANSION_ALLOWANCE = 16 << 20;

    /** Levels of nested elements or brackets. */
    public static final int NESTING = 5_000;

    /** Characters in one literal, name or IRI. */
    public static final int TOKEN_LENGTH = 32 << 20;

    private Limits() {}
}
