package org.triptych.rdf.internal.owlxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.outline.AxiomLists;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.internal.write.PrefixShortener;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/** Makes the parts for new axioms, with the indentation, prefixes and base of the document that they go into. */
final class OwlXmlPartFactory implements Notation.PartFactory {

    private static final Pattern NAMES = Pattern.compile("\\s+(ontologyIRI|versionIRI)\\s*=\\s*(\"[^\"]*\"|'[^']*')");
    private static final Pattern BASE = Pattern.compile("xml:base\\s*=\\s*\"([^\"&]*)\"");
    private static final Pattern ELEMENT_PREFIX = Pattern.compile("<([^\\s:>]+:)");

    private final Function<Blank, String> labels;
    private final PrefixShortener prefixes;
    private final String rootTag;
    private final String elementPrefix;
    private final String base;
    private final String step;
    private final boolean typesPlainLiterals;
    private final StringBuilder text = new StringBuilder();

    OwlXmlPartFactory(Notation.Style style) {
        List<OutlinePart> parts = style.own().root().children();
        byte[] bytes = style.own().document().text().bytes();
        Map<String, String> named = new HashMap<>(style.prefixes());
        named.remove("");
        this.labels = style.labels();
        this.prefixes = new PrefixShortener(named);
        this.rootTag = first(parts, part -> part.role() == PartRole.ONTOLOGY)
                .orElseThrow()
                .text();
        Matcher prefixed = ELEMENT_PREFIX.matcher(rootTag);
        this.elementPrefix = prefixed.lookingAt() ? prefixed.group(1) : "";
        Matcher based = BASE.matcher(rootTag);
        this.base = based.find() && Iris.isAbsolute(based.group(1)) ? based.group(1) : null;
        this.step = first(
                        parts,
                        part -> part.role() == PartRole.PREFIX
                                || part.role() == PartRole.DECLARATION
                                || part.role() == PartRole.AXIOM)
                .map(part -> part.gap().replaceFirst("(?s).*[\\r\\n]", ""))
                .orElse("    ");
        this.typesPlainLiterals = Bytes.indexOf(bytes, "PlainLiteral\">", 0) < bytes.length;
    }

    private static Optional<OutlinePart> first(List<OutlinePart> parts, Predicate<OutlinePart> test) {
        return parts.stream().filter(test).findFirst();
    }

    @Override
    public List<OutlinePart> format(Expression axiom) {
        text.setLength(0);
        if (axiom.construct() == Construct.ONTOLOGY) {
            writeRootTag(axiom);
        } else if (axiom.construct() == Construct.IMPORT) {
            writeTextElement("Import", "", ((Iri) axiom.operand(0).term()).value());
        } else {
            write(axiom, step);
        }
        return List.of(AxiomLists.part(axiom).withText(text.toString()));
    }

    /** The tag as it is, with other values for the two attributes that name the ontology. */
    private void writeRootTag(Expression name) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Expression iri : name.operands()) {
            values.put(values.isEmpty() ? "ontologyIRI" : "versionIRI", ((Iri) iri.term()).value());
        }
        Matcher present = NAMES.matcher(rootTag.substring(0, rootTag.length() - 1));
        while (present.find()) {
            String value = values.remove(present.group(1));
            String spaceBefore = rootTag.substring(present.start(), present.start(2));
            present.appendReplacement(text, value == null ? "" : Matcher.quoteReplacement(spaceBefore + quoted(value)));
        }
        present.appendTail(text);
        values.forEach((attribute, value) -> text.append("\n     " + attribute + "=" + quoted(value)));
        text.append('>');
    }

    private void write(Expression expression, String indent) {
        Construct construct = expression.construct();
        if (construct.isLeaf()) {
            writeLeaf(construct, expression.term());
            return;
        }
        String attribute = attributeOf(expression);
        List<Expression> children = new ArrayList<>(expression.annotations());
        children.addAll(expression
                .operands()
                .subList(attribute.isEmpty() ? 0 : 1, expression.operands().size()));
        text.append('<')
                .append(elementPrefix)
                .append(construct.keyword())
                .append(attribute)
                .append('>');
        for (Expression child : children) {
            text.append('\n').append(indent).append(step);
            write(child, indent + step);
        }
        text.append('\n')
                .append(indent)
                .append("</")
                .append(elementPrefix)
                .append(construct.keyword())
                .append('>');
    }

    /** The first operand, where the construct has it in an attribute; otherwise empty. */
    private String attributeOf(Expression expression) {
        Construct construct = expression.construct();
        if (construct.isCardinality()) {
            return " cardinality=" + quoted(((Literal) expression.operand(0).term()).text());
        }
        if (construct == Construct.FACET_RESTRICTION || construct == Construct.BUILT_IN_ATOM) {
            String attribute = construct == Construct.BUILT_IN_ATOM ? " IRI=" : " facet=";
            return attribute + quoted(((Iri) expression.operand(0).term()).value());
        }
        return "";
    }

    private void writeLeaf(Construct construct, Term term) {
        if (term instanceof Literal literal) {
            writeTextElement("Literal", attributesOf(literal), literal.text());
        } else if (term instanceof Blank individual) {
            writeEmptyElement(construct, "nodeID", labels.apply(individual));
        } else {
            String iri = ((Iri) term).value();
            boolean isRelative = base != null && iri.startsWith(base + "#");
            String abbreviated = prefixes.name((Iri) term);
            boolean isAbbreviated = !isRelative && !abbreviated.startsWith("<");
            String unabbreviated = isRelative ? iri.substring(base.length()) : iri;
            String name = isAbbreviated ? abbreviated : unabbreviated;
            if (construct == Construct.IRI) {
                writeTextElement(isAbbreviated ? "AbbreviatedIRI" : "IRI", "", name);
            } else {
                writeEmptyElement(construct, isAbbreviated ? "abbreviatedIRI" : "IRI", name);
            }
        }
    }

    private String attributesOf(Literal literal) {
        boolean hasLanguage = !literal.language().isEmpty();
        if (!hasLanguage && !literal.datatype().equals(Vocabulary.STRING)) {
            return " datatypeIRI=" + quoted(literal.datatype().value());
        }
        String language = hasLanguage ? " xml:lang=" + quoted(literal.language()) : "";
        return typesPlainLiterals ? language + " datatypeIRI=" + quoted(OwlTerms.PLAIN_LITERAL.value()) : language;
    }

    private void writeEmptyElement(Construct construct, String attribute, String value) {
        text.append("<" + elementPrefix + construct.keyword() + " " + attribute + "=" + quoted(value) + "/>");
    }

    private void writeTextElement(String name, String attributes, String content) {
        text.append(
                "<" + elementPrefix + name + attributes + ">" + escaped(content) + "</" + elementPrefix + name + ">");
    }

    static String quoted(String value) {
        return '"' + escaped(value) + '"';
    }

    /** Quotes are escaped in text too, as Protégé does. */
    private static String escaped(String content) {
        return content.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;")
                .replace("\r", "&#13;");
    }
}
