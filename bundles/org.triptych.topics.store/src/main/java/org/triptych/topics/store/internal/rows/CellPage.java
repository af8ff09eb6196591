package org.triptych.topics.store.internal.rows;

import java.util.List;

/**
 * The start of a slice.
 *
 * @param rest null if that was all
 */
public record CellPage(List<Cell> cells, ColumnSlice rest) {}
