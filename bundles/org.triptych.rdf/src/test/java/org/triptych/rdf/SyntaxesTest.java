package org.triptych.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.rdf.tools.Vocabulary;

class SyntaxesTest {

    private static final String A = Vocabulary.OBO + "EX_1";
    private static final String B = Vocabulary.OBO + "EX_2";
    private static final String TRIPLE = "<" + A + "> " + Vocabulary.SUBCLASS_OF + " <" + B + ">";

    static Stream<Arguments> documents() {
        return Stream.of(
                Arguments.of(Syntax.N_TRIPLES, "# note\n" + TRIPLE + " .\n"),
                Arguments.of(Syntax.N_QUADS, TRIPLE + " <urn:g> .\n"),
                Arguments.of(
                        Syntax.TURTLE,
                        "PREFIX o: <" + Vocabulary.OBO + ">\no:EX_1 " + Vocabulary.SUBCLASS_OF + " o:EX_2 ."),
                Arguments.of(Syntax.TRIG, "<urn:g> { " + TRIPLE + " }"),
                Arguments.of(
                        Syntax.RDF_XML,
                        Reading.RDF_ROOT + "<rdf:Description rdf:about='" + A + "'><subClassOf xmlns='"
                                + Vocabulary.RDFS + "' rdf:resource='" + B + "'/></rdf:Description></rdf:RDF>"),
                Arguments.of(
                        Syntax.JSON_LD,
                        "[{\"@id\": \"" + A + "\", \"" + Vocabulary.SUBCLASS_OF.value() + "\": {\"@id\": \"" + B
                                + "\"}}]"),
                Arguments.of(
                        Syntax.OWL_XML,
                        "<?xml version='1.0'?><Ontology xmlns='" + Vocabulary.OWL
                                + "' xml:base='urn:o'><SubClassOf><Class IRI='" + A + "'/><Class IRI='" + B
                                + "'/></SubClassOf></Ontology>"),
                Arguments.of(Syntax.OWL_FUNCTIONAL, "# note\nOntology(SubClassOf(<" + A + "> <" + B + ">))"),
                Arguments.of(
                        Syntax.MANCHESTER,
                        "Ontology: <urn:o>\nClass: <" + B + ">\nClass: <" + A + ">\n  SubClassOf: <" + B + ">\n"),
                Arguments.of(Syntax.OBO, "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:1\nis_a: EX:2 ! two\n"));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void toldApartByContent(Syntax syntax, String text) throws InputException {
        Reading reading = Reading.of("misleading.OWL", text);
        assertThat(reading.syntax()).isEqualTo(syntax);
        assertThat(reading.statements())
                .map(statement -> statement.asTriple().toString())
                .contains(TRIPLE + " .");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("documents")
    void conflictMarkersAreNamed(Syntax syntax, String text) {
        assertThatThrownBy(() -> Reading.of("f", "<<<<<<< HEAD\n" + text + "\n=======\n>>>>>>> other\n"))
                .hasMessageStartingWith("f:1:1: git conflict markers");
        assertThatThrownBy(() -> Reading.of("f", text + "\n<<<<<<< HEAD\n=======\n>>>>>>> other\n"))
                .hasMessageContaining("git conflict markers");
    }

    /** OBO and Manchester syntax have no closing mark, so a cut between their lines cannot be seen. */
    @ParameterizedTest
    @MethodSource("documents")
    void truncationIsNamed(Syntax syntax, String text) throws InputException {
        if (syntax == Syntax.OBO || syntax == Syntax.MANCHESTER) {
            String cut = text + (syntax == Syntax.OBO ? "def: \"half a" : "  SubClassOf:");
            assertThatThrownBy(() -> Reading.of("f", cut)).hasMessageMatching("f:\\d+.*");
        } else {
            assertThatThrownBy(() -> Reading.of("f", text.substring(0, text.length() - 9)))
                    .hasMessageMatching("f:\\d+:\\d+: .*truncated");
        }
    }

    @Test
    void statementsKnowTheirLines() throws InputException {
        assertThat(Reading.of("f", "<urn:a> <urn:p> \"\"\"x\ny\"\"\" ,\n\n 2 .").statements())
                .map(Statement::line)
                .containsExactly(1, 4);
        assertThat(Reading.of("f", Reading.RDF_ROOT + "\n<A\n rdf:about='urn:a'>\n<p>x\ny</p>\n<p/></A></rdf:RDF>")
                        .statements())
                .map(Statement::line)
                .containsExactly(2, 4, 6);
    }

    @Test
    void aMisleadingExtensionWarnsAndReads() throws InputException {
        Reading reading = Reading.of("f.nt", "<urn:a> <urn:p> 1, 2 .");
        assertThat(reading.statements()).hasSize(2);
        assertThat(reading.warnings()).singleElement().asString().contains("not allowed in N-Triples");
    }

    @Test
    void aMissingCommaInTurtleIsNoGraphName() {
        assertThatThrownBy(() -> Reading.of("f.owl", "@prefix : <urn:x:> .\n:a :p <urn:b> <urn:c> ."))
                .hasMessage("f.owl:2:15: expected ',', ';' or '.', but found '<urn:c>'");
    }

    @Test
    void aMalformedIriWarnsWithItsLine() throws InputException {
        for (String text : List.of(
                "\n<urn:a> <urn:p> <https:example.org/x> .",
                "{\"@id\": \"urn:a\",\n\"urn:p\": {\"@id\": \"https:example.org/x\"}}")) {
            Reading reading = Reading.of("f", text);
            assertThat(reading.statements()).hasSize(1);
            assertThat(reading.warnings())
                    .singleElement()
                    .asString()
                    .startsWith("f:2: malformed IRI <https:example.org/x>");
        }
    }

    @Test
    void owlImportsStayStatements() throws InputException {
        for (String text : List.of(
                "Ontology(<urn:o> Import(<file:///absent.owl>))",
                "Ontology: <urn:o>\nImport: <file:///absent.owl>\n",
                "<Ontology xmlns='" + Vocabulary.OWL
                        + "' ontologyIRI='urn:o'><Import>file:///absent.owl</Import></Ontology>",
                "format-version: 1.2\nimport: file:///absent.owl\nontology: o\n")) {
            assertThat(Reading.of("f", text).statements())
                    .map(Statement::object)
                    .contains(new Iri("file:///absent.owl"));
        }
    }

    @Test
    void aJsonLdContextIsFoundBesideTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.jsonld"),
                "{\"@context\": \"urn:contexts/people\", \"@id\": \"urn:a\", \"name\": \"A\"}");
        assertThatThrownBy(() -> Reading.of(RdfDocument.open(file)))
                .hasMessageContaining("not fetched: save it beside this file as urn%3Acontexts_people.jsonld");
        Files.writeString(folder.resolve("people.jsonld"), "{\"@context\": {\"name\": \"urn:name\"}}");
        assertThat(Reading.of(RdfDocument.open(file)).statements())
                .singleElement()
                .hasToString("<urn:a> <urn:name> \"A\" .");
    }

    @Test
    void aQueryInALongStringIsNoGraphBlock() throws InputException {
        assertThat(new RdfDocument(
                                TextFile.of("<urn:a> <urn:select> '''SELECT *\nWHERE {\n}''' .", "shapes.ttl", null),
                                RdfDocument.DEFAULT_BASE)
                        .syntax())
                .isEqualTo(Syntax.TURTLE);
    }
}
