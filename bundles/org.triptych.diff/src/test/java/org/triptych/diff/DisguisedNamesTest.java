package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast route finds the uses of a removed entity in text that it has not parsed, however the name is written there. */
class DisguisedNamesTest {

    private static final String RDF_XML = """
            <!DOCTYPE rdf:RDF [<!ENTITY whole "urn:x/%1$s"><!ENTITY half "urn:x/%2$s">]>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:v="urn:v:">
            <rdf:Description rdf:about="urn:x/user"><v:p rdf:resource="%3$s"/></rdf:Description>
            %4$s
            </rdf:RDF>
            """;

    private static void assertStillUsed(String before, String after) throws IOException {
        Comparison comparison = Compared.texts(before, after, Route.FAST);
        assertThat(comparison.route()).isEqualTo(Route.FAST);
        assertThat(Compared.text(comparison)).contains("<urn:x/gone>: removed, but still used by <urn:x/user>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"urn:x/&#103;one", "urn:x/go&#x6E;e", "urn:x&#47;gone", "&whole;", "&half;ne"})
    void inRdfXml(String name) throws IOException {
        String whole = name.contains("whole") ? "gone" : "";
        String half = name.contains("half") ? "go" : "";
        String definition = "<rdf:Description rdf:about='urn:x/gone' v:q='a'/>";
        assertStillUsed(RDF_XML.formatted(whole, half, name, definition), RDF_XML.formatted(whole, half, name, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"urn:x/\\u0067one", "urn:x/gon\\U00000065", "urn:x\\u002Fgone"})
    void inTurtle(String name) throws IOException {
        String use = "@prefix v: <urn:v:> .\n<urn:x/user> v:p <" + name + "> .\n";
        assertStillUsed(use + "<urn:x/gone> v:q 'a' .\n", use);
    }
}
