package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.Prefixes;
import org.triptych.rdf.tools.Borrowing;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Edits functional syntax axiom by axiom, and an axiom whose annotations changed annotation by annotation. */
final class AxiomEditor {
    /** An axiom that the edited text must have. Its carrier is null if it has no annotations. */
    private record Wanted(Statement statement, Blank carrier, List<Statement> annotations) {}

    private final Edit edit;
    private final Layout own;
    private final Layout base;
    private final Layout donor;
    private final Declarations declarations;
    private final Prefixes prefixes;
    private final Labels labels;
    private final Map<Statement, List<Wanted>> unplaced = new LinkedHashMap<>();
    private final Map<Blank, Wanted> byCarrier = new HashMap<>();
    /** Written text for the operands of axioms, and for annotations without their carrier. */
    private final Map<Statement, Piece> texts = new HashMap<>();

    AxiomEditor(Edit edit, Layout own, Layout base, Layout donor) {
        this.edit = edit;
        this.own = own;
        this.base = base;
        this.donor = donor;
        this.declarations = new Declarations(own, base, donor, edit.borrowing() == Borrowing.ALL);
        this.prefixes = new Prefixes(declarations.prefixes());
        this.labels = new Labels(own, donor);
        gatherWanted();
        axioms(donor).filter(this::isUsable).forEach(this::rememberTexts);
        axioms(own).forEach(this::rememberTexts);
    }

    private static Stream<Axiom> axioms(Layout layout) {
        return layout.parts.stream().filter(Axiom.class::isInstance).map(Axiom.class::cast);
    }

    private void gatherWanted() {
        StatementIndex index = new StatementIndex(edit.target());
        Set<Iri> scaffolding =
                Set.of(Vocabulary.ANNOTATED_SOURCE, Vocabulary.ANNOTATED_PROPERTY, Vocabulary.ANNOTATED_TARGET);
        for (Term subject : index.subjects()) {
            if (subject instanceof Blank carrier
                    && index.value(carrier, Vocabulary.ANNOTATED_PROPERTY) instanceof Iri property) {
                Statement source = index.statement(carrier, Vocabulary.ANNOTATED_SOURCE);
                Wanted wanted = new Wanted(
                        new Statement(
                                source.object(),
                                property,
                                index.value(carrier, Vocabulary.ANNOTATED_TARGET),
                                source.graph(),
                                0),
                        carrier,
                        index.about(carrier).stream()
                                .filter(statement -> !scaffolding.contains(statement.predicate()))
                                .toList());
                byCarrier.put(carrier, wanted);
                unplaced.computeIfAbsent(wanted.statement, first -> new ArrayList<>())
                        .add(wanted);
            }
        }
        edit.target().stream()
                .filter(statement -> !byCarrier.containsKey(statement.subject()))
                .forEach(statement -> unplaced.computeIfAbsent(
                        statement, first -> new ArrayList<>(List.of(new Wanted(statement, null, List.of())))));
    }

    private boolean isUsable(Axiom donated) {
        return edit.borrowing() != Borrowing.COMMENTS && declarations.admits(donated.text.text());
    }

    private static Statement withoutCarrier(Statement annotation) {
        return new Statement(AxiomCode.GENERAL, annotation.predicate(), annotation.object(), null, 0);
    }

    private void rememberTexts(Axiom axiom) {
        texts.put(axiom.statement, axiom.operands);
        axiom.annotations.forEach((annotation, text) -> texts.put(withoutCarrier(annotation), text));
    }

    String edit() {
        Map<Part, Object> keys = new IdentityHashMap<>();
        Stream.of(own, base, donor).flatMap(AxiomEditor::axioms).forEach(axiom -> keys.put(axiom, axiom.statement));
        Set<Statement> kept = new HashSet<>();
        axioms(own).forEach(axiom -> axiom.dropped = !fill(axiom, byCarrier.get(axiom.carrier), true));
        axioms(own).filter(Part::stays).forEach(axiom -> kept.add(axiom.statement));
        for (Axiom axiom : axioms(own).filter(part -> part.dropped).toList()) {
            // An axiom that stood twice, or once more without its annotations, may go on doing so.
            axiom.dropped = !fill(axiom, firstUnplaced(axiom.statement), true)
                    && !(axiom.carrier == null && kept.contains(axiom.statement));
            if (axiom.stays()) {
                kept.add(axiom.statement);
            }
        }
        own.parts = new Weave(own.parts, base.parts, donor.parts, keys::get)
                .result(part -> part instanceof Axiom axiom
                        ? fill(
                                axiom,
                                axiom.carrier == null ? firstUnplaced(axiom.statement) : byCarrier.get(axiom.carrier),
                                isUsable(axiom))
                        : declarations.takes((Note) part));
        unplaced.values().stream().flatMap(List::stream).forEach(this::spellOut);
        return new Printer(Syntax.OWL_FUNCTIONAL, edit.newline(), labels).print(own);
    }

    private Wanted firstUnplaced(Statement statement) {
        return unplaced.getOrDefault(statement, List.of()).stream().findFirst().orElse(null);
    }

    /** Lets an axiom's place hold a wanted one, unless that has a place already. */
    private boolean fill(Axiom axiom, Wanted wanted, boolean textIsUsable) {
        if (wanted == null || !unplaced.get(wanted.statement).remove(wanted)) {
            return false;
        }
        boolean same = wanted.statement.equals(axiom.statement)
                && Set.copyOf(wanted.annotations).equals(axiom.annotations.keySet());
        if (!same || !textIsUsable) {
            axiom.text = text(wanted);
            axiom.statement = wanted.statement;
        }
        return true;
    }

    private Piece text(Wanted wanted) {
        Expression expression = AxiomCode.decode(wanted.statement);
        if (AxiomCode.section(wanted.statement) < Layout.BODY) {
            return Piece.of(spell(expression));
        }
        StringBuilder text = new StringBuilder(expression.keyword() + "(");
        for (Statement annotation : wanted.annotations) {
            Piece written = texts.get(withoutCarrier(annotation));
            text.append(written != null ? written.print(labels::of) : spell(AxiomCode.decodeAnnotation(annotation)))
                    .append(' ');
        }
        Piece operands = texts.get(wanted.statement);
        return Piece.of(text
                + (operands != null
                        ? operands.print(labels::of)
                        : spell(expression).substring(expression.keyword().length() + 1)));
    }

    private String spell(Expression expression) {
        return expression.spell(prefixes, labels::of).replace("\n", edit.newline());
    }

    /** After the last axiom of its kind about the same subject, also if that has gone; else at the end of its section. */
    private void spellOut(Wanted wanted) {
        Axiom axiom = new Axiom();
        axiom.statement = wanted.statement;
        axiom.text = text(wanted);
        axiom.section = AxiomCode.section(wanted.statement);
        axiom.lead = edit.newline();
        int place = 0;
        int end = 0;
        for (int i = 0; i < own.parts.size() && own.parts.get(i).section <= axiom.section; i++) {
            end = i + 1;
            if (own.parts.get(i) instanceof Axiom other
                    && other.topic().equals(axiom.topic())
                    && other.statement.graph().equals(axiom.statement.graph())) {
                place = end;
            }
        }
        own.parts.add(place > 0 ? place : end, axiom);
    }
}
