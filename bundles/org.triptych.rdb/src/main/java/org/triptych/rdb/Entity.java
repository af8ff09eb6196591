package org.triptych.rdb;

import org.triptych.rdb.internal.PercentEncoding;

/**
 * A class or a property.
 *
 * @param name as it stands in its IRI
 * @param origin the id of its table or column; empty for one of the modeler's
 */
public record Entity(Sort sort, String name, String origin) {
    /** Whether it is a class, or which kind of property. */
    public enum Sort {
        CLASS,
        OBJECT_PROPERTY,
        DATA_PROPERTY
    }

    /** Its name without percent-encoding. */
    public String title() {
        return PercentEncoding.decode(name);
    }
}
