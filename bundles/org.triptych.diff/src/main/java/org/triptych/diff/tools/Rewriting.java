package org.triptych.diff.tools;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Borrowing;
import org.triptych.rdf.tools.Content;
import org.triptych.rdf.tools.Manuscript;
import org.triptych.rdf.tools.RdfWriter;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Makes text that states given statements. It reads back edited text, and what a library writes. */
public final class Rewriting {
    private Rewriting() {}

    /**
     * A manuscript's text with the fewest changes; empty if it cannot be edited in place.
     *
     * @param donor a version that has text for the new statements; may be null, and then so is the base
     */
    public static Optional<String> inPlace(
            Manuscript own, Set<Statement> target, Manuscript base, Manuscript donor, Progress progress)
            throws InputException {
        for (Borrowing borrowing : donor == null ? EnumSet.of(Borrowing.COMMENTS) : EnumSet.allOf(Borrowing.class)) {
            Optional<String> text = own.edited(target, base, donor, borrowing);
            if (text.isEmpty() || states(text.get(), own.document(), target, progress)) {
                return text;
            }
        }
        return Optional.empty();
    }

    private static boolean states(String text, RdfDocument like, Set<Statement> target, Progress progress) {
        try {
            RdfDocument written = new RdfDocument(TextFile.of(text, like.text().name(), null), like.base());
            return Overlap.of(target, Manuscript.read(written, progress).statements(), progress)
                    .isComplete();
        } catch (InputException e) {
            return false;
        }
    }

    /**
     * Writes a new document.
     *
     * @throws IllegalArgumentException if the syntax cannot hold all of the statements
     */
    public static void anew(
            Collection<Statement> statements,
            Map<String, String> prefixes,
            Syntax syntax,
            Writer out,
            Progress progress)
            throws IOException {
        if (syntax.isTurtleFamily() || syntax == Syntax.RDF_XML) {
            RdfWriter.write(statements, prefixes, syntax, out);
            return;
        }
        StringWriter text = new StringWriter();
        RdfWriter.write(statements, prefixes, syntax, text);
        RdfDocument written = new RdfDocument(
                TextFile.of(text.toString(), "the result as " + syntax.title(), null), RdfDocument.DEFAULT_BASE);
        Overlap overlap = Overlap.of(
                withoutOrderInSets(statements),
                withoutOrderInSets(Content.of(written, progress).statements()),
                progress);
        long gained = overlap.newOnly().stream()
                .filter(statement -> !isDeclaration(statement))
                .count();
        if (!overlap.oldOnly().isEmpty() || gained > 0) {
            throw new IllegalArgumentException(syntax.title() + " would lose "
                    + Counts.of(overlap.oldOnly().size(), "statement", "statements") + " and gain " + Counts.of(gained)
                    + ": write Turtle or RDF/XML instead");
        }
        out.write(text.toString());
    }

    /** The OWL syntaxes declare every entity that they use. */
    private static boolean isDeclaration(Statement statement) {
        return !statement.hasBlank()
                && statement.predicate().equals(Vocabulary.TYPE)
                && statement.object() instanceof Iri type
                && (type.value().startsWith(Vocabulary.OWL) || type.value().equals(Vocabulary.RDFS + "Datatype"));
    }

    /** The OWL syntaxes sort the members of a union and the like. */
    private static Set<Statement> withoutOrderInSets(Collection<Statement> statements) {
        Set<Statement> result = new HashSet<>(statements);
        StatementIndex index = new StatementIndex(result);
        for (Statement parent : statements) {
            List<Term> cells = Vocabulary.SET_VALUED.contains(parent.predicate()) ? index.cells(parent.object()) : null;
            for (Term cell : cells == null ? List.<Term>of() : cells) {
                result.remove(parent);
                index.about(cell).forEach(result::remove);
                result.add(new Statement(
                        parent.subject(), parent.predicate(), index.value(cell, Vocabulary.FIRST), parent.graph(), 0));
            }
        }
        return result;
    }
}
