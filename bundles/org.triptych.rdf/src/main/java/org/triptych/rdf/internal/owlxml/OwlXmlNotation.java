package org.triptych.rdf.internal.owlxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.internal.outline.AxiomLists;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.Outline;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.outline.SortKey;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.pieces.XmlProlog;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** How OWL/XML is scanned into an outline, and the white space that Protégé puts between its parts. */
final class OwlXmlNotation implements Notation {

    @Override
    public boolean isXml() {
        return true;
    }

    /** The parser tells what each child of the root says, but not its offsets. A {@link TagScanner} finds those. */
    @Override
    public void scan(Outline outline) throws InputException, UncertainScanException {
        RdfDocument document = outline.document();
        byte[] bytes = document.text().bytes();
        XmlProlog prolog = new XmlProlog(document.text());
        Deque<int[]> ranges = new ArrayDeque<>();
        ranges.add(new int[] {prolog.rootStart(), prolog.end()});
        TagScanner tags = new TagScanner(bytes);
        int at = XmlProlog.skipMisc(bytes, prolog.end());
        while (!Bytes.startsWith(bytes, at, "</")) {
            tags.enter(at);
            int end = tags.skipElement();
            ranges.add(new int[] {at, end});
            at = XmlProlog.skipMisc(bytes, end);
        }
        int prologEnd =
                document.text().text(0, prolog.rootStart()).stripTrailing().getBytes(UTF_8).length;
        if (prologEnd > 0) {
            outline.add(
                    outline.root(),
                    new OutlinePart(PartRole.PROLOG, PartRole.PROLOG, SortKey.byName(0, "")),
                    0,
                    prologEnd);
        }
        addElements(outline, ranges);
        // An element that the parser passed over would put all later ones in the wrong place.
        UncertainScanException.unless(ranges.isEmpty());
        outline.add(outline.root(), AxiomLists.closing(), at, XmlProlog.after(bytes, ">", at));
        outline.close();
    }

    private static void addElements(Outline outline, Deque<int[]> ranges) throws InputException {
        AxiomListener parts = AxiomLists.listener(outline, AxiomLists.prefixGroup(false));
        AxiomListener listener = new AxiomListener() {
            @Override
            public void prefix(String name, String namespace, int start, int end) {
                int[] range = ranges.remove();
                parts.prefix(name, namespace, range[0], range[1]);
            }

            @Override
            public void axiom(Expression axiom, int start, int end) {
                int[] range = ranges.remove();
                parts.axiom(axiom, range[0], range[1]);
            }
        };
        RdfDocument document = outline.document();
        new OwlXmlParser(new XmlInput(document.text(), Progress.NONE), document.base(), new Namespaces(), listener)
                .parse();
    }

    @Override
    public PartFactory partFactory(Style style) {
        return new OwlXmlPartFactory(style);
    }

    @Override
    public String gap(PartRole previous, PartRole next) {
        return switch (next) {
            case ONTOLOGY, CLOSING, END -> "\n";
            default -> "\n    ";
        };
    }

    @Override
    public String emptyDocument(Map<String, String> prefixes) {
        StringBuilder text =
                new StringBuilder("<?xml version=\"1.0\"?>\n<Ontology xmlns=\"" + Vocabulary.OWL + "\">\n");
        prefixes.forEach((name, namespace) ->
                text.append("    <Prefix name=\"" + name + "\" IRI=" + OwlXmlPartFactory.quoted(namespace) + "/>\n"));
        return text + "</Ontology>\n";
    }
}
