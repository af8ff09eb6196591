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
import org.triptych.rdf.internal.write.InlineAnnotations;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Decides which existing text the result can use: the own version's parts that can stay, and the donor's that can come
 * in. To <em>admit</em> a part is to accept it, and to note its statements as placed.
 *
 * <p>A part can be used if the target has its statements. Blank nodes make that harder, because text without a label
 * cannot be referred to from anywhere else. For example, {@code :a :p [ :q 1 ]} cannot stay if the target adds
 * {@code :b :p} with the same blank node. Such a part is dropped, and {@link NewStatementWriter} writes its statements
 * again, with a label. Each part is checked against indexes of the target, without a search.
 */
final class TextSelector {
    /** The statements of the target that have text so far. */
    final Set<Statement> placed = new HashSet<>();
    /** The nodes of the edited text, in the order in which they were admitted. */
    final List<SubjectPart> nodes = new ArrayList<>();
    /** The members that admitted lists need, and that have no text yet. */
    final List<ValuePart> missingMembers = new ArrayList<>();

    private final Set<Statement> target;
    private final InlineAnnotations annotations;
    /** The target without the {@code rdf:reifies} statements that can be written inline. */
    private final StatementIndex index;

    private final Set<Term> graphNames = new HashSet<>();
    private final Map<Statement, ValuePart> annotatableValues = new HashMap<>();
    private final DocumentTree own;
    private final DocumentTree donor;
    private final Predicate<String> isReusable;
    private final Abbreviations abbreviations;
    private final String newline;
    /** The blank nodes that admitted text has without a label. */
    private final Set<Term> anonymous = new HashSet<>();

    private final Set<Term> labelled = new HashSet<>();

    /** @param isReusable whether a text of the donor's would mean the same in the result, and may be used */
    TextSelector(EditRequest request, DocumentTree own, DocumentTree donor, Predicate<String> isReusable) {
        this.target = request.target();
        this.newline = request.newline();
        this.abbreviations = request.syntax().abbreviations();
        this.annotations = new InlineAnnotations(
                target,
                (reifies, annotated) ->
                        target.contains(annotated) && (abbreviations.annotations() || own.implies(reifies)));
        this.index = new StatementIndex(annotations.others());
        target.stream().map(Statement::graph).filter(Blank.class::isInstance).forEach(graphNames::add);
        this.own = own;
        this.donor = donor;
        this.isReusable = isReusable;
    }

    /** Whether admitted text has this blank node. */
    boolean isPresent(Term node) {
        return anonymous.contains(node) || labelled.contains(node);
    }

    /** Returns the admitted value that holds a statement and can take annotations, or null. */
    ValuePart annotatableValue(Statement statement) {
        return annotatableValues.get(statement);
    }

    void admitOwn(DocumentPart part) {
        if (part instanceof SubjectPart block) {
            block.dropped = !canUse(block, null, false);
            if (!block.dropped) {
                admit(block, false);
            }
        } else if (part instanceof GraphBlock graph) {
            graph.dropped = !canUse(graph, false);
            if (!graph.dropped) {
                admitName(graph, false);
                graph.parts.forEach(this::admitOwn);
            }
        }
    }

    boolean canUse(GraphBlock graph, boolean isDonated) {
        if (isDonated && !isUsable(graph.head)) {
            return false;
        }
        if (!isAnonymous(graph.name, isDonated)) {
            return true;
        }
        // A graph that is named by [] cannot be referred to anywhere else.
        boolean isMentioned = !index.about(graph.name).isEmpty()
                || !index.to(graph.name).isEmpty()
                || !annotations.by(graph.name).isEmpty();
        return !isMentioned && !wouldBeWrittenTwice(graph.name, isDonated);
    }

    /** Whether the donor's text for an anonymous node would stand beside text that has the node already. */
    private boolean wouldBeWrittenTwice(Term node, boolean isDonated) {
        return isDonated && isPresent(node);
    }

    private boolean isDescribedOnlyIn(Term node, Term graph) {
        return index.about(node).stream().allMatch(statement -> Objects.equals(statement.graph(), graph));
    }

    void admitName(GraphBlock graph, boolean isDonated) {
        place(List.of(), graph.head, isDonated);
        if (isAnonymous(graph.name, isDonated)) {
            anonymous.add(graph.name);
        }
    }

    boolean admitDonated(SubjectPart block) {
        boolean hasWanted = Stream.concat(
                        block.headStatements.stream(), block.values().map(ValuePart::statement))
                .anyMatch(this::isWanted);
        if (!hasWanted || !canUse(block, null, true)) {
            return false;
        }
        admit(block, true);
        return true;
    }

    boolean admitDonated(ValuePart value) {
        return admit(value, true);
    }

    private boolean isWanted(Statement statement) {
        return target.contains(statement) && !placed.contains(statement);
    }

    private boolean isAnonymous(Term node, boolean isDonated) {
        return node instanceof Blank && !(isDonated ? donor : own).labels.containsKey(node);
    }

    /** @param parent the statement whose value the node is; null at the top */
    private boolean canUse(SubjectPart node, Statement parent, boolean isDonated) {
        if (node.isAtomic) {
            // An atomic node has no value to put an annotation beside, and no labels for an annotation elsewhere to
            // use.
            return canUseWhole(node.headStatements, node.head, null, isDonated)
                    && node.headStatements.stream()
                            .filter(Statement::hasBlank)
                            .allMatch(statement -> node.headStatements.containsAll(annotations.on(statement)));
        }
        // A head without a plain form, which is a reified triple, cannot be replaced, so its statements must all be
        // wanted.
        if (node.plainHead == null
                && !node.headStatements.isEmpty()
                && !canUseWhole(node.headStatements, node.head, node.subject, isDonated)) {
            return false;
        }
        if (isDonated && !isUsable(node.head)) {
            return false;
        }
        return !isAnonymous(node.subject, isDonated)
                || needsNoLabel(node.subject, node.graph, parent, isDonated)
                        && annotations.by(node.subject).stream().allMatch(node::states);
    }

    /** Whether nothing but its parent refers to a blank node, and all its statements are in one graph. */
    private boolean needsNoLabel(Term node, Term graph, Statement parent, boolean isDonated) {
        List<Statement> allowedReferences = parent == null ? List.of() : List.of(parent);
        return index.to(node).equals(allowedReferences)
                && !graphNames.contains(node)
                && isDescribedOnlyIn(node, graph)
                && !wouldBeWrittenTwice(node, isDonated);
    }

    private boolean isUsable(LabelledText text) {
        return isReusable.test(text.text())
                && text.labels().stream().noneMatch(label -> anonymous.contains(label.node()));
    }

    /**
     * Checks text that cannot be taken apart. The target must have all its statements, and no others about its
     * anonymous nodes.
     *
     * @param exempt a node that may have further statements, because they can be written beside the text; may be null
     */
    private boolean canUseWhole(List<Statement> statements, LabelledText text, Term exempt, boolean isDonated) {
        if (!target.containsAll(statements) || isDonated && !isUsable(text)) {
            return false;
        }
        Set<Statement> inside = statements.size() == 1 ? Set.of(statements.get(0)) : new HashSet<>(statements);
        return statements.stream()
                .flatMap(statement -> statement.asTriple().blanks())
                .distinct()
                .filter(node -> isAnonymous(node, isDonated) && !node.equals(exempt))
                .allMatch(node -> isUsedOnlyBy(node, inside) && !wouldBeWrittenTwice(node, isDonated));
    }

    private boolean isUsedOnlyBy(Term node, Set<Statement> statements) {
        return statements.containsAll(index.about(node))
                && statements.containsAll(index.to(node))
                && statements.containsAll(annotations.by(node))
                && !graphNames.contains(node);
    }

    private void place(List<Statement> statements, LabelledText text, boolean isDonated) {
        placed.addAll(statements);
        text.labels().forEach(label -> labelled.add(label.node()));
        statements.stream()
                .flatMap(statement -> statement.asTriple().blanks())
                .filter(node -> isAnonymous(node, isDonated) && !labelled.contains(node))
                .forEach(anonymous::add);
    }

    private void admit(SubjectPart node, boolean isDonated) {
        if (!node.isAtomic && node.plainHead != null) {
            chooseHead(node, isDonated);
        }
        if (isAnonymous(node.subject, isDonated)) {
            anonymous.add(node.subject);
        }
        place(node.headStatements, node.head, isDonated);
        nodes.add(node);
        node.values().forEach(value -> value.dropped = !admit(value, isDonated));
    }

    /**
     * A start tag in RDF/XML may state a type and properties. If those have changed, it is replaced by the donor's tag,
     * or else by a plain one that states nothing.
     */
    private void chooseHead(SubjectPart node, boolean isDonated) {
        boolean stillHolds = target.containsAll(node.headStatements);
        List<SubjectPart> candidates = isDonated ? List.of() : donor.nodesOf(node.subject);
        for (SubjectPart other : candidates) {
            boolean addsSomething =
                    other.headStatements.stream().anyMatch(statement -> isWanted(statement) && !own.states(statement));
            boolean losesNothing = !stillHolds || other.headStatements.containsAll(node.headStatements);
            if (addsSomething && losesNothing && canReplaceHead(node, other)) {
                node.head = other.head;
                node.endTag = other.endTag;
                node.headStatements = other.headStatements;
                return;
            }
        }
        if (!stillHolds) {
            node.head = node.plainHead;
            node.endTag = node.plainEndTag;
            node.headStatements = List.of();
        }
    }

    private boolean canReplaceHead(SubjectPart node, SubjectPart donated) {
        boolean hasSameScope = donated.outerScope.equals(node.outerScope) && donated.scope.equals(node.scope);
        boolean hasSameForm = donated.plainHead != null
                && donated.head.labels().size() == node.head.labels().size();
        return hasSameScope
                && hasSameForm
                && target.containsAll(donated.headStatements)
                && isReusable.test(donated.head.text());
    }

    private boolean admit(ValuePart value, boolean isDonated) {
        Statement statement = value.statement();
        if (isDonated && (placed.contains(statement) || !isReusable.test(value.property))) {
            return false;
        }
        if (value.members != null && !value.members.isEmpty()) {
            return admitList(value, isDonated);
        }
        boolean fits = value.node == null
                ? canUseWhole(value.stated, value.text, statement.subject(), isDonated)
                : target.containsAll(value.stated)
                        && (!isDonated || isUsable(value.text))
                        && canUse(value.node, statement, isDonated);
        if (fits) {
            place(value.stated, value.text, isDonated);
            if (value.node != null) {
                admit(value.node, isDonated);
            }
            admitAnnotations(value, statement, isDonated);
        }
        return fits;
    }

    private void admitAnnotations(ValuePart value, Statement statement, boolean isDonated) {
        if (abbreviations.annotations()) {
            annotatableValues.putIfAbsent(statement, value);
            value.annotations()
                    .forEach(annotation -> annotation.dropped = !admitAnnotation(annotation, statement, isDonated));
        }
    }

    /** @param annotated the statement whose text it follows */
    boolean admitAnnotation(ValuePart annotation, Statement annotated, boolean isDonated) {
        Statement reifies = annotation.statement();
        Term reifier = reifies.subject();
        if (!target.contains(reifies)
                || !reifies.object().equals(TripleTerm.of(annotated))
                || isDonated && (placed.contains(reifies) || !isUsable(annotation.text))) {
            return false;
        }
        if (isAnonymous(reifier, isDonated)) {
            boolean fits = needsNoLabel(reifier, reifies.graph(), null, isDonated)
                    && annotations.by(reifier).stream().allMatch(reifies::equals)
                    && (annotation.node != null || index.about(reifier).stream().allMatch(reifies::equals));
            if (!fits) {
                return false;
            }
            anonymous.add(reifier);
        }
        placed.add(reifies);
        place(List.of(), annotation.text, isDonated);
        if (annotation.node != null) {
            admit(annotation.node, isDonated);
        }
        return true;
    }

    /** A list keeps its brackets, and the text of the members that it still has. */
    private boolean admitList(ValuePart list, boolean isDonated) {
        Statement parent = parentOfList(list);
        if (parent == null || placed.contains(parent)) {
            return false;
        }
        List<Term> cells = index.cells(parent.object());
        if (cells == null || !cells.stream().allMatch(cell -> fitsInBrackets(cell, parent.graph()))) {
            return false;
        }
        List<Statement> implied = list.stated.subList(1, list.stated.size());
        boolean impliedStillHold = implied.isEmpty() || parent.equals(list.statement()) && target.containsAll(implied);
        if (!impliedStillHold || isDonated && !isUsable(list.text)) {
            return false;
        }
        placed.add(parent);
        placed.addAll(implied);
        anonymous.addAll(cells);
        admitMembers(list, cells, isDonated);
        admitAnnotations(list, parent, isDonated);
        return true;
    }

    /** Gives the list one member for each cell of the target's list. */
    private void admitMembers(ValuePart list, List<Term> cells, boolean isDonated) {
        Map<Term, Deque<ValuePart>> written = new HashMap<>();
        list.members.forEach(
                member -> written.computeIfAbsent(member.statement().object(), first -> new ArrayDeque<>())
                        .add(member));
        ValuePart last = list.members.get(list.members.size() - 1);
        String spaceInLine = last.spaceBefore.isBlank() ? last.spaceBefore : "";
        String usualSpace = last.startsLine() ? newline + last.indent() : spaceInLine;
        list.members = new ArrayList<>();
        for (Term cell : cells) {
            Statement first = index.statement(cell, Vocabulary.FIRST);
            placed.add(index.statement(cell, Vocabulary.REST));
            ValuePart member =
                    written.getOrDefault(first.object(), new ArrayDeque<>()).poll();
            if (member != null) {
                // The same member may now stand in another cell.
                member.stated = Stream.concat(
                                Stream.of(first), member.stated.stream().skip(1))
                        .toList();
            }
            if (member == null || !admit(member, isDonated)) {
                member = new ValuePart(first);
                member.spaceBefore = usualSpace;
                missingMembers.add(member);
            }
            list.members.add(member);
        }
    }

    private boolean fitsInBrackets(Term cell, Term graph) {
        Term member = index.value(cell, Vocabulary.FIRST);
        boolean canBeMember = abbreviations.valuesInLists() || member instanceof Iri || member instanceof Blank;
        boolean needsLabel = own.labels.containsKey(cell)
                || graphNames.contains(cell)
                || !annotations.by(cell).isEmpty();
        return canBeMember && !needsLabel && !isPresent(cell) && isDescribedOnlyIn(cell, graph);
    }

    /**
     * Returns the target's statement that has the list as its value, or null. If the list has a new first cell, that
     * statement is found by walking back from a cell that the list still has.
     */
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
