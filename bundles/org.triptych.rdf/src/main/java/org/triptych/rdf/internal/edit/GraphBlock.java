package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.rdf.Term;

/** A graph in TriG: its name and braces, with the blocks and comments between them. */
public final class GraphBlock extends DocumentPart {
    /** Null for the default graph, and where the braces hold no statement that would tell it. */
    public Term name;
    /** The name as written, and the opening brace. */
    public LabelledText head;

    public List<DocumentPart> parts = new ArrayList<>();
    /** What follows the parts, with the closing brace. */
    public String tail;
    /** Whether it was written without statements. */
    public boolean wasEmpty;

    /** An empty block for a graph that is new. */
    static GraphBlock named(Term name, String formatted, String newline) {
        GraphBlock graph = new GraphBlock();
        graph.name = name;
        graph.head = LabelledText.of(formatted + " {");
        graph.tail = newline + "}";
        graph.spaceBefore = newline + newline;
        graph.section = DocumentTree.BODY;
        return graph;
    }

    Stream<SubjectPart> blocks() {
        return parts.stream().filter(SubjectPart.class::isInstance).map(SubjectPart.class::cast);
    }

    @Override
    public boolean stays() {
        return !dropped && (wasEmpty || parts.stream().anyMatch(part -> !CommentPart.isComment(part) && part.stays()));
    }

    @Override
    Term sortSubject() {
        return name;
    }
}
