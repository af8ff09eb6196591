package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonLdMergeTest {

    private static final String BASE = """
            {
              "@context": {
                "ex": "http://example.org/"
              },
              "@graph": [
                {
                  "@id": "ex:cello",
                  "ex:kin": {
                    "@id": "ex:viola"
                  },
                  "ex:name": "cello",
                  "ex:strings": 4
                },
                {
                  "@id": "ex:viola",
                  "ex:name":   "viola",
                  "ex:size": 1.50
                }
              ]
            }
            """;

    private static String ourEdit(String text) {
        return text.replace("1.50", "1.60");
    }

    /** The merge must give what their author would have saved. */
    private static void assertMergesAsWritten(String base, String theirs) throws IOException {
        assertThat(Merged.of(base, ourEdit(base), theirs).clean()).isEqualTo(ourEdit(theirs));
    }

    @Test
    void aSecondValueMakesAnArrayAndItsRemovalUndoesThat() throws IOException {
        String two = BASE.replace("""
                {
                        "@id": "ex:viola"
                      },""", """
                [
                        {
                          "@id": "ex:viola"
                        },
                        {
                          "@id": "ex:violin"
                        }
                      ],""");
        assertThat(two).isNotEqualTo(BASE);
        assertMergesAsWritten(BASE, two);
        assertMergesAsWritten(two, BASE);
    }

    @Test
    void newKeysAndMembersGoToTheirSortedPlacesWithTheirPrefix() throws IOException {
        String theirs = BASE.replace("org/\"", "org/\",\n    \"mo\": \"http://example.org/music#\"")
                .replace("\"ex:strings\": 4\n    },", """
                        "ex:old": true,
                              "ex:strings": 5,
                              "mo:clef": "bass"
                            },
                            { "@id": "ex:harp", "mo:range": 6.50 },""");
        assertMergesAsWritten(BASE, theirs);
        assertMergesAsWritten(BASE.replace("\n", "\r\n"), theirs.replace("\n", "\r\n"));
        assertMergesAsWritten(theirs, BASE);
    }

    @Test
    void theirNewNamespaceChangesTheContextAlone() throws IOException {
        String ours = BASE.replace("\"ex:name\":   ", "\"ex:name\": ");
        assertThat(Merged.of(BASE, ours, BASE.replace("example.org", "example.com"))
                        .clean())
                .isEqualTo(ours.replace("example.org", "example.com"));
    }

    @Test
    void aNewKeyGoesWhereOtherObjectsHaveIt() throws IOException {
        String base =
                "[{\"@id\": \"urn:a\", \"urn:z\": 1, \"urn:m\": 1, \"urn:size\": 1.50}, {\"@id\": \"urn:b\", \"urn:m\": 2}]";
        assertMergesAsWritten(base, base.replace("\"urn:m\": 2", "\"@type\": \"urn:T\", \"urn:z\": 2, \"urn:m\": 2"));
    }

    @Test
    void theirEntryThatStatesNothingIsNotLostInSilence() throws IOException {
        String theirs = BASE.replace("\"ex:strings\"", "\"todo\": \"check\", \"ex:strings\"");
        assertThat(Merged.of(BASE, ourEdit(BASE), theirs).result(null).warnings())
                .anyMatch(warning -> warning.message().contains("\"todo\": \"check\""));
    }

    @Test
    void aConflictStandsBetweenMarkers() throws IOException {
        Merged merged =
                Merged.of(BASE, BASE.replace("\"cello\"", "\"Cello\""), BASE.replace("\"cello\"", "\"violoncello\""));
        assertThat(merged.text(null))
                .containsPattern(
                        "<<<<<<<.*\n +\"ex:name\": \"Cello\",\n(?s:.*)=======\n +\"ex:name\": \"violoncello\",\n>>>>>>>");
        assertThat(merged.text(Resolution.THEIRS)).isEqualTo(BASE.replace("\"cello\"", "\"violoncello\""));
    }

    @Test
    void aLoneNodeTakesNewNodesOnlyWhereItRefersToThem() throws IOException {
        String base = "{\"@id\": \"urn:a\", \"urn:size\": 1.50}";
        assertMergesAsWritten(base, base.replace("}", ", \"urn:kin\": {\"@id\": \"urn:b\", \"urn:size\": 2}}"));
        assertThatThrownBy(() -> Merged.of(base, ourEdit(base), "[" + base + ", {\"@id\": \"urn:b\", \"urn:size\": 2}]")
                        .clean())
                .hasMessageContaining("in place");
    }
}
