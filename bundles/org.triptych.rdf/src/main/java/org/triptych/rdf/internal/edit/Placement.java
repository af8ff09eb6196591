package org.triptych.rdf.internal.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.Annotations;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Decides which text can stay or come in, and keeps track of the statements and blank nodes that have a place so far. */
final class Placement {
    final Set<Statement> placed = new HashSet<>();
    /** The nodes of the edited text, in the order in which they were admitted. */
    final List<SubjectPart> nodes = new ArrayList<>();
    /** Members that lists need and have no text for yet. */
    final List<ValuePart> vacancies = new ArrayList<>();

    private final Set<Statement> target;
    private final Annotations annotations;
    /** The target, less the annotations that need no labels. */
    private final StatementIndex index;

    private final Set<Term> graphNames = new HashSet<>();
    private final Map<Statement, ValuePart> entries = new HashMap<>();
    private final DocumentTree own;
    private final DocumentTree donor;
    private final Predicate<String> readsAlike;
    private final Abbreviations abbreviations;
    private final String newline;
    private final Set<Term> anonymous = new HashSet<>();
    private final Set<Term> labelled = new HashSet<>();

    /** @param readsAlike whether a text of the donor's may be used */
    Placement(EditTarget edit, DocumentTree own, DocumentTree donor, Predicate<String> readsAlike) {
        this.target = edit.target();
        this.newline = edit.newline();
        this.abbreviations = edit.syntax().abbreviations();
        this.annotations = new Annotations(
                target,
                (reifies, annotated) ->
                        target.contains(annotated) && (abbreviations.annotations() || own.implies(reifies)));
        this.index = new StatementIndex(annotations.others());
        target.stream().map(Statement::graph).filter(Blank.class::isInstance).forEach(graphNames::add);
        this.own = own;
        this.donor = donor;
        this.readsAlike = readsAlike;
    }

    boolean isPresent(Term node) {
        return anonymous.contains(node) || labelled.contains(node);
    }

    /** The entry that writes a statement and can take annotations; null if there is none. */
    ValuePart entryOf(Statement statement) {
        return entries.get(statement);
    }

    void admitOwn(DocumentPart part) {
        if (part instanceof SubjectPart block) {
            block.dropped = !canStand(block, null, false);
            if (!block.dropped) {
                admit(block, false);
            }
        } else if (part instanceof GraphBlock graph) {
            graph.dropped = !canStand(graph, false);
            if (!graph.dropped) {
                admitName(graph, false);
                graph.parts.forEach(this::admitOwn);
            }
        }
    }

    /** A graph that {@code []} names cannot be spoken of anywhere else. */
    boolean canStand(GraphBlock graph, boolean donated) {
        if (donated && !isUsable(graph.head)) {
            return false;
        }
        return !isAnonymous(graph.name, donated)
                || index.about(graph.name).isEmpty()
                        && index.to(graph.name).isEmpty()
                        && annotations.by(graph.name).isEmpty()
                        && !(donated && isPresent(graph.name));
    }

    void admitName(GraphBlock graph, boolean donated) {
        place(List.of(), graph.head, donated);
        if (isAnonymous(graph.name, donated)) {
            anonymous.add(graph.name);
        }
    }

    boolean admitDonated(SubjectPart block) {
        boolean brings = Stream.concat(block.stated.stream(), block.entries().map(ValuePart::statement))
                .anyMatch(this::isWanted);
        if (!brings || !canStand(block, null, true)) {
            return false;
        }
        admit(block, true);
        return true;
    }

    boolean admitDonated(ValuePart entry) {
        return admit(entry, true);
    }

    private boolean isWanted(Statement statement) {
        return target.contains(statement) && !placed.contains(statement);
    }

    private boolean isAnonymous(Term node, boolean donated) {
        return node instanceof Blank && !(donated ? donor : own).labels.containsKey(node);
    }

    /** @param parent the statement whose value the node is; null at the top */
    private boolean canStand(SubjectPart node, Statement parent, boolean donated) {
        if (node.sealed) {
            // It has no entries to put an annotation beside, and no labels for one that stands apart.
            return canStay(node.stated, node.head, null, donated)
                    && node.stated.stream()
                            .filter(Statement::hasBlank)
                            .allMatch(statement -> node.stated.containsAll(annotations.on(statement)));
        }
        // Only a head that has no plain form must hold as it is: a reified triple.
        if (node.plainHead == null
                && !node.stated.isEmpty()
                && !canStay(node.stated, node.head, node.subject, donated)) {
            return false;
        }
        if (donated && !isUsable(node.head)) {
            return false;
        }
        return !isAnonymous(node.subject, donated)
                || needsNoLabel(node.subject, node.graph, parent, donated)
                        && annotations.by(node.subject).stream().allMatch(node::states);
    }

    /** Whether only its parent, if any, refers to a node, and all that is said of it is in one graph. */
    private boolean needsNoLabel(Term node, Term graph, Statement parent, boolean donated) {
        return index.to(node).equals(parent == null ? List.of() : List.of(parent))
                && !graphNames.contains(node)
                && index.about(node).stream().allMatch(statement -> Objects.equals(statement.graph(), graph))
                && !(donated && isPresent(node));
    }

    private boolean isUsable(LabelledText donated) {
        return readsAlike.test(donated.text())
                && donated.labels().stream().noneMatch(label -> anonymous.contains(label.node()));
    }

    /** For text that cannot be taken apart: nothing more may be said of its anonymous nodes, but for the one that is open. */
    private boolean canStay(List<Statement> stated, LabelledText text, Term open, boolean donated) {
        if (!target.containsAll(stated) || donated && !isUsable(text)) {
            return false;
        }
        Set<Statement> inside = stated.size() == 1 ? Set.of(stated.get(0)) : new HashSet<>(stated);
        return stated.stream()
                .flatMap(statement -> statement.asTriple().blanks())
                .distinct()
                .filter(node -> isAnonymous(node, donated) && !node.equals(open))
                .allMatch(node -> inside.containsAll(index.about(node))
                        && inside.containsAll(index.to(node))
                        && inside.containsAll(annotations.by(node))
                        && !graphNames.contains(node)
                        && !(donated && isPresent(node)));
    }

    private void place(List<Statement> stated, LabelledText text, boolean donated) {
        placed.addAll(stated);
        text.labels().forEach(label -> labelled.add(label.node()));
        stated.stream()
                .flatMap(statement -> statement.asTriple().blanks())
                .filter(node -> isAnonymous(node, donated) && !labelled.contains(node))
                .forEach(anonymous::add);
    }

    private void admit(SubjectPart node, boolean donated) {
        if (!node.sealed && node.plainHead != null) {
            chooseHead(node, donated);
        }
        if (isAnonymous(node.subject, donated)) {
            anonymous.add(node.subject);
        }
        place(node.stated, node.head, donated);
        nodes.add(node);
        node.entries().forEach(entry -> entry.dropped = !admit(entry, donated));
    }

    /** A start tag may state a type and properties. If those changed, the donor's tag takes over, or one that says nothing. */
    private void chooseHead(SubjectPart node, boolean donated) {
        boolean holds = target.containsAll(node.stated);
        for (SubjectPart other : donated ? List.<SubjectPart>of() : donor.nodesOf(node.subject)) {
            boolean brings = other.stated.stream().anyMatch(statement -> isWanted(statement) && !own.states(statement));
            if (brings
                    && (!holds || other.stated.containsAll(node.stated))
                    && target.containsAll(other.stated)
                    && other.plainHead != null
                    && other.outerScope.equals(node.outerScope)
                    && other.scope.equals(node.scope)
                    && other.head.labels().size() == node.head.labels().size()
                    && readsAlike.test(other.head.text())) {
                node.head = other.head;
                node.endTag = other.endTag;
                node.stated = other.stated;
                return;
            }
        }
        if (!holds) {
            node.head = node.plainHead;
            node.endTag = node.plainEndTag;
            node.stated = List.of();
        }
    }

    private boolean admit(ValuePart entry, boolean donated) {
        Statement statement = entry.statement();
        if (donated && (placed.contains(statement) || !readsAlike.test(entry.property))) {
            return false;
        }
        if (entry.members != null && !entry.members.isEmpty()) {
            return admitList(entry, donated);
        }
        boolean fits = entry.node == null
                ? canStay(entry.stated, entry.text, statement.subject(), donated)
                : target.containsAll(entry.stated)
                        && (!donated || isUsable(entry.text))
                        && canStand(entry.node, statement, donated);
        if (fits) {
            place(entry.stated, entry.text, donated);
            if (entry.node != null) {
                admit(entry.node, donated);
            }
            admitAnnotations(entry, statement, donated);
        }
        return fits;
    }

    private void admitAnnotations(ValuePart entry, Statement statement, boolean donated) {
        if (abbreviations.annotations()) {
            entries.putIfAbsent(statement, entry);
            entry.annotations()
                    .forEach(annotation -> annotation.dropped = !admitAnnotation(annotation, statement, donated));
        }
    }

    /** @param annotated the statement whose text it follows */
    boolean admitAnnotation(ValuePart annotation, Statement annotated, boolean donated) {
        Statement reifies = annotation.statement();
        Term reifier = reifies.subject();
        if (!target.contains(reifies)
                || !reifies.object().equals(TripleTerm.of(annotated))
                || donated && (placed.contains(reifies) || !isUsable(annotation.text))) {
            return false;
        }
        if (isAnonymous(reifier, donated)) {
            boolean fits = needsNoLabel(reifier, reifies.graph(), null, donated)
                    && annotations.by(reifier).stream().allMatch(reifies::equals)
                    && (annotation.node != null || index.about(reifier).stream().allMatch(reifies::equals));
            if (!fits) {
                return false;
            }
            anonymous.add(reifier);
        }
        placed.add(reifies);
        place(List.of(), annotation.text, donated);
        if (annotation.node != null) {
            admit(annotation.node, donated);
        }
        return true;
    }

    /** A list keeps its brackets, and the text of those members that it still has. */
    private boolean admitList(ValuePart list, boolean donated) {
        Statement parent = parentOfList(list);
        List<Term> cells = parent == null || placed.contains(parent) ? null : index.cells(parent.object());
        List<Statement> implied = list.stated.subList(1, list.stated.size());
        if (cells == null
                || !implied.isEmpty() && !(parent.equals(list.statement()) && target.containsAll(implied))
                || donated && !isUsable(list.text)
                || !cells.stream().allMatch(cell -> fitsInBrackets(cell, parent.graph()))) {
            return false;
        }
        placed.add(parent);
        placed.addAll(implied);
        anonymous.addAll(cells);
        Map<Term, Deque<ValuePart>> written = new HashMap<>();
        list.members.forEach(
                member -> written.computeIfAbsent(member.statement().object(), first -> new ArrayDeque<>())
                        .add(member));
        ValuePart last = list.members.get(list.members.size() - 1);
        String inLine = last.lead.isBlank() ? last.lead : "";
        String usualLead = last.startsLine() ? newline + last.indent() : inLine;
        list.members = new ArrayList<>();
        for (Term cell : cells) {
            Statement first = index.statement(cell, Vocabulary.FIRST);
            placed.add(index.statement(cell, Vocabulary.REST));
            ValuePart member =
                    written.getOrDefault(first.object(), new ArrayDeque<>()).poll();
            if (member != null) {
                member.stated = Stream.concat(
                                Stream.of(first), member.stated.stream().skip(1))
                        .toList();
            }
            if (member == null || !admit(member, donated)) {
                member = new ValuePart(first);
                member.lead = usualLead;
                vacancies.add(member);
            }
            list.members.add(member);
        }
        admitAnnotations(list, parent, donated);
        return true;
    }

    private boolean fitsInBrackets(Term cell, Term graph) {
        Term member = index.value(cell, Vocabulary.FIRST);
        return !isPresent(cell)
                && !own.labels.containsKey(cell)
                && !graphNames.contains(cell)
                && annotations.by(cell).isEmpty()
                && index.about(cell).stream().allMatch(statement -> Objects.equals(statement.graph(), graph))
                && (abbreviations.valuesInLists() || member instanceof Iri || member instanceof Blank);
    }

    /** The statement that now has the list as its value. Its first cell may be another than before. */
    private Statement parentOfList(ValuePart list) {
        Statement former = list.statement();
        if (target.contains(former)) {
            return former;
        }
        Set<Term> seen = new HashSet<>();
        for (ValuePart member : list.members) {
            for (Term cell = member.statement().subject(); index.isCell(cell) && seen.add(cell); ) {
                Statement parent = index.to(cell).get(0);
                if (parent.subject().equals(former.subject())
                        && parent.predicate().equals(former.predicate())
                        && parent.object().equals(cell)
                        && Objects.equals(parent.graph(), former.graph())) {
                    return parent;
                }
                cell = parent.subject();
            }
        }
        return null;
    }
}
