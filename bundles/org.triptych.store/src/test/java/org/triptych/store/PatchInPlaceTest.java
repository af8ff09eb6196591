package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Compared;
import org.triptych.diff.Jena;
import org.triptych.diff.RandomDocument;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;

/** Patches of TriG and RDF 1.2 keep all other text, and new blocks go to their sorted place. */
class PatchInPlaceTest {
    private static final String PREFIX = "PREFIX : <urn:x:>\n";

    private static String applied(String patch, RdfDocument file) throws IOException {
        Patch.Result result = new Patch(TextFile.of(patch, "patch", null)).apply(file, file.syntax(), Progress.NONE);
        assertThat(result.warnings()).isEmpty();
        return new String(result.bytes(), UTF_8);
    }

    private static String patched(String text, String update) throws IOException {
        RdfDocument file = new RdfDocument(TextFile.of(PREFIX + text, "f.trig", null), RdfDocument.DEFAULT_BASE);
        return applied(PREFIX + update, file).substring(PREFIX.length());
    }

    @Test
    void aNewStringHasItsDatatypeWhereTheFilesStringsDo() throws IOException {
        String start = "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n";
        String insert = "INSERT DATA { :a :q 'new' }";
        assertThat(patched(start + ":a :p 'old'^^xsd:string .\n", insert)).contains("\"new\"^^xsd:string");
        assertThat(patched(start + ":a :p 'old' ; :range xsd:string .\n", insert))
                .doesNotContain("^^");
        String datatype = " rdf:datatype=\"http://www.w3.org/2001/XMLSchema#string\">";
        RdfDocument xml =
                Compared.document("<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:x:'>"
                        + "<T rdf:about='urn:x:a'><p" + datatype + "old</p></T></rdf:RDF>");
        assertThat(applied(PREFIX + insert, xml)).contains(datatype + "new<");
    }

    @ParameterizedTest
    @CsvSource({"TRIG,false", "TRIG,true", "TURTLE,true", "RDF_XML,true", "N_QUADS,true"})
    void oldPlusPatchIsNew(Syntax syntax, boolean rdf12) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("triptych.cases", 10); seed++) {
            RandomDocument document = new RandomDocument(new Random(seed * 7919L), rdf12);
            String text = document.write(syntax);
            RdfDocument before = Compared.document(text);
            IntStream.range(0, 2 + seed % 4).forEach(edit -> document.edit());
            RdfDocument after = Compared.document(document.write(syntax));
            assertThat(applied("TX .\nTC .\n", before)).as("seed %d", seed).isEqualTo(text);
            for (Report.Format format : List.of(Report.Format.SPARQL, Report.Format.PATCH)) {
                String patch =
                        Compared.report(new TripleDiff().compare(before, after, Progress.NONE), new Report(format));
                String result = applied(patch, before);
                assertThat(Jena.flattened(Jena.read(Compared.document(result)))
                                .isIsomorphicWith(Jena.flattened(Jena.read(after))))
                        .as("seed %d, %s gave\n%s", seed, format, result)
                        .isTrue();
            }
        }
    }

    @Test
    void newStatementsGoIntoTheirGraph() throws IOException {
        assertThat(patched("""
                :a {
                  :s :p 1 .  # stays
                  :t :p 2
                }
                :b { :s :p 1 }
                """, """
                DELETE DATA { GRAPH :b { :s :p 1 } } ;
                INSERT DATA { GRAPH :a { :t :q 3 . :u :p 4 } GRAPH :c { :s :p 5 } }
                """)).isEqualTo("""
                :a {
                  :s :p 1 .  # stays
                  :t :p 2 ;
                      :q 3 .
                  :u :p 4 .
                }

                :c {
                    :s :p 5 .
                }
                """);
    }

    @Test
    void anAnnotationGoesBesideItsStatement() throws IOException {
        assertThat(patched(":s :p  1 ~ :r ,  2 .\n", """
                VERSION "1.2"
                DELETE DATA { :r <http://www.w3.org/1999/02/22-rdf-syntax-ns#reifies> <<( :s :p 1 )>> } ;
                INSERT DATA { << :s :p 2 >> :by "me"@en--ltr . :s :p 3 {| :by :you |} }
                """))
                .isEqualTo(":s :p  1 ,  2 {| :by \"me\"@en--ltr |} ;\n    :p 3 {| :by :you |} .\n");
    }

    @Test
    void otherOperationsOnRdf12AreRefusedByName() {
        assertThatThrownBy(() -> patched(":s :p 1 {| :by :me |} .", "\nDELETE WHERE { ?s :p 1 }"))
                .hasMessageStartingWith("patch:3:1: ")
                .hasMessageContaining("RDF 1.2");
        assertThatThrownBy(() -> patched(":s :p 1 .", "INSERT DATA {\n :s :p 'a'@en--ltr ;\n :q }"))
                .hasMessageStartingWith("patch:4:");
        assertThatThrownBy(() -> patched(":s :p 1 .", "INSERT DATA { :s :p <<( :a :b :c"))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> patched(":s :p 'a'@en--ltr .", "DELETE DATA { :s :p 'a'@en }"))
                .isInstanceOf(MisfitException.class);
    }

    @Test
    void aNewBlockGoesToItsSortedPlace() throws IOException {
        String update = "INSERT DATA { :e :p 1 . :a :p 1 . :d :p 1 }";
        assertThat(patched("\n# Of b.\n:b :p 1 .\n\n:c :p 1 . # Of c.\n\n:f :p 1 .\n", update))
                .isEqualTo(
                        "\n\n:a :p 1 .\n\n# Of b.\n:b :p 1 .\n\n:c :p 1 . # Of c.\n\n:d :p 1 .\n\n:e :p 1 .\n\n:f :p 1 .\n"
                                .substring(1));
        assertThat(patched(":f :p 1 .\n:b :p 1 .\n:g :p 1 .\n:c :p 1 .\n", "INSERT DATA { :d :p 1 }"))
                .endsWith(":c :p 1 .\n\n:d :p 1 .\n");
    }

    @Test
    void aNewEntityGoesIntoTheSectionOfItsTypeUnderACaption() throws IOException {
        String entity = """

                    <!-- urn:x:%2$s -->

                    <%1$s rdf:about="urn:x:%2$s"/>
                """;
        String start = "<rdf:RDF xmlns='urn:x:' xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>\n"
                + entity.formatted("Verb", "eats") + entity.formatted("Verb", "sees")
                + "\n    <!-- Nouns -->\n";
        String cat = entity.formatted("Noun", "cat");
        String end = entity.formatted("Noun", "owl") + "</rdf:RDF>\n";
        assertThat(applied(
                        PREFIX + "INSERT DATA { :fox a :Noun . :ant a :Noun }", Compared.document(start + cat + end)))
                .isEqualTo(start + entity.formatted("Noun", "ant") + cat + entity.formatted("Noun", "fox") + end);
    }
}
