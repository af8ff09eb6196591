package org.triptych.rdf.internal.manchester;

import org.triptych.rdf.internal.outline.AxiomLists;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.outline.SortKey;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;

/**
 * Makes the outline parts of Manchester syntax, so that a part has the same role, key and sort key whether it is read
 * or generated.
 */
final class ManchesterParts {

    static final int PREFIX_GROUP = AxiomLists.prefixGroup(true);

    /** Protégé writes the frames of class expressions last. */
    private static final int EXPRESSION_GROUP = AxiomLists.FRAME_GROUPS + Frame.values().length;

    private record FrameKey(Frame frame, Expression subject) {}

    private ManchesterParts() {}

    /** Frames are sorted by their subject's name as it is written. */
    static OutlinePart frame(Frame frame, Expression subject, String name) {
        boolean isExpression = frame == Frame.CLASS && subject.term() == null;
        SortKey sortKey =
                SortKey.byName(isExpression ? EXPRESSION_GROUP : AxiomLists.FRAME_GROUPS + frame.ordinal(), name);
        return new OutlinePart(PartRole.FRAME, new FrameKey(frame, subject), sortKey);
    }

    static OutlinePart section(Section section) {
        return new OutlinePart(PartRole.SECTION, section, SortKey.byName(section.ordinal(), ""));
    }

    static OutlinePart ontologyAnnotations() {
        return new OutlinePart(PartRole.SECTION, Section.ANNOTATIONS, SortKey.byName(AxiomLists.FRAME_GROUPS - 1, ""));
    }

    static OutlinePart item(Section section, Expression axiom) {
        if (section.isOneAxiom()) {
            return new OutlinePart(PartRole.AXIOM_SECTION, axiom, new SortKey(section.ordinal(), axiom)).stating(axiom);
        }
        return new OutlinePart(roleOf(section, axiom), axiom, new SortKey(0, axiom)).stating(axiom);
    }

    private static PartRole roleOf(Section section, Expression axiom) {
        if (axiom.construct() == Construct.ANNOTATION) {
            return PartRole.ANNOTATION;
        }
        if (!axiom.annotations().isEmpty()) {
            return PartRole.ANNOTATED_ITEM;
        }
        return section == Section.FACTS ? PartRole.FACT : PartRole.ITEM;
    }

    /** The ontology's name, an import, or an axiom that is a frame of its own. */
    static OutlinePart outermost(Expression axiom) {
        Frame frame = Frame.of(axiom.construct());
        if (frame == null) {
            return AxiomLists.part(axiom);
        }
        return new OutlinePart(PartRole.AXIOM, axiom, new SortKey(AxiomLists.FRAME_GROUPS + frame.ordinal(), axiom))
                .stating(axiom);
    }
}
