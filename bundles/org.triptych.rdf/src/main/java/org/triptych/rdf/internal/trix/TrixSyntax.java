package org.triptych.rdf.internal.trix;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.XmlText;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** TriX. */
public final class TrixSyntax implements SyntaxDescriptor {

    static final String NAMESPACE = "http://www.w3.org/2004/03/trix/trix-1/";

    @Override
    public Syntax syntax() {
        return Syntax.TRIX;
    }

    /** The first description of TriX calls the root {@code TriX}, and its schema {@code trix}. */
    @Override
    public boolean recognizes(FileStart fileStart) throws InputException {
        return fileStart
                .xmlRoot()
                .filter(root -> root.name().equalsIgnoreCase("trix"))
                .filter(root ->
                        root.namespace().equals(NAMESPACE) || root.namespace().isEmpty())
                .isPresent();
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        new XmlInput(document.text(), progress).read(input -> {
            new TrixParser(input, sink).document(document.base());
            return null;
        });
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        Writer out = output.out();
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<TriX xmlns=\"" + NAMESPACE + "\">\n");
        for (Map.Entry<Term, List<Statement>> graph : output.byGraph().entrySet()) {
            out.write("  <graph>\n");
            if (graph.getKey() != null) {
                out.write("    " + element(graph.getKey(), output) + "\n");
            }
            for (Statement statement : graph.getValue()) {
                out.write("    <triple>\n");
                for (Term term : List.of(statement.subject(), statement.predicate(), statement.object())) {
                    out.write("      " + element(term, output) + "\n");
                }
                out.write("    </triple>\n");
            }
            out.write("  </graph>\n");
        }
        out.write("</TriX>\n");
    }

    private static String element(Term term, OutputDocument output) {
        if (term instanceof Iri iri) {
            return element("uri", "", iri.value());
        }
        if (term instanceof Blank blank) {
            return element("id", "", output.label(blank));
        }
        Literal literal = (Literal) term;
        if (!literal.language().isEmpty()) {
            return element("plainLiteral", attribute("xml:lang", literal.language()), literal.text());
        }
        return literal.datatype().equals(Vocabulary.STRING)
                ? element("plainLiteral", "", literal.text())
                : element(
                        "typedLiteral", attribute("datatype", literal.datatype().value()), literal.text());
    }

    private static String element(String name, String attribute, String text) {
        return "<" + name + attribute + ">" + XmlText.escaped(text, false) + "</" + name + ">";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + XmlText.escaped(value, true) + "\"";
    }
}
