package org.triptych.rdf.internal.turtle;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/** Reads the Turtle family's IRIs, labels and literals, and the directives that give them their meaning. */
final class TermReader {

    private static final Set<String> VERSIONS = Set.of("1.1", "1.2", "1.2-basic");
    private static final int MAX_SUBTAG_LENGTH = 8;

    private final TurtleLexer lexer;
    private final TurtleDialect dialect;
    private final StatementSink sink;
    private final Map<String, String> prefixes = new HashMap<>();
    private String base;

    TermReader(TurtleLexer lexer, TurtleDialect dialect, String base, StatementSink sink) {
        this.lexer = lexer;
        this.dialect = dialect;
        this.base = base;
        this.sink = sink;
    }

    Map<String, String> prefixes() {
        return prefixes;
    }

    String base() {
        return base;
    }

    /**
     * Reads a directive in either form, {@code @prefix} or {@code PREFIX}. Returns false, and reads nothing, if none
     * starts here.
     */
    boolean directive() throws InputException {
        boolean isAtForm = lexer.peek() == '@';
        if (lexer.acceptWord(isAtForm ? "@prefix" : "prefix", !isAtForm)) {
            lexer.peek();
            String prefix = lexer.prefix();
            if (prefix == null) {
                throw lexer.unexpected("a prefix such as ex:");
            }
            String namespace = directiveIri();
            prefixes.put(prefix, namespace);
            sink.prefix(prefix, namespace);
        } else if (lexer.acceptWord(isAtForm ? "@base" : "base", !isAtForm)) {
            base = directiveIri();
        } else if (lexer.acceptWord(isAtForm ? "@version" : "version", !isAtForm)) {
            version(isAtForm);
        } else {
            return false;
        }
        if (isAtForm) {
            lexer.expect('.', "'.' after the directive");
        }
        return true;
    }

    private String directiveIri() throws InputException {
        dialect.noteTurtleFeature("a directive", lexer);
        if (lexer.peek() != '<') {
            throw lexer.unexpected("an IRI in angle brackets");
        }
        return iri("an IRI").value();
    }

    private void version(boolean isAtForm) throws InputException {
        if (isAtForm) {
            dialect.noteTurtleFeature("'@version'", lexer);
        }
        if (lexer.peek() != '"' && lexer.peek() != '\'' || lexer.atLongString()) {
            throw lexer.unexpected("a version in quotes, such as \"1.2\"");
        }
        String version = lexer.string();
        if (!VERSIONS.contains(version)) {
            warn(lexer.line(), "the version '" + Quotation.of(version) + "' is unknown: the file is read as RDF 1.2");
        }
    }

    Iri verb() throws InputException {
        if (lexer.peek() == 'a' && lexer.acceptWord("a", false)) {
            dialect.noteTurtleFeature("'a'", lexer);
            return Vocabulary.TYPE;
        }
        return iri("a property");
    }

    /** An IRI, a labelled blank node or a literal. */
    Term value() throws InputException {
        int next = lexer.peek();
        if (next == '"' || next == '\'') {
            return stringLiteral();
        }
        if (next == '<' || next == '_') {
            return resource("a value");
        }
        Literal bare = lexer.number();
        if (bare == null && (lexer.acceptWord("true", false) || lexer.acceptWord("false", false))) {
            bare = Literal.typed(next == 't' ? "true" : "false", Vocabulary.BOOLEAN);
        }
        if (bare == null) {
            return iri("a value");
        }
        dialect.noteTurtleFeature("a value without quotes", lexer);
        return bare;
    }

    private Literal stringLiteral() throws InputException {
        int line = lexer.line();
        if (lexer.ahead(0) == '\'' || lexer.atLongString()) {
            dialect.noteTurtleFeature("this kind of quote", lexer);
        }
        String text = lexer.string();
        warnOfSurrogates(line);
        if (lexer.line() > line && text.contains("\n<<<<<<< ") && text.contains("\n=======")) {
            warn(line, "this string holds git conflict markers");
        }
        if (lexer.accept('@')) {
            return Literal.string(text, language(), lexer.direction());
        }
        return lexer.accept('^') ? Literal.typed(text, datatype()) : Literal.string(text, "");
    }

    private String language() throws InputException {
        String language = lexer.language();
        if (language.length() > MAX_SUBTAG_LENGTH
                && Stream.of(language.split("-")).anyMatch(subtag -> subtag.length() > MAX_SUBTAG_LENGTH)) {
            warn(lexer.line(), "malformed language tag '" + Quotation.of(language) + "'");
        }
        return language;
    }

    private Iri datatype() throws InputException {
        if (lexer.ahead(0) != '^') {
            throw lexer.unexpected("'^^' before the datatype");
        }
        lexer.accept('^');
        Iri datatype = iri("a datatype");
        if (datatype.equals(Vocabulary.LANG_STRING) || datatype.equals(Vocabulary.DIR_LANG_STRING)) {
            warn(lexer.line(), "rdf:" + datatype.localName() + " is not allowed as a datatype: write a language tag");
        }
        return datatype;
    }

    /** An IRI or a labelled blank node. */
    Term resource(String expected) throws InputException {
        return lexer.peek() == '_' ? BlankLabels.labelled(lexer.blankLabel()) : iri(expected);
    }

    Iri iri(String expected) throws InputException {
        if (lexer.peek() == '<' && lexer.ahead(1) != '<') {
            return iriInBrackets();
        }
        int start = lexer.offset();
        String prefix = lexer.prefix();
        if (prefix == null) {
            throw lexer.unexpected(expected);
        }
        String namespace = prefixes.get(prefix);
        if (namespace == null) {
            throw lexer.file().errorAt(start, "the prefix '" + Quotation.of(prefix) + ":' is not declared");
        }
        return new Iri(namespace.concat(lexer.localName()));
    }

    private Iri iriInBrackets() throws InputException {
        String reference = lexer.iriReference();
        warnOfSurrogates(lexer.line());
        String warning = Iris.warningAbout(reference);
        if (warning != null) {
            warn(lexer.line(), warning);
        }
        if (Iris.isAbsolute(reference)) {
            return new Iri(reference);
        }
        dialect.noteRelativeIri(lexer);
        return new Iri(Iris.resolve(base, reference));
    }

    private void warnOfSurrogates(int line) {
        if (lexer.joinedSurrogates()) {
            warn(
                    line,
                    "a surrogate pair is not allowed in escapes: it is read as the one character that \\U would give");
        }
    }

    private void warn(int line, String message) {
        sink.warning(new Problem(lexer.file().name(), line, 0, message));
    }
}
