package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.tools.DocumentContent;

/** The readers of functional syntax, OWL/XML and Manchester syntax drop, add and rewrite nothing. */
class OwlReadingTest {

    private static final String FUNCTIONAL = "Prefix(:=<urn:x:>)\nOntology(<urn:o>\n%s\n)";
    private static final String MANCHESTER = "Prefix: : <urn:x:>\nOntology: <urn:o>\n%s\n";
    private static final String XML =
            "<Ontology xmlns='http://www.w3.org/2002/07/owl#' xml:base='urn:x:' ontologyIRI='urn:o'>\n\n%s\n</Ontology>";

    private static DocumentContent read(String form, String body) throws InputException {
        return DocumentContent.of(Compared.document(form.formatted(body)), Progress.NONE);
    }

    /** @return the warnings */
    private static List<String> assertStates(String form, String body, String turtle) throws IOException {
        Comparison comparison = Compared.texts(
                form.formatted(body), Compared.PREFIXES + "<urn:o> a owl:Ontology . " + turtle, Route.FULL);
        assertThat(comparison.delta().removed()).isEmpty();
        assertThat(comparison.delta().added()).isEmpty();
        return comparison.warnings().stream()
                .map(warning -> warning.line() + ": " + warning.message())
                .toList();
    }

    @Test
    void literalsStayAsWrittenAndNothingIsDeclared() throws IOException {
        String turtle = ":i :d 'maybe'^^xsd:boolean, '007'^^xsd:integer, '2.50'^^xsd:float .";
        assertStates(FUNCTIONAL, """
                DataPropertyAssertion(:d :i "maybe"^^xsd:boolean) DataPropertyAssertion(:d :i "007"^^xsd:integer)
                DataPropertyAssertion(:d :i "2.50"^^xsd:float)""", turtle);
        assertStates(
                MANCHESTER,
                "Individual: i Facts: d \"maybe\"^^xsd:boolean, d 007, d 2.50f",
                turtle + ":i a owl:NamedIndividual .");
    }

    @Test
    void aClassDisjointWithItselfGetsNoComment() throws IOException {
        assertStates(FUNCTIONAL, "DisjointClasses(:A :A)", ":A owl:disjointWith :A .");
    }

    @Test
    void manchesterNamesNeedNoDeclaration() throws IOException {
        assertThat(assertStates(
                        MANCHESTER,
                        "Class: Perry SubClassOf: EOFDrink, madeFrom some Pear, strength only xsd:decimal[> 2]",
                        """
                        :Perry a owl:Class ; rdfs:subClassOf :EOFDrink, [ a owl:Restriction ; owl:onProperty :madeFrom ; owl:someValuesFrom :Pear ],
                            [ a owl:Restriction ; owl:onProperty :strength ; owl:allValuesFrom
                                [ a rdfs:Datatype ; owl:onDatatype xsd:decimal ; owl:withRestrictions ( [ xsd:minExclusive 2 ] ) ] ] ."""))
                .isEmpty();
    }

    @Test
    void aGuessThatChangesTheStatementsIsReported() throws IOException {
        String body = "Class: A SubClassOf: size max 1 Size";
        String restriction = ":A a owl:Class ; rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :size ;"
                + " owl:maxQualifiedCardinality '1'^^xsd:nonNegativeInteger ; %s :Size ] .";
        assertThat(assertStates(MANCHESTER, body, restriction.formatted("owl:onClass")))
                .singleElement()
                .asString()
                .startsWith("3: <urn:x:size> is not declared here");
        assertThat(assertStates(
                        MANCHESTER,
                        body + " DataProperty: size",
                        restriction.formatted("owl:onDataRange") + ":size a owl:DatatypeProperty ."))
                .isEmpty();
    }

    @Test
    void theFastRouteSeesThatAnUnchangedFrameNowMeansData() throws IOException {
        String frames = "Class: A SubClassOf: size max 1 Size\nClass: Z\n%sProperty: size";
        Comparison comparison = Compared.texts(
                MANCHESTER.formatted(frames.formatted("Object")),
                MANCHESTER.formatted(frames.formatted("Data")),
                Route.FAST);
        assertThat(comparison.route()).isEqualTo(Route.FAST);
        assertThat(comparison.delta().added())
                .anyMatch(statement -> statement.predicate().localName().equals("onDataRange"));
    }

    @Test
    void eachStatementHasTheLineOfItsOwnPart() throws IOException {
        for (DocumentContent content : List.of(
                read(FUNCTIONAL, "SubClassOf(\nAnnotation(rdfs:comment \"why\")\n:A ObjectHasSelf(:p))"),
                read(XML, """
                        <SubClassOf>
                        <Annotation><AnnotationProperty abbreviatedIRI="rdfs:comment"/><Literal>why</Literal></Annotation>
                        <Class IRI="A"/><ObjectHasSelf><ObjectProperty IRI="p"/></ObjectHasSelf></SubClassOf>"""),
                read(MANCHESTER, "Class: A SubClassOf:\nAnnotations: rdfs:comment \"why\"\np Self"))) {
            Map<String, Integer> lines = new HashMap<>();
            content.statements()
                    .forEach(statement -> lines.put(statement.predicate().localName(), statement.line()));
            assertThat(lines).containsEntry("comment", 4).containsEntry("hasSelf", 5);
        }
    }

    @Test
    void whatIsSkippedIsReported() throws IOException {
        assertThat(assertStates(FUNCTIONAL, "EquivalentClasses(:A)", ""))
                .containsExactly("3: EquivalentClasses with one operand states nothing, and is passed over");
        assertThat(assertStates(
                        XML,
                        "<SubclassOf/>stray\n<Declaration><Class IRI='A' colour='red'/></Declaration>",
                        ":A a owl:Class ."))
                .anyMatch(warning -> warning.startsWith("3: <SubclassOf> is not OWL/XML"))
                .anyMatch(warning -> warning.startsWith("3: the text 'stray'"))
                .anyMatch(warning -> warning.startsWith("4: the attribute colour"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ofn | SubClassOf(:A)                     | 3:1: SubClassOf takes 2 operands, not 1",
                "ofn | SubClassOf(:A ObjectInverseOf(:p)) | 3:1: operand 2 of SubClassOf must be a class, not ObjectInverseOf",
                "ofn | SubClassOf(:A far:B)               | 3:15: the prefix 'far:' of far:B is not declared",
                "ofn | SubClassOf(:A :B))                 | 4:1: the ontology is closed already",
                "ofn | SubclassOf(:A :B)                  | 3:1: expected an axiom, but found 'SubclassOf'",
                "omn | Class: A SubClassOf: B C           | 3:24: expected a comma, or a keyword such as Class: or SubClassOf:, but found 'C'",
                "omn | Class: A SubClassOf: B, Class: C   | 3:25: expected a class, but found 'Class:'",
                "omn | Class: A Domain: B                 | 3:10: Domain: cannot stand in this Class: frame",
                "omn | Class: A SubClassOf: p some        | 3:28: the file ends early",
                "owx | <SubClassOf><Class IRI='A'/><ObjectProperty IRI='p'/></SubClassOf> | 3: operand 2 of SubClassOf must be a class, not ObjectProperty",
                "owx | <Declaration><Class/></Declaration> | 3:14: <Class> needs the attribute IRI"
            })
    void anErrorSaysWhereAndWhy(String ending, String body, String message) {
        String form = Map.of("ofn", FUNCTIONAL, "omn", MANCHESTER, "owx", XML).get(ending);
        assertThatThrownBy(() -> read(form, body))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("text:" + message);
    }
}
