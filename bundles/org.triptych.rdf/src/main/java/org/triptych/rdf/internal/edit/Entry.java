package org.triptych.rdf.internal.edit;

import java.util.List;
import org.triptych.rdf.Statement;

/** One value of a property, or one member of a list. */
final class Entry extends Part {
    /** First the statement that gives the value; then any that the same text implies. */
    List<Statement> stated;
    /** All of a simple value; else what comes before the node or the members. */
    Piece text = Piece.EMPTY;
    /** Null unless the value is described in place. */
    Node node;
    /** Null unless the value is a list. A member's lead may hold comments. */
    List<Entry> members;
    /** What comes after the node or the members. */
    String close = "";

    /** Turtle: the property as written, with the space after it. */
    String property = "";
    /** Turtle: whether it shares the property of the entry before it, after a comma. */
    boolean continued;
    /** Turtle: what stands between the value and its separator, and the separator. */
    String gap = "";

    String separator = "";

    Entry(Statement statement) {
        stated = List.of(statement);
    }

    Statement statement() {
        return stated.get(0);
    }

    @Override
    Object slot() {
        return statement().predicate();
    }
}
