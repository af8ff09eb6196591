package org.triptych.rdf.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.owl.Expression;

/**
 * A stretch of a document's text, such as an axiom, a frame or a comment, with the parts that stand under it. An edit
 * changes parts in place.
 */
public final class OutlinePart {

    private final PartRole role;
    private final Object key;
    private final SortKey sortKey;

    String text = "";
    /** The white space before it. */
    String gap = "";
    /** What separates it from the next item of its section. */
    String comma = ",";
    /** Null if its own text states nothing. */
    Expression axiom;

    List<Statement> statements = List.of();
    /** The blank nodes that only this axiom may use. */
    List<Blank> nodes = List.of();

    List<OutlinePart> children = new ArrayList<>(0);
    /** The part before it in the text that it was read from; null if it was generated. */
    OutlinePart previous;
    /** For an own part, the same part in the donor, and the other way round. May be null. */
    OutlinePart counterpart;
    /** The same part in the base. May be null. */
    OutlinePart inBase;

    boolean stays = true;

    /**
     * @param key tells it from its siblings, and is equal for the same part in another version
     * @param sortKey null for a comment
     */
    public OutlinePart(PartRole role, Object key, SortKey sortKey) {
        this.role = role;
        this.key = key;
        this.sortKey = sortKey;
    }

    public PartRole role() {
        return role;
    }

    public Object key() {
        return key;
    }

    SortKey sortKey() {
        return sortKey;
    }

    public String text() {
        return text;
    }

    public String gap() {
        return gap;
    }

    public Expression axiom() {
        return axiom;
    }

    public List<OutlinePart> children() {
        return children;
    }

    /** Whether the edited text will have it. */
    public boolean stays() {
        return stays;
    }

    public OutlinePart withText(String newText) {
        text = newText;
        return this;
    }

    public OutlinePart stating(Expression stated) {
        axiom = stated;
        return this;
    }

    /** Takes over the text and the position of some consecutive parts, and returns this part. */
    public OutlinePart replacing(List<OutlinePart> parts) {
        gap = parts.get(0).gap;
        text = parts.stream()
                .map(part -> part.gap + part.text)
                .collect(Collectors.joining())
                .substring(gap.length());
        return this;
    }

    /** The same axiom in another role, with the same text and place. */
    public OutlinePart withRole(PartRole newRole, SortKey newRank) {
        OutlinePart part = new OutlinePart(newRole, key, newRank).replacing(List.of(this));
        part.takeContent(this);
        return part;
    }

    void takeContent(OutlinePart other) {
        text = other.text;
        axiom = other.axiom;
        statements = other.statements;
        nodes = other.nodes;
    }

    /** Visits the parts under this one, in the order of the text. */
    public void forEachBelow(Consumer<OutlinePart> action) {
        for (OutlinePart child : children) {
            action.accept(child);
            child.forEachBelow(action);
        }
    }
}
