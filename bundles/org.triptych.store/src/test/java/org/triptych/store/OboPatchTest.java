package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Compared;
import org.triptych.diff.Corpus;
import org.triptych.diff.RandomObo;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.Syntax;

/** A patch edits OBO in place, and what it spells looks as ROBOT would write it. */
class OboPatchTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 60);
    private static final String PREFIXES = "PREFIX obo: <http://purl.obolibrary.org/obo/> "
            + "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX owl: <http://www.w3.org/2002/07/owl#> ";

    private static String between(String before, String after) throws IOException {
        return Compared.report(
                new TripleDiff().compare(Compared.document(before), Compared.document(after), Progress.NONE),
                new Report(Report.Format.PATCH));
    }

    private static String patched(String text, String patch, Syntax syntax) throws IOException {
        Patch.Result result =
                new Patch(TextFile.of(patch, "patch", null)).apply(Compared.document(text), syntax, Progress.NONE);
        assertThat(result.warnings()).noneMatch(warning -> warning.message().contains("in place"));
        return new String(result.bytes(), UTF_8);
    }

    @Test
    void oldPlusPatchIsTheNewText() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            RandomObo document = new RandomObo(random);
            String before = document.text();
            for (int edits = 0; edits < 8; edits++) {
                document.edit(random.nextInt(RandomObo.PARTS), random);
            }
            assertThat(patched(before, between(before, document.text()), Syntax.OBO))
                    .as("seed %d", seed)
                    .isEqualTo(document.text());
            document.editContext(random);
            String patched = patched(before, between(before, document.text()), Syntax.OBO);
            assertThat(between(patched, document.text())).as("seed %d", seed).isEqualTo(between(before, before));
        }
    }

    @Test
    void aFileThatWentThroughTurtleIsWrittenAsItWas() throws IOException {
        for (int seed = 0; seed < CASES / 3; seed++) {
            String text = new RandomObo(new Random(seed * 7919L)).text();
            assertThat(patched(patched(text, "", Syntax.TURTLE), "", Syntax.OBO).replaceAll("idspace.*\n", ""))
                    .as("seed %d", seed)
                    .isEqualTo(text.replaceAll("idspace.*\n", ""));
        }
    }

    @Test
    void allOtherTextStays() throws IOException {
        String start = "! mine\r\nontology:  x\r\n\r\n[Term] ! first\r\nname: a\nid: X:1\r\n";
        String end = "\r\n\r\n[Instance]\r\nid: X:9\r\ninstance_of: X:1 ! a";
        assertThat(patched(start + end, PREFIXES + "INSERT DATA { obo:X_1 rdfs:comment ' cold {' }", Syntax.OBO))
                .isEqualTo(start + "comment: \\Wcold \\{\r\n" + end);
    }

    @Test
    void whatHasNoTagGoesToTheEmbeddedAxioms() throws IOException {
        String start = "ontology: x\nowl-axioms: Ontology(  Declaration( Class(<urn:a>) )";
        String end = ")\n\n[Term]\nid: X:1\n";
        assertThat(patched(start + end, PREFIXES + "INSERT DATA { obo:X_1 rdfs:label 'Moos'@de }", Syntax.OBO))
                .isEqualTo(start
                        + "\\nAnnotationAssertion(rdfs:label <http://purl.obolibrary.org/obo/X_1> \\\"Moos\\\"@de)"
                        + end);
    }

    @Test
    void aNewClassGetsAStanzaThoughThePatchGivesItNoId() throws IOException {
        String text = "default-namespace: n\nontology: x\n\n[Term]\nid: X:1\nname: one\n";
        assertThat(patched(text, PREFIXES + "INSERT DATA { obo:X_2 a owl:Class; rdfs:subClassOf obo:X_1 }", Syntax.OBO))
                .isEqualTo(text + "\n[Term]\nid: X:2\nis_a: X:1 ! one\n");
    }

    @Test
    void whatIsNoOwlIsRefused() {
        assertThatThrownBy(() ->
                        patched("ontology: x\n", PREFIXES + "INSERT DATA { [] owl:onProperty obo:X_1 }", Syntax.OBO))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("OBO");
    }

    @Test
    void aRealPatchAppliesInPlace() throws IOException {
        String before = Files.readString(Corpus.version("pato-obo", "old"));
        String after = Files.readString(Corpus.version("pato-obo", "new"));
        // A patch has no prefixes, so it cannot bring the new version's idspace.
        assertThat(patched(before, between(before, after), Syntax.OBO))
                .isEqualTo(after.replaceAll("idspace: terms1.*\n", "")
                        .replace("terms1:", "oboInOwl:http://purl.org/dc/terms/"));
    }
}
