package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Progress;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;

/** OBO Graphs JSON is read as the same ontology in OBO is. */
class OboGraphsTest {

    private static final String JSON = """
            { "@context": { "ex": "http://example.org/" },
              "graphs": [ {
              "id": "http://purl.obolibrary.org/obo/bry.owl",
              "meta": { "version": "http://purl.obolibrary.org/obo/bry/1/bry.owl", "subsets": [] },
              "nodes": [
                { "id": "http://purl.obolibrary.org/obo/BRY_1", "type": "CLASS",
                  "lbl": "moss",
                  "meta": {
                    "definition": { "val": "Green.", "xrefs": [ "A:1" ] },
                    "comments": [ "Damp." ], "subsets": [ "ex:core" ], "deprecated": true,
                    "xrefs": [ { "val": "A:2", "lbl": "a page" } ],
                    "synonyms": [ { "pred": "hasExactSynonym", "val": "bryophyte", "synonymType": "ex:long" } ],
                    "basicPropertyValues": [ { "pred": "ex:by", "val": "me" }, { "pred": "ex:see", "val": "http://example.org/x" } ] } },
                { "id": "R:1", "type": "PROPERTY", "propertyType": "OBJECT" },
                { "id": "BRY:9", "type": "INDIVIDUAL" } ],
              "edges": [
                { "sub": "BRY:1", "pred": "is_a", "obj": "BRY:2", "meta": { "comments": [ "sure" ] } },
                { "sub": "BRY:1", "pred": "R:1", "obj": "BRY:3" },
                { "sub": "R:1", "pred": "subPropertyOf", "obj": "R:2" }, { "sub": "R:1", "pred": "inverseOf", "obj": "R:3" },
                { "sub": "BRY:9", "pred": "type", "obj": "BRY:1" }, { "sub": "BRY:9", "pred": "R:1", "obj": "BRY:8" } ],
              "equivalentNodesSets": [ { "representativeNodeId": "BRY:1", "nodeIds": [ "BRY:4", "BRY:1" ] } ],
              "logicalDefinitionAxioms": [ { "definedClassId": "BRY:1", "genusIds": [ "BRY:2" ],
                "restrictions": [ { "propertyId": "R:1", "fillerId": "BRY:5" } ] } ],
              "domainRangeAxioms": [ { "predicateId": "R:1", "domainClassIds": [ "BRY:2" ], "rangeClassIds": [ "BRY:3" ],
                "allValuesFromEdges": [ { "sub": "BRY:1", "pred": "R:1", "obj": "BRY:6" } ] } ],
              "propertyChainAxioms": [ { "predicateId": "R:1", "chainPredicateIds": [ "R:2", "R:3" ] } ]
            } ] }
            """;

    private static final String OBO = """
            data-version: 1
            idspace: ex http://example.org/
            ontology: bry

            [Term]
            id: BRY:1
            name: moss
            def: "Green." [A:1]
            comment: Damp.
            subset: ex:core
            synonym: "bryophyte" EXACT ex:long []
            xref: A:2 "a page"
            is_a: BRY:2 {comment="sure"}
            intersection_of: BRY:2
            intersection_of: R:1 BRY:5
            equivalent_to: BRY:4
            relationship: R:1 BRY:3
            relationship: R:1 BRY:6 {all_only="true"}
            property_value: ex:by "me" xsd:string
            property_value: ex:see http://example.org/x
            is_obsolete: true

            [Typedef]
            id: R:1
            domain: BRY:2
            range: BRY:3
            holds_over_chain: R:2 R:3
            is_a: R:2
            inverse_of: R:3

            [Instance]
            id: BRY:9
            instance_of: BRY:1
            relationship: R:1 BRY:8
            """;

    @Test
    void statesWhatOboDoesButForTheIdsOfStanzas() throws IOException {
        Comparison comparison = Compared.texts(JSON, OBO, Route.FULL);
        assertThat(comparison.oldDocument().syntax()).isEqualTo(Syntax.OBO_GRAPHS);
        assertThat(comparison.warnings()).isEmpty();
        assertThat(comparison.delta().removed()).isEmpty();
        assertThat(comparison.delta().added())
                .map(statement -> statement.predicate().localName())
                .containsExactly("id", "id", "id");
    }

    @ParameterizedTest
    @CsvSource({"moss, 7", "Green, 9", "bryophyte, 12", "BRY:8, 20", "BRY:4, 21"})
    void aChangeHasItsLine(String word, int line) throws IOException {
        assertThat(Compared.texts(JSON, JSON.replace(word, word + "2"), Route.FULL)
                        .delta()
                        .added())
                .isNotEmpty()
                .allMatch(statement -> statement.line() == line);
    }

    @Test
    void anUnknownKeyGivesOneWarning() throws IOException {
        String json = JSON.replace("\"type\": ", "\"colour\": \"red\", \"type\": ");
        assertThat(DocumentContent.of(Compared.document(json), Progress.NONE).warnings())
                .singleElement()
                .asString()
                .startsWith("text:6: OBO Graphs has no key \"colour\"");
    }

    @Test
    void aWrongValueIsRefusedAtItsPlace() {
        assertThatThrownBy(() -> Compared.texts(JSON, JSON.replace("\"obj\": \"BRY:3\"", "\"obj\": {}"), Route.FULL))
                .hasMessage("text:18:38: invalid OBO Graphs JSON: expected a string");
    }

    @Test
    void jsonLdWithATermCalledGraphsStaysJsonLd() throws IOException {
        assertThat(Compared.document("{\"@context\": {\"graphs\": \"urn:g\"}, \"graphs\": [1]}")
                        .syntax())
                .isEqualTo(Syntax.JSON_LD);
    }
}
