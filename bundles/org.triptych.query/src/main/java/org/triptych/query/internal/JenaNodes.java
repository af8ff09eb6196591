package org.triptych.query.internal;

import java.util.regex.Pattern;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.impl.LiteralLabelFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueDecimal;
import org.apache.jena.sparql.expr.nodevalue.NodeValueDouble;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Terms as Jena's nodes, and back. */
public final class JenaNodes {
    private static final Pattern WELL_FORMED_TAG = Pattern.compile("[a-z]{1,8}(-[a-z0-9]{1,8})*");

    private JenaNodes() {}

    static Node of(Term term) {
        if (term instanceof Iri iri) {
            return NodeFactory.createURI(iri.value());
        }
        if (term instanceof Blank blank) {
            return NodeFactory.createBlankNode(blank.label());
        }
        Literal literal = (Literal) term;
        if (!literal.language().isEmpty()) {
            return tagged(literal);
        }
        // Jena's own lookup would remember each unknown datatype for ever.
        RDFDatatype known =
                TypeMapper.getInstance().getTypeByName(literal.datatype().value());
        return NodeFactory.createLiteralDT(
                literal.text(),
                known != null ? known : new BaseDatatype(literal.datatype().value()));
    }

    /** A reader keeps a malformed tag, with a warning. Only Jena's older way makes a node of that. */
    @SuppressWarnings("deprecation")
    private static Node tagged(Literal literal) {
        if (WELL_FORMED_TAG.matcher(literal.language()).matches()) {
            return NodeFactory.createLiteralLang(literal.text(), literal.language());
        }
        return NodeFactory.createLiteral(LiteralLabelFactory.createLang(literal.text(), literal.language()));
    }

    /** A computed number is written as people expect it: a sum of prices keeps its cents, and 1.5 needs no exponent. */
    static Term termOfValue(NodeValue value) {
        if (value == null || value.hasNode()) {
            return value == null ? null : term(value.asNode());
        }
        if (value instanceof NodeValueDecimal) {
            return Literal.typed(value.getDecimal().toPlainString(), new Iri(Vocabulary.XSD + "decimal"));
        }
        if (value instanceof NodeValueDouble && Double.isFinite(value.getDouble())) {
            return Literal.typed(Double.toString(value.getDouble()), new Iri(Vocabulary.XSD + "double"));
        }
        return term(value.asNode());
    }

    /** Null gives null. */
    public static Term term(Node node) {
        if (node == null) {
            return null;
        }
        if (node.isLiteral()) {
            return new Literal(
                    node.getLiteralLexicalForm(), new Iri(node.getLiteralDatatypeURI()), node.getLiteralLanguage());
        }
        return node.isBlank() ? new Blank(node.getBlankNodeLabel()) : new Iri(node.getURI());
    }
}
