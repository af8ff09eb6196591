package org.triptych.rdf.internal.obo;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.tools.Vocabulary;

/** The OBO flat file format, versions 1.2 and 1.4. */
public final class OboSyntax implements SyntaxDescriptor {

    private static final Pattern START = Pattern.compile("\\[(Term|Typedef|Instance)]|(format-version|data-version"
            + "|ontology|date|saved-by|auto-generated-by|default-namespace|subsetdef|synonymtypedef|idspace|remark|import"
            + "|namespace-id-rule|property_value|owl-axioms|treat-xrefs-as-[\\w-]+):");

    @Override
    public Syntax syntax() {
        return Syntax.OBO;
    }

    @Override
    public boolean holdsOnlyAxioms() {
        return true;
    }

    @Override
    public boolean isBuiltIn(Iri property) {
        return property.value().startsWith(OboVocabulary.OBO_IN_OWL) || OboTags.ANNOTATIONS.containsValue(property);
    }

    @Override
    public boolean recognizes(FileStart fileStart) throws InputException {
        return fileStart.startsWith(START);
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        OboDocument obo = new OboDocument(document, progress);
        BitSet all = new BitSet();
        all.set(0, obo.count());
        obo.read(all, sink, progress);
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws InputException {
        return new OboCutter(document, progress);
    }

    @Override
    public Optional<InPlaceEditor> editor() {
        return Optional.of(new OboEditor());
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        output.out().write(Task.onDeepStack(() -> OboEditor.write(output.statements(), output.prefixes())));
    }

    /** A stanza states its id and has the default namespace, and a file states its format's version. */
    @Override
    public boolean isImplied(Statement statement) {
        Iri property = statement.predicate();
        return property.equals(OboVocabulary.ID)
                || property.equals(OboVocabulary.SHORTHAND)
                || property.equals(OboVocabulary.NAMESPACE)
                || property.equals(OboVocabulary.FORMAT_VERSION)
                || statement.object().equals(Vocabulary.ONTOLOGY)
                        && statement.subject().equals(OboVocabulary.obo(OboIds.UNNAMED));
    }
}
