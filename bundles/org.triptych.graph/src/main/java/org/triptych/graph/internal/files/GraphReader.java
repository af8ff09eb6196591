package org.triptych.graph.internal.files;

import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.graph.GraphDocument;
import org.triptych.rdf.tools.XmlInput;

/** Tells a graph file's format by its content, and reads it. */
public final class GraphReader {
    private static final int HEAD = 16 << 10;
    private static final Pattern DOT = Pattern.compile(
            "(?:\\s++|(?://|#)[^\\n]*+|/\\*(?s:.*?)\\*/)*+(?i:strict\\s++)?(?i:di)?(?i:graph)\\b[^{,;\\t]*+\\{");

    private static final Pattern XML_ROOT = Pattern.compile("(?s)\\s*<(.*<)?(\\w+:)?(graphml|gexf)[\\s/>]");

    private GraphReader() {}

    private static String head(TextFile file) {
        return file.text(0, Math.min(HEAD, file.bytes().length));
    }

    public static boolean isRecognised(TextFile file) {
        return XML_ROOT.matcher(head(file)).lookingAt()
                || DOT.matcher(head(file)).lookingAt();
    }

    /** @param directed for the rows of an edge list that do not say; may be null */
    public static void read(GraphDocument document, Boolean directed, GraphSink sink) throws InputException {
        if (document.isWorkbook()) {
            EdgeListReader.read(document, directed, sink);
            return;
        }
        TextFile file = document.text();
        String head = head(file);
        if (head.isBlank()) {
            throw new InputException(file.name(), "the file is empty");
        }
        if (head.stripLeading().matches("(?s)<([?!]|[\\w:]+[\\s/>]).*")
                && !file.extension().equals("csv")) {
            new XmlInput(file, Progress.NONE).read(xml -> readXml(xml, sink));
        } else if (DOT.matcher(head).lookingAt() || List.of("gv", "dot").contains(file.extension())) {
            Task.onDeepStack(() -> new DotReader(file, sink).read());
        } else {
            EdgeListReader.read(document, directed, sink);
        }
    }

    private static XmlInput readXml(XmlInput xml, GraphSink sink) throws XMLStreamException, InputException {
        xml.toRoot();
        Elements elements = new Elements(xml);
        switch (elements.name()) {
            case "graphml" -> new GraphMlReader(elements, sink).read();
            case "gexf" -> new GexfReader(elements, sink).read();
            default -> throw xml.error("this is XML, but not GraphML or GEXF: its root is <" + elements.name() + ">");
        }
        while (xml.reader().hasNext()) {
            xml.next();
        }
        return xml;
    }
}
