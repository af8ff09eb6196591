package org.triptych.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.tools.Vocabulary;

/** RDF 1.2 is read with its lines, what is wrong with it is said, and N3 is named. */
class Rdf12ReadingTest {

    private static final String PREFIX = "@prefix : <urn:x:> .\n";
    private static final String ITS = "xmlns:its='http://www.w3.org/2005/11/its'";

    private static String xml(String rootAttributes, String properties) {
        return Reading.RDF_ROOT.replace(">", " " + rootAttributes + ">") + "<rdf:Description rdf:about='urn:x:s'>\n"
                + properties + "</rdf:Description></rdf:RDF>";
    }

    @Test
    void turtleAndRdfXmlSayTheSameOnTheSameLines() throws InputException {
        Reading turtle = Reading.of("f", PREFIX + """
                :s :p "a"@he--rtl ~ :r ;
                   :q <<( :a :b :c )>> .
                """);
        Reading xml = Reading.of("f", xml("rdf:version='1.2' " + ITS, """
                <p xml:lang='he' its:dir='rtl' rdf:annotation='urn:x:r'>a</p>
                <q rdf:parseType='Triple'><rdf:Description rdf:about='urn:x:a'><b rdf:resource='urn:x:c'/></rdf:Description></q>
                """));
        for (Reading reading : List.of(turtle, xml)) {
            assertThat(reading.warnings()).isEmpty();
            assertThat(reading.statements().stream().map(statement -> statement.line() + " " + statement))
                    .containsExactly(
                            "2 <urn:x:s> <urn:x:p> \"a\"@he--rtl .",
                            "2 <urn:x:r> " + Vocabulary.REIFIES + " <<( <urn:x:s> <urn:x:p> \"a\"@he--rtl )>> .",
                            "3 <urn:x:s> <urn:x:q> <<( <urn:x:a> <urn:x:b> <urn:x:c> )>> .");
        }
        Literal text = (Literal) xml.statements().get(0).object();
        assertThat(List.of(text.languageTag(), text.direction(), text.datatype()))
                .containsExactly("he", "rtl", Vocabulary.DIR_LANG_STRING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            N_TRIPLES = <urn:s> <urn:p> <<( _:a <urn:p> <<(<urn:s> <urn:p> _:b)>> )>> .
            N_QUADS   = <urn:s> <urn:p> <<( _:a <urn:p> "x"@en--ltr )>> <urn:g> .
            TURTLE    = <urn:s> <urn:p> <urn:o> {| <urn:q> 1 |} .
            TRIG      = <urn:g> { << <urn:s> <urn:p> <urn:o> >> }
            """)
    void theSyntaxIsToldByTheContent(Syntax syntax, String line) throws InputException {
        assertThat(Reading.of("f", "VERSION \"1.2\"\n" + line + "\n").syntax()).isEqualTo(syntax);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            <<( :a :b :c )>> :p :o .     = f:2:1: a triple term can only be an object
            :s :p <<( :a :b :c >> .      = f:2:20: expected ')>>'
            :s :p :o {| :q 1 .           = f:2:18: expected ',', ';' or '|}'
            :s :p "x"@en--up .           = f:2:13: a base direction is --ltr or --rtl
            :s :p ( :a {| :q 1 |} ) .    = f:2:12: expected a value
            """)
    void anErrorHasItsPlace(String text, String message) {
        assertThatThrownBy(() -> Reading.of("f", PREFIX + text)).hasMessageStartingWith(message);
    }

    @Test
    void endlessTripleTermsAreRefused() {
        assertThatThrownBy(() -> Reading.of("f", PREFIX + ":s :p " + "<<( :s :p ".repeat(100_000)))
                .hasMessageContaining("nested deeper than the limit");
        assertThatThrownBy(() -> Reading.of(
                        "f", xml("rdf:version='1.2'", "<p rdf:parseType='Triple'><rdf:Description>".repeat(200))))
                .hasMessageContaining("nested deeper than the limit");
    }

    @Test
    void whatRdfXmlLeavesOutWithoutItsVersionIsSaid() throws InputException {
        Reading reading = Reading.of("f", xml(ITS, """
                <p xml:lang='he' its:dir='rtl'>a</p>
                <q rdf:parseType='Triple'><rdf:Description><b>c</b></rdf:Description></q>
                """));
        assertThat(reading.statements()).singleElement().hasToString("<urn:x:s> <urn:x:p> \"a\"@he .");
        assertThat(reading.warnings()).extracting(Problem::line).containsExactly(2, 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":a = :b .", "{ ?x a :Cat } => { ?x a :Pet } .", "{ :a :b :c } => { :a :b :d } .",
                        ":a :says { :b :c :d } .",
                "@forAll :x .", ":a is :parent of :b .", ":a!:mother :age 50 .", ":a <= :b ."
            })
    void n3IsNamed(String text) {
        assertThatThrownBy(() -> Reading.of("f", PREFIX + text))
                .hasMessageStartingWith("f:2:")
                .hasMessageContaining("N3");
    }

    @ParameterizedTest
    @ValueSource(strings = {":a :b .", ":a :b :c :d .", ":a :b 'c'^:d .", ":g { :a :b :c } ."})
    void brokenTurtleIsNotCalledN3(String text) {
        assertThatThrownBy(() -> Reading.of("f", PREFIX + text)).hasMessageNotContaining("N3");
    }
}
