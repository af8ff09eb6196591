package org.triptych.rdf.internal.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NumberedBlanks;
import org.triptych.rdf.internal.owl.RdfMapping;
import org.triptych.rdf.internal.syntax.EditSource;

/**
 * One version of a document in an OWL syntax, as a tree of {@link OutlinePart}s that together hold all its text. A
 * {@link Notation} adds the parts in the order of the text, and the comments between them are found here.
 */
public final class Outline {

    /** The key of a prefix's part. */
    public record PrefixName(String name) {}

    private final OutlinePart root = new OutlinePart(PartRole.DOCUMENT, PartRole.DOCUMENT, null);
    private final Map<OutlinePart, String> namespaces = new HashMap<>();
    private final Map<Blank, String> labels = new HashMap<>();
    private final RdfDocument document;
    private final byte[] bytes;
    private final SavedTextCursor saved;
    private final UnaryOperator<Blank> identity;
    private final boolean isXml;
    private final RdfMapping mapping;
    private final List<Statement> stated = new ArrayList<>();
    private final List<Blank> nodes = new ArrayList<>();
    private OutlinePart lastParent = root;
    private OutlinePart last = root;
    private int done;

    Outline(EditSource source, SavedTextCursor saved, boolean isXml) {
        this.document = source.document();
        this.bytes = document.text().bytes();
        this.saved = saved;
        this.identity = source.identity();
        this.isXml = isXml;
        NumberedBlanks numbered = new NumberedBlanks();
        this.mapping = new RdfMapping(
                () -> {
                    Blank node = numbered.get();
                    nodes.add(identity.apply(node));
                    return node;
                },
                statement -> stated.add(statement.mapBlanks(identity)));
    }

    public RdfDocument document() {
        return document;
    }

    public OutlinePart root() {
        return root;
    }

    /**
     * Returns the expression with its anonymous individuals mapped to the blank nodes by which the edit's target knows
     * them.
     */
    public Expression identified(Expression written) {
        List<Blank> individuals = written.anonymousIndividuals();
        individuals.forEach(individual -> labels.put(identity.apply(individual), individual.label()));
        return individuals.isEmpty() ? written : written.mapIndividuals(identity);
    }

    /** Adds a part that states nothing, and before it the comments since the last one. */
    public OutlinePart add(OutlinePart parent, OutlinePart part, int start, int end) {
        addComments(parent, start);
        return append(parent, part, start, end);
    }

    /**
     * @param written the axiom as the parser gave it. Axioms must be added in the order in which the reader gives them.
     */
    public OutlinePart addAxiom(OutlinePart parent, OutlinePart part, Expression written, int start, int end) {
        mapping.state(written);
        part.axiom = identified(written);
        part.statements = List.copyOf(stated);
        // Imports and annotations share an anonymous ontology's node.
        part.nodes = written.construct() == Construct.ONTOLOGY ? List.of() : List.copyOf(nodes);
        stated.clear();
        nodes.clear();
        return add(parent, part, start, end);
    }

    public void addPrefix(int group, String name, String namespace, int start, int end) {
        OutlinePart part = new OutlinePart(PartRole.PREFIX, new PrefixName(name), SortKey.byName(group, name));
        namespaces.put(add(root, part, start, end), namespace);
    }

    /** Takes the text up to an offset, which ends with a comma, as the separator after the last part. */
    public void addComma(int end) {
        last.comma = saved.upTo(end);
        done = end;
    }

    private OutlinePart append(OutlinePart parent, OutlinePart part, int start, int end) {
        part.gap = saved.upTo(start);
        part.text = saved.upTo(end);
        parent.children.add(part);
        done = end;
        lastParent = parent;
        last = part;
        return part;
    }

    private void addComments(OutlinePart parent, int limit) {
        for (int start = skipWhiteSpace(limit); start < limit; start = skipWhiteSpace(limit)) {
            int end = Math.min(limit, commentEnd(start));
            boolean isTrailing = last != root && Bytes.indexOf(bytes, '\n', done) > start;
            OutlinePart comment = new OutlinePart(
                    isTrailing ? PartRole.TRAILING_COMMENT : PartRole.COMMENT,
                    document.text().text(start, end),
                    null);
            OutlinePart lastOwner =
                    last.role() == PartRole.FRAME || last.role() == PartRole.SECTION ? last : lastParent;
            append(isTrailing ? lastOwner : parent, comment, start, end);
        }
    }

    private int skipWhiteSpace(int limit) {
        int at = done;
        while (at < limit && bytes[at] >= 0 && bytes[at] <= ' ') {
            at++;
        }
        return at;
    }

    private int commentEnd(int start) {
        if (!isXml) {
            return Bytes.indexOf(bytes, '\n', start);
        }
        String closing = Bytes.startsWith(bytes, start, "<?") ? "?>" : "-->";
        return Bytes.indexOf(bytes, closing, start + 2) + closing.length();
    }

    /** Adds what follows the last part. A notation calls this before it regroups any parts. */
    public void close() {
        add(
                root,
                new OutlinePart(PartRole.END, PartRole.END, SortKey.byName(Integer.MAX_VALUE, "")),
                bytes.length,
                bytes.length);
    }

    void linkNeighbours() {
        last = root;
        root.forEachBelow(part -> {
            part.previous = last;
            last = part;
        });
    }

    List<OutlinePart> axioms() {
        List<OutlinePart> axioms = new ArrayList<>();
        root.forEachBelow(part -> {
            if (part.axiom != null) {
                axioms.add(part);
            }
        });
        return axioms;
    }

    /** The namespace of a prefix's part; null if the part is not of this outline. */
    String namespaceOf(OutlinePart prefix) {
        return namespaces.get(prefix);
    }

    /** The written labels of the anonymous individuals, by their names in the edit. */
    Map<Blank, String> labels() {
        return labels;
    }
}
