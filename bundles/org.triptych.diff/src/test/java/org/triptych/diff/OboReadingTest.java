package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.tools.Overlap;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;

/** What OBO is read as. The OWL API is the oracle, and each deliberate difference from it has its case here. */
class OboReadingTest {

    /** All that we read as the OWL API does. */
    static final String USUAL = """
            format-version: 1.2
            data-version: releases/2020-01-01
            date: 01:02:2020 10:11
            saved-by: someone
            subsetdef: core "The core" {source="B:9"}
            synonymtypedef: SHORT "short form" EXACT
            default-namespace: plants
            namespace-id-rule: * BRY:$sequence(7,0,9)$
            treat-xrefs-as-equivalent: EXT
            remark: Mosses and their kin. ! a comment
            import: http://example.org/other.owl
            ontology: bry
            property_value: IAO:1 BRY:1 {source="B:8"}
            ! A whole line of comment.

            [Term]
            id: BRY:1
            is_anonymous: false
            name: peat\\, moss \\{wet\\} \\! a\\Wb\\tc\\nd {source="B:7"} ! a comment
            namespace: mosses
            alt_id: BRY:2
            def: "It is \\"green\\"." [A:1, http\\://example.org/a\\,b, DOI:1,2] {comment="sure", http://example.org/by="me"}
            comment: Grows in bogs.
            subset: core
            synonym: "bog moss" EXACT SHORT [A:2]
            synonym: "sphagnum" []
            narrow_synonym: "red peat moss" [A:3]
            xref: A:4 "a page" {source="B:6"}
            xref_analog: A:5
            property_value: rdfs:seeAlso http://example.org/moss
            property_value: height 12 xsd:integer
            is_a: BRY:3 {is_inferred="true"} ! moss
            is_a: BRY:4 {gci_relation="part_of", gci_filler="BRY:5", source="B:5"}
            is_a: bare
            is_a: BRY:a_b
            is_a: BRY:a/b
            intersection_of: BRY:6 {source="B:4"}
            intersection_of: part_of BRY:7
            union_of: BRY:8
            union_of: BRY:9
            equivalent_to: EXT:1
            disjoint_from: EXT:2 {source="B:3"}
            relationship: part_of BRY:20 {source="B:2"}
            relationship: part_of BRY:21 {cardinality="2"}
            relationship: part_of BRY:22 {minCardinality="1", maxCardinality="3"}
            relationship: part_of BRY:23 {cardinality="0"}
            relationship: part_of BRY:24 {all_only="true"}
            relationship: part_of BRY:25 {all_only="true", all_some="true"}
            relationship: found_by BRY:26
            relationship: extinct_in BRY:27
            relationship: undefined BRY:28
            is_obsolete: false
            created_by: someone
            creation_date: 2020-01-01T00:00:00Z
            invented: a tag of our own

            [Typedef]
            id: part_of
            xref: EXT:50
            xref: BFO:0000050
            domain: BRY:1
            range: BRY:3
            holds_over_chain: R:1 R:2
            is_anti_symmetric: true
            is_reflexive: true
            is_symmetric: false
            is_transitive: true {source="B:1"}
            is_a: R:3
            disjoint_from: R:4
            inverse_of: R:5
            transitive_over: R:6
            disjoint_over: R:9
            expand_assertion_to: "Class: ?X" [A:6]

            [Typedef]
            id: found_by
            xref: M:1
            range: xsd:string
            is_metadata_tag: true

            [Typedef]
            id: extinct_in
            is_class_level: true
            """;

    /** Stanzas that the OWL API drops, in whole or in part. */
    static final String UNUSUAL = """

            [Instance]
            id: BRY:90
            name: the moss on the wall
            instance_of: BRY:1
            relationship: part_of BRY:91

            [Typedef]
            id: R:10
            def: "Both." [A:7 "a book", A:8 {source="B:10"}]
            intersection_of: R:1
            equivalent_to_chain: R:7 R:8
            relationship: R:2 BRY:1
            replaced_by: R:11

            [Term]
            id: BRY:92
            name: braces {and no qualifiers}, wow! more
            def: no quotes
            relationship: part_of BRY:1 {cardinality="2", minCardinality="1", gci_relation="near"}
            """;

    private static final Pattern GENERATED = Pattern.compile(
            ".*#type> <.*#(Class|ObjectProperty|AnnotationProperty|NamedIndividual)> \\.|<[^>]*(oboInOwl#|IAO_)[^>]*> <[^>]*#label> .*");

    /** What the OWL API reads and we do not, then the reverse; without its declarations and labels for what is only used. */
    private static List<List<Statement>> differences(String obo) throws IOException {
        String rdf = OwlApi.asRdfXml(obo, Syntax.OBO);
        Overlap overlap = Overlap.of(read(rdf).statements(), read(obo).statements(), Progress.NONE);
        return List.of(
                overlap.oldOnly().stream()
                        .filter(statement ->
                                !GENERATED.matcher(statement.toString()).matches())
                        .toList(),
                overlap.newOnly());
    }

    private static DocumentContent read(String text) throws InputException {
        return DocumentContent.of(Compared.document(text), Progress.NONE);
    }

    @Test
    void usualOboIsReadAsByTheOwlApi() throws IOException {
        assertThat(differences(USUAL)).containsExactly(List.of(), List.of());
        assertThat(read(USUAL).warnings()).isEmpty();
    }

    /** Unlike ROBOT's version 4 of the OWL API, version 5 knows no idspace, and takes a replacement's id for a string. */
    @Test
    void aRealFileIsReadAsByTheOwlApi() throws IOException {
        String text = Files.readString(Corpus.version("pato-obo", "new"))
                .replaceAll("(?m)^(idspace|replaced_by|consider):.*\n", "");
        assertThat(differences(text)).containsExactly(List.of(), List.of());
    }

    /** Each statement as its line and the local names of its terms. */
    private static List<String> brief(String obo) throws InputException {
        return read(obo).statements().stream()
                .map(statement -> statement.line() + " "
                        + statement
                                .toString()
                                .replaceAll("<[^>]*[#/]([^>]*)>", "$1")
                                .replaceAll("_:\\S+", "_")
                                .replace(" .", ""))
                .toList();
    }

    @Test
    void instancesAreReadAndNothingIsDeclaredForBeingUsed() throws InputException {
        assertThat(brief("[Instance]\nid: X:1\ninstance_of: X:2\nrelationship: R:1 X:3\n\n[Term]\nid: X:4\nis_a: X:5"))
                .containsExactly(
                        "2 X_1 type NamedIndividual",
                        "2 X_1 id \"X:1\"",
                        "3 X_1 type X_2",
                        "4 X_1 R_1 X_3",
                        "7 X_4 type Class",
                        "7 X_4 id \"X:4\"",
                        "8 X_4 subClassOf X_5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            Term    | replaced_by: X:2                       | X_1 IAO_0100001 X_2
            Term    | property_value: R:1 "007" xsd:integer  | X_1 R_1 "007"^^integer
            Term    | property_value: R:1 "word"             | X_1 R_1 "word"
            Term    | disjoint_from: A:1                     | X_1 disjointWith A_1
            Term    | is_a: X:é                              | X_1 subClassOf X_%C3%A9
            Term    | name: a {b} c                          | X_1 label "a {b} c"
            Term    | comment: Wow! More. ! hidden           | X_1 comment "Wow! More."
            Term    | def: "d" [A:1 "a book"]                | _ label "a book"
            Term    | def: "d" [A:1 {page="3"}]              | _ type Annotation
            Term    | is_a: X:2 {cardinality="2"}            | _ cardinality "2"
            Typedef | union_of: R:1                          | X_1 union_of "R:1"
            Typedef | relationship: R:1 X:2                  | X_1 R_1 X_2
            """)
    void whatTheOwlApiDropsOrRewritesIsKept(String kind, String line, String expected) throws InputException {
        String obo = "[" + kind + "]\nid: X:1\n" + line;
        assertThat(brief(obo)).contains("3 " + expected);
        assertThat(read(obo).warnings()).isEmpty();
    }

    /** The OWL API writes the list of an annotated chain twice; OWL's mapping, and all our readers, once. */
    @Test
    void anAnnotatedChainHasOneList() throws IOException {
        String obo = "ontology: x\n[Typedef]\nid: R:1\nequivalent_to_chain: R:2 R:3\n";
        assertThat(brief(obo)).containsOnlyOnce("4 _ first R_2").contains("4 _ IAO_isReversiblePropertyChain \"true\"");
        List<List<Statement>> differences = differences(obo);
        assertThat(differences.get(0)).hasSize(differences.get(1).size() + 4);
    }

    @Test
    void eachLineOfADefinitionHasItsOwnStatements() throws InputException {
        assertThat(brief("[Term]\nid: X:1\nintersection_of: R:1 X:3\nname: x\nintersection_of: X:2"))
                .contains("3 _ someValuesFrom X_3", "3 X_1 equivalentClass _", "5 _ first X_2", "5 _ rest nil");
    }

    @Test
    void anIdspaceAppliesAndAnImportResolvesAgainstTheBase() throws InputException {
        String obo = "idspace: ex http://example.org/ns/\nimport: parts/leaf.obo\nontology: x\n[Term]\nid: ex:a_b\n";
        RdfDocument document = new RdfDocument(TextFile.of(obo, "text", null), "https://example.org/onto/x.obo");
        assertThat(DocumentContent.of(document, Progress.NONE).statements())
                .flatMap(Statement::subject, Statement::object)
                .contains(new Iri("https://example.org/onto/parts/leaf.obo"), new Iri("http://example.org/ns/a_b"));
    }

    @Test
    void embeddedAxiomsAreReadAtTheirLine() throws InputException {
        assertThat(
                        brief(
                                "ontology: x\nowl-axioms: Ontology(\\nAnnotationAssertion(rdfs:label <urn:x/a> \\\"Hi ! {you}\\\"@en)\\n)"))
                .containsExactly("1 x.owl type Ontology", "2 a label \"Hi ! {you}\"@en");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def: no quotes",
                "is_a: X:2 X:3",
                "is_obsolete: yes",
                "synonym: \"s\" EXACT [] more",
                "instance_of: X:2"
            })
    void anOddLineIsKeptAsTextWithAWarning(String line) throws InputException {
        String obo = "[Term]\nid: X:1\n" + line;
        assertThat(read(obo).warnings()).map(Problem::line).containsExactly(3);
        assertThat(read(obo).statements().get(2).object()).isEqualTo(Literal.string(line.split(": ", 2)[1], ""));
    }

    @Test
    void aForgottenTitleStillStartsAStanza() throws InputException {
        String obo = "[Term]\nid: X:1\n\nid: X:2\nname: two\n";
        assertThat(brief(obo)).contains("4 X_2 type Class", "5 X_2 label \"two\"");
        assertThat(read(obo).warnings()).map(Problem::line).containsExactly(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: X:1\\nno colon here | text:3:1: expected 'tag: value'
            id: X:1\\ndef: "cut     | text:3:6: this quote is not closed
            id: X:1\\ndef: "" [A:1  | text:3:9: this bracket is not closed
            id: X:1\\n[Term         | text:3:1: expected [Term]
            name: nobody            | text:1:1: this stanza has no id
            id: two words           | text:2:1: an id must be one word
            """)
    void whatIsNoOboIsRefusedAtItsPlace(String lines, String message) {
        assertThatThrownBy(() -> read("[Term]\n" + lines.replace("\\n", "\n"))).hasMessageStartingWith(message);
    }
}
