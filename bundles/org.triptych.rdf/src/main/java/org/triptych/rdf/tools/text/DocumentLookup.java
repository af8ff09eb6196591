package org.triptych.rdf.tools.text;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Answers questions about single entities of a document, and parses only the {@link DocumentPieces pieces} that they need.
 * The text is cut at the first question. A document that cannot be cut is parsed whole, once. So an error in the text may
 * show at any question, or never.
 */
public final class DocumentLookup implements EntityLookup {

    private final RdfDocument document;
    private final DocumentLookup alike;
    private boolean isCut;
    private volatile DocumentPieces pieces;
    private DocumentContent whole;
    private StatementIndex wholeIndex;
    private Map<Term, Set<Iri>> declarations;

    /** @param alike that of a document which reads the same, and whose pieces serve this one too; may be null */
    public DocumentLookup(RdfDocument document, DocumentLookup alike) {
        this.alike = alike;
        this.document = document;
    }

    /** Empty if the document cannot be cut with certainty. */
    public Optional<DocumentPieces> pieces(Progress progress) {
        return pieces(null, progress);
    }

    /** Cuts two versions of a file. One that has been cut spares most of the work on the other. */
    public static void cutBoth(DocumentLookup one, DocumentLookup other, Progress progress) {
        if (other.pieces != null) {
            one.pieces(other.pieces, progress);
        } else {
            other.pieces(one.pieces(progress).orElse(null), progress);
        }
    }

    private synchronized Optional<DocumentPieces> pieces(DocumentPieces similar, Progress progress) {
        if (!isCut) {
            pieces = (alike == null ? DocumentPieces.cut(document, similar, progress) : alike.pieces(similar, progress))
                    .orElse(null);
            isCut = true;
        }
        return Optional.ofNullable(pieces);
    }

    @Override
    public StatementSet statements() {
        return document;
    }

    /** Empty if the document cannot be read. */
    @Override
    public Map<String, String> prefixes() {
        try {
            return parse(cut -> new BitSet()).prefixes();
        } catch (InputException e) {
            // Each question that needs the prefixes meets the same error.
            return Map.of();
        }
    }

    @Override
    public void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) throws InputException {
        for (Statement statement : parse(cut -> cut.about(subjects)).statements()) {
            if (subjects.contains(statement.subject())) {
                action.accept(statement);
            }
        }
    }

    @Override
    public void forEachMentioning(NameSearch search, Consumer<Statement> action) throws InputException {
        parse(cut -> cut.mentioning(search)).statements().forEach(action);
    }

    @Override
    public List<Statement> description(Iri entity) throws InputException {
        List<Statement> near = parse(cut -> {
                    BitSet chosen = cut.about(Set.of(entity));
                    chosen.or(cut.annotating(Set.of(entity)));
                    return chosen;
                })
                .statements();
        StatementIndex index = indexOf(near);
        Set<Term> subjects = new LinkedHashSet<>(List.of(entity));
        for (Statement statement : near) {
            if (statement.subject() instanceof Blank && isAttachedTo(entity, statement)) {
                subjects.add(statement.subject());
            }
        }
        Set<Statement> description = new LinkedHashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(subjects);
        while (!waiting.isEmpty()) {
            Term subject = waiting.remove();
            description.addAll(index.about(subject));
            Stream<Term> below = index.about(subject).stream().map(Statement::object);
            Stream<Term> annotating = index.to(subject).stream()
                    .filter(statement -> isAttachedTo(subject, statement))
                    .map(Statement::subject);
            Stream.concat(below, annotating)
                    .filter(node -> node instanceof Blank && subjects.add(node))
                    .forEach(waiting::add);
        }
        return List.copyOf(description);
    }

    /** Whether a statement makes its subject a node that annotates a statement about this one. */
    private static boolean isAttachedTo(Term subject, Statement statement) {
        if (statement.object() instanceof TripleTerm triple) {
            return statement.predicate().equals(Vocabulary.REIFIES)
                    && triple.subject().equals(subject);
        }
        return statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)
                && statement.object().equals(subject);
    }

    private synchronized StatementIndex indexOf(List<Statement> statements) {
        if (whole == null) {
            return new StatementIndex(statements);
        }
        if (wholeIndex == null) {
            wholeIndex = new StatementIndex(statements);
        }
        return wholeIndex;
    }

    /** Only the first call parses the document. */
    @Override
    public synchronized Set<Iri> declaredAs(Iri type) throws InputException {
        if (declarations == null) {
            Map<Term, Set<Iri>> found = new HashMap<>();
            forEach(statement -> {
                if (statement.predicate().equals(Vocabulary.TYPE) && statement.subject() instanceof Iri entity) {
                    found.computeIfAbsent(statement.object(), first -> new HashSet<>())
                            .add(entity);
                }
            });
            declarations = found;
        }
        return declarations.getOrDefault(type, Set.of());
    }

    /** What some pieces say, or the whole document if it has none. */
    private synchronized DocumentContent parse(Function<DocumentPieces, BitSet> choice) throws InputException {
        if (pieces(Progress.NONE).isPresent()) {
            DocumentContent content = new DocumentContent();
            pieces.read(choice.apply(pieces), content, Progress.NONE);
            return content;
        }
        if (whole == null) {
            whole = DocumentContent.of(document, Progress.NONE);
        }
        return whole;
    }
}
