package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.Statement;

/** One value of a property, or one member of a list. */
public final class ValuePart extends DocumentPart {
    /** The statement that has this value, followed by any others that the same text implies. */
    public List<Statement> stated;
    /** The whole text of a simple value. For a node or a list, only what comes before it. */
    public LabelledText text = LabelledText.EMPTY;
    /** Null unless the value is described in place. */
    public SubjectPart node;
    /** Null unless the value is a list. The space before a member may hold comments. */
    public List<ValuePart> members;
    /** What comes after the node or the members. */
    public String close = "";

    /** Turtle: the property as written, with the space after it. */
    public String property = "";
    /** Turtle: whether it follows a comma, and so shares the property of the value before it. */
    public boolean continued;
    /** Turtle: what stands between the value and its separator. */
    public String gap = "";

    public String separator = "";

    private List<ValuePart> annotations = List.of();

    public ValuePart(Statement statement) {
        stated = List.of(statement);
    }

    public Statement statement() {
        return stated.get(0);
    }

    /**
     * Turtle: the reifiers after the value. Each states its {@code rdf:reifies}; its text is {@code ~} with a name or is
     * empty, and its node is the annotation block, if it has one.
     */
    public List<ValuePart> annotations() {
        return annotations;
    }

    public void annotate(ValuePart annotation) {
        if (annotations.isEmpty()) {
            annotations = new ArrayList<>(1);
        }
        annotations.add(annotation);
    }

    @Override
    Object replacementKey() {
        return statement().predicate();
    }
}
