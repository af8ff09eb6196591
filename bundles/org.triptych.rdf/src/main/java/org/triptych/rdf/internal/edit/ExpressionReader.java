package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Reads functional syntax that the OWL API has already accepted. */
final class ExpressionReader {
    /** The OWL API knows these without a declaration. */
    final Map<String, String> prefixes = new HashMap<>(Map.of(
            "rdf:",
            Vocabulary.RDF,
            "rdfs:",
            Vocabulary.RDFS,
            "owl:",
            Vocabulary.OWL,
            "xsd:",
            Vocabulary.XSD,
            "xml:",
            "http://www.w3.org/XML/1998/namespace"));

    private final Cursor in;
    private final boolean savedLineEnds;

    /** @param savedLineEnds whether the text has a file's line ends, which in a string all count as LF */
    ExpressionReader(Cursor in, boolean savedLineEnds) {
        this.in = in;
        this.savedLineEnds = savedLineEnds;
    }

    Expression expression() {
        if (in.peek() == '"') {
            return Expression.of(literal());
        }
        int start = in.at;
        if (in.peek() == '<') {
            in.skipPast(">");
            return Expression.of(new Iri(in.text.substring(start + 1, in.at - 1)));
        }
        String word = word();
        int colon = word.indexOf(':');
        if (word.startsWith("_:")) {
            return Expression.of(in.label(start + 2, in.at));
        }
        if (colon >= 0) {
            String prefix = word.substring(0, colon + 1);
            return Expression.of(new Iri(prefixes.getOrDefault(prefix, prefix) + word.substring(colon + 1)));
        }
        if (Expression.call(word).isNumber()) {
            return Expression.call(word);
        }
        open();
        return new Expression(null, word, operands());
    }

    String word() {
        int start = in.at;
        while (in.peek() > ' ' && "()<\"=".indexOf(in.peek()) < 0) {
            in.at++;
        }
        return in.from(start);
    }

    void open() {
        in.spaceAndComments();
        Cursor.require(in.peek() == '(');
        in.at++;
    }

    /** Reads up to and with the closing bracket. */
    List<Expression> operands() {
        List<Expression> operands = new ArrayList<>();
        for (in.spaceAndComments(); in.peek() != ')'; in.spaceAndComments()) {
            operands.add(expression());
        }
        in.at++;
        return operands;
    }

    private Literal literal() {
        int start = in.at;
        in.skipQuoted("\"");
        String text = in.text.substring(start + 1, in.at - 1).replaceAll("\\\\([\\\\\"])", "$1");
        text = savedLineEnds ? text.replaceAll("\r\n?", "\n") : text;
        int end = in.at;
        in.spaceAndComments();
        if (in.peek() == '@') {
            return Literal.string(text, word().substring(1));
        }
        if (!in.sees("^^")) {
            in.at = end;
            return Literal.string(text, "");
        }
        in.at += 2;
        in.spaceAndComments();
        Term datatype = expression().term();
        Cursor.require(datatype instanceof Iri);
        return Literal.typed(text, (Iri) datatype);
    }
}
