package org.triptych.rdf.internal.obo;

import java.io.IOException;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.OwlReader;
import org.triptych.rdf.internal.syntax.Opening;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.internal.write.OwlWriter;

/** The OBO flat file format. */
public final class OboSyntax implements SyntaxDescriptor {
    private static final Pattern START = Pattern.compile("\\[(Term|Typedef|Instance)]|(format-version|data-version"
            + "|ontology|date|saved-by|auto-generated-by|default-namespace|subsetdef|idspace|remark|import):");

    @Override
    public Syntax syntax() {
        return Syntax.OBO;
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
    public void write(OutputDocument output) throws IOException {
        OwlWriter.write(output, syntax());
    }
}
