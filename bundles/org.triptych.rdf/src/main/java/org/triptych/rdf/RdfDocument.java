package org.triptych.rdf;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Predicate;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.rdf.internal.registry.Syntaxes;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.tools.DeepStack;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.text.DocumentLookup;

/** One RDF or OWL file, whose syntax is told by its content. Imports and remote contexts are followed only on request. */
public final class RdfDocument implements StatementSet {

    /** The base unless another is given. It is the same for all files, so that moving a file changes nothing. */
    public static final String DEFAULT_BASE = "file:///";

    private final TextFile text;
    private final String base;
    private final SyntaxDescriptor descriptor;
    private final Predicate<String> fetchesContext;
    private final Function<RdfDocument, Imports> importResolver;
    private final DocumentLookup lookup;
    private Imports imports;

    /**
     * @param base the absolute IRI that relative ones resolve against, where the document sets none itself
     * @throws InputException if the text is plainly no RDF or OWL
     */
    public RdfDocument(TextFile text, String base) throws InputException {
        this.text = text;
        this.base = checked(base);
        this.importResolver = null;
        this.lookup = new DocumentLookup(this, null);
        this.fetchesContext = address -> false;
        try {
            this.descriptor = Syntaxes.sniff(text);
        } catch (InputException e) {
            text.refuseConflictMarkers();
            throw e;
        }
    }

    private RdfDocument(
            RdfDocument same, String base, Predicate<String> fetchesContext, Function<RdfDocument, Imports> resolver) {
        this.text = same.text;
        this.base = base;
        this.descriptor = same.descriptor;
        this.fetchesContext = fetchesContext;
        this.importResolver = resolver;
        boolean readsAlike =
                base.equals(same.base) && fetchesContext == same.fetchesContext && syntax() != Syntax.MANCHESTER;
        this.lookup = new DocumentLookup(this, readsAlike ? same.lookup : null);
    }

    private static String checked(String base) {
        if (!Iris.isAbsolute(base)) {
            throw new RefusedException("the base must be an absolute IRI, such as https://example.org/");
        }
        return base;
    }

    /** The same text, with another base for its relative IRIs. */
    public RdfDocument withBase(String other) {
        return other.equals(base) ? this : new RdfDocument(this, checked(other), fetchesContext, importResolver);
    }

    /**
     * This document, with a way to find its {@link #imports}. They settle what Manchester syntax leaves open: whether a
     * property is one for data. No other syntax is read differently with them.
     *
     * @param resolver is called once, when the imports are first needed; null for none
     */
    public RdfDocument withImports(Function<RdfDocument, Imports> resolver) {
        return resolver == importResolver ? this : new RdfDocument(this, base, fetchesContext, resolver);
    }

    @Override
    public synchronized Imports imports() {
        if (imports == null) {
            imports = importResolver == null ? Imports.NONE : importResolver.apply(this);
        }
        return imports;
    }

    /** For Triptych's own bundles, and no API. It lives as long as the document, so the text is cut only once. */
    public DocumentLookup lookup() {
        return lookup;
    }

    /**
     * This document, with leave to use the network for its JSON-LD contexts.
     *
     * @param which is asked once for each http(s) context in a reading. If it says no, a cached copy is used.
     */
    public RdfDocument fetchingContexts(Predicate<String> which) {
        return new RdfDocument(this, base, which, importResolver);
    }

    /** See {@link #fetchingContexts}. */
    public boolean fetchesContext(String address) {
        return fetchesContext.test(address);
    }

    public static RdfDocument open(Path file) throws InputException {
        return new RdfDocument(TextFile.read(file), DEFAULT_BASE);
    }

    public TextFile text() {
        return text;
    }

    @Override
    public String name() {
        return text.name();
    }

    @Override
    public String formatName() {
        return syntax().title();
    }

    /** The length of the text in bytes. */
    @Override
    public long workUnits() {
        return text.bytes().length;
    }

    public String base() {
        return base;
    }

    public Syntax syntax() {
        return descriptor.syntax();
    }

    /**
     * Parses the whole text. OWL axioms come as the statements of OWL's mapping to RDF. Each statement has
     * its line.
     *
     * @param progress advances by the text's length in bytes, in all
     */
    @Override
    public void read(StatementSink sink, Progress progress) throws InputException {
        if (text.isStreamed() && !descriptor.canStream()) {
            throw new InputException(text.name(), "a file in " + syntax().title() + " must fit in memory");
        }
        text.warnings().forEach(sink::warning);
        try {
            DeepStack.run(text.name(), () -> descriptor.read(this, sink, progress));
        } catch (InputException e) {
            text.refuseConflictMarkers();
            throw e;
        }
    }
}
