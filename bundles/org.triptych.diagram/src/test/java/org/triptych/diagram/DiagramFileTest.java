package org.triptych.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;
import org.triptych.diagram.tools.DiagramFile;

class DiagramFileTest {
    private static final Path FIXTURE = Path.of("src/test/resources/format-1.diagram");

    @TempDir
    Path folder;

    @Test
    void format1OpensWholeAndIsWrittenAsItWas() throws IOException {
        Diagram diagram = Examples.saved(FIXTURE);
        assertThat(Examples.links(diagram)).containsExactly("−Lion & Löwe > Gnu: eats some (Restriction)");
        assertThat(diagram.place("urn:zoo:Lion")).isEqualTo(new Place(40, 40, true));
        DiagramFile.write(diagram, null, folder.resolve("again.diagram"));
        assertThat(folder.resolve("again.diagram")).hasSameBinaryContentAs(FIXTURE);
    }

    @Test
    void anyDiagramComesBackAsItWasDrawn() throws IOException {
        for (int seed = 0; seed < 15; seed++) {
            Diagram diagram =
                    Examples.whole(Examples.random(new Random(seed), 20)).pinned(Set.of("n3"), true);
            diagram = diagram.hiding(diagram.node("n4").type(), true);
            DiagramFile.write(diagram, null, folder.resolve("d.diagram"));
            Diagram again = Examples.saved(folder.resolve("d.diagram"));
            assertThat(again.arrangement()).isEqualTo(diagram.arrangement());
            assertThat(again.allNodes()).containsExactlyInAnyOrderElementsOf(diagram.allNodes());
            assertThat(again.allLinks()).containsExactlyInAnyOrderElementsOf(diagram.allLinks());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format=\"1\" | format=\"2\" | from a newer Triptych",
                "x=\"300\" | x=\"wide\" | :4",
                "to=\"urn:zoo:Gnu\" | to=\"urn:zoo:Yak\" | 'urn:zoo:Yak'",
                "shape=\"pill\" | shape=\"star\" | there is no shape 'star'",
                "</triptych-diagram> | <!-- cut --> | bad.diagram:"
            })
    void aDamagedFileIsRefused(String whole, String damaged, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.diagram"), Files.readString(FIXTURE).replace(whole, damaged));
        assertThatThrownBy(() -> Examples.saved(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void svgIsWellFormedWhateverTheLabelsHold() throws Exception {
        MemoryDiagramSource source = new MemoryDiagramSource();
        source.add(Examples.node("<a&b>", "<a&b>"));
        source.add(Examples.node("]]>\u0007", "]]>\u0007"));
        source.add(new Link(
                "q", "<a&b>", "]]>\u0007", true, "\"q\"", new LinkType("Edge", LinkType.Style.PLAIN), Mark.NONE));
        String svg = Svg.of(new Scene(Examples.whole(source)), "<&>");
        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("<a&b>", "]]>", "\"q\"");
    }
}
