package org.triptych.rdf.internal.registry;

import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.functional.FunctionalSyntax;
import org.triptych.rdf.internal.jsonld.JsonLdSyntax;
import org.triptych.rdf.internal.manchester.ManchesterSyntax;
import org.triptych.rdf.internal.obo.OboSyntax;
import org.triptych.rdf.internal.obographs.OboGraphsSyntax;
import org.triptych.rdf.internal.owlxml.OwlXmlSyntax;
import org.triptych.rdf.internal.rdfxml.RdfXmlSyntax;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.internal.trix.TrixSyntax;
import org.triptych.rdf.internal.turtle.TurtleSyntax;

/** The registry of syntaxes: the one place that lists them. */
public final class Syntaxes {

    private static final String HTML = "this is an HTML page, not RDF or OWL";

    /** In the order in which they are asked. The Turtle family comes last, because it takes whatever is left. */
    private static final List<SyntaxDescriptor> DESCRIPTORS = List.of(
            new OwlXmlSyntax(),
            new TrixSyntax(),
            new RdfXmlSyntax(),
            new OboGraphsSyntax(),
            new JsonLdSyntax(),
            new FunctionalSyntax(),
            new ManchesterSyntax(),
            new OboSyntax(),
            new TurtleSyntax(Syntax.N_TRIPLES),
            new TurtleSyntax(Syntax.N_QUADS),
            new TurtleSyntax(Syntax.TRIG),
            new TurtleSyntax(Syntax.TURTLE));

    private Syntaxes() {}

    public static SyntaxDescriptor of(Syntax syntax) {
        return DESCRIPTORS.stream()
                .filter(descriptor -> descriptor.syntax() == syntax)
                .findFirst()
                .orElseThrow();
    }

    /**
     * Tells a document's syntax from its first bytes. The file's name counts only where the content could be either.
     */
    public static SyntaxDescriptor sniff(TextFile file) throws InputException {
        FileStart start = new FileStart(file);
        if (start.head().regionMatches(true, 0, "<!doctype html", 0, "<!doctype html".length())) {
            throw file.errorAt(start.start(), HTML);
        }
        for (SyntaxDescriptor descriptor : DESCRIPTORS) {
            if (descriptor.recognizes(start)) {
                return descriptor;
            }
        }
        FileStart.XmlRoot root = start.xmlRoot().orElseThrow();
        String refusal = root.name().equalsIgnoreCase("html")
                ? HTML
                : "this is XML, but not RDF/XML or OWL/XML: its root is <" + root.name() + ">";
        throw new InputException(
                new Problem(file.name(), root.place().line(), root.place().column(), refusal));
    }
}
