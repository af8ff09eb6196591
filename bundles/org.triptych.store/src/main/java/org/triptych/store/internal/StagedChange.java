package org.triptych.store.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.tools.SparqlTerms;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * A change that is too large for one request. Its parts go to a staging graph, and one short request then makes the
 * change from there, so readers see the old version until that request and the new one after it.
 *
 * <p>Staged statements have stand-ins for their subjects and predicates. {@code :a :p 1} is staged as {@code <n1> <n2>
 * 1}, with {@code <n1> <is> :a} and {@code <n2> <is> :p; <adds> <graph>}. So a reader of the union of all graphs does
 * not take them for data, and a blank node, which no second request could name, may occur in many parts.
 */
final class StagedChange {
    /** Virtuoso's compiler takes some 2,000 statements, and web servers commonly 1 MB. */
    private static final int PART_STATEMENTS = 1_000;

    private static final int PART_CHARACTERS = 100_000;
    /** Virtuoso would commit row by row. */
    static final String IN_ONE_TRANSACTION = "DEFINE sql:log-enable 1\n";

    private final Endpoint endpoint;
    private final Progress progress;
    private final Iri staging;
    /** Holds the new version, so that what another update staged never counts as ours. */
    private final String namespace;

    private final Map<Object, Iri> standIns = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> blankLines = new ArrayList<>();
    private final List<String> deletions = new ArrayList<>();

    StagedChange(Endpoint endpoint, CatalogEntry entry, Progress progress) {
        this.endpoint = endpoint;
        this.progress = progress;
        this.staging = GraphNames.staging(entry.document().name());
        this.namespace = GraphNames.OURS + "staged:" + entry.version() + ":";
    }

    private Iri own(String name) {
        return new Iri(namespace + name);
    }

    private String staged(String pattern) {
        return "GRAPH " + staging + " { " + pattern + " }\n";
    }

    private String mark(String name) {
        return staged(own("change") + " " + own(name) + " 'yes'");
    }

    /** Stages statements to add. Their blank nodes become new ones. */
    void add(Collection<Statement> statements) {
        for (Statement statement : statements) {
            if (statement.object() instanceof Blank blank) {
                stage("links", statement, standIn(blank));
            } else {
                stage("adds", statement, statement.object());
            }
        }
    }

    /**
     * Stages statements to remove. Only Virtuoso's blank nodes can be named, so those are the only ones that may occur.
     */
    void remove(Collection<Statement> statements) {
        for (Statement statement : statements) {
            Term object = EndpointReader.addressOf(statement.object());
            Term subject = EndpointReader.addressOf(statement.subject());
            stage("removes", new Statement(subject, statement.predicate(), object, statement.graph(), 0), object);
        }
    }

    void remove(StructurePattern structure) throws IOException {
        StringBuilder deletion = new StringBuilder();
        structure.writeDeletion(mark("runs"), deletion);
        deletions.add(deletion.toString());
    }

    /** Removes all that matches a pattern of the form {@code GRAPH <g> { ... }}. */
    void clear(String pattern) {
        deletions.add("DELETE { " + pattern + " } WHERE { " + mark("runs") + pattern + " }");
    }

    private void stage(String action, Statement statement, Term object) {
        Iri subject = standIn(statement.subject());
        Iri verb = standIns.computeIfAbsent(List.of(action, statement.predicate(), statement.graph()), first -> {
            Iri standIn = own("n" + standIns.size());
            lines.add(standIn + " " + own("is") + " " + statement.predicate());
            lines.add(standIn + " " + own(action) + " " + statement.graph());
            return standIn;
        });
        lines.add(subject + " " + verb + " " + SparqlTerms.term(object, ""));
    }

    private Iri standIn(Term node) {
        return standIns.computeIfAbsent(node, first -> {
            Iri standIn = own("n" + standIns.size());
            if (node instanceof Blank) {
                blankLines.add(standIn + " " + own("is") + " _:b" + standIns.size());
            } else {
                lines.add(standIn + " " + own("is") + " " + node);
            }
            return standIn;
        });
    }

    /** @param condition a pattern that must match at the end, or nothing changes; may be empty */
    void run(String condition) throws IOException {
        // What an interrupted change left goes too. One that is still under way loses its mark, and then does nothing.
        endpoint.update("DROP SILENT GRAPH " + staging + " ;\nINSERT DATA { " + mark("stages") + "}");
        try {
            progress.begin("Sending the change in parts", lines.size() + blankLines.size());
            send(lines, "INSERT DATA { ", "}");
            // Virtuoso takes no blank node in INSERT DATA.
            send(blankLines, "INSERT { ", "} WHERE {}");
            progress.begin("Switching to the new version", 0);
            progress.checkCancelled();
            switchOver(condition);
        } catch (InputException e) {
            try {
                discard();
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
        try {
            discard();
        } catch (CancellationException tooLate) {
            // The change is made, and the next one clears the staging graph.
            return;
        }
    }

    private void send(List<String> statements, String opening, String closing) throws IOException {
        int next = 0;
        while (next < statements.size()) {
            StringBuilder part = new StringBuilder();
            int from = next;
            while (next < statements.size() && next - from < PART_STATEMENTS && part.length() < PART_CHARACTERS) {
                part.append(statements.get(next++)).append(" .\n");
            }
            endpoint.update(opening + staged(part.toString()) + closing);
            progress.advance(next - from);
        }
    }

    private void switchOver(String condition) throws IOException {
        List<String> operations = new ArrayList<>();
        operations.add("INSERT { " + mark("runs") + "} WHERE { " + mark("stages") + condition + "}");
        operations.addAll(deletions);
        operations.add("DELETE " + fromStaging("removes", "?o"));
        operations.add("INSERT " + fromStaging("adds", "?o"));
        operations.add("INSERT " + fromStaging("links", "?other . ?other " + own("is") + " ?o"));
        String request = String.join(" ;\n", operations);
        if (!endpoint.isVirtuoso()) {
            endpoint.update(request);
            return;
        }
        try {
            endpoint.update(IN_ONE_TRANSACTION + request);
        } catch (InputException e) {
            throw new InputException(
                    e.failureReason(),
                    endpoint.name(),
                    e.problem().message() + "; Virtuoso may have kept a part of it, which a reload mends");
        }
    }

    private String fromStaging(String action, String object) {
        String pattern = "?verb " + own(action) + " ?g . ?verb " + own("is") + " ?p . ?node ?verb " + object
                + " . ?node " + own("is") + " ?s";
        return "{ GRAPH ?g { ?s ?p ?o } } WHERE { " + mark("runs") + staged(pattern) + "}";
    }

    /** Drops the staging graph, unless another update has taken it over. */
    private void discard() throws IOException {
        if (new EndpointReader(endpoint).count(mark("stages")) > 0) {
            endpoint.update("DROP SILENT GRAPH " + staging);
        }
    }
}
