package org.triptych.examples;

import java.io.IOException;
import java.io.Writer;
import org.triptych.core.Progress;
import org.triptych.rdb.Database;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Syntax;

/** Uses {@code org.triptych.rdb}. */
final class Dumping {
    private Dumping() {}

    static void run(String jdbcAddress, Writer out) throws IOException {
        Model.Access access = Model.Access.to(jdbcAddress);
        try (Database database = new Database(access, wasRefused -> null)) {
            Model model = Model.of(access, Model.DEFAULT_BASE, database.schema(Progress.NONE));
            new Individuals(new Ontology(model), database).dump(Syntax.TURTLE, out, Progress.NONE);
        }
    }
}
