package org.triptych.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.scene.NodeShape;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.sources.MemoryDiagramSource;
import org.triptych.diagram.sources.Opened;

/** Sources for tests. */
final class Examples {
    static final String PREFIXES = """
            @prefix : <urn:zoo:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            """;

    private Examples() {}

    static Opened open(Path file) throws IOException {
        return Opened.file(TextFile.read(file), Progress.NONE);
    }

    static Diagram whole(DiagramSource source) throws IOException {
        DiagramExplorer explorer = new DiagramExplorer(source, Progress.NONE);
        return explorer.exactly(Diagram.EMPTY, explorer.everything());
    }

    /** With loops, parallel links, several components, and labels of many lengths. */
    static MemoryDiagramSource random(Random random, int nodes) {
        MemoryDiagramSource source = new MemoryDiagramSource();
        for (int i = 0; i < nodes; i++) {
            NodeType.Shape shape = NodeType.Shape.values()[random.nextInt(NodeType.Shape.values().length)];
            source.add(new Node(
                    "n" + i,
                    "Wide word ".repeat(random.nextInt(6)) + i,
                    new NodeType(shape.name(), shape, i),
                    Mark.NONE));
        }
        for (int i = random.nextInt(2 * nodes); i > 0; i--) {
            LinkType.Style style = LinkType.Style.values()[random.nextInt(LinkType.Style.values().length)];
            source.add(new Link(
                    "l" + i,
                    "n" + random.nextInt(nodes),
                    "n" + random.nextInt(nodes),
                    random.nextBoolean(),
                    "label ".repeat(random.nextInt(3)),
                    new LinkType(style.name(), style),
                    Mark.NONE));
        }
        return source;
    }

    /** Such as "Lion > Gnu: eats some (Restriction)". */
    static List<String> links(Diagram diagram) {
        return diagram.links().stream()
                .map(link -> link.mark().sign() + diagram.node(link.from()).label() + (link.directed() ? " > " : " - ")
                        + diagram.node(link.to()).label() + (link.label().isEmpty() ? "" : ": " + link.label()) + " ("
                        + link.type().name() + ")")
                .toList();
    }

    static List<String> ids(Diagram diagram) {
        return diagram.nodes().stream().map(Node::id).toList();
    }

    static void assertNoOverlap(Diagram diagram) {
        List<NodeShape> shapes = List.copyOf(new Scene(diagram).nodes());
        for (int i = 0; i < shapes.size(); i++) {
            NodeShape one = shapes.get(i);
            assertThat(shapes.subList(0, i))
                    .as("what overlaps %s", one.node())
                    .noneMatch(other -> other.box().meets(one.box()));
        }
    }
}
