package org.triptych.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.scene.NodeShape;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.tools.DiagramFile;

/** Sources for tests. */
public final class Examples {

    private Examples() {}

    /** A saved diagram, from the nodes that it holds. */
    static Diagram saved(Path file) throws IOException {
        DiagramFile saved = DiagramFile.read(TextFile.read(file), Progress.NONE);
        return new DiagramExplorer(saved.elements(), Progress.NONE).open(saved.arrangement());
    }

    /** Each part is a node such as {@code a}, or a link such as {@code a>b} or {@code a>b>its label}. Ids are labels too. */
    static MemoryDiagramSource graph(String... parts) {
        MemoryDiagramSource source = new MemoryDiagramSource();
        for (String part : parts) {
            String[] words = part.split(">");
            Stream.of(words).limit(2).forEach(id -> source.add(node(id, id)));
            if (words.length > 1) {
                String label = words.length > 2 ? words[2] : "";
                source.add(new Link(
                        part, words[0], words[1], true, label, new LinkType("Edge", LinkType.Style.PLAIN), Mark.NONE));
            }
        }
        return source;
    }

    static Node node(String id, String label) {
        return new Node(id, label, new NodeType("Vertex", NodeType.Shape.ROUNDED, 0), Mark.NONE);
    }

    public static Diagram whole(DiagramSource source) throws IOException {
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
    public static List<String> links(Diagram diagram) {
        return diagram.links().stream().map(link -> described(link, diagram)).toList();
    }

    private static String described(Link link, Diagram diagram) {
        String arrow = link.directed() ? " > " : " - ";
        String label = link.label().isEmpty() ? "" : ": " + link.label();
        return link.mark().sign() + diagram.node(link.from()).label() + arrow
                + diagram.node(link.to()).label() + label + " (" + link.type().name() + ")";
    }

    public static List<String> ids(Diagram diagram) {
        return diagram.nodes().stream().map(Node::id).toList();
    }

    public static void assertNoOverlap(Diagram diagram) {
        List<NodeShape> shapes = List.copyOf(new Scene(diagram).nodes());
        for (int i = 0; i < shapes.size(); i++) {
            NodeShape one = shapes.get(i);
            assertThat(shapes.subList(0, i))
                    .as("what overlaps %s", one.node())
                    .noneMatch(other -> other.box().meets(one.box()));
        }
    }
}
