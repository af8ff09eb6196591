package org.triptych.diagram.tools;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.triptych.core.tools.SearchWords;
import org.triptych.diagram.Node;

/** Keeps the best hits of a search: those with the words in their label, the shortest first. */
public final class SearchHits {
    private final SearchWords words;
    private final int most;

    private final TreeSet<Node> best;

    public SearchHits(String typed, int most) {
        this.words = new SearchWords(typed);
        this.most = most;
        best = new TreeSet<>(Comparator.<Node, Boolean>comparing(node -> !words.areIn(node.label()))
                .thenComparingInt(node -> node.label().length())
                .thenComparing(Node::label)
                .thenComparing(Node::id));
    }

    /** @param names what else it is known by, beside its label */
    public void offer(Node node, String names) {
        if (words.areIn(node.label() + " " + names) && best.add(node) && best.size() > most) {
            best.pollLast();
        }
    }

    public List<Node> best() {
        return List.copyOf(best);
    }
}
