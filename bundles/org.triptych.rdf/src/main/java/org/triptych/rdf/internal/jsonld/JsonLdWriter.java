package org.triptych.rdf.internal.jsonld;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.write.BlankNodeForest;

/** Writes one {@code @graph} under a context of prefixes, with blank nodes and lists nested. */
final class JsonLdWriter {

    private static final String MEMBER_INDENT = "    ";

    private final OutputDocument output;
    private final ActiveContext context = new ActiveContext(null);
    private final JsonLayout layout = new JsonLayout();
    private String separator = "\n";

    private JsonLdWriter(OutputDocument output) {
        this.output = output;
    }

    static void write(OutputDocument output) throws IOException {
        if (output.statements().isEmpty()) {
            output.out().write("[]\n");
        } else {
            new JsonLdWriter(output).write();
        }
    }

    private void write() throws IOException {
        output.out()
                .write("{\n  \"@context\": " + JsonPrinter.print(declarePrefixes(), layout, "  ")
                        + ",\n  \"@graph\": [");
        Map<Term, List<Statement>> graphs = output.byGraph();
        Set<Term> shared = BlankNodeForest.sharedNodes(graphs);
        for (Map.Entry<Term, List<Statement>> graph : graphs.entrySet()) {
            BlankNodeForest forest = new BlankNodeForest(graph.getValue(), shared::contains, NodeBuilder.ABBREVIATIONS);
            NodeBuilder builder =
                    new NodeBuilder(forest, JsonLdConventions.COMPACT, blank -> "_:" + output.label(blank));
            if (graph.getKey() == null) {
                for (Term subject : forest.roots()) {
                    member(builder.node(subject, context));
                }
            } else {
                List<JsonDraft> members = forest.roots().stream()
                        .map(subject -> builder.node(subject, context))
                        .toList();
                member(builder.graph(graph.getKey(), JsonDraft.array(members), context));
            }
        }
        output.out().write("\n  ]\n}\n");
    }

    private void member(JsonDraft member) throws IOException {
        output.out().write(separator + MEMBER_INDENT + JsonPrinter.print(member, layout, MEMBER_INDENT));
        separator = ",\n";
    }

    /** The empty prefix becomes the vocabulary. A prefix that is also some IRI's scheme would capture that IRI. */
    private JsonDraft declarePrefixes() {
        Set<String> schemes = schemes();
        JsonDraft declarations = JsonDraft.object();
        output.prefixes().forEach((prefix, namespace) -> {
            if (prefix.isEmpty()) {
                context.vocabulary = namespace;
                declarations.with("@vocab", JsonDraft.string(namespace));
            } else if (!schemes.contains(prefix)) {
                TermDefinition term = new TermDefinition();
                term.iri = namespace;
                term.isPrefix = true;
                context.terms.put(prefix, term);
                JsonDraft explicit = JsonDraft.object()
                        .with("@id", JsonDraft.string(namespace))
                        .with("@prefix", JsonDraft.scalar(JsonValue.Kind.BOOLEAN, "true"));
                declarations.with(prefix, TermDefiner.isNamespace(namespace) ? JsonDraft.string(namespace) : explicit);
            }
        });
        return declarations;
    }

    private Set<String> schemes() {
        Set<String> schemes = new HashSet<>();
        output.prefixes().values().forEach(namespace -> schemes.add(ActiveContext.prefixOf(namespace)));
        for (Statement statement : output.statements()) {
            Term object = statement.object() instanceof Literal literal ? literal.datatype() : statement.object();
            for (Term term : new Term[] {statement.subject(), statement.predicate(), object, statement.graph()}) {
                if (term instanceof Iri iri) {
                    schemes.add(ActiveContext.prefixOf(iri.value()));
                }
            }
        }
        return schemes;
    }
}
