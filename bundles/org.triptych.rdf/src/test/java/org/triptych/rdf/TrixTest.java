package org.triptych.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.rdf.tools.text.RdfWriter;

class TrixTest {

    private static final String START = "<triple><uri>urn:s</uri><uri>urn:p</uri>";

    private static Reading read(String graphs) throws InputException {
        return Reading.of(
                "f", "<trix xmlns='http://www.w3.org/2004/03/trix/trix-1/' xmlns:x='urn:x:'>\n" + graphs + "</trix>");
    }

    @Test
    void graphsAndEveryKindOfTermAreReadAndWritten() throws IOException {
        Reading reading = read("""
                <graph xml:base='http://example.org/'><uri>g</uri>
                  <triple><id>b1</id><qname>x:p</qname>
                    <plainLiteral xml:lang='en'> a <!-- no text --><![CDATA[<b>]]>&#13;</plainLiteral></triple>
                </graph>
                <graph><triple><uri> urn:s </uri><uri>urn:p</uri><typedLiteral datatype='urn:t'/></triple></graph>
                <graph><id>b1</id><triple><uri>urn:s</uri><uri>urn:p</uri><id>b1</id></triple></graph>
                """);
        assertThat(reading.syntax()).isEqualTo(Syntax.TRIX);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.statements())
                .extracting(each -> each.line() + " " + each)
                .containsExactly(
                        "4 _:b1 <urn:x:p> \" a <b>\\r\"@en <http://example.org/g> .",
                        "6 <urn:s> <urn:p> \"\"^^<urn:t> .",
                        "7 <urn:s> <urn:p> _:b1 _:b1 .");
        StringWriter written = new StringWriter();
        RdfWriter.write(reading.statements(), Map.of(), Syntax.TRIX, written);
        assertThat(Reading.of("f", written.toString()).statements()).isEqualTo(reading.statements());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <plainLiteral xml:lang='en_US'/>                | malformed language tag 'en_US'
            <plainLiteral lang='en'/>                       | the attribute 'lang' means nothing here
            <plainLiteral datatype='urn:t'/>                | the attribute 'datatype' means nothing here
            <typedLiteral datatype='urn:t' xml:lang='en'/>  | a typed literal has no language
            <uri>urn:a b</uri>                              | malformed IRI
            """)
    void doubtsAreWarnedOf(String object, String warning) throws InputException {
        Reading reading = read("<graph>" + START + object + "</triple></graph>");
        assertThat(reading.statements()).hasSize(1);
        assertThat(reading.warnings()).singleElement().asString().startsWith("f:2: " + warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </triple>                                        | this triple has no object
            <id>a</id><id>b</id></triple>                    | expected the end of the triple
            <typedLiteral/></triple>                         | with a datatype
            <plainLiteral><b/></plainLiteral></triple>       | with any markup escaped
            <x:uri/></triple>                                | from another namespace
            <qname>y:a</qname></triple>                      | has no declared prefix
            stray</triple>                                   | TriX has no text here
            <id>a</id></triple><uri>urn:g</uri>              | expected <triple>
            """)
    void nothingIsSkipped(String rest, String error) {
        assertThatThrownBy(() -> read("<graph>" + START + rest + "</graph>"))
                .hasMessageStartingWith("f:2:")
                .hasMessageContaining(error);
    }
}
