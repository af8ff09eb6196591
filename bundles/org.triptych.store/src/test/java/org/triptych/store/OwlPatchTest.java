package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Compared;
import org.triptych.diff.Comparison;
import org.triptych.diff.Corpus;
import org.triptych.diff.RandomOntology;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;

/** Patches change functional syntax, OWL/XML and Manchester syntax in place. */
class OwlPatchTest {

    private static final String PREFIXES = "PREFIX : <urn:x:> PREFIX owl: <http://www.w3.org/2002/07/owl#>"
            + " PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> ";

    static IntStream seeds() {
        return RandomOntology.seeds();
    }

    private static Patch.Result apply(String patch, RdfDocument file) throws IOException {
        return new Patch(TextFile.of(patch, "patch", null)).apply(file, file.syntax(), Progress.NONE);
    }

    private static String patched(String text, String update) throws IOException {
        Patch.Result result = apply(PREFIXES + update, Compared.document(text));
        assertThat(result.warnings()).isEmpty();
        return new String(result.bytes(), UTF_8);
    }

    /** Applies the patch between two versions, and checks that it gives the new one without a warning. */
    private static String assertPatches(RdfDocument before, RdfDocument after) throws IOException {
        Comparison comparison = new TripleDiff().compare(before, after, Progress.NONE);
        Patch.Result result = apply(Compared.report(comparison, new Report(Report.Format.SPARQL)), before);
        assertThat(result.warnings()).isEmpty();
        String text = new String(result.bytes(), UTF_8);
        assertThat(new TripleDiff()
                        .compare(Compared.document(text), after, Progress.NONE)
                        .entities())
                .isEmpty();
        return text;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ourOwnPatchAppliesAndKeepsWhatDidNotChange(int seed) throws IOException {
        RandomOntology random = new RandomOntology(seed);
        List<String> olds = random.axioms(30);
        List<String> news = random.edited(olds);
        for (Syntax syntax : RandomOntology.syntaxes()) {
            String before = RandomOntology.saved(olds, syntax);
            String after = RandomOntology.saved(news, syntax);
            String text = assertPatches(Compared.document(before), Compared.document(after));
            Set<String> unchanged = lines(before);
            unchanged.retainAll(lines(after));
            // A heading goes with the last axiom under it.
            unchanged.removeIf(line -> line.startsWith("# ") && syntax == Syntax.OWL_FUNCTIONAL);
            assertThat(lines(text)).containsAll(unchanged);
        }
    }

    private static Set<String> lines(String text) {
        return text.lines().map(line -> line.replaceFirst(" ?,?$", "")).collect(Collectors.toCollection(HashSet::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfo-core", "eco-subset"})
    void aRealPatchGivesTheTextThatProtegeSaved(String pair) throws IOException {
        RdfDocument after = RdfDocument.open(Corpus.version(pair, "new"));
        assertThat(assertPatches(RdfDocument.open(Corpus.version(pair, "old")), after))
                .isEqualTo(after.text().savedText());
    }

    @Test
    void thePatchForAFileWithRulesApplies() throws IOException {
        assertPatches(
                RdfDocument.open(Corpus.version("ro-edit", "old")), RdfDocument.open(Corpus.version("ro-edit", "new")));
    }

    @Test
    void inFunctionalSyntaxHeadingsComeGoAndFollowTheLabel() throws IOException {
        String before = """
                Prefix(:=<urn:x:>)
                Ontology(<urn:x>

                Declaration(Class(:Apple))
                Declaration(Class(:Quince))

                ############################
                #   Classes
                ############################

                # Class: :Apple (aple)

                AnnotationAssertion(rdfs:label :Apple "aple")
                SubClassOf(:Apple   :Pome) # as written

                # Class: :Quince (:Quince)

                SubClassOf(:Quince :Pome)


                )
                """;
        assertThat(patched(before, """
                        DELETE DATA { :Apple rdfs:label "aple" . :Quince rdfs:subClassOf :Pome } ;
                        INSERT DATA { :Apple rdfs:label "apple" ; rdfs:subClassOf :Tree . :Pear a owl:Class ; rdfs:label "pear" .
                            :bears a owl:TransitiveProperty . <urn:x> owl:versionIRI <urn:x:2> }""")).isEqualTo("""
                        Prefix(:=<urn:x:>)
                        Ontology(<urn:x>
                        <urn:x:2>

                        Declaration(Class(:Apple))
                        Declaration(Class(:Pear))
                        Declaration(Class(:Quince))

                        ############################
                        #   Object Properties
                        ############################

                        # Object Property: :bears (:bears)

                        TransitiveObjectProperty(:bears)


                        ############################
                        #   Classes
                        ############################

                        # Class: :Apple (apple)

                        AnnotationAssertion(rdfs:label :Apple "apple")
                        SubClassOf(:Apple   :Pome) # as written
                        SubClassOf(:Apple :Tree)

                        # Class: :Pear (pear)

                        AnnotationAssertion(rdfs:label :Pear "pear")


                        )
                        """);
    }

    @Test
    void inManchesterSyntaxCommasSectionsAndCommentsStayRight() throws IOException {
        String before = """
                Prefix: : <urn:x:>
                Ontology: <urn:x>

                # The only one so far.
                Class: Apple
                  SubClassOf: Fruit, # for sure
                    Pome
                  DisjointWith: Stone

                Class: Quince
                  SubClassOf: Pome
                """.replace("\n", "\r\n");
        assertThat(patched(before, """
                        DELETE DATA { :Apple rdfs:subClassOf :Pome ; owl:disjointWith :Stone } ;
                        INSERT DATA { :Pear a owl:Class ; rdfs:subClassOf :Pome }""")).isEqualTo("""
                        Prefix: : <urn:x:>
                        Ontology: <urn:x>

                        # The only one so far.
                        Class: Apple
                          SubClassOf: Fruit # for sure

                        Class: Pear
                          SubClassOf: Pome

                        Class: Quince
                          SubClassOf: Pome
                        """.replace("\n", "\r\n"));
    }

    @Test
    void aFrameThatThePatchDoesNotDeclareGivesAWarning() throws IOException {
        Patch.Result result = apply(
                PREFIXES + "INSERT DATA { :Pear rdfs:subClassOf :Pome }",
                Compared.document("Prefix: : <urn:x:>\nOntology: <urn:x>\n"));
        assertThat(new String(result.bytes(), UTF_8)).contains("Class: Pear");
        assertThat(result.warnings()).singleElement().asString().contains("without adding 1 statement", "<urn:x:Pear>");
    }

    @Test
    void inOwlXmlNewElementsTakeTheFilesPrefixIndentAndBase() throws IOException {
        String before = """
                <o:Ontology xmlns:o="http://www.w3.org/2002/07/owl#" xml:base="urn:x" ontologyIRI="urn:x" versionIRI='urn:x:1'>
                  <!-- kept -->
                  <o:Declaration><o:Class IRI="#A"/></o:Declaration>
                </o:Ontology>
                """;
        assertThat(
                        patched(
                                before,
                                "DELETE DATA { <urn:x> owl:versionIRI <urn:x:1> } ; INSERT DATA { <urn:x> owl:versionIRI <urn:x:2> . <urn:x#B> a owl:Class }"))
                .isEqualTo("""
                        <o:Ontology xmlns:o="http://www.w3.org/2002/07/owl#" xml:base="urn:x" ontologyIRI="urn:x" versionIRI="urn:x:2">
                          <!-- kept -->
                          <o:Declaration><o:Class IRI="#A"/></o:Declaration>
                          <o:Declaration>
                            <o:Class IRI="#B"/>
                          </o:Declaration>
                        </o:Ontology>
                        """);
    }
}
