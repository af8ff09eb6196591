package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    private static final Path SAMPLE = Run.SAMPLES.resolve("instruments-1.0.ttl");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.nt", "a.OWL", "a.jsonld", "a.trig", "a.trix", "a.nq.gz"})
    void theResultStatesTheSame(String name) throws IOException {
        Path result = folder.resolve(name);
        assertThat(Run.of("convert", SAMPLE, result)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("diff", SAMPLE, result).status()).isZero();
        assertThat(Files.readAllBytes(result)[0] == 0x1f).isEqualTo(name.endsWith(".gz"));
    }

    @Test
    void standardOutputNeedsTheSyntaxNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ttl"), "<urn:a> <urn:p> 1, 1 .");
        assertThat(Run.of("convert", file, "-", "--to", "nt").out())
                .isEqualTo("<urn:a> <urn:p> \"1\"^^<http://www.w3.org/2001/XMLSchema#integer> .\n");
        assertThat(Run.of("convert", file, "-").err()).contains("--to ttl");
        assertThat(Run.of("convert", file, "-", "--to", "pdf").err()).contains("--to pdf", ".ttl");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path file = Files.copy(SAMPLE, folder.resolve("a.ttl"));
        Run run = Run.of("convert", file, folder.resolve(".").resolve("a.ttl"), "--to", "nt");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would overwrite");
        assertThat(file).hasSameBinaryContentAs(SAMPLE);
    }

    @Test
    void whatTheTargetCannotHoldIsRefusedAndNothingIsWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("a.nq"), "<urn:a> <urn:7/> <urn:b> <urn:g> .");
        Path result = Files.writeString(folder.resolve("a.rdf"), "earlier");
        assertThat(Run.of("convert", file, result).err()).contains("RDF/XML cannot hold", "--ignore-graphs");
        assertThat(Run.of("convert", file, result, "--ignore-graphs").err()).contains("RDF/XML", "urn:7/");
        assertThat(result).hasContent("earlier");
        assertThat(Run.of("convert", file, "-", "--to", "nt", "--ignore-graphs").out())
                .isEqualTo("<urn:a> <urn:7/> <urn:b> .\n");
    }

    @Test
    void anAxiomThatComesBackInAnotherFormIsReported() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ttl"), """
                @prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
                @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :o a owl:Ontology . :p a owl:ObjectProperty .
                :A rdfs:subClassOf _:shared . :B rdfs:subClassOf _:shared .
                _:shared a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :C .
                """);
        Run run = Run.of("convert", file, "-", "--to", "ofn");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("SubClassOf(:A ObjectSomeValuesFrom(:p :C))");
        assertThat(run.err()).contains("the same axioms, but 5 statements come back in another form");
    }

    @Test
    void aBaseThatTheUserDidNotChooseIsWarnedOf() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ttl"), "\n<#a> <urn:p> <urn:b> .");
        assertThat(Run.of("convert", file, "-", "--to", "nt").err()).contains("a.ttl:2: relative IRIs", "--base");
        assertThat(Run.of("convert", file, "-", "--to", "nt", "--base", "urn:doc"))
                .isEqualTo(new Run(0, "<urn:doc#a> <urn:p> <urn:b> .\n", ""));
    }
}
