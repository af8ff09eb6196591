package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Task;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.tools.DonorReuse;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The in-place editor and the writer of OBO. It works line by line, since what a line states can be told from that line
 * alone. An edit has four steps:
 *
 * <ol>
 *   <li>{@link DraftEdit} removes the lines that state something which the target lacks.
 *   <li>{@link DonorLineMerger} takes the donor's lines that state something which is still missing.
 *   <li>{@link NewClauseWriter} generates lines for the rest.
 *   <li>{@link EmbeddedEdit} puts what OBO has no tag for into {@code owl-axioms}.
 * </ol>
 *
 * <p>Statements are compared as {@link StatementGroup}s, so the labels of blank nodes do not matter. To write a new
 * file is to edit an empty one.
 */
final class OboEditor implements InPlaceEditor {

    @Override
    public Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse reuse)
            throws InputException {
        OboDraft draft = new OboDraft(own.document());
        OboDraft theirs = draftOf(donor);
        // Without the donor's text, the base's would make all of ours look removed by the donor.
        OboDraft former = isObo(donor) ? draftOf(base) : new OboDraft();
        Map<String, String> idspaces = DonorLineMerger.idspaces(draft.ids(), former.ids(), theirs.ids(), reuse);
        return Task.onDeepStack(() -> {
            TargetOntology ontology = new TargetOntology(target, idspaces, List.of(draft.ids(), theirs.ids()));
            DraftEdit edit = new DraftEdit(
                    draft, ontology, new TargetCoverage(target), own.document().base());
            EmbeddedEdit embedded = new EmbeddedEdit(edit);
            edit.removeUnwanted();
            new DonorLineMerger(edit, former, theirs, reuse).borrow();
            embedded.keepAndBorrow(former, theirs, reuse);
            new NewClauseWriter(edit).format();
            try {
                embedded.finish();
            } catch (RefusedException notOwl) {
                return Optional.empty();
            }
            return Optional.of(draft.text());
        });
    }

    private static boolean isObo(EditSource source) {
        return source != null && source.document().syntax() == Syntax.OBO;
    }

    private static OboDraft draftOf(EditSource source) throws InputException {
        return isObo(source) ? new OboDraft(source.document()) : new OboDraft();
    }

    @Override
    public Set<String> comments(EditSource source) throws InputException {
        return new OboDraft(source.document()).comments();
    }

    /** @throws RefusedException if a statement is not OWL */
    static String write(Collection<Statement> statements, Map<String, String> prefixes) throws InputException {
        OboDraft draft = new OboDraft();
        Map<String, String> idspaces = idspaces(prefixes);
        TargetOntology ontology = new TargetOntology(statements, idspaces, List.of());
        DraftEdit edit = new DraftEdit(draft, ontology, new TargetCoverage(statements), RdfDocument.DEFAULT_BASE);
        new NewClauseWriter(edit).format();
        new EmbeddedEdit(edit).finish();
        DraftStanza header = draft.header();
        List<String> lines = new ArrayList<>();
        String body = draft.text();
        // An idspace may have been used only by a proposal that was not taken. ROBOT ends these lines with a space.
        idspaces.keySet().stream()
                .filter(prefix -> ontology.usesIdspace(prefix) && body.contains(prefix + ":"))
                .forEach(prefix -> lines.add("idspace: " + prefix + " " + idspaces.get(prefix) + " "));
        if (header.tagged("format-version").isEmpty()) {
            lines.add("format-version: 1.2");
        }
        for (String text : lines) {
            for (DraftLine line : edit.meaning.parse(header, List.of(text))) {
                header.lines.add(header.sortedPlace(line.clause), line);
            }
        }
        return draft.text();
    }

    /** Returns the prefixes that need an idspace line. OBO's own ids, and those of RDF and OWL, need none. */
    private static Map<String, String> idspaces(Map<String, String> prefixes) {
        Map<String, String> idspaces = new TreeMap<>(prefixes);
        idspaces.keySet().removeAll(OboIds.BUILT_IN.keySet());
        idspaces.remove("");
        idspaces.values()
                .removeIf(
                        namespace -> namespace.startsWith(Vocabulary.OBO) || OboIds.BUILT_IN.containsValue(namespace));
        return idspaces;
    }
}
