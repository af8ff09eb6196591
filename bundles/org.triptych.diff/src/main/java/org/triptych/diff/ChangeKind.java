package org.triptych.diff;

import java.util.Locale;

/** What happened, in a modeler's words. An entity with changes of several kinds goes by the first of them. */
public enum ChangeKind {
    /** The entity is new. */
    ADDED("+"),
    /** The entity is gone. */
    REMOVED("-"),
    /** The entity has a new IRI and the same description. */
    RENAMED(">"),
    DEPRECATED("!"),
    /** A named parent, such as a superclass, was replaced by another; or the entity went to another file. */
    MOVED("^"),
    /** A value or axiom of an entity that stays was added, removed or edited. */
    CHANGED("~"),
    /** The statements differ, but OWL reads the same axiom from them. {@link Rewrite} lists the ways. */
    REWRITTEN("=");

    private final String sign;

    ChangeKind(String sign) {
        this.sign = sign;
    }

    /** One character that tells the kinds apart without colour. */
    public String sign() {
        return sign;
    }

    /** The word with a capital, to stand above a list. */
    public String heading() {
        return this == REWRITTEN ? "Only rewritten" : name().charAt(0) + word().substring(1);
    }

    /** The name in reports and on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
