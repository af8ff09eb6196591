package org.triptych.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Comparison;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.owl.Project;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceKind.Side;
import org.triptych.query.SourceRegistry;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.DocumentSet;

/**
 * Compares any two sources that a registry opens: a file with a store, an endpoint with a database, a topic store with a
 * topic map. Set the options, then call {@link #compare}.
 *
 * <p>Each source's kind gives its {@link SourceKind#statements statements}, and {@link TripleDiff} compares them. Two RDF
 * files keep their text, and with it their lines, the fast route and the route on disk.
 */
public final class SourceComparison {
    private final SourceRegistry registry;
    private final TripleDiff diff = new TripleDiff();
    private String base = RdfDocument.DEFAULT_BASE;

    public SourceComparison(SourceRegistry registry) {
        this.registry = registry;
    }

    /** Compares triples, whatever graph they stand in. */
    public SourceComparison ignoreGraphs(boolean ignore) {
        diff.ignoreGraphs(ignore);
        return this;
    }

    /** See {@link TripleDiff#prefer}. */
    public SourceComparison prefer(Route route) {
        diff.prefer(route);
        return this;
    }

    /** What relative IRIs in RDF files resolve against. */
    public SourceComparison base(String iri) {
        base = iri;
        return this;
    }

    /** Both sources are closed again when this returns. */
    public Comparison compare(SourceAddress oldAddress, SourceAddress newAddress, Progress progress)
            throws IOException {
        // One project for both, so that an import which they share is read once.
        Project onDisk = Project.onDisk(progress);
        SourceAddress older =
                oldAddress.withImportResolver(oldAddress.importResolver().orElse(onDisk::importsOf));
        SourceAddress newer =
                newAddress.withImportResolver(newAddress.importResolver().orElse(onDisk::importsOf));
        if (mayBeRdfOnDisk(older) && mayBeRdfOnDisk(newer)) {
            return compareFiles(older, newer, progress);
        }
        List<StatementSet> versions = versions(older, newer, progress);
        return diff.compare(versions.get(0), versions.get(1), progress);
    }

    /** Compares two sets of files that lie in no folder, such as those of two commits. */
    public Comparison compare(DocumentSet older, DocumentSet newer, Progress progress) throws InputException {
        return diff.compare(older.withBase(base), newer.withBase(base), progress);
    }

    /** Whether it is a file that has not been read, and whose kind only its content can tell. */
    private boolean mayBeRdfOnDisk(SourceAddress address) throws IOException {
        boolean isPlain = address.kind().isEmpty() && address.options().isEmpty();
        if (!address.isFile() || address.isRead() || !isPlain) {
            return false;
        }
        for (SourceKind kind : registry.kinds()) {
            if (kind.match(address, SourceKind.Use.QUERY) == SourceKind.Match.YES) {
                return false;
            }
        }
        return true;
    }

    /** TripleDiff does the reading, since it alone can stream RDF files that are too large to hold. */
    private Comparison compareFiles(SourceAddress older, SourceAddress newer, Progress progress) throws IOException {
        TripleDiff.VersionOpener opener = (oldText, newText) -> {
            try {
                return versions(withText(older, oldText), withText(newer, newText), progress);
            } catch (InputException e) {
                throw e;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            return diff.compareFiles(older.localPath(), newer.localPath(), base, opener, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static SourceAddress withText(SourceAddress address, TextFile text) {
        return SourceAddress.of(text)
                .withCredentials(address.credentials())
                .withTableOptions(address.tableOptions())
                .withImportResolver(address.importResolver().orElseThrow());
    }

    private List<StatementSet> versions(SourceAddress oldAddress, SourceAddress newAddress, Progress progress)
            throws IOException {
        progress.checkCancelled();
        Side older = new Side(registry.checkedKindOf(oldAddress, SourceKind.Use.QUERY), oldAddress);
        Side newer = new Side(registry.checkedKindOf(newAddress, SourceKind.Use.QUERY), newAddress);
        Optional<List<StatementSet>> pair = older.kind().statementsOfPair(older, newer, progress);
        if (pair.isEmpty() && newer.kind() != older.kind()) {
            pair = newer.kind().statementsOfPair(older, newer, progress);
        }
        if (pair.isPresent()) {
            return pair.get();
        }
        return List.of(statementsOf(older, progress), statementsOf(newer, progress));
    }

    private StatementSet statementsOf(Side side, Progress progress) throws IOException {
        SourceAddress address = side.address();
        // An empty text stands for a file that one revision lacks. Few formats besides RDF would accept it.
        if (address.isRead() && address.file().bytes().length == 0) {
            return new RdfDocument(address.file(), base);
        }
        StatementSet statements = side.kind().statements(address, progress);
        if (statements instanceof DocumentSet files) {
            return files.withBase(base);
        }
        return statements instanceof RdfDocument document ? document.withBase(base) : statements;
    }
}
