package org.triptych.diff.tools;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.DonorReuse;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.EditableDocument;
import org.triptych.rdf.tools.text.RdfWriter;
import org.triptych.rdf.tools.text.ReadBack;
import org.triptych.rdf.tools.text.SyntaxTraits;

/** Makes text that states given statements. It reads the text back wherever an editor or a syntax could lose some. */
public final class VerifiedRewriter {
    private VerifiedRewriter() {}

    /**
     * Edits a document with the fewest changes so that it states the target, and takes the text of new statements from
     * a donor. Empty if it cannot be edited in place.
     *
     * @param donor a version that has text for the new statements
     * @param base the version that both come from
     */
    public static Optional<String> inPlace(
            EditableDocument own,
            Set<Statement> target,
            EditableDocument base,
            EditableDocument donor,
            Progress progress)
            throws InputException {
        for (DonorReuse reuse : donor == null ? EnumSet.of(DonorReuse.COMMENTS) : EnumSet.allOf(DonorReuse.class)) {
            Optional<String> text = own.edited(target, base, donor, reuse);
            if (text.isEmpty()
                    || impliedBeside(target, text.get(), own.document(), progress)
                            .isPresent()) {
                return text;
            }
        }
        return Optional.empty();
    }

    /**
     * Edits a document with the fewest changes so that it states the target, and writes new statements itself. Empty if
     * it cannot be edited in place.
     *
     * @param notes takes a sentence on what the syntax made the editor add
     */
    public static Optional<String> inPlace(
            EditableDocument own, Set<Statement> target, Consumer<String> notes, Progress progress)
            throws InputException {
        Optional<String> text = own.edited(target, null, null, DonorReuse.COMMENTS);
        Optional<List<Statement>> implied =
                text.flatMap(edited -> impliedBeside(target, edited, own.document(), progress));
        implied.ifPresent(added -> noteOnImplied(added, own.document().syntax()).forEach(notes));
        return implied.isPresent() ? text : Optional.empty();
    }

    /**
     * Reads a text back, and returns the statements that its syntax forced it to add to the target. Empty if it differs
     * from the target in any other way.
     */
    private static Optional<List<Statement>> impliedBeside(
            Set<Statement> target, String text, RdfDocument like, Progress progress) {
        Syntax syntax = like.syntax();
        try {
            // The path lets a JSON-LD context beside the file be found again.
            TextFile file =
                    TextFile.of(text, like.text().name(), like.text().path().orElse(null));
            List<Statement> stated = DocumentContent.of(new RdfDocument(file, like.base()), progress)
                    .statements();
            Overlap overlap =
                    Overlap.of(ReadBack.editable(target, syntax), ReadBack.editable(stated, syntax), progress);
            boolean isRight = overlap.oldOnly().isEmpty()
                    && overlap.newOnly().stream().allMatch(statement -> ReadBack.isImplied(statement, syntax));
            return isRight ? Optional.of(overlap.newOnly()) : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * Writes a new document.
     *
     * @return what the syntax made the writer add or guess, each in a sentence
     * @throws RefusedException if the syntax cannot hold all of the statements
     */
    public static List<String> writeNew(
            Collection<Statement> statements,
            Map<String, String> prefixes,
            Syntax syntax,
            Writer out,
            Progress progress)
            throws IOException {
        if (syntax.isTurtleFamily() || syntax == Syntax.RDF_XML) {
            RdfWriter.write(statements, prefixes, syntax, out);
            return List.of();
        }
        StringWriter text = new StringWriter();
        RdfWriter.write(statements, prefixes, syntax, text);
        RdfDocument written = new RdfDocument(
                TextFile.of(text.toString(), "the result as " + syntax.title(), null), RdfDocument.DEFAULT_BASE);
        List<Statement> stated = DocumentContent.of(written, progress).statements();
        Overlap overlap = Overlap.of(comparable(statements, syntax), comparable(stated, syntax), progress);
        Map<Boolean, List<Statement>> gained = overlap.newOnly().stream()
                .collect(Collectors.partitioningBy(statement -> ReadBack.isImplied(statement, syntax)));
        if (!overlap.oldOnly().isEmpty() || !gained.get(false).isEmpty()) {
            Statement example = (overlap.oldOnly().isEmpty() ? gained.get(false) : overlap.oldOnly()).get(0);
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    syntax.title() + " would lose "
                            + Counts.of(overlap.oldOnly().size(), "statement", "statements") + " and gain "
                            + Counts.of(gained.get(false).size()) + ", such as " + shown(example)
                            + ": write Turtle or RDF/XML instead");
        }
        out.write(text.toString());
        List<String> notes = new ArrayList<>(noteOnImplied(gained.get(true), syntax));
        if (SyntaxTraits.holdsOnlyAxioms(syntax)) {
            noteOnForm(statements, stated, syntax, progress).ifPresent(notes::add);
        }
        Set<Iri> undeclared = ReadBack.undeclaredProperties(statements, syntax);
        if (!undeclared.isEmpty()) {
            notes.add(syntax.title() + " must say of what kind a property is, so that was guessed from the use of "
                    + Counts.of(undeclared.size(), "undeclared property", "undeclared properties") + ", such as "
                    + undeclared.iterator().next());
        }
        return notes;
    }

    /** A sentence on axioms that come back in another of their forms in RDF, which a later comparison will show. */
    private static Optional<String> noteOnForm(
            Collection<Statement> given, List<Statement> stated, Syntax syntax, Progress progress)
            throws InputException {
        List<Statement> reformed = Overlap.of(given, stated, progress).oldOnly();
        if (reformed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(syntax.title() + " holds the same axioms, but "
                + Counts.of(reformed.size(), "statement comes", "statements come")
                + " back in another form, such as " + shown(reformed.get(0)));
    }

    /** A sentence on the statements that a syntax added; none if it added none. */
    private static List<String> noteOnImplied(List<Statement> implied, Syntax syntax) {
        if (implied.isEmpty()) {
            return List.of();
        }
        return List.of(syntax.title() + " cannot write the result without adding "
                + Counts.of(implied.size(), "statement", "statements") + ", such as " + shown(implied.get(0)));
    }

    private static String shown(Statement statement) {
        return Texts.shortened(statement.toString().replaceFirst(" \\.$", ""), 240);
    }

    private static Set<Statement> comparable(Collection<Statement> statements, Syntax syntax) throws InputException {
        return withoutOrderInSets(ReadBack.normalized(statements, syntax));
    }

    /** OBO writes the members of a union and the like as sorted lines. */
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
