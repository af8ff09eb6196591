package org.triptych.rdf.internal.manchester;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OwlLexer;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.ImportLookup;
import org.triptych.rdf.tools.Vocabulary;

/**
 * What a document's frames and its imports declare that changes how other text is read. Manchester syntax writes a restriction on data
 * as it writes one on objects, so only the declared properties and datatypes tell the two apart. And a declared name
 * such as {@code Thing} or {@code add} means the document's own entity, not OWL's or SWRL's.
 */
final class DeclaredNames {

    private static final Map<Frame, Iri> DECLARING_TYPES = Map.of(
            Frame.OBJECT_PROPERTY, new Iri(Vocabulary.OWL + "ObjectProperty"),
            Frame.DATA_PROPERTY, new Iri(Vocabulary.OWL + "DatatypeProperty"),
            Frame.DATATYPE, new Iri(Vocabulary.RDFS + "Datatype"));

    private final Map<Frame, Set<Iri>> names = new EnumMap<>(Frame.class);
    private final Set<String> shadowing = new TreeSet<>();
    private final BitSet defining = new BitSet();

    private DeclaredNames() {}

    static DeclaredNames of(RdfDocument document, FrameIndex index) throws InputException {
        DeclaredNames declared = new DeclaredNames();
        ManchesterParser parser = new ManchesterParser(
                document, new Namespaces(), declared, (axiom, start, end) -> {}, FrameListener.NONE);
        OwlLexer in = parser.cursor();
        parser.parsePrefixes();
        for (int i = 0; i < index.frames.size(); i++) {
            Frame frame = index.frames.get(i);
            in.moveTo(index.starts.get(i) + frame.keyword.length());
            if (frame.describesEntity() && declared.noteShadowing(in.peekWord())) {
                declared.defining.set(i);
            }
            if (frame == Frame.DATA_PROPERTY || frame == Frame.DATATYPE || frame == Frame.OBJECT_PROPERTY) {
                declared.defining.set(i);
                in.moveTo(index.starts.get(i));
                declared.add(frame, parser);
            }
        }
        declared.addImported(document);
        return declared;
    }

    /** The document's own declaration of a property counts before an import's. */
    private void addImported(RdfDocument document) {
        Set<Iri> own = new HashSet<>(of(Frame.OBJECT_PROPERTY));
        own.addAll(of(Frame.DATA_PROPERTY));
        new ImportLookup(document).askEach(imported -> {
            EntityLookup lookup = imported.document().lookup();
            for (Map.Entry<Frame, Iri> kind : DECLARING_TYPES.entrySet()) {
                Set<Iri> found = new HashSet<>(lookup.declaredAs(kind.getValue()));
                found.removeAll(own);
                names.computeIfAbsent(kind.getKey(), first -> new HashSet<>()).addAll(found);
            }
        });
    }

    private boolean noteShadowing(String name) {
        boolean shadows = ManchesterOperators.standardName(name) != null || RuleParser.isBuiltIn(name);
        if (shadows) {
            shadowing.add(name);
        }
        return shadows;
    }

    private void add(Frame frame, ManchesterParser parser) {
        try {
            Iri name = parser.parseDeclaredName();
            if (name != null) {
                names.computeIfAbsent(frame, first -> new HashSet<>()).add(name);
            }
        } catch (InputException e) {
            // The parser proper reports the first error of the file, which may be an earlier one.
        }
    }

    /** Returns the numbers of the frames that hold these declarations. */
    BitSet definingFrames() {
        return defining;
    }

    Set<Iri> of(Frame frame) {
        return names.getOrDefault(frame, Set.of());
    }

    Set<String> shadowing() {
        return shadowing;
    }

    boolean shadows(String name) {
        return shadowing.contains(name);
    }

    boolean isDataProperty(Term name) {
        return of(Frame.DATA_PROPERTY).contains(name);
    }

    boolean isProperty(Term name) {
        return isDataProperty(name) || of(Frame.OBJECT_PROPERTY).contains(name);
    }

    boolean isDatatype(Term name) {
        return OwlTerms.isBuiltInDatatype(name) || of(Frame.DATATYPE).contains(name);
    }
}
