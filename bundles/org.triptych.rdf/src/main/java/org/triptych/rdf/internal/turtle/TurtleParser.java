package org.triptych.rdf.internal.turtle;

import java.util.Map;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.TripleTerms;
import org.triptych.rdf.tools.DeepStack;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Parses Turtle, TriG, N-Triples and N-Quads, as of RDF 1.2, by recursive descent. A statement's line is that of its
 * object.
 */
public final class TurtleParser {

    private static final int PROGRESS_STEP = 1 << 18;

    private final TurtleLexer lexer;
    private final TurtleDialect dialect;
    private final StatementSink sink;
    private final Progress progress;
    private final TermReader terms;
    private Term graph;
    private int anonymousCount;
    private int depth;
    private int tripleDepth;
    private int reported;

    public TurtleParser(TextFile file, String base, StatementSink sink, Progress progress) {
        this.lexer = new TurtleLexer(file);
        this.dialect = new TurtleDialect(file, sink);
        this.terms = new TermReader(lexer, dialect, base, sink);
        this.sink = sink;
        this.progress = progress;
    }

    public void parseDocument() throws InputException {
        lexer.peek();
        parseToEnd(lexer.offset());
    }

    /** Goes on in the next window of a streamed file, which holds whole statements. */
    void parseFurther(TextFile window) throws InputException {
        lexer.continueIn(window);
        reported = 0;
        parseToEnd(-1);
    }

    /** @param firstToken the offset of the document's first token; negative if that has been read */
    private void parseToEnd(int firstToken) throws InputException {
        try {
            while (lexer.peek() != TurtleLexer.END) {
                if (!terms.directive()) {
                    block();
                }
            }
        } catch (InputException e) {
            throw explained(e, lexer.offset() == firstToken);
        }
        progress.advance(lexer.file().bytes().length - reported);
    }

    /** Rewords the error if the text turns out to be in another syntax altogether. */
    private InputException explained(InputException error, boolean atFirstToken) {
        TextFile file = lexer.file();
        if (Notation3Detector.isAt(
                file, lexer.tokenStart(), atFirstToken, prefixes().values())) {
            return Notation3Detector.refusal(error.problem());
        }
        if (!atFirstToken || lexer.sees("<<(")) {
            return error;
        }
        int start = lexer.offset();
        String opening = file.text(start, Math.min(start + 40, Bytes.indexOf(file.bytes(), '\n', start)));
        return file.errorAt(
                start, "this is not RDF or OWL in any known syntax; it begins '" + Quotation.of(opening) + "'");
    }

    /** Reads the directives at the top of the file, and returns the offset of what follows them. */
    public int parseHeader() throws InputException {
        boolean more = true;
        while (more) {
            more = terms.directive();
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
            dialect.noteGraphBlock(lexer);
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
        Iri iri = terms.iri("an IRI");
        if (lexer.peek() != TurtleLexer.END) {
            throw lexer.unexpected("the end of the IRI");
        }
        return iri;
    }

    public Map<String, String> prefixes() {
        return terms.prefixes();
    }

    public String base() {
        return terms.base();
    }

    private void block() throws InputException {
        if (lexer.peek() == '{') {
            graphBlock(null);
        } else if (lexer.acceptWord("graph", true)) {
            graphBlock(node("a graph name"));
        } else if (triples(true)) {
            lexer.expect('.', "',', ';' or '.'");
        }
    }

    private void graphBlock(Term name) throws InputException {
        dialect.noteGraphBlock(lexer);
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

    /** Returns false if the first term turned out to name a graph, whose block has then been read. */
    private boolean triples(boolean topLevel) throws InputException {
        Term subject;
        if (lexer.peek() == '(') {
            predicates(collection(), false);
            return true;
        }
        if (lexer.sees("<<")) {
            optionalPredicates(reifiedTriple());
            return true;
        }
        if (lexer.accept('[')) {
            boolean empty = lexer.peek() == ']';
            subject = newBlank();
            bracketContent(subject);
            if (!empty) {
                optionalPredicates(subject);
                return true;
            }
        } else {
            subject = terms.resource("a subject");
        }
        if (topLevel && lexer.peek() == '{') {
            graphBlock(subject);
            return false;
        }
        predicates(subject, topLevel);
        return true;
    }

    private void optionalPredicates(Term subject) throws InputException {
        if (!atEndOfPredicates()) {
            predicates(subject, false);
        }
    }

    private boolean atEndOfPredicates() {
        int next = lexer.peek();
        return next == '.' || next == ']' || next == '}' || next == '|' || next == TurtleLexer.END;
    }

    private void predicates(Term subject, boolean mayBeQuad) throws InputException {
        do {
            Iri predicate = terms.verb();
            annotatedObject(subject, predicate, mayBeQuad);
            while (lexer.accept(',')) {
                dialect.noteTurtleFeature("','", lexer);
                annotatedObject(subject, predicate, false);
            }
        } while (semicolons() && !atEndOfPredicates());
    }

    private boolean semicolons() throws InputException {
        boolean any = false;
        while (lexer.accept(';')) {
            dialect.noteTurtleFeature("';'", lexer);
            any = true;
        }
        return any;
    }

    /** Reads a value, emits its statement, and returns the value. */
    private Term object(Term subject, Iri predicate, boolean mayBeQuad) throws InputException {
        lexer.peek();
        int line = lexer.line();
        if (lexer.accept('[')) {
            Blank node = newBlank();
            emit(subject, predicate, node, graph, line);
            bracketContent(node);
            return node;
        }
        Term object = lexer.peek() == '(' ? collection() : value(true);
        int next = lexer.peek();
        boolean quad =
                mayBeQuad && (next == '<' || next == '_') && lexer.line() == line && dialect.acceptGraphName(lexer);
        emit(subject, predicate, object, quad ? terms.resource("a graph name") : graph, line);
        return object;
    }

    /** A value, then any number of {@code ~ reifier} and <code>{| annotations |}</code>. */
    private void annotatedObject(Term subject, Iri predicate, boolean mayBeQuad) throws InputException {
        Term object = object(subject, predicate, mayBeQuad);
        Term reifier = null;
        for (int next = lexer.peek(); next == '~' || next == '{' && lexer.ahead(1) == '|'; next = lexer.peek()) {
            descend("an annotation");
            int line = lexer.line();
            if (next == '~' || reifier == null) {
                reifier = reifier();
                emit(reifier, Vocabulary.REIFIES, new TripleTerm(subject, predicate, object), graph, line);
            }
            if (next == '{') {
                lexer.accept("{|");
                predicates(reifier, false);
                lexer.expect("|}", "',', ';' or '|}'");
                reifier = null;
            }
            depth--;
        }
    }

    /** The node that is named after {@code ~}; a new one if there is no name, or no {@code ~}. */
    private Term reifier() throws InputException {
        boolean named = lexer.accept('~') && !atEndOfPredicates() && ",;~{>".indexOf(lexer.peek()) < 0;
        return named ? node("a reifier") : newBlank();
    }

    /** A name or {@code []}. */
    private Term node(String expected) throws InputException {
        if (!lexer.accept('[')) {
            return terms.resource(expected);
        }
        dialect.noteTurtleFeature("'['", lexer);
        lexer.expect(']', "']'");
        return newBlank();
    }

    /** A value that is no list and has no properties in brackets. */
    private Term value(boolean mayBeReified) throws InputException {
        if (lexer.sees("<<(")) {
            return tripleTerm();
        }
        if (mayBeReified && lexer.sees("<<")) {
            return reifiedTriple();
        }
        return lexer.peek() == '[' ? node("a value") : terms.value();
    }

    private TripleTerm tripleTerm() throws InputException {
        if (++tripleDepth > TripleTerms.MAX_DEPTH) {
            throw tooDeep(TripleTerms.TOO_DEEP);
        }
        lexer.accept("<<(");
        TripleTerm triple = new TripleTerm(node("the subject of the triple term"), terms.verb(), value(false));
        lexer.expect(")>>", "')>>'");
        tripleDepth--;
        return triple;
    }

    /** Reads {@code << s p o ~ reifier >>}, and returns the reifier. */
    private Term reifiedTriple() throws InputException {
        if (lexer.sees("<<(")) {
            throw lexer.file()
                    .errorAt(lexer.offset(), "a triple term can only be an object: as a subject, write << s p o >>");
        }
        descend("'<<' without '('");
        int line = lexer.line();
        lexer.accept("<<");
        Term subject = lexer.sees("<<") ? reifiedTriple() : node("the subject of the reified triple");
        TripleTerm triple = new TripleTerm(subject, terms.verb(), value(true));
        Term reifier = reifier();
        lexer.expect(">>", "'>>'");
        emit(reifier, Vocabulary.REIFIES, triple, graph, line);
        depth--;
        return reifier;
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
        dialect.noteTurtleFeature(feature, lexer);
        if (++depth > Limits.NESTING) {
            throw tooDeep(DeepStack.tooDeep());
        }
    }

    private InputException tooDeep(String message) {
        return new InputException(
                FailureReason.TOO_LARGE,
                lexer.file().errorAt(lexer.offset(), message).problem());
    }

    private Blank newBlank() {
        return BlankLabels.anonymous(++anonymousCount);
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
