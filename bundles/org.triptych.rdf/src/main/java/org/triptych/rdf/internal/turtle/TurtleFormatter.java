package org.triptych.rdf.internal.turtle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.PrefixShortener;
import org.triptych.rdf.internal.write.StatementFormatter;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/** Formats statements as Turtle, or as N-Triples or N-Quads if it is line-based. */
final class TurtleFormatter implements StatementFormatter {
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern LANGUAGE = Pattern.compile("([a-z]+(-[a-z0-9]+)*)?");

    static final Abbreviations OF_TURTLE = new Abbreviations(true, true, true);
    static final Abbreviations OF_LINES = new Abbreviations(false, false, false);

    private final BlankNodeForest forest;
    private final PrefixShortener prefixes;
    private final Function<Blank, String> labels;
    private final boolean lineBased;
    private final boolean writesStringDatatype;

    TurtleFormatter(
            BlankNodeForest forest,
            Map<String, String> prefixes,
            Function<Blank, String> labels,
            boolean lineBased,
            boolean writesStringDatatype) {
        this.forest = forest;
        this.prefixes = new PrefixShortener(prefixes);
        this.labels = labels;
        this.lineBased = lineBased;
        this.writesStringDatatype = writesStringDatatype;
    }

    /** One statement of N-Quads. */
    static String line(Statement statement, Function<Blank, String> labels) {
        checkLanguage(statement.object());
        return statement.mapBlanks(blank -> new Blank(labels.apply(blank))).toString();
    }

    private static void checkLanguage(Term term) {
        if (term instanceof TripleTerm triple) {
            checkLanguage(triple.object());
        } else if (term instanceof Literal literal
                && !LANGUAGE.matcher(literal.languageTag()).matches()) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "Turtle and its kin cannot write the malformed language tag '" + Quotation.of(literal.language())
                            + "'");
        }
    }

    @Override
    public String block(Term subject, String indent) {
        if (lineBased) {
            return forest.about(subject).stream()
                    .map(statement -> line(statement, labels))
                    .collect(Collectors.joining("\n" + indent));
        }
        List<Statement> statements = new ArrayList<>(forest.about(subject));
        String head = forest.isAnonymous(subject) ? anonymousHead(statements) : name(subject);
        return head + (statements.isEmpty() ? "" : " " + properties(statements, indent + INDENT)) + " .";
    }

    /**
     * A reifier without a label is written as {@code << s p o >>}. Its {@code rdf:reifies} statement is then removed
     * from the list.
     */
    private String anonymousHead(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement.predicate().equals(Vocabulary.REIFIES) && statement.object() instanceof TripleTerm triple) {
                statements.remove(statement);
                return "<< " + name(triple.subject()) + " " + property(triple.predicate()) + " " + name(triple.object())
                        + " >>";
            }
        }
        return "[]";
    }

    private String properties(List<Statement> statements, String indent) {
        StringBuilder text = new StringBuilder();
        Iri last = null;
        for (Statement statement : statements) {
            if (statement.predicate().equals(last)) {
                text.append(" ,\n").append(indent).append(INDENT).append(value(statement, indent + INDENT));
            } else {
                text.append(last == null ? "" : " ;\n" + indent)
                        .append(property(statement.predicate()))
                        .append(' ')
                        .append(value(statement, indent));
            }
            last = statement.predicate();
        }
        return text.toString();
    }

    @Override
    public String beforeValue(Iri property) {
        return property(property) + " ";
    }

    private String property(Iri property) {
        return property.equals(Vocabulary.TYPE) ? "a" : prefixes.name(property);
    }

    @Override
    public String value(Statement statement, String indent) {
        return member(statement.object(), indent) + annotations(statement, indent);
    }

    /** Annotation blocks come first, since a block after a named reifier would be read as that reifier's. */
    @Override
    public String annotations(Statement annotated, String indent) {
        StringBuilder blocks = new StringBuilder();
        StringBuilder names = new StringBuilder();
        for (Term reifier : forest.reifiers(annotated)) {
            List<Statement> statements = forest.about(reifier);
            if (!forest.isNested(reifier)) {
                names.append(" ~ ").append(name(reifier));
            } else if (statements.isEmpty()) {
                names.append(" ~");
            } else {
                String text = properties(statements, indent + INDENT);
                blocks.append(
                        text.contains("\n")
                                ? " {|\n" + indent + INDENT + text + "\n" + indent + "|}"
                                : " {| " + text + " |}");
            }
        }
        return blocks.append(names).toString();
    }

    @Override
    public String member(Term value, String indent) {
        if (!forest.isNested(value)) {
            return name(value);
        }
        String inner = indent + INDENT;
        List<Term> members = forest.members(value);
        if (members != null) {
            return members.stream()
                    .map(member -> member(member, inner))
                    .collect(Collectors.joining("\n" + inner, "(\n" + inner, "\n" + indent + ")"));
        }
        return forest.about(value).isEmpty()
                ? "[]"
                : "[\n" + inner + properties(forest.about(value), inner) + "\n" + indent + "]";
    }

    String name(Term term) {
        if (term instanceof Iri iri) {
            return prefixes.name(iri);
        }
        if (term instanceof Blank blank) {
            return "_:" + labels.apply(blank);
        }
        if (term instanceof TripleTerm triple) {
            return triple.toString(this::name);
        }
        Literal literal = (Literal) term;
        checkLanguage(literal);
        boolean bare = literal.datatype().equals(Vocabulary.INTEGER)
                        && INTEGER.matcher(literal.text()).matches()
                || literal.datatype().equals(Vocabulary.BOOLEAN)
                        && List.of("true", "false").contains(literal.text());
        if (bare) {
            return literal.text();
        }
        boolean isPlain = literal.datatype().equals(Vocabulary.STRING) && !writesStringDatatype;
        return isPlain || !literal.language().isEmpty()
                ? literal.toString()
                : Literal.string(literal.text(), "") + "^^" + prefixes.name(literal.datatype());
    }
}
