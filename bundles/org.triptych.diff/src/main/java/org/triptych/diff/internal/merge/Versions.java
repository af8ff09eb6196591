package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.blanks.Pairing;
import org.triptych.diff.tools.Overlap;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.Manuscript;

/** The three versions, read, with one name for each blank node that they share. */
public record Versions(Manuscript base, Manuscript ours, Manuscript theirs) {
    public static Versions read(RdfDocument base, RdfDocument ours, RdfDocument theirs, Progress progress)
            throws InputException {
        progress.begin(
                "Parsing",
                Stream.of(base, ours, theirs)
                        .mapToLong(document -> document.text().bytes().length)
                        .sum());
        for (RdfDocument document : List.of(ours, theirs, base)) {
            boolean isAbsent = document == base && base.text().bytes().length == 0;
            if (!Manuscript.canEdit(document.syntax())) {
                throw new InputException(
                        document.text().name(),
                        document.syntax().title()
                                + " cannot be merged; RDF/XML, Turtle, N-Triples, N-Quads and OWL functional syntax can");
            }
            if (!isAbsent && (document.syntax() == Syntax.OWL_FUNCTIONAL) != (ours.syntax() == Syntax.OWL_FUNCTIONAL)) {
                throw new InputException(
                        document.text().name(),
                        document.syntax().title() + " cannot be merged with "
                                + ours.syntax().title() + ": convert one of them first");
            }
        }
        List<Manuscript> sides =
                Task.both(() -> Manuscript.read(ours, progress), () -> Manuscript.read(theirs, progress));
        Manuscript former = Manuscript.read(base, progress).identifying(node -> new Blank("base-" + node.label()));
        progress.begin("Matching blank nodes", 0);
        List<Statement> structured = former.statements();
        List<Map<Blank, Blank>> selves = Task.both(
                () -> oldSelves(structured, sides.get(0).statements(), progress),
                () -> oldSelves(structured, sides.get(1).statements(), progress));
        Manuscript mine = sides.get(0).identifying(naming(selves.get(0), "ours-"));
        Map<Blank, Blank> sameAdditions = Overlap.of(
                        additions(mine, "ours-"),
                        additions(sides.get(1).identifying(naming(selves.get(1), "theirs-")), "theirs-"),
                        progress)
                .oldSelves();
        Manuscript other = sides.get(1).identifying(node -> {
            Blank named = naming(selves.get(1), "theirs-").apply(node);
            return sameAdditions.getOrDefault(named, named);
        });
        return new Versions(former, mine, other);
    }

    private static List<Statement> structured(List<Statement> statements) {
        return statements.stream().filter(Statement::hasBlank).toList();
    }

    private static UnaryOperator<Blank> naming(Map<Blank, Blank> oldSelves, String side) {
        return node -> oldSelves.containsKey(node) ? oldSelves.get(node) : new Blank(side + node.label());
    }

    /** Equal structures match exactly; the nodes of the rest pair with their closest old selves. */
    static Map<Blank, Blank> oldSelves(List<Statement> base, List<Statement> side, Progress progress)
            throws InputException {
        Overlap overlap = Overlap.of(structured(base), structured(side), progress);
        Map<Blank, Blank> selves = new HashMap<>(overlap.oldSelves());
        selves.putAll(new Pairing(new BlankGraph(overlap.oldOnly()), new BlankGraph(overlap.newOnly()), progress)
                .oldSelves());
        return selves;
    }

    /** The statements about a side's new nodes, with the base's nodes held fixed, so that equal additions can be found. */
    private static List<Statement> additions(Manuscript version, String side) {
        return structured(version.statements()).stream()
                .filter(statement ->
                        statement.blanks().anyMatch(node -> node.label().startsWith(side)))
                .map(statement -> statement.mapBlanks(
                        node -> node.label().startsWith(side) ? node : new Iri("_:" + node.label())))
                .toList();
    }

    /** The version that is the merge as it stands, because the other has no text of its own; else null. */
    public Manuscript changedAlone() throws InputException {
        return sameText(theirs, base) || sameText(theirs, ours)
                ? ours
                : sameText(ours, base) && Arrays.equals(saved(ours), saved(base)) ? theirs : null;
    }

    /** With its encoding and line ends. */
    private static byte[] saved(Manuscript version) throws InputException {
        TextFile file = version.document().text();
        return file.savedAlike(file.savedText());
    }

    private static boolean sameText(Manuscript one, Manuscript other) {
        return Arrays.equals(
                one.document().text().bytes(), other.document().text().bytes());
    }

    /** Ours, and their new ones. */
    public Map<String, String> prefixes() {
        Map<String, String> prefixes = new HashMap<>(theirs.prefixes());
        prefixes.putAll(ours.prefixes());
        return prefixes;
    }

    /** Those of the base would only repeat them. */
    public List<Problem> warnings() {
        return Stream.concat(ours.warnings().stream(), theirs.warnings().stream())
                .toList();
    }

    /** A warning for each comment that a side wrote and the merged text lacks. */
    public List<Problem> commentsMissingFrom(String merged) throws InputException {
        String text = merged.replaceAll("\r\n?", "\n");
        Set<String> lines = text.lines().map(String::strip).collect(Collectors.toSet());
        Set<String> former = base.comments();
        List<Problem> warnings = new ArrayList<>();
        for (Manuscript side : List.of(ours, theirs)) {
            side.comments().stream()
                    .filter(comment -> !former.contains(comment) && !lines.contains(comment) && !text.contains(comment))
                    .forEach(comment -> warnings.add(new Problem(
                            side.document().text().name(),
                            0,
                            0,
                            "the merge has no place for this new comment: "
                                    + Texts.shortened(comment.replaceAll("[\\s\\p{Cc}]+", " "), 160))));
        }
        return warnings;
    }
}
