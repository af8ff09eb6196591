package org.triptych.diagram;

/** A line between two nodes, or from one to itself. */
public record Link(String id, String from, String to, boolean directed, String label, LinkType type, Mark mark)
        implements Element {
    public String otherEnd(String end) {
        return from.equals(end) ? to : from;
    }

    public boolean isLoop() {
        return from.equals(to);
    }

    public Link marked(Mark other) {
        return new Link(id, from, to, directed, label, type, other);
    }
}
