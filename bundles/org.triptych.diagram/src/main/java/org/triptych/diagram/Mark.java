package org.triptych.diagram;

/** What a comparison says of an element. */
public enum Mark {
    NONE(""),
    ADDED("+"),
    REMOVED("−"),
    CHANGED("~");

    private final String sign;

    Mark(String sign) {
        this.sign = sign;
    }

    /** Tells the marks apart without colour. */
    public String sign() {
        return sign;
    }
}
