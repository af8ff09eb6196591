package org.triptych.rdf.internal.functional;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OperandSort;
import org.triptych.rdf.internal.owl.OwlLexer;

/** Parses OWL's functional syntax. It can start at any axiom once it has read the prefixes. */
final class FunctionalParser {

    private final OwlLexer in;
    private final AxiomListener listener;

    FunctionalParser(TextFile file, String base, Namespaces namespaces, AxiomListener listener) {
        this.in = new OwlLexer(file, base, namespaces, listener);
        this.listener = listener;
    }

    OwlLexer cursor() {
        return in;
    }

    /** @return the offset of the bracket that closes the ontology */
    int parseDocument(Progress progress) throws InputException {
        parsePrefixes();
        parseHeader();
        while (!in.sees(')')) {
            parseAxiom();
            in.report(progress);
        }
        int closing = in.offset();
        in.expect(")");
        if (!in.atEnd()) {
            throw in.error("the ontology is closed already: a bracket before this is one too many");
        }
        in.report(progress);
        return closing;
    }

    void parsePrefixes() throws InputException {
        while (in.seesWord("Prefix")) {
            int start = in.offset();
            in.word();
            in.expect("(");
            String name = in.prefixName();
            in.expect("=");
            String namespace = in.fullIri().value();
            in.expect(")");
            in.namespaces().declare(name, namespace);
            listener.prefix(name, namespace, start, in.lastEnd());
        }
    }

    /** Parses the ontology's name, imports and annotations. */
    void parseHeader() throws InputException {
        int start = in.offset();
        if (!in.takeWord("Ontology")) {
            throw in.unexpected("Prefix or Ontology");
        }
        in.expect("(");
        List<Expression> names = new ArrayList<>();
        while (names.size() < 2 && (in.sees('<') || in.peekWord().contains(":"))) {
            names.add(Expression.leaf(in.iri("the ontology's IRI")));
        }
        listener.axiom(in.build(Construct.ONTOLOGY, names, List.of(), start), start, in.lastEnd());
        while (in.seesWord("Import") || in.seesWord("Annotation")) {
            parseAxiom();
        }
    }

    void parseAxiom() throws InputException {
        int start = in.offset();
        Construct construct = Construct.withKeyword(in.peekWord());
        if (construct == null || !construct.standsInOntology()) {
            throw in.unexpected(in.atEnd() ? "the ontology's closing bracket" : "an axiom");
        }
        listener.axiom(call(construct), start, in.lastEnd());
    }

    /** Parses a keyword and its operands in brackets. */
    private Expression call(Construct construct) throws InputException {
        int start = in.offset();
        in.enter();
        in.word();
        in.expect("(");
        Expression expression;
        if (construct.isLeaf()) {
            expression = Expression.leaf(construct, in.iri("an IRI"));
        } else {
            List<Expression> annotations = new ArrayList<>(0);
            while (in.seesWord("Annotation")) {
                annotations.add(call(Construct.ANNOTATION));
            }
            expression = in.build(construct, operands(construct), annotations, start);
        }
        in.expect(")");
        in.leave();
        return expression;
    }

    private List<Expression> operands(Construct construct) throws InputException {
        List<Expression> operands = new ArrayList<>(3);
        if (construct == Construct.HAS_KEY) {
            operands.add(operand());
            addKeyProperties(Construct.OBJECT_PROPERTY, operands);
            addKeyProperties(Construct.DATA_PROPERTY, operands);
        }
        while (!in.sees(')')) {
            boolean isFacet = construct == Construct.DATATYPE_RESTRICTION && !operands.isEmpty();
            operands.add(isFacet ? facet() : operand());
        }
        return operands;
    }

    private void addKeyProperties(Construct kind, List<Expression> operands) throws InputException {
        in.expect("(");
        while (!in.take(")")) {
            Expression property = operand();
            operands.add(property.construct() == Construct.IRI ? Expression.leaf(kind, property.term()) : property);
        }
    }

    private Expression facet() throws InputException {
        int start = in.offset();
        return in.build(Construct.FACET_RESTRICTION, List.of(operand(), operand()), List.of(), start);
    }

    private Expression operand() throws InputException {
        if (in.sees('"')) {
            return Expression.leaf(in.literal());
        }
        if (in.seesBlank()) {
            return Expression.leaf(in.blank());
        }
        String word = in.peekWord();
        if (in.sees('<') || word.indexOf(':') >= 0) {
            return Expression.leaf(in.iri("an IRI"));
        }
        if (!word.isEmpty() && word.chars().allMatch(NameCharacters::isDigit)) {
            return Expression.cardinality(in.word());
        }
        Construct construct = Construct.withKeyword(word);
        boolean isOperand = construct != null
                && construct.sort() != OperandSort.AXIOM
                && (construct.term() != null || !construct.isLeaf());
        if (!isOperand) {
            throw in.unexpected("an operand or ')'");
        }
        return call(construct);
    }
}
