package org.triptych.rdf.internal.owl;

import java.util.function.Supplier;
import org.triptych.core.Problem;
import org.triptych.rdf.Blank;
import org.triptych.rdf.StatementSink;

/** Hands a parser's axioms to a sink as statements. */
public final class AxiomStatements implements AxiomListener {

    private final String fileName;
    private final StatementSink sink;
    private final RdfMapping mapping;

    public AxiomStatements(String fileName, StatementSink sink) {
        this(fileName, sink, new NumberedBlanks());
    }

    public AxiomStatements(String fileName, StatementSink sink, Supplier<Blank> blanks) {
        this.fileName = fileName;
        this.sink = sink;
        this.mapping = new RdfMapping(blanks, sink::statement);
    }

    @Override
    public void prefix(String name, String namespace, int start, int end) {
        sink.prefix(name, namespace);
    }

    @Override
    public void axiom(Expression axiom, int start, int end) {
        if (RdfMapping.statesNothing(axiom)) {
            String message = axiom.construct().keyword() + " with one operand states nothing, and is passed over";
            warning(new Problem(fileName, axiom.line(), 0, message));
        }
        mapping.state(axiom);
    }

    @Override
    public void warning(Problem problem) {
        sink.warning(problem);
    }
}
