package org.triptych.rdb.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Json;
import org.triptych.core.tools.XmlText;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.RdfWriter;

/**
 * Writes a TBox, and then assertions as they come, without holding any of them. The TBox is written as a whole
 * document, and the assertions go in before its closing text.
 */
final class StatementStream {
    private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*$");

    private final Syntax syntax;
    private final Writer out;
    private final String closingText;
    private final Map<Iri, String> predicates = new HashMap<>();
    private Term subject;
    private String subjectText;

    /** @param namespace for the empty prefix; may be null */
    StatementStream(Syntax syntax, Writer out, List<Statement> tbox, String namespace) throws IOException {
        if (Set.of(Syntax.OBO, Syntax.OBO_GRAPHS, Syntax.TRIX).contains(syntax)
                || tbox.isEmpty()
                        && Set.of(Syntax.OWL_XML, Syntax.OWL_FUNCTIONAL, Syntax.MANCHESTER)
                                .contains(syntax)) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    syntax.title() + " cannot hold these rows; write .ttl, .nt, .rdf or .jsonld");
        }
        this.syntax = syntax;
        this.out = out;
        StringWriter start = new StringWriter();
        RdfWriter.write(
                tbox,
                namespace == null || syntax == Syntax.MANCHESTER ? Map.of() : Map.of("", namespace),
                syntax,
                start);
        String text = start.toString();
        int cut =
                switch (syntax) {
                    case RDF_XML, OWL_XML -> text.lastIndexOf("</");
                    case OWL_FUNCTIONAL -> text.lastIndexOf(')');
                    case JSON_LD -> text.lastIndexOf(']');
                    default -> text.length();
                };
        if (syntax == Syntax.JSON_LD && tbox.isEmpty()) {
            // Each assertion is written after a comma, so the list needs a first item.
            out.write("[{}");
        } else {
            out.write(text.substring(0, cut) + (syntax.isLineBased() ? "" : "\n"));
        }
        closingText = text.substring(cut);
    }

    /** @param object null for no statement */
    void add(Term about, Iri predicate, Term object) throws IOException {
        if (object == null) {
            return;
        }
        if (syntax.isTurtleFamily()) {
            writeTurtle(about, predicate, object);
            return;
        }
        out.write(
                switch (syntax) {
                    case RDF_XML -> rdfXml(about, predicate, object);
                    case JSON_LD -> jsonLd(about, predicate, object);
                    case OWL_FUNCTIONAL -> functional(about, predicate, object);
                    case MANCHESTER -> manchester(about, predicate, object);
                    default -> owlXml(about, predicate, object);
                });
    }

    private void writeTurtle(Term about, Iri predicate, Term object) throws IOException {
        // All statements of a row come with the same instance, so comparing references is enough.
        boolean isNew = about != subject;
        subjectText = isNew ? about + " " : subjectText;
        if (!syntax.isLineBased() && subject != null) {
            out.write(isNew ? " .\n" : " ;\n");
        }
        out.write(syntax.isLineBased() || isNew ? subjectText : "    ");
        out.write(predicates.computeIfAbsent(
                predicate,
                first -> !syntax.isLineBased() && predicate.equals(Vocabulary.TYPE) ? "a " : predicate + " "));
        out.write(object.toString());
        out.write(syntax.isLineBased() ? " .\n" : "");
        subject = about;
    }

    private static String jsonLd(Term about, Iri predicate, Term object) {
        String members = object instanceof Literal value
                ? "\"@value\": " + Json.quoted(value.text()) + ", \"@type\": " + id(value.datatype())
                : "\"@id\": " + id(object);
        return ",\n{\"@id\": " + id(about) + ", " + Json.quoted(predicate.value()) + ": {" + members + "}}";
    }

    private static String functional(Term about, Iri predicate, Term object) {
        if (predicate.equals(Vocabulary.TYPE)) {
            return "ClassAssertion(" + object + " " + about + ")\n";
        }
        return propertyKind(object) + "Assertion(" + predicate + " " + about + " " + inOwl(object) + ")\n";
    }

    private static String manchester(Term about, Iri predicate, Term object) {
        String section = predicate.equals(Vocabulary.TYPE) ? " Types: " : " Facts: " + predicate + " ";
        return "Individual: " + about + section + inOwl(object) + "\n";
    }

    private static String owlXml(Term about, Iri predicate, Term object) {
        return predicate.equals(Vocabulary.TYPE)
                ? owlXml("Class", about, object, null)
                : owlXml(propertyKind(object), about, predicate, object);
    }

    private static String propertyKind(Term object) {
        return object instanceof Literal ? "DataProperty" : "ObjectProperty";
    }

    private static String plain(Term term) {
        return org.triptych.query.Table.plain(term);
    }

    private static String id(Term node) {
        return Json.quoted(plain(node));
    }

    private static String inOwl(Term term) {
        return term instanceof Literal value
                ? "\"" + value.text().replace("\\", "\\\\").replace("\"", "\\\"") + "\"^^" + value.datatype()
                : term.toString();
    }

    private static String xml(Term term) {
        return XmlText.escaped(plain(term), !(term instanceof Literal));
    }

    private static String node(String attribute, Term node) {
        return node instanceof Blank blank
                ? " rdf:nodeID=\"" + blank.label() + "\""
                : " rdf:" + attribute + "=\"" + xml(node) + "\"";
    }

    private String rdfXml(Term about, Iri predicate, Term object) {
        String name = predicates.computeIfAbsent(
                predicate,
                first -> XML_NAME.matcher(predicate.value())
                        .results()
                        .findFirst()
                        .orElseThrow(() -> new RefusedException(
                                FailureReason.UNSUPPORTED,
                                "RDF/XML cannot name the property " + predicate + "; write .ttl or .nt"))
                        .group());
        return "<rdf:Description" + node("about", about) + "><p:" + name + " xmlns:p=\""
                + xml(new Iri(predicate.value().substring(0, predicate.value().length() - name.length()))) + "\""
                + (object instanceof Literal value
                        ? node("datatype", value.datatype()) + ">" + xml(value) + "</p:" + name + ">"
                        : node("resource", object) + "/>")
                + "</rdf:Description>\n";
    }

    private static String owlXml(String kind, Term about, Term named, Term object) {
        return "<" + kind + "Assertion><" + kind + " IRI=\"" + xml(named) + "\"/>"
                + Stream.of(about, object)
                        .filter(Objects::nonNull)
                        .map(term -> term instanceof Literal value
                                ? "<Literal datatypeIRI=\"" + xml(value.datatype()) + "\">" + xml(value) + "</Literal>"
                                : "<NamedIndividual IRI=\"" + xml(term) + "\"/>")
                        .collect(Collectors.joining())
                + "</" + kind + "Assertion>\n";
    }

    void finish() throws IOException {
        out.write(subject != null && !syntax.isLineBased() ? " .\n" : closingText);
    }
}
