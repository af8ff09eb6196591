package org.triptych.rdf.internal.functional;

import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.internal.outline.AxiomLists;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.Outline;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Namespaces;

/** How functional syntax is scanned into an outline, and the white space that Protégé puts between its parts. */
final class FunctionalNotation implements Notation {

    @Override
    public void scan(Outline outline) throws InputException {
        RdfDocument document = outline.document();
        Namespaces namespaces = new Namespaces();
        AxiomListener listener = AxiomLists.listener(outline, AxiomLists.prefixGroup(true));
        int closing = new FunctionalParser(document.text(), document.base(), namespaces, listener)
                .parseDocument(Progress.NONE);
        outline.add(outline.root(), AxiomLists.closing(), closing, closing + 1);
        outline.close();
        SectionHeadings.group(outline.root().children(), namespaces);
    }

    @Override
    public PartFactory partFactory(Style style) {
        return new FunctionalPartFactory(style);
    }

    @Override
    public String gap(PartRole previous, PartRole next) {
        if (previous == PartRole.DOCUMENT) {
            return "";
        }
        return switch (next) {
            case ONTOLOGY -> "\n\n\n";
            case DECLARATION -> previous == PartRole.DECLARATION ? "\n" : "\n\n";
            case BANNER -> previous == PartRole.ITEM ? "\n\n\n" : "\n\n";
            case FRAME -> "\n\n";
            case ITEM -> previous == PartRole.FRAME ? "\n\n" : "\n";
            case AXIOM -> previous == PartRole.ITEM ? "\n\n\n" : "\n";
            default -> "\n";
        };
    }

    @Override
    public String emptyDocument(Map<String, String> prefixes) {
        StringBuilder text = new StringBuilder();
        prefixes.forEach((name, namespace) -> text.append("Prefix(" + name + ":=<" + namespace + ">)\n"));
        return text + "\n\nOntology(\n)\n";
    }
}
