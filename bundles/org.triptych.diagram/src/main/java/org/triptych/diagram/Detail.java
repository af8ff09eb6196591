package org.triptych.diagram;

/**
 * A row of the Properties view.
 *
 * @param isAttribute whether an {@link EditableSource} lets it be changed
 */
public record Detail(String name, String value, boolean isAttribute) {
    public Detail(String name, String value) {
        this(name, value, false);
    }
}
