package org.triptych.graph.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Drawable;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.GraphFile;
import org.triptych.graph.internal.sources.GraphFileDiagramSource;
import org.triptych.graph.internal.sources.GraphFileElements;
import org.triptych.graph.internal.sources.GraphSource;
import org.triptych.graph.internal.sources.GraphTerms;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.Iri;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.Syntax;

/** A graph in a file of any format that is read. An edge list is known only by its ending, since nearly any text could be one. */
public final class GraphFileKind implements SourceKind {

    public static final String ID = "graph-file";

    private static final Set<String> ENDINGS =
            Set.of("graphml", "gexf", "gv", "dot", "gml", "tgf", "net", "paj", "edgelist");

    /** TriG may start as DOT does, with a graph's name. */
    private static final Pattern TRIG_GRAPH = Pattern.compile("(?:\\s++|#[^\\n]*+)*+(?i:graph)\\s*+(?:<|_:|\\[\\s*+])");

    private static final int HEAD = 16 << 10;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a graph file";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        boolean isTable = address.isFile() && GraphDocument.isNamedAsTable(address.name());
        return Match.when(isTable || ENDINGS.contains(address.ending()));
    }

    /** RDF may look like a graph file: TriG starts as DOT does, and a literal may hold GraphML. So a query trusts RDF's endings. */
    @Override
    public boolean recognises(TextFile file, Use use) {
        if (file.extension().equals("trig") || use == Use.QUERY && isNamedAsRdf(file)) {
            return false;
        }
        return GraphFile.isRecognised(file) && !startsAsTrig(file);
    }

    private static boolean isNamedAsRdf(TextFile file) {
        return Syntax.forFileName(file.name()).isPresent() && !file.extension().equals("xml");
    }

    private static boolean startsAsTrig(TextFile file) {
        return TRIG_GRAPH
                .matcher(file.text(0, Math.min(HEAD, file.bytes().length)))
                .lookingAt();
    }

    /** The id of the vertex that a query's answer names so. This holds for stored graphs too. */
    public static Optional<String> vertexOf(Iri thing) {
        return GraphTerms.idIn(GraphTerms.VERTICES, thing);
    }

    private static GraphFile read(SourceAddress address, Progress progress) throws InputException {
        progress.begin("Reading " + address.name(), 0);
        GraphDocument document = address.isRead()
                ? GraphDocument.of(address.file(), address.tableOptions())
                : GraphDocument.read(address.localPath(), address.name(), address.tableOptions());
        return GraphFile.read(document, progress);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        GraphFile graph = read(address, progress);
        graph.warnings().forEach(warnings);
        return new GraphSource(new GraphFileElements(graph));
    }

    @Override
    public Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        return GraphPair.statements(older, newer, progress);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        GraphFile graph = read(address, progress);
        GraphFileDiagramSource source = new GraphFileDiagramSource(graph);
        return new Drawable(source, source.arrangement(), address.path().orElse(null), graph.warnings());
    }
}
