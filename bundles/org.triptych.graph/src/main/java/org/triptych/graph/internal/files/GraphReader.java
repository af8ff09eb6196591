package org.triptych.graph.internal.files;

import javax.xml.stream.XMLStreamException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.graph.GraphDocument;
import org.triptych.rdf.tools.XmlInput;

/** Tells a graph file's format by its content, and reads it. */
public final class GraphReader {
    private GraphReader() {}

    public static boolean isRecognised(TextFile file) {
        return GraphSyntax.byContent(file).isPresent();
    }

    /** Whether it is in a format that has a way to name its encoding. */
    public static boolean canNameItsEncoding(TextFile file) {
        return GraphSyntax.byContent(file)
                .filter(syntax -> syntax == GraphSyntax.XML || syntax == GraphSyntax.DOT)
                .isPresent();
    }

    /**
     * @param directed the direction of edges in TGF, and of the rows of an edge list that give none themselves; may be
     *     null
     */
    public static void read(GraphDocument document, Boolean directed, GraphSink sink) throws InputException {
        if (document.isWorkbook()) {
            EdgeListReader.read(document, directed, sink);
            return;
        }
        TextFile file = document.text();
        switch (GraphSyntax.of(file)) {
            case XML -> new XmlInput(file, Progress.NONE).read(xml -> readXml(xml, sink));
            case DOT -> Task.onDeepStack(() -> new DotReader(file, sink).read());
            case GML -> new GmlReader(file, sink).read();
            case PAJEK -> new PajekReader(file, sink).read();
            case TGF -> TgfReader.read(file, !Boolean.FALSE.equals(directed), sink);
            case EDGE_LIST -> readEdgeList(document, directed, sink);
        }
    }

    private static void readEdgeList(GraphDocument document, Boolean directed, GraphSink sink) throws InputException {
        TextFile file = document.text();
        NetworkxReader withDictionaries = NetworkxReader.recognised(file);
        if (withDictionaries != null) {
            withDictionaries.read(!Boolean.FALSE.equals(directed), sink);
        } else {
            GraphDocument table = SpacedColumns.asTable(file)
                    .map(text -> GraphDocument.of(text, document.options()))
                    .orElse(document);
            EdgeListReader.read(table, directed, sink);
        }
    }

    private static XmlInput readXml(XmlInput xml, GraphSink sink) throws XMLStreamException, InputException {
        xml.toRoot();
        XmlElements elements = new XmlElements(xml);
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
