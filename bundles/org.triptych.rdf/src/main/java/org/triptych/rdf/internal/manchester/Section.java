package org.triptych.rdf.internal.manchester;

import java.util.List;
import java.util.stream.Stream;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;

/** The keywords inside a frame, in the order in which Protégé writes them, each with the axioms that it can hold. */
enum Section {
    ANNOTATIONS("Annotations:", Construct.ANNOTATION_ASSERTION),
    /** Protégé writes this later, but cannot read it after a class expression. */
    DISJOINT_UNION_OF("DisjointUnionOf:", Construct.DISJOINT_UNION),
    EQUIVALENT_TO(
            "EquivalentTo:",
            Construct.EQUIVALENT_CLASSES,
            Construct.DATATYPE_DEFINITION,
            Construct.EQUIVALENT_OBJECT_PROPERTIES,
            Construct.EQUIVALENT_DATA_PROPERTIES),
    SUB_CLASS_OF("SubClassOf:", Construct.SUB_CLASS_OF),
    SUPER_CLASS_OF("SuperClassOf:", Construct.SUB_CLASS_OF),
    SUB_PROPERTY_OF(
            "SubPropertyOf:",
            Construct.SUB_OBJECT_PROPERTY_OF,
            Construct.SUB_DATA_PROPERTY_OF,
            Construct.SUB_ANNOTATION_PROPERTY_OF),
    SUPER_PROPERTY_OF(
            "SuperPropertyOf:",
            Construct.SUB_OBJECT_PROPERTY_OF,
            Construct.SUB_DATA_PROPERTY_OF,
            Construct.SUB_ANNOTATION_PROPERTY_OF),
    DISJOINT_WITH(
            "DisjointWith:",
            Construct.DISJOINT_CLASSES,
            Construct.DISJOINT_OBJECT_PROPERTIES,
            Construct.DISJOINT_DATA_PROPERTIES),

    HAS_KEY("HasKey:", Construct.HAS_KEY),
    SUB_PROPERTY_CHAIN("SubPropertyChain:", Construct.SUB_OBJECT_PROPERTY_OF),
    CHARACTERISTICS(
            "Characteristics:",
            Construct.FUNCTIONAL_OBJECT_PROPERTY,
            Construct.FUNCTIONAL_DATA_PROPERTY,
            Construct.INVERSE_FUNCTIONAL_OBJECT_PROPERTY,
            Construct.SYMMETRIC_OBJECT_PROPERTY,
            Construct.ASYMMETRIC_OBJECT_PROPERTY,
            Construct.TRANSITIVE_OBJECT_PROPERTY,
            Construct.REFLEXIVE_OBJECT_PROPERTY,
            Construct.IRREFLEXIVE_OBJECT_PROPERTY),
    DOMAIN(
            "Domain:",
            Construct.OBJECT_PROPERTY_DOMAIN,
            Construct.DATA_PROPERTY_DOMAIN,
            Construct.ANNOTATION_PROPERTY_DOMAIN),
    RANGE(
            "Range:",
            Construct.OBJECT_PROPERTY_RANGE,
            Construct.DATA_PROPERTY_RANGE,
            Construct.ANNOTATION_PROPERTY_RANGE),
    INVERSE_OF("InverseOf:", Construct.INVERSE_OBJECT_PROPERTIES),
    TYPES("Types:", Construct.CLASS_ASSERTION),
    FACTS(
            "Facts:",
            Construct.OBJECT_PROPERTY_ASSERTION,
            Construct.NEGATIVE_OBJECT_PROPERTY_ASSERTION,
            Construct.DATA_PROPERTY_ASSERTION,
            Construct.NEGATIVE_DATA_PROPERTY_ASSERTION),
    SAME_AS("SameAs:", Construct.SAME_INDIVIDUAL),
    DIFFERENT_FROM("DifferentFrom:", Construct.DIFFERENT_INDIVIDUALS);

    private static final Section[] ALL = values();

    final String keyword;
    private final List<Construct> axioms;

    Section(String keyword, Construct... axioms) {
        this.keyword = keyword;
        this.axioms = List.of(axioms);
    }

    /** Returns null if no section has this keyword. */
    static Section withKeyword(String word) {
        for (Section section : ALL) {
            if (section.keyword.equals(word)) {
                return section;
            }
        }
        return null;
    }

    /** The section in which an axiom is written in its subject's frame; null if there is none. */
    static Section of(Expression axiom) {
        if (axiom.isChainAxiom()) {
            return SUB_PROPERTY_CHAIN;
        }
        return Stream.of(ALL)
                .filter(section -> section.axioms.contains(axiom.construct()))
                .findFirst()
                .orElse(null);
    }

    /** The axioms that it can hold in a frame; none if it may not stand there. */
    List<Construct> axiomsIn(Frame frame) {
        return axioms.stream()
                .filter(axiom -> this == ANNOTATIONS || axiom.subjectKind() == frame.construct())
                .toList();
    }

    /** Whether all that follows the keyword is one axiom, rather than one for each item. */
    boolean isOneAxiom() {
        return this == DISJOINT_UNION_OF || this == HAS_KEY || this == SUB_PROPERTY_CHAIN;
    }

    /** The word for a characteristic, such as {@code Transitive}. */
    static String wordFor(Construct characteristic) {
        return characteristic.keyword().replace("ObjectProperty", "").replace("DataProperty", "");
    }
}
