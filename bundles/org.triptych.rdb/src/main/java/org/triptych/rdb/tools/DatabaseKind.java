package org.triptych.rdb.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.OutputGuard;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Drawable;
import org.triptych.query.Credentials;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.tools.AllStatements;
import org.triptych.query.tools.StatementSnapshot;
import org.triptych.rdb.Database;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;

/** A relational database, by its JDBC address or by a model file. It is asked as an ontology, and drawn as its schema. */
public final class DatabaseKind implements SourceKind {

    public static final String ID = "database";

    /** Options for an address. A model has its own. */
    public static final String BASE = "base";

    public static final String SCHEMAS = "schemas";
    public static final String TABLES = "tables";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a relational database";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        if (address.hasScheme("jdbc")) {
            return Match.IF_NO_OTHER;
        }
        return Match.when(address.isFile() && Model.isFileName(address.name()));
    }

    @Override
    public Set<String> options(SourceAddress address) {
        return Set.of(SourceAddress.USER, SourceAddress.DRIVER, BASE, SCHEMAS, TABLES);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return individuals(address, warnings, progress).source();
    }

    /** What a dump holds: the schema's axioms and the rows. A database's warnings are about odd values, not missing ones. */
    @Override
    public StatementSet statements(SourceAddress address, Progress progress) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Individuals opened = individuals(address, warnings::add, progress);
        try (Source source = opened.source()) {
            List<Statement> all = new ArrayList<>();
            for (Statement axiom : opened.ontology().statements(progress)) {
                all.add(axiom.mapBlanks(node -> new Blank("schema-" + node.label())));
            }
            all.addAll(AllStatements.of(
                    source,
                    address.name(),
                    warning -> warnings.add(new Problem(address.name(), 0, 0, warning)),
                    progress));
            return new StatementSnapshot(
                    address.name(), ID, all, source.prefixes().namespaces(), warnings);
        }
    }

    /** A model holds its schema, so drawing one connects to nothing. */
    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Individuals opened = individuals(address, warnings::add, progress);
        opened.database().close();
        return new Drawable(
                new SchemaDiagramSource(opened.ontology().model()),
                Arrangement.EMPTY,
                address.path().orElse(null),
                warnings);
    }

    /** A model file is taken as it is. For an address, the schema is read. The caller closes the result's database. */
    public Individuals individuals(SourceAddress address, Consumer<Problem> warnings, Progress progress)
            throws IOException {
        if (match(address, Use.QUERY) == Match.NO) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "a database is a JDBC address such as jdbc:sqlite:shop.db, or a ." + Model.EXTENSION + " file");
        }
        Individuals opened = address.isServer() ? atAddress(address, progress) : ofModel(address);
        opened.ontology().faults().forEach(warnings);
        if (opened.ontology().model().schema().tables().isEmpty()) {
            warnings.accept(new Problem(
                    address.name(), 0, 0, "there is no table that this user can see; is it in another schema?"));
        }
        return opened;
    }

    private static String option(SourceAddress address, String name) {
        return address.options().getOrDefault(name, "");
    }

    private static Individuals atAddress(SourceAddress address, Progress progress) throws IOException {
        Model.Access access = new Model.Access(
                address.text(),
                option(address, SourceAddress.USER),
                option(address, SourceAddress.DRIVER),
                option(address, SCHEMAS),
                option(address, TABLES));
        Database database = database(
                access,
                wasRefused -> address.credentials()
                        .login(new Credentials.Request(access.address(), access.user(), "", wasRefused)));
        try {
            String base = address.options().getOrDefault(BASE, Model.DEFAULT_BASE);
            return new Individuals(new Ontology(Model.of(access, base, database.schema(progress))), database);
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static Individuals ofModel(SourceAddress address) throws IOException {
        Model model = Model.read(address.file());
        if (Stream.of(BASE, SCHEMAS, TABLES).anyMatch(address.options()::containsKey)) {
            throw new RefusedException("--base, --schemas and --tables are for an address; a model has its own");
        }
        Model.Access saved = model.access();
        String user = address.options().getOrDefault(SourceAddress.USER, saved.user());
        String chosenDriver = option(address, SourceAddress.DRIVER);
        String driverOfFile = chosenDriver.isEmpty() ? saved.driver() : "";
        Model.Access access = address.path().map(saved::from).orElse(saved).withDriver(chosenDriver);
        Database database = database(
                access,
                wasRefused -> address.credentials()
                        .login(new Credentials.Request(saved.address(), user, driverOfFile, wasRefused)));
        return new Individuals(new Ontology(model), database);
    }

    private static Database database(Model.Access access, Database.Login login) throws InputException {
        for (Path file : DatabaseFiles.of(access)) {
            OutputGuard.beforeReading(file);
        }
        return new Database(access, login);
    }
}
