package org.triptych.rdb;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.rdb.internal.ModelFile;
import org.triptych.rdf.tools.Iris;

/**
 * All that a modeler has entered about a database, with its schema as it was last read. It is immutable, and holds no
 * password.
 *
 * @param excluded the ids of the tables and columns that are left out
 * @param notes by the name of a class or property
 * @param axioms frames in Manchester syntax
 */
public record Model(
        Access access, String base, Schema schema, Set<String> excluded, Map<String, Note> notes, String axioms) {
    public static final String EXTENSION = "dbmodel";
    public static final String DEFAULT_BASE = "http://example.com/base/";

    /**
     * How the database is reached, and what of it is read. All but the address may be empty.
     *
     * @param driver the path of a jar
     * @param schemas patterns with the wildcard *, separated by commas; by default the connection's own schema
     * @param tables likewise; by default all
     */
    public record Access(String address, String user, String driver, String schemas, String tables) {
        public static Access to(String address) {
            return new Access(address, "", "", "", "");
        }

        /** Resolves a SQLite file's relative path against the folder of the model file. */
        public Access from(Path model) {
            return withFile(file -> model.toAbsolutePath().resolveSibling(file).toString());
        }

        /**
         * Rewrites a SQLite file's relative path, which has so far started in {@code folder}, so that it starts where
         * the model file lies.
         */
        public Access moved(Path folder, Path model) {
            Path home = model.toAbsolutePath().normalize().getParent();
            return withFile(file -> {
                Path whole = folder.toAbsolutePath().resolve(file).normalize();
                return file.isAbsolute() || !whole.getRoot().equals(home.getRoot())
                        ? whole.toString()
                        : home.relativize(whole).toString().replace(File.separatorChar, '/');
            });
        }

        private Access withFile(Function<Path, String> placing) {
            String file = address.replaceFirst("^jdbc:sqlite:", "");
            return file.equals(address) || file.matches("(?s).*[:?].*")
                    ? this
                    : new Access("jdbc:sqlite:" + placing.apply(Path.of(file)), user, driver, schemas, tables);
        }

        /** @param jar empty to keep the present driver */
        public Access withDriver(String jar) {
            return jar.isEmpty() ? this : new Access(address, user, jar, schemas, tables);
        }
    }

    /** The label and the comment of a class or property. Either may be empty. */
    public record Note(String label, String comment) {
        public static final Note NONE = new Note("", "");
    }

    public Model {
        if (!Iris.isAbsolute(base) || base.chars().anyMatch(Iris::isForbidden)) {
            throw new RefusedException("the base must be an absolute IRI, such as " + DEFAULT_BASE);
        }
    }

    public static Model of(Access access, String base, Schema schema) {
        return new Model(access, base, schema, Set.of(), Map.of(), "");
    }

    public static boolean isFileName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static Model read(TextFile file) throws InputException {
        return ModelFile.read(file);
    }

    /** @throws RefusedException if its address holds a password */
    public String text() {
        return ModelFile.text(this);
    }

    /** The start of the IRI of each class, property and individual. */
    public String namespace() {
        return "#/:".indexOf(base.charAt(base.length() - 1)) >= 0 ? base : base + "#";
    }

    public Model with(Schema next) {
        return new Model(access, base, next, excluded, notes, axioms);
    }

    public Model with(Access next) {
        return new Model(next, base, schema, excluded, notes, axioms);
    }

    public Model withAxioms(String next) {
        return new Model(access, base, schema, excluded, notes, next);
    }

    public Model with(String name, Note note) {
        Map<String, Note> next = new TreeMap<>(notes);
        next.compute(name, (same, old) -> note.equals(Note.NONE) ? null : note);
        return new Model(access, base, schema, excluded, next, axioms);
    }

    public Model excluding(String id, boolean excludes) {
        return new Model(
                access,
                base,
                schema,
                Stream.concat(excluded.stream(), Stream.of(id))
                        .filter(each -> excludes || !each.equals(id))
                        .collect(Collectors.toSet()),
                notes,
                axioms);
    }
}
