package org.triptych.diagram.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.XmlText;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.diagram.Place;
import org.triptych.diagram.Route;
import org.triptych.rdf.tools.XmlInput;

/**
 * A saved diagram. It holds its nodes and links, so it opens without its source; and it names the source, so that it
 * shows the source as it is now and can grow.
 *
 * @param source relative to the diagram's folder, with slashes; null if it has none
 */
public record DiagramFile(MemoryDiagramSource elements, Arrangement arrangement, String source) {
    public static final String EXTENSION = "diagram";

    private static final int FORMAT = 1;
    private static final Pattern ROOT = Pattern.compile("(?s)\\s*<(.*<)?triptych-diagram[\\s/>]");
    private static final int HEAD = 1 << 10;

    public static boolean isRecognised(TextFile file) {
        return file.extension().equals(EXTENSION)
                || ROOT.matcher(file.text(0, Math.min(HEAD, file.bytes().length)))
                        .lookingAt();
    }

    /**
     * One element to a line, sorted, so that version control shows what was moved.
     *
     * @param source may be null
     */
    public static void write(Diagram diagram, Path source, Path file) throws IOException {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append(tag("triptych-diagram", "format", FORMAT, "source", source == null ? null : relative(source, file)))
                .append(">\n");
        Consumer<String> line = tag -> out.append("  ").append(tag).append("/>\n");
        new TreeSet<>(diagram.arrangement().hiddenTypes()).forEach(key -> line.accept(tag("hide", "type", key)));
        for (Node node : diagram.allNodes().stream()
                .sorted(Comparator.comparing(Node::id))
                .toList()) {
            Place place = diagram.place(node.id());
            line.accept(tag(
                    "node",
                    "id",
                    node.id(),
                    "label",
                    printable(node),
                    "type",
                    node.type().name(),
                    "shape",
                    node.type().shape(),
                    "hue",
                    node.type().hue(),
                    "mark",
                    markOf(node),
                    "x",
                    place.x(),
                    "y",
                    place.y(),
                    "pinned",
                    place.pinned() ? "true" : null));
        }
        for (Link link : diagram.allLinks().stream()
                .sorted(Comparator.comparing(Link::id))
                .toList()) {
            line.accept(tag(
                    "link",
                    "id",
                    link.id(),
                    "from",
                    link.from(),
                    "to",
                    link.to(),
                    "directed",
                    link.directed(),
                    "label",
                    printable(link),
                    "type",
                    link.type().name(),
                    "style",
                    link.type().style(),
                    "mark",
                    markOf(link),
                    "route",
                    diagram.arrangement().routes().get(link.id())));
        }
        SafeFile.write(file, writer -> writer.append(out).append("</triptych-diagram>\n"));
    }

    private static String printable(Element element) {
        return element.label().lines().map(XmlText::printable).collect(Collectors.joining("\n"));
    }

    private static Mark markOf(Element element) {
        return element.mark() == Mark.NONE ? null : element.mark();
    }

    private static String relative(Path source, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        Path target = source.toAbsolutePath().normalize();
        return (folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** @param attributes names and values in turn; a null value is left out */
    private static String tag(String name, Object... attributes) {
        StringBuilder tag = new StringBuilder("<" + name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1] instanceof Enum<?> constant
                    ? constant.name().toLowerCase(Locale.ROOT)
                    : attributes[i + 1];
            if (value != null) {
                tag.append(" " + attributes[i] + "=\"" + XmlText.escaped(value.toString(), true) + "\"");
            }
        }
        return tag.toString();
    }

    public static DiagramFile read(TextFile file, Progress progress) throws InputException {
        try {
            return new XmlInput(file, progress).read(xml -> read(new Tag(xml)));
        } catch (InputException e) {
            file.refuseConflictMarkers();
            throw e;
        }
    }

    private static DiagramFile read(Tag tag) throws XMLStreamException, InputException {
        XmlInput xml = tag.xml;
        xml.toRoot();
        if (!xml.reader().getLocalName().equals("triptych-diagram")) {
            throw xml.error(
                    "this is XML, but no diagram: its root is <" + xml.reader().getLocalName() + ">");
        }
        if (tag.number("format") != FORMAT) {
            String cause = "this diagram has format " + tag.number("format")
                    + ", from a newer Triptych; this one reads format " + FORMAT;
            throw new InputException(
                    FailureReason.NEWER_FORMAT, xml.error(cause).problem());
        }
        DiagramFile read = new DiagramFile(
                new MemoryDiagramSource(),
                new Arrangement(new LinkedHashMap<>(), new HashMap<>(), new TreeSet<>()),
                tag.optional("source"));
        while (xml.reader().hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.reader().getLocalName()) {
                    case "hide" -> read.arrangement.hiddenTypes().add(tag.text("type"));
                    case "node" -> read.addNode(tag);
                    case "link" -> read.addLink(tag);
                    default ->
                        throw xml.error("a diagram holds no <" + xml.reader().getLocalName() + ">");
                }
            }
        }
        return read;
    }

    private void addNode(Tag tag) throws InputException {
        Node node = new Node(
                tag.text("id"),
                tag.text("label"),
                new NodeType(tag.text("type"), tag.constant("shape", NodeType.Shape.class), tag.number("hue")),
                tag.mark());
        if (arrangement
                        .places()
                        .put(
                                node.id(),
                                new Place(tag.number("x"), tag.number("y"), "true".equals(tag.optional("pinned"))))
                != null) {
            throw tag.xml.error("the node '" + node.id() + "' is given twice");
        }
        elements.add(node);
    }

    private void addLink(Tag tag) throws InputException {
        Link link = new Link(
                tag.text("id"),
                tag.text("from"),
                tag.text("to"),
                tag.text("directed").equals("true"),
                tag.text("label"),
                new LinkType(tag.text("type"), tag.constant("style", LinkType.Style.class)),
                tag.mark());
        for (String end : List.of(link.from(), link.to())) {
            if (elements.node(end).isEmpty()) {
                throw tag.xml.error("this link ends at the node '" + end + "', which does not stand above it");
            }
        }
        elements.add(link);
        Optional.ofNullable(tag.optional("route"))
                .flatMap(Route::parse)
                .ifPresent(route -> arrangement.routes().put(link.id(), route));
    }

    /** The attributes of the current element. */
    private record Tag(XmlInput xml) {
        String optional(String name) {
            return xml.reader().getAttributeValue(null, name);
        }

        String text(String name) throws InputException {
            if (optional(name) == null) {
                throw xml.error("<" + xml.reader().getLocalName() + "> needs the attribute '" + name + "'");
            }
            return optional(name);
        }

        int number(String name) throws InputException {
            if (!text(name).matches("-?[0-9]{1,9}")) {
                throw xml.error("'" + name + "' must be a whole number of up to 9 digits");
            }
            return Integer.parseInt(text(name));
        }

        <T extends Enum<T>> T constant(String name, Class<T> type) throws InputException {
            String word = text(name);
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> constant.name().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> xml.error("there is no " + name + " '" + Texts.shortened(word, 40) + "'"));
        }

        Mark mark() throws InputException {
            return optional("mark") == null ? Mark.NONE : constant("mark", Mark.class);
        }
    }
}
