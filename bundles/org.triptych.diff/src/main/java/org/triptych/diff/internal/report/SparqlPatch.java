package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Bytes;
import org.triptych.diff.Delta;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.SparqlTerms;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;

/** A delta as SPARQL 1.1 Update. {@code DELETE DATA} may not hold blank nodes, so each structure goes by a pattern. */
public final class SparqlPatch {
    private final Writer out;
    private String separator = "";

    public SparqlPatch(Writer out) {
        this.out = out;
    }

    /** @throws RefusedException if SPARQL cannot say it; nothing has been written then */
    public void write(Delta delta, StatementSet older) throws IOException {
        PortableDelta portable = PortableDelta.of(delta);
        portable.outgoing().forEach(SparqlTerms::check);
        portable.incoming().forEach(SparqlTerms::check);
        Collection<List<Statement>> structures = PortableDelta.structures(portable.outgoing());
        boolean anyGraph = !structures.isEmpty() && mayHaveGraphs(older) && sharesNodesWithDefaultGraph(older);

        for (List<Statement> structure : structures) {
            beginOperation();
            new StructurePattern(structure, anyGraph).writeDeletion("", out);
        }
        // RDF4J refuses blank nodes in any INSERT DATA that follows a DELETE DATA.
        writeData(
                "INSERT DATA",
                PortableDelta.structures(portable.incoming()).stream()
                        .flatMap(List::stream)
                        .toList());
        writeData("DELETE DATA", PortableDelta.ground(portable.outgoing()));
        writeData("INSERT DATA", PortableDelta.ground(portable.incoming()));
        out.write(separator.isEmpty() ? "# No changes\n" : "\n");
    }

    private static boolean mayHaveGraphs(StatementSet version) {
        if (!(version instanceof RdfDocument document)) {
            return true;
        }
        byte[] text = document.text().bytes();
        // The syntax is told by a file's start, and a graph block may come later.
        boolean mayHaveBlock = document.text().isStreamed() || Bytes.indexOf(text, '{', 0) < text.length;
        return document.syntax().holdsGraphs() || document.syntax().isTurtleFamily() && mayHaveBlock;
    }

    private static boolean sharesNodesWithDefaultGraph(StatementSet version) throws InputException {
        boolean isStreamed =
                version instanceof RdfDocument document && document.text().isStreamed();
        if (isStreamed && !hasNodesInAndOutsideDefaultGraph(version)) {
            return false;
        }
        Set<Blank> inDefault = new HashSet<>();
        Set<Blank> inNamed = new HashSet<>();
        version.read(
                statement -> statement.blanks().forEach((statement.graph() == null ? inDefault : inNamed)::add),
                Progress.NONE);
        return !Collections.disjoint(inDefault, inNamed);
    }

    /** A cheap test that goes first for a file larger than memory, so that its blank nodes seldom have to be held. */
    private static boolean hasNodesInAndOutsideDefaultGraph(StatementSet version) throws InputException {
        Set<Boolean> inDefault = new HashSet<>();
        version.read(
                statement -> {
                    if (statement.hasBlank()) {
                        inDefault.add(statement.graph() == null);
                    }
                },
                Progress.NONE);
        return inDefault.size() == 2;
    }

    private void writeData(String operation, List<Statement> statements) throws IOException {
        if (!statements.isEmpty()) {
            beginOperation();
            out.write(operation + " {\n");
            SparqlTerms.writeQuads(statements, "_:", out);
            out.write("}");
        }
    }

    private void beginOperation() throws IOException {
        out.write(separator);
        separator = " ;\n\n";
    }
}
