package org.triptych.rdf.internal.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Decides which text can stay or come in, and keeps track of the statements and blank nodes that have a place so far. */
final class Placement {
    final Set<Statement> placed = new HashSet<>();
    /** The nodes of the edited text, in the order in which they were admitted. */
    final List<Node> nodes = new ArrayList<>();
    /** Members that lists need and have no text for yet. */
    final List<Entry> vacancies = new ArrayList<>();

    private final Set<Statement> target;
    private final StatementIndex index;
    private final Layout own;
    private final Layout donor;
    private final Predicate<String> readsAlike;
    private final boolean xml;
    private final String newline;
    private final Set<Term> anonymous = new HashSet<>();
    private final Set<Term> labelled = new HashSet<>();

    /** @param readsAlike whether a text of the donor's may be used */
    Placement(Edit edit, Layout own, Layout donor, Predicate<String> readsAlike) {
        this.target = edit.target();
        this.newline = edit.newline();
        this.index = new StatementIndex(target);
        this.own = own;
        this.donor = donor;
        this.readsAlike = readsAlike;
        this.xml = edit.syntax() == Syntax.RDF_XML;
    }

    boolean isPresent(Term node) {
        return anonymous.contains(node) || labelled.contains(node);
    }

    void admitOwn(Node block) {
        block.dropped = !canStand(block, null, false);
        if (!block.dropped) {
            admit(block, false);
        }
    }

    boolean admitDonated(Node block) {
        boolean brings = Stream.concat(block.stated.stream(), block.entries().map(Entry::statement))
                .anyMatch(this::isWanted);
        if (!brings || !canStand(block, null, true)) {
            return false;
        }
        admit(block, true);
        return true;
    }

    boolean admitDonated(Entry entry) {
        return admit(entry, true);
    }

    private boolean isWanted(Statement statement) {
        return target.contains(statement) && !placed.contains(statement);
    }

    private boolean isAnonymous(Term node, boolean donated) {
        return node instanceof Blank && !(donated ? donor : own).labels.containsKey(node);
    }

    /** @param parent the statement whose value the node is; null at the top */
    private boolean canStand(Node node, Statement parent, boolean donated) {
        if (node.sealed) {
            return canStay(node.stated, node.head, null, donated);
        }
        if (donated && !isUsable(node.head)) {
            return false;
        }
        return !isAnonymous(node.subject, donated)
                || index.to(node.subject).equals(parent == null ? List.of() : List.of(parent))
                        && !(donated && isPresent(node.subject));
    }

    private boolean isUsable(Piece donated) {
        return readsAlike.test(donated.text())
                && donated.labels().stream().noneMatch(label -> anonymous.contains(label.node()));
    }

    /** For text that cannot be taken apart: nothing more may be said of its anonymous nodes, but for the one that is open. */
    private boolean canStay(List<Statement> stated, Piece text, Term open, boolean donated) {
        if (!target.containsAll(stated) || donated && !isUsable(text)) {
            return false;
        }
        Set<Statement> inside = stated.size() == 1 ? Set.of(stated.get(0)) : new HashSet<>(stated);
        return stated.stream()
                .flatMap(Statement::blanks)
                .distinct()
                .filter(node -> isAnonymous(node, donated) && !node.equals(open))
                .allMatch(node -> inside.containsAll(index.about(node))
                        && inside.containsAll(index.to(node))
                        && !(donated && isPresent(node)));
    }

    private void place(List<Statement> stated, Piece text, boolean donated) {
        placed.addAll(stated);
        text.labels().forEach(label -> labelled.add(label.node()));
        stated.stream()
                .flatMap(Statement::blanks)
                .filter(node -> isAnonymous(node, donated) && !labelled.contains(node))
                .forEach(anonymous::add);
    }

    private void admit(Node node, boolean donated) {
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
    private void chooseHead(Node node, boolean donated) {
        boolean holds = target.containsAll(node.stated);
        for (Node other : donated ? List.<Node>of() : donor.nodesOf(node.subject)) {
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

    private boolean admit(Entry entry, boolean donated) {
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
        }
        return fits;
    }

    /** A list keeps its brackets, and the text of those members that it still has. */
    private boolean admitList(Entry list, boolean donated) {
        Statement parent = parentOfList(list);
        List<Term> cells = parent == null || placed.contains(parent) ? null : index.cells(parent.object());
        if (cells == null
                || list.stated.size() > 1
                || donated && !isUsable(list.text)
                || cells.stream()
                        .anyMatch(cell -> isPresent(cell)
                                || own.labels.containsKey(cell)
                                || xml && index.value(cell, Vocabulary.FIRST) instanceof Literal)) {
            return false;
        }
        placed.add(parent);
        anonymous.addAll(cells);
        Map<Term, Deque<Entry>> written = new HashMap<>();
        list.members.forEach(
                member -> written.computeIfAbsent(member.statement().object(), first -> new ArrayDeque<>())
                        .add(member));
        Entry last = list.members.get(list.members.size() - 1);
        String usualLead =
                last.startsLine() ? newline + last.indent() : xml ? last.lead.isBlank() ? last.lead : "" : " ";
        list.members = new ArrayList<>();
        for (Term cell : cells) {
            Statement first = index.statement(cell, Vocabulary.FIRST);
            placed.add(index.statement(cell, Vocabulary.REST));
            Entry member =
                    written.getOrDefault(first.object(), new ArrayDeque<>()).poll();
            if (member != null) {
                member.stated = List.of(first);
            }
            if (member == null || !admit(member, donated)) {
                member = new Entry(first);
                member.lead = usualLead;
                vacancies.add(member);
            }
            list.members.add(member);
        }
        return true;
    }

    /** The statement that now has the list as its value. Its first cell may be another than before. */
    private Statement parentOfList(Entry list) {
        Statement former = list.statement();
        if (target.contains(former)) {
            return former;
        }
        Set<Term> seen = new HashSet<>();
        for (Entry member : list.members) {
            for (Term cell = member.statement().subject(); index.isCell(cell) && seen.add(cell); ) {
                Statement parent = index.to(cell).get(0);
                if (parent.subject().equals(former.subject())
                        && parent.predicate().equals(former.predicate())) {
                    return parent;
                }
                cell = parent.subject();
            }
        }
        return null;
    }
}
