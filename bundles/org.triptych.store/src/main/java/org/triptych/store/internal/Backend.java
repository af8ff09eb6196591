package org.triptych.store.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.triptych.diff.tools.Exchange;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/** An open store. All statements here have their graph in the store. Each change is one transaction, and the last call before closing. */
public interface Backend extends Closeable {
    /** A document's next entry, with the text to keep. */
    record Next(Entry entry, byte[] text) {}

    boolean exists();

    List<Entry> catalog() throws IOException;

    /** The text that was kept of an entry's version. What comes back may be damaged or empty. */
    byte[] text(Entry entry) throws IOException;

    /** Lets slow preparations for a change start early. */
    default void expectChange() throws IOException {}

    boolean holdsAnything(Iri graph) throws IOException;

    List<Statement> read(Set<Iri> graphs) throws IOException;

    /** @param before how many statements the document has */
    boolean reloadsFasterThan(Exchange exchange, long before);

    Exchange.Fit fit(Exchange exchange) throws IOException;

    void apply(Entry former, Next next, Exchange exchange, Exchange.Fit fit) throws IOException;

    /**
     * Clears a document's graphs and loads statements into them.
     *
     * @param former null if the document is new
     * @param next null to remove the document
     */
    void replace(Entry former, Next next, Collection<Statement> statements) throws IOException;
}
