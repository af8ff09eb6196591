package org.triptych.rdf;

/** A blank node. Its label means something only within one document or one delta. */
public record Blank(String label) implements Term {

    @Override
    public boolean equals(Object other) {
        return other instanceof Blank blank && label.equals(blank.label);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    @Override
    public String toString() {
        return "_:" + label;
    }
}
