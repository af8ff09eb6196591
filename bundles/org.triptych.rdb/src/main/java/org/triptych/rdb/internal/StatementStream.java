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

/** Writes a TBox, and then assertions as they come, holding none of them. */
final class StatementStream {
    private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*$");

    private final Syntax syntax;
    private final Writer out;
    private final String end;
    private final Map<Iri, String> predicates = new HashMap<>();
    private Term subject;
    private String subjectText;

    /** @param namespace for the empty prefix; may be null */
    StatementStream(Syntax syntax, Writer out, List<Statement> tbox, String namespace) throws IOException {
        if (Set.of(Syntax.OBO, Syntax.OBO_GRAPHS, Syntax.TRIX).contains(syntax)
                || tbox.isEmpty()
                        && Set.of(Syntax.OWL_XML, Syntax.OWL_FUNCTIONAL, Syntax.MANCHESTER)
                                .contains(syntax)) {
            throw new RefusedException(syntax.title() + " cannot hold these rows; write .ttl, .nt, .rdf or .jsonld");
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
        // Each further item of a JSON-LD list comes after a comma.
        out.write(
                syntax == Syntax.JSON_LD && tbox.isEmpty()
                        ? "[{}"
                        : text.substring(0, cut) + (syntax.isLineBased() ? "" : "\n"));
        end = text.substring(cut);
    }

    /** @param object null for no statement */
    void add(Term about, Iri predicate, Term object) throws IOException {
        if (object == null) {
            return;
        }
        if (syntax.isTurtleFamily()) {
            boolean isNew = about != subject;
            subjectText = isNew ? about + " " : subjectText;
            out.write(syntax.isLineBased() || subject == null ? "" : isNew ? " .\n" : " ;\n");
            out.write(syntax.isLineBased() || isNew ? subjectText : "    ");
            out.write(predicates.computeIfAbsent(
                    predicate,
                    first -> !syntax.isLineBased() && predicate.equals(Vocabulary.TYPE) ? "a " : predicate + " "));
            out.write(object.toString());
            out.write(syntax.isLineBased() ? " .\n" : "");
            subject = about;
            return;
        }
        boolean isType = predicate.equals(Vocabulary.TYPE);
        out.write(
                switch (syntax) {
                    case RDF_XML -> rdfXml(about, predicate, object);
                    case JSON_LD ->
                        ",\n{\"@id\": " + id(about) + ", " + Json.quoted(predicate.value()) + ": "
                                + (object instanceof Literal value
                                        ? "{\"@value\": " + Json.quoted(value.text()) + ", \"@type\": "
                                                + id(value.datatype())
                                        : "{\"@id\": " + id(object))
                                + "}}";
                    case OWL_FUNCTIONAL ->
                        isType
                                ? "ClassAssertion(" + object + " " + about + ")\n"
                                : (object instanceof Literal ? "Data" : "Object") + "PropertyAssertion(" + predicate
                                        + " " + about + " " + inOwl(object) + ")\n";
                    case MANCHESTER ->
                        "Individual: " + about + (isType ? " Types: " : " Facts: " + predicate + " ") + inOwl(object)
                                + "\n";
                    default ->
                        owlXml(
                                isType ? "Class" : object instanceof Literal ? "DataProperty" : "ObjectProperty",
                                about,
                                isType ? object : predicate,
                                isType ? null : object);
                });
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
        out.write(subject != null && !syntax.isLineBased() ? " .\n" : end);
    }
}
