package org.triptych.rdf.internal.turtle;

import java.util.HashMap;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.Blanks;
import org.triptych.rdf.internal.DeepStack;
import org.triptych.rdf.internal.Excerpt;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/** The grammar of the Turtle family. A statement's line is that of its object. */
public final class TurtleParser {

    private static final int PROGRESS_STEP = 1 << 18;

    private final TextFile file;
    private final TurtleLexer lexer;
    private final Dialect dialect;
    private final StatementSink sink;
    private final Progress progress;
    private final Map<String, String> prefixes = new HashMap<>();
    private String base;
    private Term graph;
    private int anonymous;
    private int depth;
    private int reported;

    public TurtleParser(TextFile file, String base, StatementSink sink, Progress progress) {
        this.file = file;
        this.lexer = new TurtleLexer(file);
        this.dialect = new Dialect(file, sink);
        this.base = base;
        this.sink = sink;
        this.progress = progress;
    }

    public void parseDocument() throws InputException {
        if (lexer.peek() == TurtleLexer.END) {
            sink.warning(new Problem(file.name(), 0, 0, "the file holds no statements"));
        }
        int start = lexer.offset();
        try {
            while (lexer.peek() != TurtleLexer.END) {
                if (!directive()) {
                    block();
                }
            }
        } catch (InputException e) {
            if (lexer.offset() > start) {
                throw e;
            }
            throw file.errorAt(
                    start,
                    "this is not RDF or OWL in any known syntax; it begins '"
                            + Excerpt.of(
                                    file.text(start, Math.min(start + 40, Bytes.indexOf(file.bytes(), '\n', start))))
                            + "'");
        }
        progress.advance(file.bytes().length - reported);
    }

    /** Reads the directives at the top of the file, and gives the offset of what follows them. */
    public int parseHeader() throws InputException {
        boolean more = true;
        while (more) {
            more = directive();
        }
        return lexer.offset();
    }

    /**
     * Reads one statement, after {@link #parseHeader}.
     *
     * @param enclosingGraph the name of the TriG block that it stands in, if that has one
     * @param inBlock whether it stands in a TriG block, where the last dot is optional
     */
    public void parseStatement(int from, int to, Term enclosingGraph, boolean inBlock) throws InputException {
        lexer.confineTo(from, to);
        graph = enclosingGraph;
        if (inBlock) {
            dialect.graphBlock(lexer);
            triples(false);
            lexer.accept('.');
        } else {
            block();
        }
        if (lexer.peek() != TurtleLexer.END) {
            throw lexer.unexpected("the end of the statement");
        }
    }

    /** The IRI that is written in a range, in full or with a prefix. */
    public Iri iriAt(int from, int to) throws InputException {
        lexer.moveTo(from, to);
        Iri iri = iri("an IRI");
        if (lexer.peek() != TurtleLexer.END) {
            throw lexer.unexpected("the end of the IRI");
        }
        return iri;
    }

    public Map<String, String> prefixes() {
        return prefixes;
    }

    public String base() {
        return base;
    }

    private boolean directive() throws InputException {
        boolean dotted = lexer.peek() == '@';
        if (lexer.acceptWord(dotted ? "@prefix" : "prefix", !dotted)) {
            lexer.peek();
            String prefix = lexer.prefix();
            if (prefix == null) {
                throw lexer.unexpected("a prefix such as ex:");
            }
            String namespace = directiveIri();
            prefixes.put(prefix, namespace);
            sink.prefix(prefix, namespace);
        } else if (lexer.acceptWord(dotted ? "@base" : "base", !dotted)) {
            base = directiveIri();
        } else {
            return false;
        }
        if (dotted) {
            lexer.expect('.', "'.' after the directive");
        }
        return true;
    }

    private String directiveIri() throws InputException {
        dialect.turtle("a directive", lexer);
        if (lexer.peek() != '<') {
            throw lexer.unexpected("an IRI in angle brackets");
        }
        return iri("an IRI").value();
    }

    private void block() throws InputException {
        if (lexer.peek() == '{') {
            graphBlock(null);
        } else if (lexer.acceptWord("graph", true)) {
            Term name = lexer.accept('[') ? emptyBrackets() : resource("a graph name");
            graphBlock(name);
        } else if (triples(true)) {
            lexer.expect('.', "',', ';' or '.'");
        }
    }

    private Blank emptyBrackets() throws InputException {
        lexer.expect(']', "']'");
        return newBlank();
    }

    private void graphBlock(Term name) throws InputException {
        dialect.graphBlock(lexer);
        lexer.expect('{', "'{'");
        graph = name;
        boolean more = true;
        while (more && lexer.peek() != '}') {
            triples(false);
            more = lexer.accept('.');
        }
        lexer.expect('}', "',', ';', '.' or '}'");
        graph = null;
    }

    /** False if the first term turned out to name a graph, whose block has then been read. */
    private boolean triples(boolean topLevel) throws InputException {
        Term subject;
        if (lexer.peek() == '(') {
            predicates(collection(), false);
            return true;
        }
        if (lexer.accept('[')) {
            boolean empty = lexer.peek() == ']';
            subject = newBlank();
            bracketContent(subject);
            if (!empty) {
                if (!atEndOfPredicates()) {
                    predicates(subject, false);
                }
                return true;
            }
        } else {
            subject = resource("a subject");
        }
        if (topLevel && lexer.peek() == '{') {
            graphBlock(subject);
            return false;
        }
        predicates(subject, topLevel);
        return true;
    }

    private boolean atEndOfPredicates() {
        int next = lexer.peek();
        return next == '.' || next == ']' || next == '}' || next == TurtleLexer.END;
    }

    private void predicates(Term subject, boolean mayBeQuad) throws InputException {
        do {
            Iri predicate = verb();
            object(subject, predicate, mayBeQuad);
            while (lexer.accept(',')) {
                dialect.turtle("','", lexer);
                object(subject, predicate, false);
            }
        } while (semicolons() && !atEndOfPredicates());
    }

    private boolean semicolons() throws InputException {
        boolean any = false;
        while (lexer.accept(';')) {
            dialect.turtle("';'", lexer);
            any = true;
        }
        return any;
    }

    private Iri verb() throws InputException {
        if (lexer.peek() == 'a' && lexer.acceptWord("a", false)) {
            dialect.turtle("'a'", lexer);
            return Vocabulary.TYPE;
        }
        return iri("a property");
    }

    private void object(Term subject, Iri predicate, boolean mayBeQuad) throws InputException {
        lexer.peek();
        int line = lexer.line();
        if (lexer.accept('[')) {
            Blank node = newBlank();
            emit(subject, predicate, node, graph, line);
            bracketContent(node);
            return;
        }
        Term object = lexer.peek() == '(' ? collection() : simpleObject();
        int next = lexer.peek();
        boolean quad =
                mayBeQuad && (next == '<' || next == '_') && lexer.line() == line && dialect.acceptGraphName(lexer);
        emit(subject, predicate, object, quad ? resource("a graph name") : graph, line);
    }

    private void bracketContent(Term node) throws InputException {
        descend("'['");
        if (lexer.peek() != ']') {
            predicates(node, false);
        }
        lexer.expect(']', "',', ';' or ']'");
        depth--;
    }

    private Term collection() throws InputException {
        lexer.accept('(');
        descend("a list");
        Term head = lexer.peek() == ')' ? Vocabulary.NIL : newBlank();
        for (Term cell = head; cell != Vocabulary.NIL; ) {
            int line = lexer.line();
            object(cell, Vocabulary.FIRST, false);
            Term next = lexer.peek() == ')' ? Vocabulary.NIL : newBlank();
            emit(cell, Vocabulary.REST, next, graph, line);
            cell = next;
        }
        lexer.accept(')');
        depth--;
        return head;
    }

    private void descend(String feature) throws InputException {
        dialect.turtle(feature, lexer);
        if (++depth > Limits.NESTING) {
            throw file.errorAt(lexer.offset(), DeepStack.tooDeep());
        }
    }

    private Term simpleObject() throws InputException {
        int next = lexer.peek();
        if (next == '"' || next == '\'') {
            return quoted();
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
        dialect.turtle("a value without quotes", lexer);
        return bare;
    }

    private Literal quoted() throws InputException {
        int line = lexer.line();
        if (lexer.ahead(0) == '\'' || lexer.atLongString()) {
            dialect.turtle("this kind of quote", lexer);
        }
        String text = lexer.string();
        if (lexer.line() > line && text.contains("\n<<<<<<< ") && text.contains("\n=======")) {
            sink.warning(new Problem(file.name(), line, 0, "this string holds git conflict markers"));
        }
        if (lexer.accept('@')) {
            return Literal.string(text, lexer.language());
        }
        if (lexer.accept('^')) {
            if (lexer.ahead(0) != '^') {
                throw lexer.unexpected("'^^' before the datatype");
            }
            lexer.accept('^');
            return Literal.typed(text, iri("a datatype"));
        }
        return Literal.string(text, "");
    }

    private Term resource(String expected) throws InputException {
        return lexer.peek() == '_' ? Blanks.labelled(lexer.blankLabel()) : iri(expected);
    }

    private Iri iri(String expected) throws InputException {
        if (lexer.peek() == '<') {
            String reference = lexer.iriReference();
            String warning = Iris.warningAbout(reference);
            if (warning != null) {
                sink.warning(new Problem(file.name(), lexer.line(), 0, warning));
            }
            if (Iris.isAbsolute(reference)) {
                return new Iri(reference);
            }
            dialect.relativeIri(lexer);
            return new Iri(Iris.resolve(base, reference));
        }
        int start = lexer.offset();
        String prefix = lexer.prefix();
        if (prefix == null) {
            throw lexer.unexpected(expected);
        }
        String namespace = prefixes.get(prefix);
        if (namespace == null) {
            throw file.errorAt(start, "the prefix '" + Excerpt.of(prefix) + ":' is not declared");
        }
        return new Iri(namespace.concat(lexer.localName()));
    }

    private Blank newBlank() {
        return Blanks.anonymous(++anonymous);
    }

    private void emit(Term subject, Iri predicate, Term object, Term inGraph, int line) {
        sink.statement(new Statement(subject, predicate, object, inGraph, line));
        if (lexer.offset() - reported > PROGRESS_STEP) {
            progress.checkCancelled();
            progress.advance(lexer.offset() - reported);
            reported = lexer.offset();
        }
    }
}
