package org.triptych.rdb;

import org.triptych.rdb.internal.PercentEncoding;

/**
 * A class or a property.
 *
 * @param name as it stands in its IRI
 * @param origin the id of its table or column; empty for one of the modeler's
 */
public record Entity(Sort sort, String name, String origin) {
    /** What it is. */
    public enum Sort {
        CLASS,
        OBJECT_PROPERTY,
        DATA_PROPERTY
    }

    /** Without escapes. */
    public String title() {
        return PercentEncoding.undone(name);
    }
}
