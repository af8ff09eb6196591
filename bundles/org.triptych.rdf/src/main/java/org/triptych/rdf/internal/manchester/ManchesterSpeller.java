package org.triptych.rdf.internal.manchester;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NameSpelling;

/** Gives each new axiom its text, and the frame and the section that it stands in. */
final class ManchesterSpeller implements Notation.Speller {

    private static final String SECTION_INDENT = "    ";
    private static final String ITEM_INDENT = SECTION_INDENT + SECTION_INDENT;

    private final ManchesterSpelling spelling;
    private final EntityKinds kinds;

    ManchesterSpeller(Notation.Style style) {
        boolean typesStrings = NameSpelling.typesStrings(style.own().document().text());
        this.spelling = new ManchesterSpelling(new NameSpelling(style.prefixes(), style.labels(), typesStrings));
        this.kinds = style.kinds();
    }

    @Override
    public List<OutlinePart> spell(Expression axiom) {
        return switch (axiom.construct()) {
            case ONTOLOGY -> outermost(axiom, "Ontology: " + fullNames(axiom));
            case IMPORT -> outermost(axiom, "Import: " + fullNames(axiom));
            case ANNOTATION ->
                List.of(
                        ManchesterParts.ontologyAnnotations().withText(Section.ANNOTATIONS.keyword),
                        ManchesterParts.item(Section.ANNOTATIONS, axiom)
                                .withText(spelling.annotations(axiom, SECTION_INDENT)
                                        + spelling.spell(axiom, SECTION_INDENT)));
            case DECLARATION ->
                List.of(frame(axiom.operand(0), spelling.annotations(axiom, SECTION_INDENT))
                        .stating(axiom));
            default -> isFrameOfItsOwn(axiom) ? ownFrame(axiom) : inFrame(axiom);
        };
    }

    private static String fullNames(Expression header) {
        return header.operands().stream()
                .map(name -> NameSpelling.full(name.term()))
                .collect(Collectors.joining("\n"));
    }

    private static List<OutlinePart> outermost(Expression axiom, String text) {
        return List.of(ManchesterParts.outermost(axiom).withText(text));
    }

    private static boolean isFrameOfItsOwn(Expression axiom) {
        boolean isPairOfNamed = axiom.operands().size() == 2 && axiom.subject().term() != null;
        return Frame.of(axiom.construct()) != null && !isPairOfNamed;
    }

    private List<OutlinePart> ownFrame(Expression axiom) {
        Frame frame = Frame.of(axiom.construct());
        String operands = spelling.join(axiom.operands(), frame == Frame.RULE ? " -> " : ",", SECTION_INDENT);
        return outermost(
                axiom, frame.keyword + " \n" + SECTION_INDENT + spelling.annotations(axiom, SECTION_INDENT) + operands);
    }

    private List<OutlinePart> inFrame(Expression axiom) {
        Expression subject = subjectOf(axiom);
        if (Frame.about(subject) == null) {
            return List.of();
        }
        Section section = Section.of(axiom);
        String text = spelling.annotations(axiom, ITEM_INDENT) + item(section, axiom);
        OutlinePart item = ManchesterParts.item(section, axiom);
        if (section.isOneAxiom()) {
            return List.of(frame(subject, ""), item.withText(section.keyword + " \n" + ITEM_INDENT + text));
        }
        return List.of(
                frame(subject, ""), ManchesterParts.section(section).withText(section.keyword), item.withText(text));
    }

    /** An annotation needs a frame too. A name of no known kind gets an individual's, which implies the least. */
    private Expression subjectOf(Expression axiom) {
        Expression subject = axiom.subject();
        if (subject.construct() != Construct.IRI) {
            return subject;
        }
        return Expression.leaf(
                Objects.requireNonNullElse(kinds.of(subject.term()), Construct.NAMED_INDIVIDUAL), subject.term());
    }

    private OutlinePart frame(Expression subject, String annotations) {
        Frame frame = Frame.about(subject);
        String name = spelling.spell(subject, "");
        return ManchesterParts.frame(frame, subject, name).withText(frame.keyword + " " + annotations + name);
    }

    private String item(Section section, Expression axiom) {
        List<Expression> operands = axiom.operands();
        return switch (section) {
            case CHARACTERISTICS -> Section.wordFor(axiom.construct());
            case TYPES, SUB_PROPERTY_CHAIN -> spelling.spell(operands.get(0), ITEM_INDENT);
            case ANNOTATIONS -> spelling.join(List.of(operands.get(0), operands.get(2)), " ", ITEM_INDENT);
            case FACTS -> {
                String sign = axiom.construct().keyword().startsWith("Negative") ? "not " : "";
                yield sign + spelling.join(List.of(operands.get(0), operands.get(2)), "  ", ITEM_INDENT);
            }
            default -> spelling.join(operands.subList(1, operands.size()), ", ", ITEM_INDENT);
        };
    }
}
