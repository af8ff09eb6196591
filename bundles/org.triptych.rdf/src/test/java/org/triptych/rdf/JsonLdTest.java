package org.triptych.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.rdf.tools.Vocabulary;

class JsonLdTest {

    private static final String XSD = "^^<" + Vocabulary.XSD;

    /** Single quotes stand for double ones. */
    private static Reading read(String text) throws InputException {
        return Reading.of("f.jsonld", text.replace('\'', '"'));
    }

    private static List<String> lines(Reading reading) {
        return reading.statements().stream()
                .map(each -> each.line() + " " + each)
                .toList();
    }

    @Test
    void eachStatementHasTheLineOfItsValue() throws InputException {
        Reading reading = read("""
                {'@context': {'@vocab': 'urn:', 'ignored': null}, '@id': 'urn:g', '@graph': [
                  {'@type': 'T', 'ignored': 1, 'none': null, '@index': 'i',
                   'p': [1,
                     {'@language': 'ar', '@direction': 'rtl',
                      '@value': 'x'}],
                   '@reverse': {'q': {
                     '@id': 'urn:b'}},
                   '@id': 'urn:a'}]}""");
        assertThat(lines(reading))
                .containsExactly(
                        "2 <urn:a> " + Vocabulary.TYPE + " <urn:T> <urn:g> .",
                        "3 <urn:a> <urn:p> \"1\"" + XSD + "integer> <urn:g> .",
                        "5 <urn:a> <urn:p> \"x\"@ar--rtl <urn:g> .",
                        "7 <urn:b> <urn:q> <urn:a> <urn:g> .");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'urn:p': {'@value': 'x', '@language': 'en_US'}         | 1 | malformed language tag 'en_US'
            'urn:p': {'@id': 'urn:a b'}                            | 1 | malformed IRI <urn:a b>
            'urn:p q': 1                                           | 1 | malformed IRI <urn:p q>
            'urn:p': {'@value': 'x', '@direction': 'rtl'}          | 1 | the direction rtl is left out
            'urn:p': 1, 'urn:p': 2                                 | 1 | comes again on line 2
            'urn:p': {'@value': 'x', 'lang': 'en'}                 | 1 | "lang" is not in the context
            'urn:p': {'@value': 1.00000000000000000001, '@type': '@json'} | 1 | is rounded
            'name': 'x'                                            | 0 | "name" is not in the context
            '@tpye': 'urn:T'                                       | 0 | "@tpye" is no keyword
            '@vocab': 'urn:'                                       | 0 | means nothing in a node object
            '_:p': 1                                               | 0 | is a blank node
            'a b:c': 1                                             | 0 | is no absolute IRI
            'urn:p': {'@language': 'en'}                           | 0 | has no @value
            'urn:p': {'@id': '@me'}                                | 0 | expands to no absolute IRI
            '@context': {'@base': null}, '@type': 'T'              | 0 | expands to no absolute IRI
            '@context': {'@foo': 'urn:foo'}                        | 0 | is ignored
            '@graph': ['stray']                                    | 0 | belongs to no property
            """)
    void whatIsMalformedOrLeftOutIsWarnedOfWithItsLine(String entries, int kept, String warning) throws InputException {
        Reading reading = read("{'@id': 'urn:s', 'urn:sound': true,\n" + entries + "}");
        assertThat(reading.statements()).hasSize(1 + kept);
        assertThat(reading.warnings())
                .singleElement()
                .asString()
                .startsWith("f.jsonld:2: ")
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "5.0, 5, integer",
        "-1.50, -1.5E0, double",
        "1e21, 1.0E21, double",
        "0.1234567890123456789, 1.234567890123456789E-1, double"
    })
    void numbersTakeTheirCanonicalFormAndKeepAllDigits(String written, String text, String type) throws InputException {
        assertThat(read("{'@id': 'urn:s', 'urn:p': " + written + "}")
                        .statements()
                        .get(0)
                        .object())
                .isEqualTo(Literal.typed(text, new Iri(Vocabulary.XSD + type)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@id': 'm', '@container': '@id'}                       | {'urn:b': {}}       | <urn:s> <urn:m> <urn:b> .
            {'@id': 'm', '@container': '@type'}                     | {'T': 'urn:b'}      | #type> <urn:T> .
            {'@id': 'm', '@container': '@index'}                    | {'i': 'x'}          | <urn:s> <urn:m> "x" .
            {'@id': 'm', '@container': '@index', '@index': 'k'}     | {'i': {'@id': 'urn:b'}} | <urn:b> <urn:k> "i" .
            {'@id': 'm', '@container': '@graph'}                    | {'@id': 'urn:b', 'p': 'x'} | <urn:b> <urn:p> "x" _:anon-1 .
            {'@id': 'm', '@container': '@list'}                     | [[]]                | #first> <http://www.w3.org/1999/02/22-rdf-syntax-ns#nil> .
            {'@id': 'm', '@type': '@json'}                          | {'b': 1e30, 'a': [0.50]} | "{\\"a\\":[0.5],\\"b\\":1e+30}"
            {'@id': 'm', '@context': {'@vocab': 'urn:in:'}}         | {'p': 'x'}          | <urn:in:p> "x" .
            {'@id': 'm', '@type': '@vocab'}                         | 'T'                 | <urn:s> <urn:m> <urn:T> .
            '@nest'                                                 | {'p': 'x'}          | <urn:s> <urn:p> "x" .
            '@included'                                             | {'@id': 'urn:b', 'p': 'x'} | <urn:b> <urn:p> "x" .
            """)
    void aTermsDefinitionShapesItsValues(String definition, String value, String statement) throws InputException {
        Reading reading =
                read("{'@context': {'@vocab': 'urn:', 't': " + definition + "}, '@id': 'urn:s', 't': " + value + "}");
        assertThat(lines(reading)).anyMatch(line -> line.contains(statement));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void theContextOfATypeEndsAtTheNextNode() throws InputException {
        assertThat(
                        read("{'@context': {'@vocab': 'urn:', 'T': {'@context': {'p': 'urn:typed'}}}, '@type': 'T', 'p': {'p': 1}}")
                                .statements())
                .extracting(statement -> statement.predicate().localName())
                .containsExactly("type", "typed", "p");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@id': 5}                                         | 2:2: invalid JSON-LD: "@id" must be a string
            {'@context': {'a': 'b:x', 'b': 'a:x'}}             | 2:15: invalid JSON-LD: "a" is defined by way of itself
            {'@context': [{'@protected': true, 'a': 'urn:a'}, {'a': 'urn:b'}]} | 2:52: invalid JSON-LD: "a" is a protected term
            {'urn:p': {'@value': 1, 'urn:q': 2}}               | 2:25: invalid JSON-LD: "urn:q" cannot stand beside @value
            {'urn:p': [1,]}                                    | 2:14: malformed JSON: expected a value
            {'urn:p': 01}                                      | 2:11: malformed JSON
            {'urn:p': '\\ud800'}                               | 2:11: malformed JSON: an escape is half
            {'urn:p': {'urn:q': 1}                             | 3:1: malformed JSON: expected ',' or '}'
            """)
    void anErrorHasItsPlace(String member, String message) {
        assertThatThrownBy(() -> read("[\n" + member + "\n]")).hasMessageStartingWith("f.jsonld:" + message);
    }

    private static Reading beside(Path folder, String context) throws IOException {
        String text = "{'@context': " + context + ", '@id': 'urn:s', 'p': 1}";
        return Reading.of(RdfDocument.open(Files.writeString(folder.resolve("f.jsonld"), text.replace('\'', '"'))));
    }

    private static void saveContext(Path file, String context) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, ("{'@context': " + context + "}").replace('\'', '"'));
    }

    @Test
    void contextsWhoseAddressesEndAlikeAreKeptApart(@TempDir Path folder) throws IOException {
        String one = "'https://example.invalid/v1/terms.jsonld'";
        String two = "'https://example.invalid/v2/terms.jsonld'";
        saveContext(folder.resolve("terms.jsonld"), "{'p': 'urn:one'}");
        assertThat(beside(folder, one).warnings())
                .singleElement()
                .asString()
                .contains("rename it to example.invalid_v1_terms.jsonld");
        assertThatThrownBy(() -> beside(folder, "[" + one + ", " + two + "]"))
                .hasMessageContaining("terms.jsonld cannot be both");
        saveContext(folder.resolve("example.invalid_v2_terms.jsonld"), "{'p': 'urn:two'}");
        assertThat(lines(beside(folder, two))).singleElement().asString().contains("<urn:two>");
        assertThat(beside(folder, two).warnings()).isEmpty();
    }

    @Test
    void aRelativeAddressIsAPathFromTheFileThatHasIt(@TempDir Path folder) throws IOException {
        saveContext(folder.resolve("terms.jsonld"), "{'p': 'urn:outer'}");
        saveContext(folder.resolve("v2/all.jsonld"), "'terms.jsonld'");
        saveContext(folder.resolve("v2/terms.jsonld"), "{'p': 'urn:inner'}");
        assertThat(lines(beside(folder, "'v2/all.jsonld'")))
                .singleElement()
                .asString()
                .contains("<urn:inner>");
        saveContext(folder.resolve("v2/terms.jsonld"), "'all.jsonld'");
        assertThatThrownBy(() -> beside(folder, "'v2/all.jsonld'")).hasMessageContaining("without end");
    }
}
