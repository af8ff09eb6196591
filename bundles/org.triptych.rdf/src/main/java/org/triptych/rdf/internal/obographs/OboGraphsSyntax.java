package org.triptych.rdf.internal.obographs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;

/** OBO Graphs JSON: an object with the key {@code graphs}. */
public final class OboGraphsSyntax implements SyntaxDescriptor {

    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"(\\s*+:)?|[{}]");

    @Override
    public Syntax syntax() {
        return Syntax.OBO_GRAPHS;
    }

    /** In JSON-LD, {@code graphs} could be a term of the context, and would then come inside that first. */
    @Override
    public boolean recognizes(FileStart fileStart) {
        if (!fileStart.isJson()
                || !fileStart.head().startsWith("{")
                || !fileStart.head().contains("\"graphs\"")) {
            return false;
        }
        int depth = 0;
        for (Matcher token = TOKEN.matcher(fileStart.head()); token.find(); ) {
            boolean isKey = token.group(1) != null;
            if (isKey && token.group().startsWith("\"graphs\"")) {
                return depth == 1;
            }
            if (isKey && token.group().startsWith("\"@") && !token.group().startsWith("\"@context\"")) {
                return false;
            }
            depth += token.group().equals("{") ? 1 : 0;
            depth -= token.group().equals("}") ? 1 : 0;
        }
        return false;
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        new OboGraphsReader(document.text(), sink, progress).read();
        progress.advance(document.text().bytes().length);
    }
}
