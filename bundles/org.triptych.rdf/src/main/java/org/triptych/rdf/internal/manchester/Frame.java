package org.triptych.rdf.internal.manchester;

import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;

/** The keywords that open the outermost parts of Manchester syntax, in the order in which Protégé writes them. */
enum Frame {
    ANNOTATION_PROPERTY("AnnotationProperty:", Construct.ANNOTATION_PROPERTY),
    DATATYPE("Datatype:", Construct.DATATYPE),
    OBJECT_PROPERTY("ObjectProperty:", Construct.OBJECT_PROPERTY),
    DATA_PROPERTY("DataProperty:", Construct.DATA_PROPERTY),
    CLASS("Class:", Construct.CLASS),
    INDIVIDUAL("Individual:", Construct.NAMED_INDIVIDUAL),
    DISJOINT_CLASSES("DisjointClasses:", Construct.DISJOINT_CLASSES),
    EQUIVALENT_CLASSES("EquivalentClasses:", Construct.EQUIVALENT_CLASSES),
    DISJOINT_PROPERTIES(
            "DisjointProperties:", Construct.DISJOINT_OBJECT_PROPERTIES, Construct.DISJOINT_DATA_PROPERTIES),
    EQUIVALENT_PROPERTIES(
            "EquivalentProperties:", Construct.EQUIVALENT_OBJECT_PROPERTIES, Construct.EQUIVALENT_DATA_PROPERTIES),
    SAME_INDIVIDUAL("SameIndividual:", Construct.SAME_INDIVIDUAL),
    DIFFERENT_INDIVIDUALS("DifferentIndividuals:", Construct.DIFFERENT_INDIVIDUALS),
    RULE("Rule:", Construct.DL_SAFE_RULE);

    private static final Frame[] ALL = values();

    final String keyword;
    /** The kind of entity that it describes, or the axiom that it is: for objects, and then for data. */
    final List<Construct> constructs;

    Frame(String keyword, Construct... constructs) {
        this.keyword = keyword;
        this.constructs = List.of(constructs);
    }

    /** Returns null unless the range holds a frame's keyword. */
    static Frame at(byte[] bytes, int start, int end) {
        for (Frame frame : ALL) {
            if (frame.keyword.length() == end - start && Bytes.startsWith(bytes, start, frame.keyword)) {
                return frame;
            }
        }
        return null;
    }

    /** Returns null if no frame is of this kind of entity or axiom. */
    static Frame of(Construct construct) {
        return Stream.of(ALL)
                .filter(frame -> frame.constructs.contains(construct))
                .findFirst()
                .orElse(null);
    }

    /** The frame that describes a class expression, an inverse property or an individual, whether named or not. */
    static Frame about(Expression subject) {
        return switch (subject.construct().sort()) {
            case CLASS_EXPRESSION -> CLASS;
            case OBJECT_PROPERTY_EXPRESSION -> OBJECT_PROPERTY;
            case INDIVIDUAL -> INDIVIDUAL;
            default -> of(subject.construct());
        };
    }

    Construct construct() {
        return constructs.get(0);
    }

    /** Whether it has a subject and sections, rather than being one axiom. */
    boolean describesEntity() {
        return construct().isEntity();
    }
}
