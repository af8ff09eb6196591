package org.triptych.rdf.internal.manchester;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NameFormatter;

/** Makes the parts for a new axiom: its text, and the frame and section that it stands in. */
final class ManchesterPartFactory implements Notation.PartFactory {

    private static final String SECTION_INDENT = "    ";
    private static final String ITEM_INDENT = SECTION_INDENT + SECTION_INDENT;

    private final ManchesterFormatter formatter;
    private final EntityKinds kinds;

    ManchesterPartFactory(Notation.Style style) {
        boolean writesStringDatatype =
                NameFormatter.writesStringDatatype(style.own().document().text());
        this.formatter =
                new ManchesterFormatter(new NameFormatter(style.prefixes(), style.labels(), writesStringDatatype));
        this.kinds = style.kinds();
    }

    @Override
    public List<OutlinePart> format(Expression axiom) {
        return switch (axiom.construct()) {
            case ONTOLOGY -> outermost(axiom, "Ontology: " + fullNames(axiom));
            case IMPORT -> outermost(axiom, "Import: " + fullNames(axiom));
            case ANNOTATION ->
                List.of(
                        ManchesterParts.ontologyAnnotations().withText(Section.ANNOTATIONS.keyword),
                        ManchesterParts.item(Section.ANNOTATIONS, axiom)
                                .withText(formatter.annotations(axiom, SECTION_INDENT)
                                        + formatter.format(axiom, SECTION_INDENT)));
            case DECLARATION ->
                List.of(frame(axiom.operand(0), formatter.annotations(axiom, SECTION_INDENT))
                        .stating(axiom));
            default -> isFrameOfItsOwn(axiom) ? ownFrame(axiom) : inFrame(axiom);
        };
    }

    private static String fullNames(Expression header) {
        return header.operands().stream()
                .map(name -> NameFormatter.full(name.term()))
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
        String operands = formatter.join(axiom.operands(), frame == Frame.RULE ? " -> " : ",", SECTION_INDENT);
        return outermost(
                axiom,
                frame.keyword + " \n" + SECTION_INDENT + formatter.annotations(axiom, SECTION_INDENT) + operands);
    }

    private List<OutlinePart> inFrame(Expression axiom) {
        Expression subject = subjectOf(axiom);
        if (Frame.about(subject) == null) {
            return List.of();
        }
        Section section = Section.of(axiom);
        String text = formatter.annotations(axiom, ITEM_INDENT) + item(section, axiom);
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
        String name = formatter.format(subject, "");
        return ManchesterParts.frame(frame, subject, name).withText(frame.keyword + " " + annotations + name);
    }

    private String item(Section section, Expression axiom) {
        List<Expression> operands = axiom.operands();
        return switch (section) {
            case CHARACTERISTICS -> Section.wordFor(axiom.construct());
            case TYPES, SUB_PROPERTY_CHAIN -> formatter.format(operands.get(0), ITEM_INDENT);
            case ANNOTATIONS -> formatter.join(List.of(operands.get(0), operands.get(2)), " ", ITEM_INDENT);
            case FACTS -> {
                String sign = axiom.construct().keyword().startsWith("Negative") ? "not " : "";
                yield sign + formatter.join(List.of(operands.get(0), operands.get(2)), "  ", ITEM_INDENT);
            }
            default -> formatter.join(operands.subList(1, operands.size()), ", ", ITEM_INDENT);
        };
    }
}
