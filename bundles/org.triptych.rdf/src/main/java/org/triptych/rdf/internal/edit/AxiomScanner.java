package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.Blanks;

/** Takes OWL's functional syntax apart into prefixes, comments and axioms. */
public final class AxiomScanner {
    private final Cursor in;
    private final ExpressionReader reader;
    private final UnaryOperator<Blank> identity;
    private final List<Part> parts = new ArrayList<>();
    private int carriers;
    private int line = 1;
    private int counted;

    AxiomScanner(Cursor in, UnaryOperator<Blank> identity) {
        this.in = in;
        this.reader = new ExpressionReader(in, true);
        this.identity = identity;
    }

    /** The axioms in the form of {@link AxiomCode}. */
    public static List<Statement> statements(TextFile file) throws InputException {
        AxiomScanner scanner = new AxiomScanner(
                new Cursor(file.text(0, file.bytes().length), UnaryOperator.identity()), UnaryOperator.identity());
        return Task.onDeepStack(() -> {
            try {
                return scanner.scan().parts.stream()
                        .filter(Axiom.class::isInstance)
                        .map(Axiom.class::cast)
                        .flatMap(Axiom::statements)
                        .toList();
            } catch (Cursor.Unusual e) {
                throw new InputException(
                        new Problem(
                                file.name(),
                                scanner.line,
                                0,
                                "this axiom cannot be merged: it is malformed, or has an anonymous individual inside an expression"));
            }
        });
    }

    Layout scan() {
        String lead = in.commentsInto(parts);
        for (; in.sees("Prefix"); lead = in.commentsInto(parts)) {
            add(prefix(), lead, 0);
        }
        int start = in.at;
        Cursor.require(reader.word().equals("Ontology"));
        reader.open();
        add(Note.frame(in.from(start), "root"), lead, 1);
        Iterator<String> names =
                List.of(AxiomCode.ONTOLOGY_IRI, AxiomCode.VERSION_IRI).iterator();
        for (lead = in.commentsInto(parts); in.peek() != ')'; lead = in.commentsInto(parts)) {
            Axiom axiom = axiom(names);
            add(axiom, lead, AxiomCode.section(axiom.statement));
        }
        in.at++;
        Part.tieComments(parts, Layout.BODY);
        int closed = parts.size();
        add(Note.frame(")", "end"), lead, 0);
        lead = in.commentsInto(parts);
        parts.subList(closed, parts.size()).forEach(part -> part.section = Layout.BODY + 1);
        Cursor.require(in.atEnd());
        return new Layout(parts, lead, in);
    }

    private void add(Part part, String lead, int section) {
        part.lead = lead;
        part.section = section;
        parts.add(part);
    }

    private Note prefix() {
        int start = in.at;
        reader.word();
        reader.open();
        in.spaceAndComments();
        String name = reader.word();
        in.skipPast("=");
        String namespace = ((Iri) reader.operands().get(0).term()).value();
        reader.prefixes.put(name, namespace);
        return Note.declaration(in.from(start), name, namespace);
    }

    private Axiom axiom(Iterator<String> ontologyNames) {
        int start = in.at;
        for (; counted < start; counted++) {
            line += in.text.charAt(counted) == '\n' ? 1 : 0;
        }
        Axiom axiom = new Axiom();
        String keyword = reader.word();
        if (keyword.isEmpty() || keyword.contains(":") || keyword.equals(AxiomCode.ANNOTATION)) {
            in.at = start;
            Expression expression = reader.expression();
            Cursor.require(expression.term() == null || ontologyNames.hasNext());
            axiom.statement = AxiomCode.encode(
                    expression.term() == null ? expression : Expression.call(ontologyNames.next(), expression), line);
        } else {
            reader.open();
            Map<Expression, Piece> annotations = annotations();
            int operands = in.at;
            axiom.statement = AxiomCode.encode(new Expression(null, keyword, reader.operands()), line);
            axiom.operands = in.piece(operands);
            axiom.carrier = annotations.isEmpty() ? null : identity.apply(Blanks.anonymous(++carriers));
            annotations.forEach((annotation, text) -> axiom.annotations.put(
                    AxiomCode.annotation(axiom.carrier, annotation, axiom.statement.graph(), line), text));
        }
        axiom.text = in.piece(start);
        return axiom;
    }

    private Map<Expression, Piece> annotations() {
        Map<Expression, Piece> annotations = new LinkedHashMap<>();
        while (true) {
            in.spaceAndComments();
            int start = in.at;
            boolean found = reader.word().equals(AxiomCode.ANNOTATION);
            in.at = start;
            if (!found) {
                return annotations;
            }
            annotations.put(reader.expression(), in.piece(start));
        }
    }
}
