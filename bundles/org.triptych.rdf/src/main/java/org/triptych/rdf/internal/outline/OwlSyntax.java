package org.triptych.rdf.internal.outline;

import java.io.IOException;
import java.util.Optional;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.tools.Vocabulary;

/** What the descriptors of functional syntax, OWL/XML and Manchester syntax share. */
public abstract class OwlSyntax implements SyntaxDescriptor {

    private final Syntax syntax;
    private final Notation notation;

    protected OwlSyntax(Syntax syntax, Notation notation) {
        this.syntax = syntax;
        this.notation = notation;
    }

    @Override
    public final Syntax syntax() {
        return syntax;
    }

    @Override
    public final boolean holdsOnlyAxioms() {
        return true;
    }

    /** A document is an ontology, with a name or without. */
    @Override
    public boolean isImplied(Statement statement) {
        return statement.subject() instanceof Blank && statement.object().equals(Vocabulary.ONTOLOGY);
    }

    @Override
    public final Optional<InPlaceEditor> editor() {
        return Optional.of(new OutlineEditor(notation));
    }

    @Override
    public final void write(OutputDocument output) throws IOException {
        new OutlineEditor(notation).write(output);
    }
}
