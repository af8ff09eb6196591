package org.triptych.rdf.internal.rdfxml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.XmlText;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.PrefixShortener;
import org.triptych.rdf.internal.write.StatementFormatter;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Formats statements as RDF/XML. If the document has no prefix for a namespace, the element that needs it declares one
 * itself.
 */
final class RdfXmlFormatter implements StatementFormatter {

    static final Abbreviations ABBREVIATIONS = new Abbreviations(true, false, false);

    /**
     * What the surrounding elements set for a new one.
     *
     * @param language whether they may set a language, which plain strings must then unset
     * @param direction whether they may set a base direction
     * @param version12 whether they are sure to announce RDF 1.2. Otherwise each element that needs it does.
     * @param stringType whether plain strings are written with their datatype
     */
    record Inherited(boolean language, boolean direction, boolean version12, boolean stringType) {}

    /** An element's name, and the declaration that it needs; that may be empty. */
    private record Tag(String name, String declaration) {}

    private final BlankNodeForest forest;
    private final PrefixShortener prefixes;
    private final Function<Blank, String> labels;
    private final Inherited inherited;
    private final String rdfPrefix;
    private final String rdfDeclaration;

    RdfXmlFormatter(
            BlankNodeForest forest, Map<String, String> declared, Function<Blank, String> labels, Inherited inherited) {
        this.forest = forest;
        this.prefixes = new PrefixShortener(declared);
        this.labels = labels;
        this.inherited = inherited;
        // Attributes take no default namespace.
        Optional<String> known = declared.keySet().stream()
                .filter(prefix -> !prefix.isEmpty() && declared.get(prefix).equals(Vocabulary.RDF))
                .sorted()
                .findFirst();
        this.rdfPrefix = known.orElse("rdfsyntax") + ":";
        this.rdfDeclaration = known.isPresent() ? "" : " xmlns:rdfsyntax=\"" + Vocabulary.RDF + "\"";
    }

    /** The namespace that leaves the longest XML name; null if XML cannot name an element so. */
    static String namespaceOf(Iri iri) {
        String value = iri.value();
        int start = value.length();
        while (start > 0
                && (NameCharacters.continuesName(value.codePointBefore(start)) || value.charAt(start - 1) == '.')) {
            start -= Character.charCount(value.codePointBefore(start));
        }
        while (start < value.length() && !NameCharacters.isXmlName(value.substring(start))) {
            start++;
        }
        String namespace = value.substring(0, start);
        return start == value.length() || namespace.equals(Vocabulary.RDF) && isSyntaxName(value.substring(start))
                ? null
                : namespace;
    }

    private static boolean isSyntaxName(String name) {
        return RdfElement.RESERVED.contains(name) || name.equals("li") || name.equals("Description");
    }

    private Tag tag(Iri iri) {
        String namespace = namespaceOf(iri);
        if (namespace == null) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED, "RDF/XML cannot write the property " + iri + ": choose another syntax");
        }
        String local = iri.value().substring(namespace.length());
        String prefix = prefixes.of(namespace);
        if (prefix == null) {
            return new Tag("local:" + local, " xmlns:local=" + quoted(namespace));
        }
        return new Tag(prefix.isEmpty() ? local : prefix + ":" + local, "");
    }

    @Override
    public String block(Term subject, String indent) {
        return node(subject, forest.about(subject), indent);
    }

    @Override
    public String member(Term member, String indent) {
        return node(member, forest.isNested(member) ? forest.about(member) : List.of(), indent);
    }

    private String node(Term subject, List<Statement> statements, String indent) {
        Iri type = statements.isEmpty() ? null : typeAsElementName(statements.get(0));
        String name = type == null ? rdfPrefix + "Description" : tag(type).name;
        List<Statement> rest = statements.subList(type == null ? 0 : 1, statements.size());
        String start = name + rdfDeclaration + (forest.isAnonymous(subject) ? "" : reference("about", subject));
        return element(
                start,
                name,
                rest.stream()
                        .map(statement -> value(statement, indent + INDENT))
                        .toList(),
                indent);
    }

    /**
     * Returns the type that a statement gives, if the element can be named after it with a declared prefix. Otherwise
     * null.
     */
    private Iri typeAsElementName(Statement statement) {
        if (!statement.predicate().equals(Vocabulary.TYPE) || !(statement.object() instanceof Iri type)) {
            return null;
        }
        String namespace = namespaceOf(type);
        return namespace != null && prefixes.of(namespace) != null ? type : null;
    }

    private static String element(String start, String name, List<String> children, String indent) {
        String line = "\n" + indent + INDENT;
        return "<" + start
                + (children.isEmpty()
                        ? "/>"
                        : ">" + line + String.join(line, children) + "\n" + indent + "</" + name + ">");
    }

    private String reference(String attribute, Term node) {
        return " " + rdfPrefix
                + (node instanceof Iri iri
                        ? attribute + "=" + quoted(iri.value())
                        : "nodeID=" + quoted(labels.apply((Blank) node)));
    }

    @Override
    public String value(Statement statement, String indent) {
        boolean announces = statement.needsRdf12() && !inherited.version12;
        return property(statement.predicate(), statement.object(), announces, indent);
    }

    private String property(Iri property, Term value, boolean isVersion12, String indent) {
        Tag tag = tag(property);
        String start =
                tag.name + tag.declaration + rdfDeclaration + (isVersion12 ? " " + rdfPrefix + "version=\"1.2\"" : "");
        if (value instanceof TripleTerm triple) {
            String inner = property(triple.predicate(), triple.object(), false, indent + INDENT + INDENT);
            String name = rdfPrefix + "Description";
            String node = element(name + reference("about", triple.subject()), name, List.of(inner), indent + INDENT);
            return element(start + " " + rdfPrefix + "parseType=\"Triple\"", tag.name, List.of(node), indent);
        }
        if (value instanceof Literal literal) {
            return "<" + start + languageOrDatatype(literal) + ">" + XmlText.escaped(literal.text(), false) + "</"
                    + tag.name + ">";
        }
        if (!forest.isNested(value)) {
            return "<" + start + reference("resource", value) + "/>";
        }
        List<Term> members = forest.members(value);
        return members == null
                ? element(start, tag.name, List.of(member(value, indent + INDENT)), indent)
                : element(
                        start + " " + rdfPrefix + "parseType=\"Collection\"",
                        tag.name,
                        members.stream()
                                .map(member -> member(member, indent + INDENT))
                                .toList(),
                        indent);
    }

    private String languageOrDatatype(Literal literal) {
        boolean isPlain = literal.datatype().equals(Vocabulary.STRING) && !inherited.stringType;
        if (!literal.language().isEmpty() || inherited.language && isPlain) {
            return " xml:lang=" + quoted(literal.languageTag()) + direction(literal);
        }
        return isPlain
                ? ""
                : " " + rdfPrefix + "datatype=" + quoted(literal.datatype().value());
    }

    private String direction(Literal literal) {
        if (literal.direction().isEmpty()
                && (!inherited.direction || literal.language().isEmpty())) {
            return "";
        }
        String prefix = prefixes.of(RdfElement.ITS);
        String attribute =
                prefix == null || prefix.isEmpty() ? " xmlns:its=" + quoted(RdfElement.ITS) + " its" : " " + prefix;
        return attribute + ":dir=" + quoted(literal.direction());
    }

    static String quoted(String value) {
        return "\"" + XmlText.escaped(value, true) + "\"";
    }
}
