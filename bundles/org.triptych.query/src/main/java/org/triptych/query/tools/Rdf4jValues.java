package org.triptych.query.tools;

import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/** Terms as RDF4J's values, and back. */
public final class Rdf4jValues {
    private static final String NO_RDF_12 = "queries and stores cannot hold RDF 1.2's triple terms and base direction";

    private final ValueFactory factory;
    private final String blankPrefix;

    /** @param blankPrefix what goes before each label, to keep new nodes apart from those that a store has */
    public Rdf4jValues(ValueFactory factory, String blankPrefix) {
        this.factory = factory;
        this.blankPrefix = blankPrefix;
    }

    /** Null gives null, which in a lookup stands for anything. */
    public Resource resource(Term term) {
        return term instanceof Blank blank ? factory.createBNode(blankPrefix + blank.label()) : iri((Iri) term);
    }

    public IRI iri(Iri iri) {
        return iri == null ? null : factory.createIRI(iri.value());
    }

    /** @throws RefusedException for a triple term or a base direction, which RDF4J's stores do not hold */
    public Value value(Term term) {
        if (term instanceof TripleTerm
                || term instanceof Literal text && !text.direction().isEmpty()) {
            throw new RefusedException(FailureReason.UNSUPPORTED, NO_RDF_12);
        }
        if (term instanceof Literal literal) {
            if (literal.language().isEmpty() && literal.datatype().equals(Vocabulary.LANG_STRING)) {
                throw new RefusedException(
                        FailureReason.MALFORMED, "datatype rdf:langString requires a language tag: " + literal);
            }
            return literal.language().isEmpty()
                    ? factory.createLiteral(literal.text(), iri(literal.datatype()))
                    : factory.createLiteral(literal.text(), literal.language());
        }
        return resource(term);
    }

    public static Term term(Value value) {
        if (value instanceof org.eclipse.rdf4j.model.Literal literal) {
            return new Literal(
                    literal.getLabel(),
                    new Iri(literal.getDatatype().stringValue()),
                    literal.getLanguage().orElse(""));
        }
        if (value != null && value.isTriple()) {
            throw new RefusedException(FailureReason.UNSUPPORTED, NO_RDF_12);
        }
        if (value == null) {
            return null;
        }
        return value.isBNode() ? new Blank(value.stringValue()) : new Iri(value.stringValue());
    }

    public static Statement statement(org.eclipse.rdf4j.model.Statement stored) {
        return new Statement(
                term(stored.getSubject()),
                new Iri(stored.getPredicate().stringValue()),
                term(stored.getObject()),
                term(stored.getContext()),
                0);
    }
}
