package org.triptych.rdf.internal.functional;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.OwlReader;
import org.triptych.rdf.internal.edit.Editing;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.internal.syntax.Opening;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.internal.write.OwlWriter;

/** OWL's functional syntax. */
public final class FunctionalSyntax implements SyntaxDescriptor {
    private static final Pattern START = Pattern.compile("(Prefix|Ontology)\\s*+\\(");

    @Override
    public Syntax syntax() {
        return Syntax.OWL_FUNCTIONAL;
    }

    @Override
    public boolean recognizes(Opening opening) throws InputException {
        return opening.startsWith(START);
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        new OwlReader(document, sink, progress).read();
    }

    @Override
    public Optional<InPlaceEditor> editor() {
        return Optional.of(new Editing());
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        OwlWriter.write(output, syntax());
    }
}
