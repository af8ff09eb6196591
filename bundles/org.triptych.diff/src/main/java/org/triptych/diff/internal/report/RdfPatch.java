package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.tools.Hashes;
import org.triptych.diff.Delta;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;

/**
 * A delta as RDF Patch. That format names blank nodes by a store's own labels, which two files do not have. So an
 * edited structure is deleted whole and added anew, and a header says that it is to be found by its shape.
 */
public final class RdfPatch {
    private final Writer out;

    public RdfPatch(Writer out) {
        this.out = out;
    }

    public void write(Delta delta) throws IOException {
        PortableDelta portable = PortableDelta.of(delta);
        if (Stream.concat(portable.outgoing().stream(), portable.incoming().stream())
                .anyMatch(Statement::hasBlank)) {
            out.write("H blankNodes \"byShape\" .\n");
        }
        out.write("TX .\n");
        writeRows("D ", portable.outgoing(), "old");
        // New labels must meet none that an earlier patch left in a store that goes by labels.
        writeRows("A ", portable.incoming(), "n" + Long.toHexString(fingerprint(portable)));
        out.write("TC .\n");
    }

    private static long fingerprint(PortableDelta portable) {
        long hash = 0;
        for (List<Statement> side : List.of(portable.outgoing(), portable.incoming())) {
            for (Statement statement : side) {
                hash = Hashes.combine(hash, statement.hashCode());
            }
        }
        return hash;
    }

    private void writeRows(String code, List<Statement> statements, String labelStart) throws IOException {
        List<List<Statement>> groups = new ArrayList<>(List.of(PortableDelta.ground(statements)));
        groups.addAll(PortableDelta.structures(statements));
        for (List<Statement> group : groups) {
            for (Statement statement : group) {
                out.write(code + statement.mapBlanks(blank -> new Blank(labelStart + blank.label())) + "\n");
            }
        }
    }
}
