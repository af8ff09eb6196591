package org.triptych.diagram;

/**
 * A row of the Properties view.
 *
 * @param isAttribute whether an {@link EditableSource} lets it be changed
 */
public record PropertyRow(String name, String value, boolean isAttribute) {
    public PropertyRow(String name, String value) {
        this(name, value, false);
    }
}
