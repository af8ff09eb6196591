package org.triptych.diff.internal.statements;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.triptych.core.Progress;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.IntList;

/**
 * Decides whether two blank-node structures are the same but for their labels, by colour refinement with backtracking.
 *
 * <p>The nodes of both start in one class. A class is split by the signatures of its nodes, which hash each node's
 * statements with the classes of its neighbours, until nothing splits further. A class with more nodes from one side
 * than from the other disproves the isomorphism. Where classes of more than two nodes remain, one node from each side
 * is put into a class of their own, refinement goes on, and the step is undone if it fails. In a ring of six alike
 * nodes nothing splits at first; once one pair is fixed, each other node is known by its distance from it.
 *
 * <p>Only the neighbours of nodes that just changed class are signed again, so long lists, rings and many identical
 * nodes take about linear time. A mapping that is found is checked statement by statement. The worst case is
 * exponential, hence the {@link Budget}.
 */
final class Isomorphism {

    /** Steps that the searches of one comparison may still take. */
    static final class Budget {
        private static final int STEPS_PER_STATEMENT = 100;
        private long steps = 10_000_000;
        private boolean exceeded;

        boolean wasExceeded() {
            return exceeded;
        }
    }

    /** A point of the search: a left node that needs a partner, and how many candidates have been tried. */
    private static final class Branch {
        int node;
        int firstCandidate;
        int tried;
        int trailSize;
        int classCount;
    }

    private final StructureShape left;
    private final StructureShape right;
    private final Budget budget;
    private final int nodes;
    private final int[] cells;
    private final int[] firstUse;
    private final int[] rowsUsing;
    private final int[] classOf;
    private final int[] classSize;
    private final long[] signature;
    private final long[] nodeRound;
    private final long[] rowRound;
    private final IntList trail = new IntList();
    private int classCount = 1;
    private long round;

    private Isomorphism(StructureShape left, StructureShape right, Budget budget) {
        this.left = left;
        this.right = right;
        this.budget = budget;
        nodes = left.nodes();
        int half = left.cells().length;
        cells = Arrays.copyOf(left.cells(), 2 * half);
        for (int i = 0; i < half; i++) {
            cells[half + i] = right.cells()[i] < 0 ? right.cells()[i] - nodes : right.cells()[i];
        }
        firstUse = new int[2 * nodes + 1];
        for (int cell : cells) {
            if (cell < 0) {
                firstUse[~cell + 1]++;
            }
        }
        for (int node = 0; node < 2 * nodes; node++) {
            firstUse[node + 1] += firstUse[node];
        }
        rowsUsing = new int[firstUse[2 * nodes]];
        int[] filled = firstUse.clone();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] < 0) {
                rowsUsing[filled[~cells[i]]++] = i / StructureShape.WIDTH;
            }
        }
        classOf = new int[2 * nodes];
        classSize = new int[2 * nodes + 1];
        classSize[0] = 2 * nodes;
        signature = new long[2 * nodes];
        nodeRound = new long[2 * nodes];
        rowRound = new long[2 * left.rows()];
    }

    /** For each node on the left, its node on the right. Null if there is no such mapping, or the budget ran out. */
    static int[] mapping(StructureShape left, StructureShape right, Budget budget, Progress progress) {
        if (left.nodes() != right.nodes() || left.rows() != right.rows()) {
            return null;
        }
        if (Arrays.equals(left.cells(), right.cells()) || left.nodes() == 1 && left.mapsOnto(right, node -> node)) {
            int[] same = new int[left.nodes()];
            Arrays.setAll(same, node -> node);
            return same;
        }
        if (left.nodes() == 1) {
            return null;
        }
        budget.steps = Math.max(budget.steps, 0) + (long) Budget.STEPS_PER_STATEMENT * left.rows();
        Isomorphism search = new Isomorphism(left, right, budget);
        return search.search(progress) ? search.mappingByClass() : null;
    }

    private boolean search(Progress progress) {
        IntList everyNode = new IntList();
        IntStream.range(0, 2 * nodes).forEach(everyNode::add);
        Deque<Branch> branches = new ArrayDeque<>();
        boolean consistent = refine(everyNode);
        while (true) {
            progress.checkCancelled();
            if (consistent) {
                Branch next = nextBranch(branches.peek());
                if (next != null) {
                    branches.push(next);
                } else if (isProven()) {
                    return true;
                }
            }
            while (!branches.isEmpty() && !advance(branches.peek())) {
                branches.pop();
            }
            if (branches.isEmpty() || budget.steps < 0) {
                budget.exceeded |= !branches.isEmpty();
                return false;
            }
            consistent = individualise(branches.peek());
        }
    }

    private Branch nextBranch(Branch last) {
        for (int node = last == null ? 0 : last.node + 1; node < nodes; node++) {
            if (classSize[classOf[node]] > 2) {
                Branch branch = new Branch();
                branch.node = node;
                // Identical nodes tend to stand in the same order on both sides.
                branch.firstCandidate = last == null ? node : (candidate(last) + 1) % nodes;
                branch.trailSize = trail.size();
                branch.classCount = classCount;
                return branch;
            }
        }
        return null;
    }

    private int candidate(Branch branch) {
        return (branch.firstCandidate + branch.tried - 1) % nodes;
    }

    /** Undoes all moves since the branch began, and goes on to its next candidate. False if it has no more. */
    private boolean advance(Branch branch) {
        while (trail.size() > branch.trailSize) {
            int formerClass = trail.removeLast();
            setClass(trail.removeLast(), formerClass);
        }
        classCount = branch.classCount;
        while (branch.tried++ < nodes) {
            budget.steps--;
            if (classOf[nodes + candidate(branch)] == classOf[branch.node]) {
                return true;
            }
        }
        return false;
    }

    private boolean individualise(Branch branch) {
        IntList changed = new IntList();
        move(branch.node, classCount, changed);
        move(nodes + candidate(branch), classCount++, changed);
        return refine(changed);
    }

    private boolean refine(IntList firstChanged) {
        for (IntList changed = firstChanged; changed.size() > 0; ) {
            List<Integer> touched = signNeighbours(changed);
            touched.sort(
                    Comparator.<Integer>comparingInt(node -> classOf[node]).thenComparingLong(node -> signature[node]));
            changed = new IntList();
            for (int from = 0; from < touched.size(); ) {
                int to = from;
                while (to < touched.size() && classOf[touched.get(to)] == classOf[touched.get(from)]) {
                    to++;
                }
                if (!split(touched.subList(from, to), changed)) {
                    return false;
                }
                from = to;
            }
        }
        return true;
    }

    private List<Integer> signNeighbours(IntList changed) {
        round++;
        List<Integer> touched = new ArrayList<>();
        for (int i = 0; i < changed.size(); i++) {
            for (int use = firstUse[changed.get(i)]; use < firstUse[changed.get(i) + 1]; use++) {
                if (rowRound[rowsUsing[use]] != round) {
                    rowRound[rowsUsing[use]] = round;
                    signRow(rowsUsing[use] * StructureShape.WIDTH, touched);
                }
            }
        }
        return touched;
    }

    private void signRow(int at, List<Integer> touched) {
        budget.steps--;
        long hash = 0;
        for (int i = at; i < at + StructureShape.WIDTH; i++) {
            hash = Hashes.combine(hash, cells[i] < 0 ? ~classOf[~cells[i]] : cells[i]);
        }
        for (int i = at; i < at + StructureShape.WIDTH; i++) {
            if (cells[i] < 0) {
                int node = ~cells[i];
                if (nodeRound[node] != round) {
                    nodeRound[node] = round;
                    signature[node] = 0;
                    touched.add(node);
                }
                signature[node] += Hashes.combine(hash, i - at);
            }
        }
    }

    /**
     * Splits the touched nodes of one class by their signatures. The untouched nodes keep the class; if there are none,
     * the largest group does. False if a group has more nodes from one side than from the other.
     */
    private boolean split(List<Integer> touched, IntList changed) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int from = 0; from < touched.size(); ) {
            int to = from;
            int balance = 0;
            for (; to < touched.size() && signature[touched.get(to)] == signature[touched.get(from)]; to++) {
                balance += touched.get(to) < nodes ? 1 : -1;
            }
            if (balance != 0) {
                return false;
            }
            groups.add(touched.subList(from, to));
            from = to;
        }
        boolean allTouched = touched.size() == classSize[classOf[touched.get(0)]];
        List<Integer> staying = allTouched ? Collections.max(groups, Comparator.comparingInt(List::size)) : null;
        for (List<Integer> group : groups) {
            if (group != staying) {
                group.forEach(node -> move(node, classCount, changed));
                classCount++;
            }
        }
        return true;
    }

    private void move(int node, int toClass, IntList changed) {
        trail.add(node);
        trail.add(classOf[node]);
        setClass(node, toClass);
        changed.add(node);
    }

    private void setClass(int node, int toClass) {
        classSize[classOf[node]]--;
        classOf[node] = toClass;
        classSize[toClass]++;
    }

    private boolean isProven() {
        int[] mapping = mappingByClass();
        return left.mapsOnto(right, node -> mapping[node]);
    }

    private int[] mappingByClass() {
        int[] rightNodeOfClass = new int[classCount];
        for (int node = 0; node < nodes; node++) {
            rightNodeOfClass[classOf[nodes + node]] = node;
        }
        return IntStream.range(0, nodes)
                .map(node -> rightNodeOfClass[classOf[node]])
                .toArray();
    }
}
