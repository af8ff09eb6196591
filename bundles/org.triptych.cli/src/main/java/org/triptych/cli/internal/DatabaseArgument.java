package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.OutputGuard;
import org.triptych.rdb.Database;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdb.tools.DatabaseFiles;

/** Opens the database that an argument names: a JDBC address, or a model file. */
final class DatabaseArgument {
    private DatabaseArgument() {}

    static boolean isDatabase(String argument) {
        return argument.startsWith("jdbc:") || Model.isFileName(argument);
    }

    /** A model file is taken as it is. For an address, the schema is read. */
    static Individuals open(Model.Access given, String base, Terminal terminal, Progress progress) throws IOException {
        if (!isDatabase(given.address())) {
            throw new RefusedException(
                    "a database is a JDBC address such as jdbc:sqlite:shop.db, or a ." + Model.EXTENSION + " file");
        }
        Model saved = given.address().startsWith("jdbc:") ? null : Model.read(TextFile.read(Path.of(given.address())));
        if (saved != null && (base != null || !(given.schemas() + given.tables()).isEmpty())) {
            throw new RefusedException("--base, --schemas and --tables are for an address; a model has its own");
        }
        String user = given.user().isEmpty() && saved != null ? saved.access().user() : given.user();
        Model.Access access = saved == null
                ? given
                : saved.access().from(Path.of(given.address())).withDriver(given.driver());
        for (Path file : DatabaseFiles.of(access)) {
            OutputGuard.beforeReading(file);
        }
        Database database = new Database(access, wasRefused -> {
            // A model may be someone else's, and must not run code unasked.
            if (saved != null
                    && !saved.access().driver().isEmpty()
                    && given.driver().isEmpty()) {
                throw new RefusedException(
                        "the model names the driver " + saved.access().driver() + "; to run it, give it with --driver");
            }
            return terminal.login(user.isEmpty() ? null : user);
        });
        try {
            Ontology ontology = new Ontology(
                    saved != null
                            ? saved
                            : Model.of(
                                    given,
                                    Objects.requireNonNullElse(base, Model.DEFAULT_BASE),
                                    database.schema(progress)));
            terminal.warn(ontology.faults(), true);
            if (ontology.model().schema().tables().isEmpty()) {
                terminal.err()
                        .println(
                                "triptych: warning: there is no table that this user can see; is it in another schema?");
            }
            return new Individuals(ontology, database);
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }
}
