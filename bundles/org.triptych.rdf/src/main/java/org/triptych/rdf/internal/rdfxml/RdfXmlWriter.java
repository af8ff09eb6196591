package org.triptych.rdf.internal.rdfxml;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.StatementFormatter;
import org.triptych.rdf.tools.Vocabulary;

/** Writes whole documents in RDF/XML. */
final class RdfXmlWriter {

    private RdfXmlWriter() {}

    static void write(OutputDocument output) throws IOException {
        Writer out = output.out();
        Map<String, String> prefixes = prefixesForAllProperties(output);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            String attribute = prefix.getKey().isEmpty() ? "xmlns" : "xmlns:" + prefix.getKey();
            out.write("\n    " + attribute + "=" + RdfXmlFormatter.quoted(prefix.getValue()));
        }
        boolean rdf12 = output.statements().stream().anyMatch(Statement::needsRdf12);
        out.write(rdf12 ? "\n    rdf:version=\"1.2\">\n" : ">\n");
        BlankNodeForest forest = new BlankNodeForest(output.statements(), any -> false, RdfXmlFormatter.ABBREVIATIONS);
        StatementFormatter formatter = new RdfXmlFormatter(
                forest, prefixes, output::label, new RdfXmlFormatter.Inherited(false, false, rdf12, false));
        for (Term root : forest.roots()) {
            out.write("\n" + StatementFormatter.INDENT + formatter.block(root, StatementFormatter.INDENT) + "\n");
        }
        out.write("</rdf:RDF>\n");
    }

    /** A property is an element's name, so its namespace must have a prefix. */
    private static Map<String, String> prefixesForAllProperties(OutputDocument output) {
        Map<String, String> prefixes = output.prefixes();
        prefixes.put("rdf", Vocabulary.RDF);
        if (output.statements().stream()
                .anyMatch(statement -> statement.object() instanceof Literal && statement.needsRdf12())) {
            prefixes.putIfAbsent("its", RdfElement.ITS);
        }
        Set<String> known = new HashSet<>(prefixes.values());
        output.statements().stream()
                .map(Statement::predicate)
                .distinct()
                .map(RdfXmlFormatter::namespaceOf)
                .filter(namespace -> namespace != null && known.add(namespace))
                .forEach(namespace -> {
                    int number = 1;
                    while (prefixes.putIfAbsent("ns" + number, namespace) != null) {
                        number++;
                    }
                });
        return prefixes;
    }
}
