package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Vocabulary;

/** The merged text, byte for byte. A template holds all versions: {@code «ours»} and {@code ‹theirs›} add, and {@code ⟦⟧} and {@code ⟨⟩} remove. */
class MergeTextTest {
    private static final String XML = """
        <?xml version="1.0"?>
        <!DOCTYPE rdf:RDF [
            <!ENTITY ex "urn:x:" >‹
            <!ENTITY more "urn:more:" >›
        ]>
        <rdf:RDF xmlns="urn:x:"
             xmlns:owl="http://www.w3.org/2002/07/owl#"‹
             xmlns:dc="http://purl.org/dc/terms/"›
             xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">

            <!-- // Classes -->‹

            <!-- urn:x:Ant -->
            <owl:Class rdf:about="&ex;Ant">
                <dc:source rdf:resource="&more;book"/>
            </owl:Class>›«

            <!-- urn:x:Bee -->
            <owl:Class rdf:about="&ex;Bee"/>»

            <!-- urn:x:Cat -->
            <owl:Class   rdf:about='&ex;Cat' >
                <name>⟦cat⟧«café»</name>‹
                <!-- Checked. -->›
                <legs>⟨3⟩‹4›</legs>
                <kinds rdf:parseType="Collection">«
                    <rdf:Description rdf:about="&ex;First"/>»
                    <!-- In a list. -->
                    <rdf:Description rdf:about="&ex;Middle"/>‹
                    <owl:Class rdf:about="&ex;Last"/>›
                </kinds>
                <home rdf:parseType="Resource">
                    <town>⟦A⟧«B»</town>
                    <note rdf:parseType="Literal"><b xmlns="">a > b</b></note>
                    <street>⟨<![CDATA[C]]>⟩‹D›</street>
                </home>
            </owl:Class>⟨

            <!-- urn:x:Dog -->
            <owl:Class rdf:about="&ex;Dog"/>⟩

            <owl:⟨Object⟩‹Annotation›Property rdf:about="&ex;p">
                <name>p</name>«
                <name>q</name>»
            </owl:⟨Object⟩‹Annotation›Property>
        </rdf:RDF>

        <!-- Saved by version ⟨1⟩‹2› -->
        """;
    private static final String TURTLE = """
        # Line ⟦one⟧«1»
        # Line ⟨two⟩‹2›
        @prefix : <urn:x:> .«
        @prefix mine: <urn:mine:> .»‹
        PREFIX yours: <urn:yours:>›

        ######
        # Classes
        ######«

        :Ant a mine:Class .»‹

        ######
        # Insects
        ######

        :Bee a yours:Class ;
          :sound 'buzz' .›

        :Cat   :name ⟦"cat"⟧«'''café'''»@en-GB ; # Stays.
          :parent :A ,«
            :B ,»‹
            :C ,›
            :D ;⟨
          :gone 1 ;⟩
          :home [ :town ⟦1⟧«2» ; :street ⟨1.0⟩‹2e0› ] ;
          :kinds ( «:First »:Middle # In a list.
                   :Next⟨ :Last⟩ ) ;
          :last 1« ;
          :mine 1»‹ ;
          :yours 1› .

        :Dog
          :a 1 ;‹
          :b 2 ;›
        .
        """;
    private static final String TRIPLES = """
        <urn:a> <urn:p> "⟦1⟧«café»" .
        <urn:a> <urn:q> "⟨1⟩‹2›" . # Stays.«
        <urn:b> <urn:p> _:n1 .»‹
        # Theirs.
        <urn:c>  <urn:p>  _:n2 .›
        <urn:d> <urn:p> <urn:o> .⟨
        <urn:e> <urn:p> <urn:o> .⟩
        """;
    private static final String FUNCTIONAL = """
        Prefix(:=<urn:x:>)‹
        Prefix(dc:=<http://purl.org/dc/terms/>)›

        Ontology(<urn:x>
        <urn:x:⟨1⟩‹2›>‹
        Import(<urn:other>)›«
        Annotation(rdfs:comment "café")»

        Declaration(Class(:A))«
        Declaration(Class(:B))»‹
        Declaration(Class(:C))›
        ############################
        #   Classes
        ############################

        # Class: :A (⟦a⟧«the a»)

        AnnotationAssertion(rdfs:label   :A "⟦a⟧«the a»"@en)
        AnnotationAssertion(Annotation(:ref "1")« Annotation(:ref "2")» rdfs:comment :A "⟨old⟩‹new \\"text\\"›")
        EquivalentClasses(:A ObjectUnionOf(:U :V« :W»‹ :X›))⟨
        SubClassOf(:A :Gone)⟩«

        # Class: :B (b)

        SubClassOf(:B ObjectSomeValuesFrom(:p :A))»‹

        # Class: :C (c)

        AnnotationAssertion(dc:source :C _:genid1)
        AnnotationAssertion(rdfs:label _:genid1 "book")›

        )
        """;

    private static String version(String template, boolean ours, boolean theirs) {
        return edited(edited(template, "«([^»]*)»", "⟦([^⟧]*)⟧", ours), "‹([^›]*)›", "⟨([^⟩]*)⟩", theirs);
    }

    private static String edited(String template, String added, String removed, boolean isEdited) {
        if (isEdited) {
            return template.replaceAll(added, "$1").replaceAll(removed, "");
        }
        return template.replaceAll(added, "").replaceAll(removed, "$1");
    }

    static Stream<Named<String>> templates() {
        return Stream.of(
                Named.of("RDF/XML", XML),
                Named.of("Turtle", TURTLE),
                Named.of("N-Triples", TRIPLES),
                Named.of("functional", FUNCTIONAL));
    }

    @ParameterizedTest
    @MethodSource("templates")
    void eachSideKeepsItsTextAndItsComments(String template) throws IOException {
        Merged merged = Merged.of(
                version(template, false, false), version(template, true, false), version(template, false, true));
        assertThat(merged.clean()).isEqualTo(version(template, true, true));
        assertThat(merged.result(null).warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void theResultIsSavedAsOursWas(String template) throws IOException {
        List<Function<String, byte[]>> forms = List.of(
                text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text -> text.replace('\n', '\r').getBytes(UTF_8));
        for (Function<String, byte[]> form : forms) {
            assertThat(merge(
                            version(template, false, false),
                            form.apply(version(template, true, false)),
                            version(template, false, true)))
                    .isEqualTo(form.apply(version(template, true, true)));
            assertThat(merge(
                            version(template, false, false),
                            form.apply(version(template, false, false)),
                            version(template, false, true)))
                    .isEqualTo(form.apply(version(template, false, true)));
        }
    }

    private static byte[] merge(String base, byte[] ours, String theirs) throws IOException {
        RdfDocument saved =
                new RdfDocument(TextFile.read(new ByteArrayInputStream(ours), "ours", null), RdfDocument.DEFAULT_BASE);
        return Merge.of(Compared.document(base), saved, Compared.document(theirs), Progress.NONE)
                .result(Map.of(), Progress.NONE)
                .bytes();
    }

    @Test
    void mixedLineEndsAndLegacyEncodingsSurvive() throws IOException {
        String start = "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<rdf:RDF xmlns:rdf='" + Vocabulary.RDF
                + "' xmlns='urn:x:'>\n<A rdf:about='urn:a'>\n";
        String end = "</A>\r\n</rdf:RDF>\n";
        byte[] merged = merge(
                start + "<p>1</p>\n" + end,
                (start + "<p>é</p>\n" + end).getBytes(StandardCharsets.ISO_8859_1),
                start + "<p>1</p>\n<q>가</q>\n" + end);
        assertThat(new String(merged, StandardCharsets.ISO_8859_1))
                .isEqualTo(start + "<p>é</p>\n<q>&#44032;</q>\n" + end);
    }

    @Test
    void aLabelThatBothSidesTookIsGivenOnce() throws IOException {
        assertThat(Merged.of("", "<urn:a> <urn:p> _:genid1 .\n", "<urn:b> <urn:p> _:genid1 .\n")
                        .clean())
                .isEqualTo("<urn:a> <urn:p> _:genid1 .\n<urn:b> <urn:p> _:genid2 .\n");
    }

    @Test
    void aPrefixThatMeansTwoThingsIsNotMisread() throws IOException {
        assertThat(Merged.of(
                                "@prefix : <urn:x:> .\n",
                                "@prefix : <urn:x:> .\n@prefix n: <urn:1:> .\n:a :p n:v .\n",
                                "@prefix : <urn:x:> .\n@prefix n: <urn:2:> .\n:b :p n:v .\n")
                        .clean())
                .isEqualTo("@prefix : <urn:x:> .\n@prefix n: <urn:1:> .\n:a :p n:v .\n:b :p <urn:2:v> .\n");
    }

    @Test
    void aCommentWithoutAPlaceGivesAWarning() throws IOException {
        Merged merged =
                Merged.turtle(":a :p 1 .\n:b :p 1 .\n", ":b :p 1 .\n", ":a # Keep this?\n  :p 1 .\n:b :p 2 .\n");
        assertThat(merged.result(null).warnings())
                .singleElement()
                .asString()
                .contains("no place for this new comment: # Keep this?");
    }

    @Test
    void functionalSyntaxConflictsReadAsManchester() throws IOException {
        String text =
                "Prefix(:=<urn:x:>)\nOntology(<urn:x> <urn:x:%s>\nAnnotationAssertion(rdfs:label :p \"part of\")\nSubClassOf(:A ObjectSomeValuesFrom(:p :%<s))\n)";
        Merged merged = Merged.of(text.formatted("B"), text.formatted("C"), text.formatted("D"));
        assertThat(merged.reasons())
                .containsExactly(
                        "<urn:x>: owl:versionIRI was changed in two ways", ":A: SubClassOf was changed in two ways");
        assertThat(merged.merge().conflicts().get(1).ours().values()).containsExactly("SubClassOf: 'part of' some :C");
        assertThat(merged.text(Resolution.THEIRS)).isEqualTo(text.formatted("D"));
        assertThat(merged.result(Resolution.BOTH).open())
                .containsExactly(merged.merge().conflicts().get(0));
    }
}
