package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.compare.ChangeDiagramSource;
import org.triptych.core.Progress;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.Examples;
import org.triptych.diff.Comparison;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;

class OntologyDiagramTest {
    private static final String PREFIXES = """
            @prefix : <urn:zoo:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            """;

    @TempDir
    Path folder;

    private Path file(String name, String turtle) throws IOException {
        return Files.writeString(folder.resolve(name), PREFIXES + turtle);
    }

    private Diagram draw(String turtle) throws IOException {
        return Examples.whole(Drawn.file(file("zoo.ttl", turtle)).source());
    }

    @Test
    void restrictionsAreLabelledLinksAndNeverBlankNodes() throws IOException {
        Diagram diagram = draw("""
                :Lion rdfs:subClassOf :Cat ,
                    [ owl:onProperty :eats ; owl:allValuesFrom [ owl:unionOf (:Gnu :Zebra) ] ] ,
                    [ owl:onProperty :leg ; owl:qualifiedCardinality 4 ; owl:onClass :Leg ] ,
                    [ owl:onProperty [ owl:inverseOf :fears ] ; owl:hasValue :gnu1 ] ,
                    [ owl:onProperty :name ; owl:maxCardinality 1 ] .
                :Cub owl:equivalentClass [ owl:intersectionOf (:Young [ owl:onProperty :parent ; owl:someValuesFrom :Lion ]) ] .
                """);
        assertThat(Examples.links(diagram))
                .containsExactlyInAnyOrder(
                        ":Lion > :Cat (Subclass of)",
                        ":Lion > :Gnu: :eats only (or) (Restriction)",
                        ":Lion > :Zebra: :eats only (or) (Restriction)",
                        ":Lion > :Leg: :leg exactly 4 (Restriction)",
                        ":Lion > :gnu1: inverse :fears value (Restriction)",
                        ":Lion > :name: max 1 (Restriction)",
                        ":Cub > :Young (Subclass of)",
                        ":Cub > :Lion: :parent some (Definition)");
        assertThat(diagram.nodes()).allMatch(node -> node.id().startsWith("urn:zoo:"));
    }

    @Test
    void kindsOfEntityDifferInShape() throws IOException {
        Diagram diagram = draw(
                ":Lion a owl:Class . :eats a owl:ObjectProperty . :age a owl:DatatypeProperty . :note a owl:AnnotationProperty . :leo a :Lion .");
        assertThat(diagram.nodes().stream().map(node -> node.type().shape()))
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void anExpressionThatContainsItselfEnds() throws IOException {
        assertThat(Examples.links(draw(":A rdfs:subClassOf :B, _:x . _:x owl:unionOf (_:x _:x) .")))
                .containsExactly(":A > :B (Subclass of)");
    }

    @Test
    void aComparisonMarksWhatChangedAndShowsItsNeighbours() throws IOException {
        String same = ":Far rdfs:subClassOf :Away . :Cat a owl:Class . :Dog a owl:Class . :Fox a owl:Class . ";
        Comparison comparison = new TripleDiff()
                .compare(
                        RdfDocument.open(file(
                                "old.ttl",
                                same + ":Fox rdfs:subClassOf :Cat . :Dodo a owl:Class ; rdfs:label 'Dodo' .")),
                        RdfDocument.open(
                                file("new.ttl", same + ":Fox rdfs:subClassOf :Dog . :Lynx rdfs:subClassOf :Cat .")),
                        Progress.NONE);
        ChangeDiagramSource source = new ChangeDiagramSource(comparison, Progress.NONE);
        Diagram diagram =
                new DiagramExplorer(source, Progress.NONE).exactly(Diagram.EMPTY, source.around(comparison.entities()));
        assertThat(diagram.nodes().stream().map(node -> node.mark().sign() + node.label()))
                .containsExactlyInAnyOrder("+:Lynx", "−Dodo", "~:Fox", ":Cat", ":Dog");
        assertThat(Examples.links(diagram))
                .containsExactlyInAnyOrder(
                        "−:Fox > :Cat (Subclass of)", "+:Fox > :Dog (Subclass of)", "+:Lynx > :Cat (Subclass of)");
    }

    @Test
    void anAxiomIsDrawnAlikeInEachOfItsForms() throws IOException {
        String definition = "owl:intersectionOf (:Young [ owl:onProperty :parent ; owl:someValuesFrom :Lion ])";
        assertThat(Examples.links(
                        draw(":Cub " + definition + " . [] a owl:AllDisjointClasses ; owl:members (:A :B :C) .")))
                .hasSize(5)
                .containsExactlyInAnyOrderElementsOf(Examples.links(draw(":Cub owl:equivalentClass [ " + definition
                        + " ] . :A owl:disjointWith :B, :C . :B owl:disjointWith :C .")));
    }
}
