package org.triptych.topics.store.internal.rows;

/** A column of a row, with its value. */
public record Cell(String column, byte[] value) {}
