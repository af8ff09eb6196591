package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Vocabulary;

/** The traps of going by text, one by one. */
class FastRouteTest {

    private static final String XML = "<rdf:RDF xmlns:rdf='" + Vocabulary.RDF + "' xmlns='urn:x:' xmlns:x='urn:x:'";
    private static final String END = "</rdf:RDF>";

    private static void assertDelta(String before, String after, Route route, int removed, int added)
            throws InputException {
        Comparison comparison = Compared.texts(before, after, Route.FAST);
        assertThat(comparison.route()).isEqualTo(route);
        assertThat(comparison.delta())
                .isEqualTo(Compared.texts(before, after, Route.FULL).delta());
        assertThat(comparison.delta().removed()).hasSize(removed);
        assertThat(comparison.delta().added()).hasSize(added);
    }

    @Test
    void aDroppedStatementMayStandInUnchangedText() throws InputException {
        assertDelta(
                "@prefix : <urn:x:> . :a :p 1, 2 . <urn:x:\\u0061> :p 2 .",
                "@prefix : <urn:x:> . :a :p 1 . <urn:x:\\u0061> :p 2 .",
                Route.FAST,
                0,
                0);
        String dropped = "<rdf:Description rdf:about='#a' x:p='1'/>";
        for (String other : List.of(
                "<B><q><rdf:Description rdf:about='#a'><p>1</p></rdf:Description></q></B>",
                "<B><q rdf:resource='#a' x:p='1'/></B>",
                "<rdf:Description rdf:ID='a' x:p='1'/>")) {
            assertDelta(XML + ">" + dropped + other + END, XML + ">" + other + END, Route.FAST, 0, 0);
        }
    }

    @Test
    void aChangedPrefixOrEntityWidensTheParsedText() throws InputException {
        assertDelta(
                "@prefix a: <urn:1:> . a:s <urn:p> 1 . <urn:s> <urn:p> 1 .",
                "@prefix a: <urn:2:> . a:s <urn:p> 1 . <urn:s> <urn:p> 1 .",
                Route.FAST,
                1,
                1);
        String body = "'><!ENTITY f '&e;/'>]>" + XML + "><A rdf:about='&f;a'/>" + END;
        assertDelta("<!DOCTYPE r [<!ENTITY e 'urn:1" + body, "<!DOCTYPE r [<!ENTITY e 'urn:2" + body, Route.FAST, 1, 1);
    }

    @Test
    void aPrefixThatIsGoneButStillUsedIsAnError() {
        assertThatThrownBy(() -> Compared.texts("@prefix a: <urn:1:> . a:s <urn:p> 1 .", "a:s <urn:p> 1 .", Route.FAST))
                .hasMessageContaining("not declared");
    }

    @Test
    void whatChangesAllTextTakesTheFullRoute() throws InputException {
        assertDelta("@base <urn:1/> . <s> <urn:p> 1 .", "@base <urn:2/> . <s> <urn:p> 1 .", Route.FULL, 1, 1);
        String body = "><rdf:Description rdf:about='urn:a' x:p='text'/>" + END;
        assertDelta(XML + " xml:lang='en'" + body, XML + " xml:lang='fr'" + body, Route.FULL, 1, 1);
        assertDelta(
                "<!DOCTYPE r [<!ATTLIST rdf:Description x:q CDATA '1'>]>" + XML + body, XML + body, Route.FULL, 1, 0);
        assertDelta(
                "@prefix : <urn:1:> . :s :p 1 . @prefix : <urn:2:> . :s :p 2 .",
                "@prefix : <urn:1:> . :s :p 2 . @prefix : <urn:2:> . :s :p 1 .",
                Route.FULL,
                2,
                2);
    }

    @Test
    void equalTextMeansSomethingElseAfterRenumbering() throws InputException {
        String nodes = " _:x <urn:v> 1 . _:y <urn:v> 2 .";
        assertDelta(
                "<urn:a> <urn:p> _:x . <urn:b> <urn:p> _:y ." + nodes,
                "<urn:a> <urn:p> _:y . <urn:b> <urn:p> _:x ." + nodes,
                Route.FAST,
                2,
                2);
        assertDelta("_:x <urn:p> 1 . _:x <urn:p> 2 .", "_:x <urn:p> 1 . _:y <urn:p> 2 .", Route.FAST, 1, 1);
    }

    @Test
    void whatOnlyLooksLikeALabelIsText() throws InputException {
        String literal = XML + "><A rdf:about='urn:a'><p rdf:parseType='Literal'><b rdf:nodeID='%s'/></p></A>" + END;
        assertDelta(literal.formatted("m"), literal.formatted("n"), Route.FAST, 1, 1);
        String foreign = XML + "><A rdf:about='urn:a' x:nodeID='%s'/>" + END;
        assertDelta(foreign.formatted("m"), foreign.formatted("n"), Route.FULL, 1, 1);
        assertDelta("@prefix : <urn:x:> . :s :p :a_:m .", "@prefix : <urn:x:> . :s :p :a_:n .", Route.FAST, 1, 1);
    }

    @Test
    void aMalformedIriIsWarnedOfInUnchangedText() throws InputException {
        String text = XML + ">\n<A rdf:about='urn:a'><p rdf:resource='urn:a b'/></A>" + END;
        assertThat(Compared.texts(text, text, Route.FAST).warnings())
                .singleElement()
                .extracting(Problem::line)
                .isEqualTo(2);
    }

    @Test
    void cancellingStopsBothRoutes() throws InputException {
        RdfDocument document = Compared.document("<urn:a> <urn:p> 1 .\n".repeat(50_000));
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        for (Route route : Route.values()) {
            assertThatThrownBy(() -> new TripleDiff().prefer(route).compare(document, document, cancelled))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
