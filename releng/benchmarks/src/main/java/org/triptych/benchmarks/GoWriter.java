package org.triptych.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import org.triptych.rdf.Syntax;

/** Writes one file of {@link GoTerm}s in RDF/XML, Turtle, N-Triples or N-Quads. */
final class GoWriter {

    private static final String OBO = "http://purl.obolibrary.org/obo/";
    private static final String GO = "https://example.org/go#";
    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    private static final String OWL = "http://www.w3.org/2002/07/owl#";
    private static final List<String> PROPERTIES =
            List.of("accession", "definition", "synonym", "dbxref", "database", "reference");

    static final int HEADER_STATEMENTS = 2 + PROPERTIES.size();

    private final Syntax syntax;

    /** Labels count up through the file, so one more blank node renumbers all that follow. */
    private long labels;

    GoWriter(Syntax syntax) {
        this.syntax = syntax;
    }

    String header() {
        if (syntax == Syntax.RDF_XML) {
            return """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <rdf:RDF xmlns:rdf="%s"
                         xmlns:rdfs="%s"
                         xmlns:owl="%s"
                         xmlns:go="%s">
                        <owl:Ontology rdf:about="https://example.org/go"/>
                        <owl:ObjectProperty rdf:about="%4$spart_of"/>
                    """.formatted(RDF, RDFS, OWL, GO)
                    + PROPERTIES.stream()
                            .map(name -> "    <owl:AnnotationProperty rdf:about=\"" + GO + name + "\"/>\n")
                            .collect(Collectors.joining());
        }
        StringBuilder text = new StringBuilder();
        if (syntax == Syntax.TURTLE) {
            text.append("PREFIX obo: <%s>\nPREFIX go: <%s>\nPREFIX rdfs: <%s>\nPREFIX owl: <%s>\n"
                    .formatted(OBO, GO, RDFS, OWL));
        }
        statement(text, "<https://example.org/go>", RDF + "type", "<" + OWL + "Ontology>");
        statement(text, "<" + GO + "part_of>", RDF + "type", "<" + OWL + "ObjectProperty>");
        PROPERTIES.forEach(
                name -> statement(text, "<" + GO + name + ">", RDF + "type", "<" + OWL + "AnnotationProperty>"));
        return text.toString();
    }

    String footer() {
        return syntax == Syntax.RDF_XML ? "</rdf:RDF>\n" : "";
    }

    String term(GoTerm term) {
        return switch (syntax) {
            case RDF_XML -> xml(term);
            case TURTLE -> turtle(term);
            default -> lines(term);
        };
    }

    private static String xml(GoTerm term) {
        StringBuilder text = new StringBuilder("    <owl:Class rdf:about=\"" + iri(term.id()) + "\">\n");
        element(text, "go:accession", "GO:" + GoTerm.number(term.id()));
        element(text, "rdfs:label", term.label());
        element(text, "go:definition", term.definition());
        term.synonyms().forEach(synonym -> element(text, "go:synonym", synonym));
        text.append("        <rdfs:subClassOf rdf:resource=\"" + iri(term.parent()) + "\"/>\n");
        if (term.whole() >= 0) {
            text.append("""
                            <rdfs:subClassOf>
                                <owl:Restriction>
                                    <owl:onProperty rdf:resource="%spart_of"/>
                                    <owl:someValuesFrom rdf:resource="%s"/>
                                </owl:Restriction>
                            </rdfs:subClassOf>
                    """.formatted(GO, iri(term.whole())));
        }
        for (GoTerm.Reference reference : term.references()) {
            text.append("        <go:dbxref rdf:parseType=\"Resource\">\n");
            element(text.append("    "), "go:database", reference.database());
            element(text.append("    "), "go:reference", reference.key());
            text.append("        </go:dbxref>\n");
        }
        return text.append("    </owl:Class>\n").toString();
    }

    private static void element(StringBuilder text, String name, String content) {
        text.append("        <" + name + ">" + content + "</" + name + ">\n");
    }

    private static String turtle(GoTerm term) {
        String number = GoTerm.number(term.id());
        StringBuilder text = new StringBuilder("\nobo:GO_" + number + " a owl:Class ;\n");
        text.append("    go:accession \"GO:" + number + "\" ;\n    rdfs:label \"" + term.label() + "\" ;\n");
        text.append("    go:definition \"" + term.definition() + "\" ;\n");
        term.synonyms().forEach(synonym -> text.append("    go:synonym \"" + synonym + "\" ;\n"));
        for (GoTerm.Reference reference : term.references()) {
            text.append("    go:dbxref [\n        go:database \"" + reference.database() + "\" ;\n");
            text.append("        go:reference \"" + reference.key() + "\"\n    ] ;\n");
        }
        if (term.whole() >= 0) {
            text.append("    rdfs:subClassOf [\n        a owl:Restriction ;\n        owl:onProperty go:part_of ;\n");
            text.append("        owl:someValuesFrom obo:GO_" + GoTerm.number(term.whole()) + "\n    ] ;\n");
        }
        return text + "    rdfs:subClassOf obo:GO_" + GoTerm.number(term.parent()) + " .\n";
    }

    /**
     * The statements about a term's blank nodes come after all those about the term, so that only labels connect them.
     */
    private String lines(GoTerm term) {
        StringBuilder text = new StringBuilder();
        StringBuilder nodes = new StringBuilder();
        String subject = "<" + iri(term.id()) + ">";
        statement(text, subject, RDF + "type", "<" + OWL + "Class>");
        statement(text, subject, GO + "accession", "\"GO:" + GoTerm.number(term.id()) + "\"");
        statement(text, subject, RDFS + "label", "\"" + term.label() + "\"");
        statement(text, subject, GO + "definition", "\"" + term.definition() + "\"");
        term.synonyms().forEach(synonym -> statement(text, subject, GO + "synonym", "\"" + synonym + "\""));
        statement(text, subject, RDFS + "subClassOf", "<" + iri(term.parent()) + ">");
        if (term.whole() >= 0) {
            String node = "_:genid" + ++labels;
            statement(text, subject, RDFS + "subClassOf", node);
            statement(nodes, node, RDF + "type", "<" + OWL + "Restriction>");
            statement(nodes, node, OWL + "onProperty", "<" + GO + "part_of>");
            statement(nodes, node, OWL + "someValuesFrom", "<" + iri(term.whole()) + ">");
        }
        for (GoTerm.Reference reference : term.references()) {
            String node = "_:genid" + ++labels;
            statement(text, subject, GO + "dbxref", node);
            statement(nodes, node, GO + "database", "\"" + reference.database() + "\"");
            statement(nodes, node, GO + "reference", "\"" + reference.key() + "\"");
        }
        return text.append(nodes).toString();
    }

    private void statement(StringBuilder text, String subject, String predicate, String object) {
        text.append(subject).append(" <").append(predicate).append("> ").append(object);
        text.append(syntax == Syntax.N_QUADS ? " <https://example.org/go> .\n" : " .\n");
    }

    private static String iri(int id) {
        return OBO + "GO_" + GoTerm.number(id);
    }
}
