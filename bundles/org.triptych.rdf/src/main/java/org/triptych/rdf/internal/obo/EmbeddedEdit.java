package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/** Edits the {@code owl-axioms} of a draft, axiom by axiom, as the rest of it is edited line by line. */
final class EmbeddedEdit {

    private final DraftEdit edit;
    private final DraftStanza header;
    private final Map<DraftLine, List<String>> kept = new LinkedHashMap<>();
    private final List<String> added = new ArrayList<>();
    private final EmbeddedAxioms frame;

    EmbeddedEdit(DraftEdit edit) {
        this.edit = edit;
        this.header = edit.draft.header();
        List<DraftLine> lines = header.tagged(EmbeddedAxioms.TAG);
        this.frame = lines.isEmpty()
                ? EmbeddedAxioms.EMPTY
                : EmbeddedAxioms.cut(lines.get(0).clause.value());
    }

    /** Keeps the axioms that the target has, and takes those of the donor that it needs. */
    void keepAndBorrow(OboDraft base, OboDraft donor, DonorReuse reuse) throws InputException {
        Set<String> former = axiomsOf(base);
        Set<String> theirs = axiomsOf(donor);
        for (DraftLine line : header.tagged(EmbeddedAxioms.TAG)) {
            EmbeddedAxioms own = EmbeddedAxioms.cut(line.clause.value());
            kept.put(line, new ArrayList<>());
            for (String axiom : own.axioms()) {
                boolean theyRemovedIt = former.contains(axiom) && !theirs.contains(axiom);
                if (takes(own, axiom, !theyRemovedIt)) {
                    kept.get(line).add(axiom);
                }
            }
        }
        Set<String> mine = axiomsOf(edit.draft);
        for (String axiom : reuse == DonorReuse.COMMENTS ? Set.<String>of() : theirs) {
            if (!mine.contains(axiom) && takesForeign(axiom, !former.contains(axiom))) {
                added.add(axiom);
            }
        }
    }

    private static Set<String> axiomsOf(OboDraft version) {
        Set<String> axioms = new LinkedHashSet<>();
        for (DraftLine line : version.header().tagged(EmbeddedAxioms.TAG)) {
            axioms.addAll(EmbeddedAxioms.cut(line.clause.value()).axioms());
        }
        return axioms;
    }

    private boolean takesForeign(String axiom, boolean evenIfStated) {
        try {
            return takes(frame, axiom, evenIfStated);
        } catch (InputException e) {
            // It uses a prefix that only the donor declares, so its text will be generated.
            return false;
        }
    }

    private boolean takes(EmbeddedAxioms around, String axiom, boolean evenIfStated) throws InputException {
        DraftLine alone = new DraftLine("", "", Clause.of(EmbeddedAxioms.TAG, around.with(List.of(axiom)), 0));
        List<StatementGroup> stated = edit.meaning.of(header, List.of(alone));
        boolean taken = evenIfStated ? edit.coverage.allows(stated) : edit.coverage.needs(stated);
        if (taken) {
            stated.forEach(edit.coverage::cover);
        }
        return taken;
    }

    /**
     * Formats all that still has no text, and writes the lines.
     *
     * @throws RefusedException if some of it is not OWL
     */
    void finish() throws InputException {
        Set<Statement> rest = new LinkedHashSet<>();
        edit.coverage.open().forEach(group -> rest.addAll(withPlainAxiom(group)));
        if (!rest.isEmpty()) {
            added.addAll(EmbeddedAxioms.format(rest, edit.target.statements()));
        }
        if (kept.isEmpty() && !added.isEmpty()) {
            DraftLine line = new DraftLine("", "", Clause.of(EmbeddedAxioms.TAG, frame.with(List.of()), 0));
            header.lines.add(header.sortedPlace(line.clause), line);
            kept.put(line, added);
        } else if (!added.isEmpty()) {
            frame.insertSorted(kept.values().iterator().next(), added);
        }
        kept.forEach((line, axioms) -> {
            EmbeddedAxioms own = EmbeddedAxioms.cut(line.clause.value());
            if (!own.axioms().equals(axioms)) {
                line.text = EmbeddedAxioms.TAG + ": " + own.with(axioms);
                line.removed = axioms.isEmpty();
            }
        });
    }

    /** The annotations of an axiom cannot be written without the axiom, even if a line states that already. */
    private List<Statement> withPlainAxiom(StatementGroup group) {
        List<Statement> statements = new ArrayList<>(group.statements());
        TargetAxiom axiom = group.isGround() ? null : TargetAxiom.of(group, edit.target.index());
        if (axiom != null
                && !(axiom.value() instanceof Blank)
                && edit.target.has(axiom.entity(), axiom.property(), axiom.value())) {
            statements.add(new Statement(axiom.entity(), axiom.property(), axiom.value(), null, 0));
        }
        return statements;
    }
}
