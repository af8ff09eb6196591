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
 * Edits OBO line by line. Each line states a few structures, which can be told from it alone. So an edit keeps the
 * lines whose structures are all in the target, takes the donor's lines that state what is still missing, spells the
 * rest, and puts what has no tag into {@code owl-axioms}. Structures match by their shape, so the names of blank nodes
 * do not matter. Writing a new file is editing an empty one.
 */
final class OboEditor implements InPlaceEditor {

    @Override
    public Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse borrowing)
            throws InputException {
        OboDraft draft = new OboDraft(own.document());
        OboDraft theirs = draftOf(donor);
        // Without the donor's text, the base's would make all of ours look removed by the donor.
        OboDraft former = isObo(donor) ? draftOf(base) : new OboDraft();
        Map<String, String> idspaces = DonorText.idspaces(draft.ids(), former.ids(), theirs.ids(), borrowing);
        return Task.onDeepStack(() -> {
            TargetOntology ontology = new TargetOntology(target, idspaces, List.of(draft.ids(), theirs.ids()));
            DraftEdit edit = new DraftEdit(
                    draft, ontology, new Coverage(target), own.document().base());
            EmbeddedEdit embedded = new EmbeddedEdit(edit);
            edit.removeUnwanted();
            new DonorText(edit, former, theirs, borrowing).borrow();
            embedded.keepAndBorrow(former, theirs, borrowing);
            new NewText(edit).spell();
            try {
                embedded.finish();
            } catch (IllegalArgumentException notOwl) {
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
        DraftEdit edit = new DraftEdit(draft, ontology, new Coverage(statements), RdfDocument.DEFAULT_BASE);
        new NewText(edit).spell();
        new EmbeddedEdit(edit).finish();
        DraftStanza header = draft.header();
        List<String> lines = new ArrayList<>();
        String body = draft.text();
        // An id may have been spelled only for a line that was not taken. ROBOT ends these lines with a space.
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

    /** OBO's own ids, and those of RDF and OWL, need none. */
    private static Map<String, String> idspaces(Map<String, String> prefixes) {
        Map<String, String> idspaces = new TreeMap<>(prefixes);
        idspaces.keySet().removeAll(Ids.BUILT_IN.keySet());
        idspaces.remove("");
        idspaces.values()
                .removeIf(namespace -> namespace.startsWith(Vocabulary.OBO) || Ids.BUILT_IN.containsValue(namespace));
        return idspaces;
    }
}
