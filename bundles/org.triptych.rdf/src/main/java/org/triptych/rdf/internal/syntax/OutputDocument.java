package org.triptych.rdf.internal.syntax;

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
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Iris;

/** A document that is about to be written: its statements, the prefixes worth declaring, and where the text goes. */
public final class OutputDocument {

    private static final Pattern PORTABLE_PREFIX =
            Pattern.compile("((?!(?i:xml))[A-Za-z]([A-Za-z0-9_.-]*[A-Za-z0-9_-])?)?");

    private final Collection<Statement> statements;
    private final Writer out;
    private final Map<String, String> prefixes = new TreeMap<>();
    private final Map<Blank, String> labels = new HashMap<>();

    /** @param declared prefixes to use; the usual ones are added where they help */
    public OutputDocument(Collection<Statement> statements, Map<String, String> declared, Writer out) {
        this.statements = statements;
        this.out = out;
        declared.forEach((prefix, namespace) -> {
            boolean portable = PORTABLE_PREFIX.matcher(prefix).matches()
                    && Iris.isAbsolute(namespace)
                    && Iris.warningAbout(namespace) == null;
            if (portable && !namespace.equals(XMLConstants.XML_NS_URI)) {
                prefixes.put(prefix, namespace);
            }
        });
        Set<String> used = usedNamespaces();
        DisplayNames.usualPrefixes().forEach((prefix, namespace) -> {
            if (used.contains(namespace) && !prefixes.containsValue(namespace)) {
                prefixes.putIfAbsent(prefix, namespace);
            }
        });
    }

    private Set<String> usedNamespaces() {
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
        return used;
    }

    public Collection<Statement> statements() {
        return statements;
    }

    /** Sorted by prefix. A writer may add what its syntax needs. */
    public Map<String, String> prefixes() {
        return prefixes;
    }

    public Writer out() {
        return out;
    }

    /** A short label, the same each time that it is asked for. */
    public String label(Blank blank) {
        return labels.computeIfAbsent(blank, first -> "b" + (labels.size() + 1));
    }

    /** The default graph has the key null. */
    public Map<Term, List<Statement>> byGraph() {
        Map<Term, List<Statement>> graphs = new LinkedHashMap<>();
        for (Statement statement : statements) {
            graphs.computeIfAbsent(statement.graph(), first -> new ArrayList<>())
                    .add(statement);
        }
        return graphs;
    }
}
