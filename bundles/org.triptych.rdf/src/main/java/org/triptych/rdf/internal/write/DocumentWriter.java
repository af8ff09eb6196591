package org.triptych.rdf.internal.write;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Names;
import org.triptych.rdf.tools.Vocabulary;

/** Writes statements as a whole document in any syntax. */
public final class DocumentWriter {
    private final Collection<Statement> statements;
    private final Writer out;
    private final Map<String, String> prefixes = new TreeMap<>();
    private final Map<Blank, String> labels = new HashMap<>();

    /** @param declared prefixes to use; the usual ones are added where they help */
    public DocumentWriter(Collection<Statement> statements, Map<String, String> declared, Writer out) {
        this.statements = statements;
        this.out = out;
        declared.forEach((prefix, namespace) -> {
            boolean portable = prefix.matches("((?!(?i:xml))[A-Za-z]([A-Za-z0-9_.-]*[A-Za-z0-9_-])?)?")
                    && Iris.isAbsolute(namespace)
                    && Iris.warningAbout(namespace) == null;
            if (portable && !namespace.equals(XMLConstants.XML_NS_URI)) {
                prefixes.put(prefix, namespace);
            }
        });
        Set<String> used = new HashSet<>();
        for (Statement statement : statements) {
            Term object = statement.object() instanceof Literal literal ? literal.datatype() : statement.object();
            for (Term term : List.of(statement.subject(), statement.predicate(), object)) {
                if (term instanceof Iri iri) {
                    used.add(iri.value()
                            .substring(0, iri.value().length() - iri.localName().length()));
                }
            }
        }
        Names.usualPrefixes().forEach((prefix, namespace) -> {
            if (used.contains(namespace) && !prefixes.containsValue(namespace)) {
                prefixes.putIfAbsent(prefix, namespace);
            }
        });
    }

    private String label(Blank blank) {
        return labels.computeIfAbsent(blank, first -> "b" + (labels.size() + 1));
    }

    public void write(Syntax syntax) throws IOException {
        switch (syntax) {
            case N_TRIPLES, N_QUADS -> {
                for (Statement statement : statements) {
                    out.write(TurtleSpelling.line(statement, this::label) + "\n");
                }
            }
            case TURTLE, TRIG -> writeTurtle();
            case RDF_XML -> writeXml();
            case JSON_LD -> new JsonLdWriter(out, this::label).write(byGraph());
            case OWL_XML, OWL_FUNCTIONAL, MANCHESTER, OBO -> {
                StringWriter triples = new StringWriter();
                new DocumentWriter(statements, Map.of(), triples).write(Syntax.N_TRIPLES);
                out.write(OwlWriter.convert(triples.toString(), prefixes, syntax));
            }
        }
    }

    /** The default graph has the key null. */
    private Map<Term, List<Statement>> byGraph() {
        Map<Term, List<Statement>> graphs = new LinkedHashMap<>();
        statements.forEach(statement -> graphs.computeIfAbsent(statement.graph(), first -> new ArrayList<>())
                .add(statement));
        return graphs;
    }

    private void writeTurtle() throws IOException {
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            out.write("@prefix " + prefix.getKey() + ": " + new Iri(prefix.getValue()) + " .\n");
        }
        Map<Term, List<Statement>> graphs = byGraph();
        Set<Term> shared = new HashSet<>(graphs.keySet());
        Set<Blank> seen = new HashSet<>();
        if (graphs.size() > 1) {
            graphs.values()
                    .forEach(graph -> graph.stream()
                            .flatMap(Statement::blanks)
                            .distinct()
                            .filter(blank -> !seen.add(blank))
                            .forEach(shared::add));
        }
        for (Map.Entry<Term, List<Statement>> graph : graphs.entrySet()) {
            Forest forest = new Forest(graph.getValue(), shared::contains, Syntax.TURTLE);
            TurtleSpelling spelling = new TurtleSpelling(forest, prefixes, this::label, false);
            out.write(graph.getKey() == null ? "" : "\n" + spelling.name(graph.getKey()) + " {");
            writeBlocks(forest, spelling, graph.getKey() == null ? "" : Spelling.STEP);
            out.write(graph.getKey() == null ? "" : "}\n");
        }
    }

    private void writeXml() throws IOException {
        prefixes.put("rdf", Vocabulary.RDF);
        Set<String> known = new HashSet<>(prefixes.values());
        statements.stream()
                .map(Statement::predicate)
                .distinct()
                .map(XmlSpelling::namespaceOf)
                .filter(namespace -> namespace != null && known.add(namespace))
                .forEach(namespace -> {
                    int number = 1;
                    while (prefixes.putIfAbsent("ns" + number, namespace) != null) {
                        number++;
                    }
                });
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            out.write("\n    xmlns" + (prefix.getKey().isEmpty() ? "" : ":") + prefix.getKey() + "="
                    + XmlSpelling.quoted(prefix.getValue()));
        }
        out.write(">\n");
        Forest forest = new Forest(statements, any -> false, Syntax.RDF_XML);
        writeBlocks(forest, new XmlSpelling(forest, prefixes, this::label, false), Spelling.STEP);
        out.write("</rdf:RDF>\n");
    }

    private void writeBlocks(Forest forest, Spelling spelling, String indent) throws IOException {
        for (Term root : forest.roots()) {
            out.write("\n" + indent + spelling.block(root, indent) + "\n");
        }
    }
}
