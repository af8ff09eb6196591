package org.triptych.query.internal.kinds;

import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Imports;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.tools.SeparateBlanks;

/** An ontology and all that it imports, as one set of statements. An import that is missing is a warning, one that is malformed an error. */
record WithImports(RdfDocument ontology) implements StatementSet {

    @Override
    public String name() {
        return ontology.name();
    }

    @Override
    public String formatName() {
        return ontology.formatName();
    }

    @Override
    public void read(StatementSink sink, Progress progress) throws InputException {
        ontology.read(new SeparateBlanks(sink, "o-"), progress);
        int number = 0;
        for (Imports.Imported imported : ontology.imports().documents()) {
            imported.document().read(new SeparateBlanks(sink, "i" + ++number + "-"), progress);
        }
        ontology.imports().notes().forEach(sink::warning);
    }
}
