package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.Manuscript;
import org.triptych.rdf.tools.Names;

/**
 * The three versions, read, with one name for each blank node that they share.
 *
 * @param statements what the rules see: each version's statements, but with the sides' mere rewrites undone
 * @param respellings the rewrites to make again in the result
 */
record Versions(
        Manuscript base,
        Manuscript ours,
        Manuscript theirs,
        ThreeWay<List<Statement>> statements,
        List<Respelling> respellings,
        Abridgement text) {

    static Versions read(Abridgement text, Progress progress) throws InputException {
        ThreeWay<RdfDocument> documents = text.documents();
        progress.begin(
                "Parsing",
                documents.stream()
                        .mapToLong(document -> document.text().bytes().length)
                        .sum());
        refuseUneditable(documents.base(), documents.ours(), documents.theirs());
        List<Manuscript> sides = Task.both(
                () -> Manuscript.read(documents.ours(), progress), () -> Manuscript.read(documents.theirs(), progress));
        Manuscript base = Manuscript.read(documents.base(), progress).identifying(BlankNames::inBase);
        Manuscript ours = sides.get(0).identifying(BlankNames::inOurs);
        Manuscript theirs = sides.get(1).identifying(BlankNames::inTheirs);
        progress.begin("Matching blank nodes", 0);
        Rewrites rewrites = new Rewrites(
                Headers.aligned(new ThreeWay<>(base, ours, theirs).map(Manuscript::statements)), text, progress);
        BlankNames names = new BlankNames(rewrites.undone(), progress);
        return new Versions(
                base,
                ours.identifying(node -> names.shared(BlankNames.inOurs(node))),
                theirs.identifying(node -> names.shared(BlankNames.inTheirs(node))),
                rewrites.undone().map(names::shared),
                rewrites.respellings(),
                text);
    }

    private static void refuseUneditable(RdfDocument base, RdfDocument ours, RdfDocument theirs) throws InputException {
        for (RdfDocument document : List.of(ours, theirs, base)) {
            boolean isAbsent = document == base && base.text().bytes().length == 0;
            if (!Manuscript.canEdit(document.syntax())) {
                throw new InputException(
                        document.text().name(),
                        document.syntax().title() + " cannot be merged: convert it to another syntax first");
            }
            if (!isAbsent && (document.syntax() == Syntax.OWL_FUNCTIONAL) != (ours.syntax() == Syntax.OWL_FUNCTIONAL)) {
                throw new InputException(
                        document.text().name(),
                        document.syntax().title() + " cannot be merged with "
                                + ours.syntax().title() + ": convert one of them first");
            }
        }
    }

    ThreeWay<Manuscript> manuscripts() {
        return new ThreeWay<>(base, ours, theirs);
    }

    /** That of the result. */
    Syntax syntax() {
        return ours.document().syntax();
    }

    /** Ours, and their new ones. */
    Map<String, String> prefixes() {
        Map<String, String> prefixes = new HashMap<>(theirs.prefixes());
        prefixes.putAll(ours.prefixes());
        return prefixes;
    }

    Names prefixedNames() {
        return new Names(List.of(ours.prefixes(), theirs.prefixes(), base.prefixes()));
    }

    /** The base's label is the one that both sides know, so it comes first. */
    Names names() {
        Names names = prefixedNames();
        statements.stream()
                .forEach(version -> version.stream()
                        .filter(statement -> Names.isLabel(statement)
                                && names.label((Iri) statement.subject()).isEmpty())
                        .toList()
                        .forEach(names::offer));
        return names;
    }

    /** The line in the user's file for a line of a manuscript. */
    int line(Manuscript version, int line) {
        return text.line(version.document(), line);
    }

    Problem problem(Manuscript version, int line, String message) {
        return new Problem(version.document().text().name(), line(version, line), 0, message);
    }

    /** Those of the base would only repeat them. */
    List<Problem> warnings() {
        Set<Problem> warnings = new LinkedHashSet<>(text.whole().ours().text().warnings());
        warnings.addAll(text.whole().theirs().text().warnings());
        for (Manuscript side : List.of(ours, theirs)) {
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
        Set<String> former = base.comments();
        List<Problem> warnings = new ArrayList<>();
        for (Manuscript side : List.of(ours, theirs)) {
            side.comments().stream()
                    .filter(comment ->
                            !former.contains(comment) && !lines.contains(comment) && !plain.contains(comment))
                    .forEach(comment -> warnings.add(problem(
                            side,
                            0,
                            "the merge has no place for this new comment: "
                                    + Texts.shortened(comment.replaceAll("[\\s\\p{Cc}]+", " "), 160))));
        }
        return warnings;
    }
}
