package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.ID;
import static org.triptych.rdf.internal.obo.OboVocabulary.NAMESPACE;
import static org.triptych.rdf.internal.obo.OboVocabulary.SHORTHAND;
import static org.triptych.rdf.internal.obo.OboVocabulary.string;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Generates lines for the statements that still have no text, as far as OBO has tags for them. It opens a stanza for
 * each entity that needs one.
 */
final class NewClauseWriter {

    private final DraftEdit edit;
    private final ClauseFormatter formatter;
    private final Map<Iri, List<DraftStanza>> stanzasAbout = new HashMap<>();

    NewClauseWriter(DraftEdit edit) {
        this.edit = edit;
        this.formatter = new ClauseFormatter(edit.target);
    }

    void format() throws InputException {
        edit.draft.stanzas.stream().skip(1).filter(stanza -> !stanza.removed).forEach(this::register);
        List<StatementGroup> open = edit.coverage.open();
        List<TargetAxiom> axioms = open.stream()
                .map(wanted -> TargetAxiom.of(wanted, edit.target.index()))
                .toList();
        openStanzas(axioms);
        for (int i = 0; i < open.size(); i++) {
            if (axioms.get(i) != null && edit.coverage.isOpen(open.get(i))) {
                format(open.get(i), axioms.get(i));
            }
        }
        for (DraftStanza stanza : edit.draft.stanzas.subList(1, edit.draft.stanzas.size())) {
            if (!stanza.removed && stanza.tagged("id").isEmpty()) {
                Clause id = Clause.of("id", stanza.stanza.id(), 0);
                edit.add(
                        stanza,
                        1,
                        List.of(new DraftLine("id: " + id.value(), "", id)),
                        edit.meaning.ofTitle(stanza),
                        line -> true);
            }
        }
    }

    private void register(DraftStanza stanza) {
        stanzasAbout
                .computeIfAbsent(edit.meaning.subjectOf(stanza), first -> new ArrayList<>(1))
                .add(stanza);
    }

    private void openStanzas(List<TargetAxiom> axioms) {
        List<DraftStanza> opened = new ArrayList<>();
        for (TargetAxiom axiom : axioms) {
            if (axiom == null
                    || stanzasAbout.containsKey(axiom.entity())
                    || edit.target.isOnlyMentioned(axiom.entity())) {
                continue;
            }
            StanzaKind kind = edit.target.kindOf(axiom.entity());
            String id = edit.target.id(axiom.entity());
            if (kind != null && edit.target.ids().iri(id).equals(axiom.entity())) {
                opened.add(DraftStanza.opened(new Stanza(kind, kind.title(), id, List.of()), "[" + kind.title() + "]"));
                register(opened.get(opened.size() - 1));
            }
        }
        opened.sort(DraftStanza.ORDER);
        opened.forEach(stanza -> edit.draft.add(edit.draft.sortedPlace(stanza), stanza));
    }

    private void format(StatementGroup wanted, TargetAxiom axiom) throws InputException {
        List<DraftStanza> stanzas = formatter.belongsInHeader(axiom)
                ? List.of(edit.draft.header())
                : stanzasAbout.getOrDefault(axiom.entity(), List.of());
        for (DraftStanza stanza : stanzas) {
            if (wanted.isGround() && isImplied(stanza, wanted, axiom)) {
                edit.coverage.cover(wanted);
                return;
            }
            for (List<String> proposal : formatter.proposals(stanza.stanza.kind(), axiom)) {
                if (tryToAdd(stanza, proposal, wanted)) {
                    return;
                }
            }
        }
    }

    /** Whether the stanza states it by its title and id, or by having no namespace of its own. */
    private boolean isImplied(DraftStanza stanza, StatementGroup wanted, TargetAxiom axiom) throws InputException {
        Iri property = axiom.property();
        if (property.equals(NAMESPACE) && stanza.stanza.kind() != StanzaKind.HEADER) {
            String usual = edit.target.ids().defaultNamespace();
            return usual != null
                    && axiom.value().equals(string(usual))
                    && edit.target.texts(axiom.entity(), NAMESPACE).size() == 1
                    && stanza.tagged("namespace").isEmpty();
        }
        boolean mayBeImplied = property.equals(Vocabulary.TYPE) || property.equals(ID) || property.equals(SHORTHAND);
        return mayBeImplied && edit.meaning.ofTitle(stanza).contains(wanted);
    }

    private boolean tryToAdd(DraftStanza stanza, List<String> proposal, StatementGroup wanted) throws InputException {
        List<DraftLine> group = edit.meaning.parse(stanza, proposal);
        if (group.isEmpty()) {
            return false;
        }
        List<StatementGroup> stated = edit.meaning.of(stanza, group);
        if (!edit.coverage.allows(stated)
                || stated.stream().noneMatch(each -> each.key().equals(wanted.key()))) {
            return false;
        }
        edit.removeSubsumed(stanza, group, stated, line -> false);
        if (!DraftEdit.hasRoom(stanza, group.get(0).clause)) {
            return false;
        }
        group.forEach(line -> inheritComment(stanza, line));
        edit.add(stanza, stanza.sortedPlace(group.get(0).clause), group, stated, line -> true);
        return true;
    }

    /**
     * Keeps the comment of a line that is replaced, since it may be a person's note, or the label of an imported term.
     */
    private static void inheritComment(DraftStanza stanza, DraftLine line) {
        for (DraftLine former : stanza.lines) {
            boolean isReplaced = former.removed
                    && former.hasTag(line.clause.tag())
                    && former.clause.words().equals(line.clause.words());
            if (isReplaced
                    && line.clause.comment().isEmpty()
                    && !former.clause.comment().isEmpty()) {
                line.text += " " + former.clause.comment();
                return;
            }
        }
    }
}
