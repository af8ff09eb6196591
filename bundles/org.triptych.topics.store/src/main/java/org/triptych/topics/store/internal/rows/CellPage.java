package org.triptych.topics.store.internal.rows;

import java.util.List;

/**
 * The first cells of a {@link ColumnSlice}.
 *
 * @param rest the slice that remains to be read, or null if these are all
 */
public record CellPage(List<Cell> cells, ColumnSlice rest) {}
