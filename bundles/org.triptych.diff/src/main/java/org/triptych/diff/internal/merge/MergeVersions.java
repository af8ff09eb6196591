package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.ImportLookup;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.EditableDocument;

/**
 * The three versions, read, with one name for each blank node that they share.
 *
 * @param statements what the rules see: each version's statements, but with the sides' mere rewrites undone
 * @param respellings the rewrites to make again in the result
 */
record MergeVersions(
        EditableDocument base,
        EditableDocument ours,
        EditableDocument theirs,
        ThreeWay<List<Statement>> statements,
        List<Respelling> respellings,
        Abridgement text,
        ThreeWay<ImportLookup> imports) {

    static MergeVersions read(Abridgement text, ThreeWay<ImportLookup> imports, Progress progress)
            throws InputException {
        ThreeWay<RdfDocument> documents = text.documents();
        progress.begin(
                "Parsing",
                documents.stream()
                        .mapToLong(document -> document.text().bytes().length)
                        .sum());
        for (RdfDocument document : List.of(documents.ours(), documents.theirs(), documents.base())) {
            if (!EditableDocument.canEdit(document.syntax())) {
                throw new InputException(
                        FailureReason.UNSUPPORTED,
                        document.text().name(),
                        document.syntax().title() + " cannot be merged: convert it to another syntax first");
            }
        }
        List<EditableDocument> sides = Task.both(
                () -> EditableDocument.read(documents.ours(), progress),
                () -> EditableDocument.read(documents.theirs(), progress));
        EditableDocument base =
                EditableDocument.read(documents.base(), progress).identifying(BlankNames::inBase);
        EditableDocument ours = sides.get(0).identifying(BlankNames::inOurs);
        EditableDocument theirs = sides.get(1).identifying(BlankNames::inTheirs);
        progress.begin("Matching blank nodes", 0);
        RewrittenAxioms rewrites = new RewrittenAxioms(
                OntologyHeaders.aligned(new ThreeWay<>(base, ours, theirs).map(EditableDocument::statements)),
                text,
                progress);
        BlankNames names = new BlankNames(rewrites.undone(), progress);
        return new MergeVersions(
                base,
                ours.identifying(node -> names.shared(BlankNames.inOurs(node))),
                theirs.identifying(node -> names.shared(BlankNames.inTheirs(node))),
                rewrites.undone().map(names::shared),
                rewrites.respellings(),
                text,
                imports);
    }

    /** The syntax of the result. */
    Syntax syntax() {
        return ours.document().syntax();
    }

    /** Our prefixes, and those that only theirs declares. */
    Map<String, String> prefixes() {
        Map<String, String> prefixes = new HashMap<>(theirs.prefixes());
        prefixes.putAll(ours.prefixes());
        return prefixes;
    }

    DisplayNames prefixedNames() {
        return new DisplayNames(List.of(ours.prefixes(), theirs.prefixes(), base.prefixes()));
    }

    /** Names with the labels of some entities. The base's label is the one that both sides know, so it comes first. */
    DisplayNames names(Set<Iri> entities) throws InputException {
        DisplayNames names = prefixedNames();
        List<Statement> shared = text.inSharedTextAbout(entities);
        for (List<Statement> version : statements.stream().toList()) {
            EntityFacts facts = new EntityFacts();
            Stream.concat(version.stream(), shared.stream())
                    .filter(statement -> entities.contains(statement.subject())
                            || statement.predicate().equals(Vocabulary.XL_LITERAL_FORM))
                    .forEach(facts);
            List<Statement> labels = facts.labels();
            labels.removeIf(label -> names.label((Iri) label.subject()).isPresent());
            labels.forEach(names::offer);
        }
        imports.ours().offerLabels(entities, names);
        imports.theirs().offerLabels(entities, names);
        return names;
    }

    /** The line in the user's file for a line of a version, which may be abridged. */
    int line(EditableDocument version, int line) {
        return text.line(version.document(), line);
    }

    Problem problem(EditableDocument version, int line, String message) {
        return new Problem(version.document().text().name(), line(version, line), 0, message);
    }

    /** The warnings from reading both sides. Those of the base would only repeat them. */
    List<Problem> warnings() {
        Set<Problem> warnings = new LinkedHashSet<>(text.whole().ours().text().warnings());
        warnings.addAll(text.whole().theirs().text().warnings());
        for (EditableDocument side : List.of(ours, theirs)) {
            side.warnings()
                    .forEach(problem -> warnings.add(new Problem(
                            problem.source(), line(side, problem.line()), problem.column(), problem.message())));
        }
        return List.copyOf(warnings);
    }

    /** A warning for each comment that a side wrote and the merged text lacks. */
    List<Problem> commentsMissingFrom(String merged) throws InputException {
        String plain = merged.replace("\r\n", "\n").replace('\r', '\n');
        Set<String> lines = plain.lines().map(String::strip).collect(Collectors.toSet());
        List<Problem> warnings = new ArrayList<>();
        for (EditableDocument side : List.of(ours, theirs)) {
            Set<String> lost = new LinkedHashSet<>(side.comments());
            lost.removeAll(lines);
            if (!lost.isEmpty()) {
                lost.removeAll(base.comments());
            }
            lost.removeIf(plain::contains);
            lost.forEach(comment -> warnings.add(problem(
                    side,
                    0,
                    "the merge has no place for this new comment: "
                            + Texts.shortened(comment.replaceAll("[\\s\\p{Cc}]+", " "), 160))));
        }
        return warnings;
    }
}
