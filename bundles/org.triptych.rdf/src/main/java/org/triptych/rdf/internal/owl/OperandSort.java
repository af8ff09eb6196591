package org.triptych.rdf.internal.owl;

/** What may stand in one place of a construct. */
public enum OperandSort {
    AXIOM("an axiom"),
    /** The ontology's name, an import, or an annotation. */
    HEADER("an import or an annotation"),
    ENTITY("an entity"),
    CLASS_EXPRESSION("a class"),
    OBJECT_PROPERTY_EXPRESSION("an object property"),
    /** An object property, or a chain of them. */
    SUB_PROPERTY("an object property or a chain"),
    DATA_PROPERTY("a data property"),
    KEY_PROPERTY("an object or data property"),
    ANNOTATION_PROPERTY("an annotation property"),
    DATA_RANGE("a datatype"),
    FACET("a facet"),
    INDIVIDUAL("an individual"),
    LITERAL("a literal"),
    NUMBER("a number"),
    IRI("an IRI"),
    ANNOTATION_SUBJECT("an IRI or an anonymous individual"),
    ANNOTATION_VALUE("an IRI, a literal or an anonymous individual"),
    BODY("a rule's body"),
    HEAD("a rule's head"),
    ATOM("an atom"),
    VARIABLE("a variable"),
    INDIVIDUAL_ARGUMENT("a variable or an individual"),
    DATA_ARGUMENT("a variable or a literal");

    private final String description;

    OperandSort(String description) {
        this.description = description;
    }

    /** In a user's words, with its article. */
    public String description() {
        return description;
    }

    boolean accepts(Construct construct) {
        OperandSort given = construct.sort();
        return switch (this) {
            case ENTITY -> construct.isEntity();
            case SUB_PROPERTY -> given == this || given == OBJECT_PROPERTY_EXPRESSION;
            case KEY_PROPERTY -> given == OBJECT_PROPERTY_EXPRESSION || given == DATA_PROPERTY;
            case ANNOTATION_SUBJECT -> given == IRI || construct == Construct.ANONYMOUS_INDIVIDUAL;
            case ANNOTATION_VALUE -> given == LITERAL || ANNOTATION_SUBJECT.accepts(construct);
            case INDIVIDUAL_ARGUMENT -> given == VARIABLE || given == INDIVIDUAL;
            case DATA_ARGUMENT -> given == VARIABLE || given == LITERAL;
            default -> given == this;
        };
    }

    /** What a bare IRI stands for in this place. */
    Construct named() {
        return switch (this) {
            case CLASS_EXPRESSION -> Construct.CLASS;
            case OBJECT_PROPERTY_EXPRESSION, SUB_PROPERTY, KEY_PROPERTY -> Construct.OBJECT_PROPERTY;
            case DATA_PROPERTY -> Construct.DATA_PROPERTY;
            case ANNOTATION_PROPERTY -> Construct.ANNOTATION_PROPERTY;
            case DATA_RANGE -> Construct.DATATYPE;
            case INDIVIDUAL, INDIVIDUAL_ARGUMENT -> Construct.NAMED_INDIVIDUAL;
            default -> Construct.IRI;
        };
    }
}
