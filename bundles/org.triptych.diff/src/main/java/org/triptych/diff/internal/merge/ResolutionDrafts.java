package org.triptych.diff.internal.merge;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Resolution;
import org.triptych.diff.ResolutionDraft;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.RdfWriter;
import org.triptych.rdf.tools.text.SyntaxTraits;

/** Turns a conflict into a text that the user can edit, and an edited text back into statements. */
public final class ResolutionDrafts {
    private static final String NAME = "the resolution";
    private static final Pattern DIRECTIVES = Pattern.compile("\\A(?:(?:@prefix|@version|VERSION) [^\n]*\n)*+\n*");

    /** A word or a mark with the space after it. In scripts without spaces each character is a word. */
    private static final Pattern WORD = Pattern.compile(
            "(?:[\\p{L}\\p{M}\\p{N}_&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+|.)\\s*", Pattern.DOTALL);

    /** The diff of words is quadratic at worst. */
    private static final int LONGEST_MERGED_TEXT = 20_000;

    private final ConflictVersions versions;
    private final Optional<LiteralConflict> literal;
    private final Map<String, String> prefixes;
    private final RdfDocument ours;

    ResolutionDrafts(ConflictVersions versions, Map<String, String> prefixes, RdfDocument ours) {
        this.versions = versions;
        this.literal = LiteralConflict.of(versions);
        this.prefixes = prefixes;
        this.ours = ours;
    }

    public List<Statement> base() {
        return versions.base();
    }

    public ResolutionDraft draft(Resolution start) {
        if (literal.isEmpty()) {
            return new ResolutionDraft(
                    DIRECTIVES.matcher(turtle(versions.taking(start))).replaceFirst(""), false);
        }
        String mine = literal.get().ours().text();
        String other = literal.get().theirs().text();
        return new ResolutionDraft(
                switch (start) {
                    case OURS -> mine;
                    case THEIRS -> other;
                    case BOTH -> mine + " " + other;
                },
                true);
    }

    private String turtle(List<Statement> statements) {
        StringWriter text = new StringWriter();
        try {
            RdfWriter.write(statements, prefixes, Syntax.TRIG, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public List<Statement> read(String text) throws InputException {
        if (literal.isPresent()) {
            return literal.get().withText(text);
        }
        List<Statement> typed = parse(text);
        Syntax syntax = ours.syntax();
        for (Statement statement : typed) {
            if (statement.graph() != null && !syntax.holdsGraphs()) {
                throw errorAt(statement, syntax.title() + " cannot hold named graphs");
            }
            if (!SyntaxTraits.holdsTermsOf(statement, syntax)) {
                throw errorAt(
                        statement, syntax.title() + " cannot hold the triple terms and base directions of RDF 1.2");
            }
        }
        // Nodes that are still ours keep their names, so that their text stays.
        Map<Blank, Blank> matches = BlankNames.oldMatches(versions.ours(), typed, Progress.NONE);
        String fresh = "typed-" + UUID.randomUUID() + "-";
        return typed.stream()
                .map(statement ->
                        statement.mapBlanks(node -> matches.getOrDefault(node, new Blank(fresh + node.label()))))
                .toList();
    }

    private static InputException errorAt(Statement statement, String message) {
        return new InputException(new Problem(NAME, statement.line() - 1, 1, message));
    }

    /** The prefixes are declared on one line before the text. */
    private List<Statement> parse(String text) throws InputException {
        StringBuilder header = new StringBuilder("@prefix rdf: <" + Vocabulary.RDF + "> . ");
        DisplayNames.usualPrefixes()
                .forEach((prefix, namespace) -> header.append("@prefix " + prefix + ": <" + namespace + "> . "));
        header.append(turtle(List.of()).replace('\n', ' '));
        try {
            TextFile file = TextFile.of(header + "\n" + text, NAME, null);
            return DocumentContent.of(new RdfDocument(file, ours.base()), Progress.NONE)
                    .statements();
        } catch (InputException e) {
            Problem problem = e.problem();
            throw new InputException(
                    new Problem(NAME, Math.max(problem.line() - 1, 1), problem.column(), problem.message()));
        }
    }

    public Optional<String> mergedWords() {
        return literal.filter(values -> isProse(values.base()) && isProse(values.ours()) && isProse(values.theirs()))
                .map(values ->
                        SequenceMerger.mergeApart(words(values.base()), words(values.ours()), words(values.theirs())))
                .map(words -> String.join("", words));
    }

    /** The parts of a date or a number do not merge. */
    private static boolean isProse(Literal value) {
        return value != null
                && value.text().length() <= LONGEST_MERGED_TEXT
                && (!value.language().isEmpty() || value.datatype().equals(Vocabulary.STRING));
    }

    private static List<String> words(Literal value) {
        return WORD.matcher(value.text()).results().map(MatchResult::group).toList();
    }
}
