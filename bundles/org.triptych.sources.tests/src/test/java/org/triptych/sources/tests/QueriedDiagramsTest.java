package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.query.tools.drawing.QueriedDiagrams;

/** A source that is read node by node must look as it does when it is read whole. */
class QueriedDiagramsTest {

    private static final String ZOO = """
            @prefix : <urn:zoo:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            <urn:zoo> a owl:Ontology ; :about :Lion ; owl:imports <urn:farm> .
            :eats a owl:ObjectProperty ; rdfs:label "feeds on" ; rdfs:domain :Animal . :source a owl:AnnotationProperty .
            :Lion a owl:Class ; rdfs:label "lion" ; :source :Book ; owl:disjointWith :Gnu ;
                rdfs:subClassOf :Animal, [ a owl:Restriction ; owl:onProperty :eats ; owl:someValuesFrom :Gnu ] .
            :Cannibal rdfs:subClassOf [ owl:onProperty :eats ; owl:allValuesFrom :Cannibal ] .
            :Gnu a owl:Class ; rdfs:subClassOf :Animal . :leo a :Lion ; :eats :gina . :gina a :Gnu .
            """;

    private static SourceAddress address(String turtle) throws IOException {
        return SourceAddress.of(TextFile.of(turtle, "zoo.ttl", null));
    }

    private static Drawable nodeByNode(String turtle) throws IOException {
        Source source = SourceRegistry.installed().open(address(turtle), warning -> {}, Progress.NONE);
        return new QueriedDiagrams(source, address(turtle)).mostStatements(3).open(Progress.NONE);
    }

    @Test
    void eachNodeHasItsLabelTypeAndLinks() throws IOException {
        try (DiagramSource whole = SourceRegistry.installed()
                        .draw(address(ZOO), Progress.NONE)
                        .source();
                DiagramSource lazy = nodeByNode(ZOO).source()) {
            assertThat(whole.hubs(100)).hasSize(10);
            for (String id : whole.hubs(100)) {
                assertThat(lazy.node(id)).isEqualTo(whole.node(id));
                assertThat(lazy.linksAt(id)).containsExactlyInAnyOrderElementsOf(whole.linksAt(id));
            }
        }
    }

    @Test
    void aNodeWithTooManyLinksSaysSo() throws IOException {
        String star = IntStream.range(0, 1_100)
                .mapToObj(each -> "<urn:n" + each + "> <urn:p> <urn:hub> .\n")
                .collect(Collectors.joining());
        Drawable drawable = nodeByNode(star);
        try (DiagramSource source = drawable.source()) {
            assertThat(drawable.warnings().toString()).contains("up to 1,000 statements");
            assertThat(source.linksAt("urn:hub")).hasSize(1_000);
            assertThat(source.details(source.node("urn:hub").orElseThrow())
                            .get(0)
                            .name())
                    .isEqualTo("Incomplete");
            assertThat(source.details(source.node("urn:n1").orElseThrow())
                            .get(0)
                            .name())
                    .isEqualTo("IRI");
        }
    }
}
