package org.triptych.store.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.triptych.core.Problem;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/** An open store. All statements here have their graph in the store. Each change is one transaction, and the last call before closing. */
public interface StoreBackend extends Closeable {
    /** The text of a document's next version, which the store saves to compare the one after it with. */
    record VersionText(String version, byte[] text) {}

    boolean exists();

    List<CatalogEntry> catalog() throws IOException;

    /** The saved text of an entry's version. What comes back may be damaged or empty. */
    byte[] text(CatalogEntry entry) throws IOException;

    /** Lets slow preparations for a change start early. */
    default void expectChange(String document) throws IOException {}

    /** Lets the saving of the text start early, once the change is likely to be made. */
    default void expectText(VersionText next) {}

    /** Whether it is certain, without reading the graphs, that they hold just what the entry's version states. */
    default boolean isKnownUntouched(CatalogEntry entry) throws IOException {
        return false;
    }

    default boolean canApply(PortableDelta delta) throws IOException {
        return true;
    }

    /** Whether the store may hold {@link EqualValues} as one. */
    default boolean mayMergeValues() {
        return false;
    }

    /** The warnings from the change that was made. */
    default List<Problem> warnings() {
        return List.of();
    }

    boolean holdsAnything(Iri graph) throws IOException;

    List<Statement> read(CatalogEntry entry) throws IOException;

    /** All data, whoever wrote it, without the store's own records. A statement of the default graph has no graph. */
    List<Statement> readAll() throws IOException;

    /** Where a delta takes out more than this share of a document's statements, reloading is cheaper. */
    double reloadingShare();

    PortableDelta.Fit fit(CatalogEntry former, PortableDelta delta) throws IOException;

    void apply(CatalogEntry former, CatalogEntry entry, VersionText next, PortableDelta delta, PortableDelta.Fit fit)
            throws IOException;

    /**
     * Clears a document's graphs and loads statements into them.
     *
     * @param former null if the document is new
     * @param entry null to remove the document; the text is then null too
     */
    void replace(CatalogEntry former, CatalogEntry entry, VersionText next, Collection<Statement> statements)
            throws IOException;
}
