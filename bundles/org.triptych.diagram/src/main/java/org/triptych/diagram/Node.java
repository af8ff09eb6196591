package org.triptych.diagram;

/** A thing in a diagram. */
public record Node(String id, String label, NodeType type, Mark mark) implements Element {
    public Node marked(Mark other) {
        return new Node(id, label, type, other);
    }
}
