package org.triptych.graph;

import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/** The kinds of graph file. */
public enum GraphFormat {
    GRAPHML("graphml", "xml"),
    GEXF("gexf"),
    DOT("gv", "dot"),
    /** An edge list. */
    CSV("csv");

    private final List<String> extensions;

    GraphFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /**
     * The format that a file to be written should have; {@code .gz} may follow its ending.
     *
     * @throws RefusedException if the ending tells none
     */
    public static GraphFormat forFileName(String name) {
        String ending = Texts.ending(name);
        return Stream.of(values())
                .filter(format -> format.extensions.contains(ending))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        FailureReason.UNSUPPORTED,
                        name + ": the name's ending must tell the format: .graphml, .gexf, .gv, .dot or .csv"));
    }
}
