package org.triptych.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.rdf.tools.Vocabulary;

class BadInputTest {

    private static final String OWL_ROOT = "<Ontology xmlns='" + Vocabulary.OWL + "' xml:base='urn:o'>";

    private static void assertRefused(String text, String message) {
        assertRefused(text, FailureReason.MALFORMED, message);
    }

    private static void assertTooLarge(String text, String message) {
        assertRefused(text, FailureReason.TOO_LARGE, message);
    }

    private static void assertRefused(String text, FailureReason reason, String message) {
        assertThatThrownBy(() -> Reading.of("f", text))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.failureReason()).isEqualTo(reason))
                .hasMessageMatching("f:\\d+:\\d+: .*" + message + ".*");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertRefused("Dear reader,\nthis is a letter.", "not RDF or OWL");
        assertRefused("id,name\n1,violin\n", "not RDF or OWL");
        assertRefused("<!DOCTYPE html>\n<html><body>Not found</body></html>", "HTML page");
        assertRefused("<!doctype html>\n<html lang=en><body>Not found<br></body></html>", "HTML page");
        assertRefused("<project><name>x</name></project>", "XML, but not RDF");
        assertRefused("{\"name\": \"x\"}", "JSON, but not JSON-LD");
    }

    @Test
    void errorsNameLineAndColumn() {
        assertThatThrownBy(() -> Reading.of("f", "@prefix : <urn:x:> .\n:가 :p ex:b ."))
                .hasMessage("f:2:7: the prefix 'ex:' is not declared");
        assertThatThrownBy(() -> Reading.of("f", Reading.RDF_ROOT + "\n<A>\n</B></rdf:RDF>"))
                .hasMessageStartingWith("f:3:")
                .hasMessageContaining("</A>");
        assertThatThrownBy(() -> Reading.of("f", "{\"@id\": \"urn:a\",\n  \"urn:p\" 1}"))
                .hasMessageStartingWith("f:2:11: malformed JSON");
        assertThatThrownBy(() -> Reading.of("f", "Ontology(\nSubClassOf(<urn:a>))"))
                .hasMessageStartingWith("f:2:");
        assertThatThrownBy(() -> Reading.of("f", "Ontology: <urn:o>\nClass: <urn:a>\n  SubClassOf: nothing\n"))
                .hasMessageStartingWith("f:3:");
    }

    @Test
    void entityBombsAreRefused() {
        StringBuilder nested = new StringBuilder("<!DOCTYPE r [<!ENTITY e0 'ha'>");
        for (int level = 1; level < 12; level++) {
            nested.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
        }
        assertTooLarge(nested + "]>" + Reading.RDF_ROOT + "<A><p>&e11;</p></A></rdf:RDF>", "entity bomb");
        assertTooLarge(nested + "]>" + Reading.RDF_ROOT + "<A p:q='&e11;' xmlns:p='urn:p'/></rdf:RDF>", "entity bomb");
        assertTooLarge(nested + "]>" + OWL_ROOT + "<Import>&e11;</Import></Ontology>", "entity bomb");
        assertTooLarge(nested + "<!ATTLIST A b CDATA '&e11;'>]>" + Reading.RDF_ROOT + "</rdf:RDF>", "entity bomb");
        String wide = "<!DOCTYPE r [<!ENTITY e '" + "x".repeat(100_000) + "'>]>" + Reading.RDF_ROOT;
        assertTooLarge(wide + "<A><p>&e;</p></A>".repeat(20_000) + "</rdf:RDF>", "entity bomb");
        assertTooLarge(wide + "<A><p>" + "&e;".repeat(20_000) + "</p></A></rdf:RDF>", "limit");
    }

    @Test
    void manyHonestEntitiesAreFine() throws InputException {
        String text = "<!DOCTYPE r [<!ENTITY a 'urn:x:'><!ENTITY b '&a;y'>]>" + Reading.RDF_ROOT
                + "<A rdf:about='&b;1'/>".repeat(150_000) + "</rdf:RDF>";
        assertThat(Reading.of("f", text).statements()).hasSize(150_000);
    }

    @Test
    void nothingIsFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
            for (List<String> root :
                    List.of(List.of(Reading.RDF_ROOT, "</rdf:RDF>"), List.of(OWL_ROOT, "</Ontology>"))) {
                Reading.of("f", "<!DOCTYPE r SYSTEM '" + address + "'>" + root.get(0) + root.get(1));
                assertRefused(
                        "<!DOCTYPE r [<!ENTITY e SYSTEM '" + address + "'>]>" + root.get(0) + "&e;" + root.get(1),
                        "external entity");
                assertRefused(
                        "<!DOCTYPE r [<!ENTITY % e SYSTEM '" + address + "'>%e;]>" + root.get(0) + root.get(1),
                        "external entity");
            }
            assertRefused(
                    "{\"@context\": \"" + address + "\", \"@id\": \"urn:a\"}", FailureReason.NOT_FOUND, "not fetched");
            Reading.of("f", "Ontology(<urn:o> Import(<" + address + ">))");
            Reading.of("f", "Ontology: <urn:o>\nImport: <" + address + ">\n");
            Reading.of("f", "format-version: 1.2\nimport: " + address + "\nontology: o\n");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void nestingHasALimit() {
        int deep = Limits.NESTING + 1;
        assertTooLarge("<urn:a> " + "<urn:p> [ ".repeat(deep), "nested deeper");
        assertTooLarge("<urn:a> <urn:p> " + "(".repeat(deep), "nested deeper");
        assertTooLarge(Reading.RDF_ROOT + "<A><p>".repeat(deep), "nested deeper");
        assertTooLarge("{\"urn:p\": ".repeat(deep), "nested deeper");
        assertTooLarge("Ontology(SubClassOf(<urn:a> " + "ObjectComplementOf(".repeat(deep), "nested deeper");
    }

    @Test
    void nestingUpToTheLimitAndLongListsAreRead() throws InputException {
        int deep = Limits.NESTING;
        assertThat(Reading.of("f", "<urn:a> " + "<urn:p> [ ".repeat(deep) + "]".repeat(deep) + ".")
                        .statements())
                .hasSize(deep);
        assertThat(Reading.of("f", "<urn:a> <urn:p> (" + " 1".repeat(100_000) + ").")
                        .statements())
                .hasSize(200_001);
    }

    @Test
    void aValueHasALimit() {
        String endless = "x".repeat(Limits.TOKEN_LENGTH + (1 << 20));
        assertTooLarge("<urn:a> <urn:p> \"" + endless + "\" .", "longer than the limit");
        assertTooLarge(Reading.RDF_ROOT + "<A><p>" + endless + "</p></A></rdf:RDF>", "longer than the limit");
    }

    @Test
    void aNoBreakSpaceInANameIsWarnedOf() throws InputException {
        for (String text : List.of(
                "Prefix: : <urn:x:>\nOntology:\nClass: a SubClassOf: b%s",
                "Prefix(:=<urn:x:>)\nOntology(\nSubClassOf(:a :b%s))", "[Term]\nid: X:1\nis_a: X:2%s ! b")) {
            assertThat(Reading.of("f", text.formatted("")).warnings()).isEmpty();
            assertThat(Reading.of("f", text.formatted("\u00a0")).warnings())
                    .singleElement()
                    .asString()
                    .contains("f:3", "U+00A0");
        }
    }
}
