package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;

/** All that a document says, gathered. */
public final class DocumentContent implements StatementSink {
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public static DocumentContent of(StatementSet document, Progress progress) throws InputException {
        DocumentContent content = new DocumentContent();
        document.read(content, progress);
        return content;
    }

    @Override
    public void statement(Statement statement) {
        statements.add(statement);
    }

    @Override
    public void prefix(String prefix, String namespace) {
        prefixes.put(prefix, namespace);
    }

    @Override
    public void warning(Problem problem) {
        warnings.add(problem);
    }

    /** In the order of the text; one that is written twice comes twice. */
    public List<Statement> statements() {
        return statements;
    }

    public Map<String, String> prefixes() {
        return prefixes;
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
