package org.triptych.rdf.internal.functional;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.outline.AxiomLists;
import org.triptych.rdf.internal.outline.Notation;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NameFormatter;
import org.triptych.rdf.tools.Vocabulary;

/** Makes the parts for new axioms, with a heading for their entity if the document has {@link SectionHeadings}. */
final class FunctionalPartFactory implements Notation.PartFactory {

    private final Notation.Style style;
    private final NameFormatter names;
    private final FunctionalFormatter formatter;
    private final boolean usesHeadings;
    private final Map<Term, String> labels = new HashMap<>();
    private final Map<Object, OutlinePart> banners = new HashMap<>();

    FunctionalPartFactory(Notation.Style style) {
        this.style = style;
        this.names = new NameFormatter(
                style.prefixes(),
                style.labels(),
                NameFormatter.writesStringDatatype(style.own().document().text()));
        this.formatter = new FunctionalFormatter(names);
        List<PartRole> roles =
                style.own().root().children().stream().map(OutlinePart::role).toList();
        this.usesHeadings = roles.contains(PartRole.FRAME) || !roles.contains(PartRole.AXIOM);
        for (Statement statement : style.target()) {
            if (statement.predicate().equals(Vocabulary.LABEL) && statement.object() instanceof Literal label) {
                labels.putIfAbsent(statement.subject(), label.text());
            }
        }
    }

    @Override
    public List<OutlinePart> format(Expression axiom) {
        OutlinePart part = AxiomLists.part(axiom).withText(formatter.format(axiom));
        if (!usesHeadings || !SectionHeadings.hasHeading(axiom)) {
            return List.of(part);
        }
        Expression subject = axiom.subject();
        Construct kind = subject.construct().isEntity()
                ? subject.construct()
                : style.kinds().of(subject.term());
        if (kind == null) {
            return List.of(part);
        }
        String name = names.term(subject.term());
        OutlinePart heading =
                SectionHeadings.format(kind, subject.term(), name, labels.getOrDefault(subject.term(), name));
        OutlinePart banner = SectionHeadings.bannerAbove(heading);
        banners.putIfAbsent(banner.key(), banner);
        return List.of(heading, part.withRole(PartRole.ITEM, SectionHeadings.itemSortKey(axiom)));
    }

    @Override
    public List<OutlinePart> finish() {
        for (OutlinePart part : style.own().root().children()) {
            if (part.role() == PartRole.FRAME) {
                relabel(part);
            }
        }
        return List.copyOf(banners.values());
    }

    /**
     * If a heading shows a label that the edit removed, it gets one that the entity still has, or else the entity's
     * name.
     */
    private void relabel(OutlinePart heading) {
        for (OutlinePart item : heading.children()) {
            Expression axiom = item.axiom();
            boolean isLostLabel = !item.stays()
                    && axiom != null
                    && axiom.construct() == Construct.ANNOTATION_ASSERTION
                    && axiom.operand(0).term().equals(Vocabulary.LABEL);
            if (isLostLabel && axiom.operand(2).term() instanceof Literal lost) {
                String ending = "(" + lost.text() + ")";
                Term entity = axiom.subject().term();
                if (heading.text().endsWith(ending)) {
                    String start = heading.text().substring(0, heading.text().length() - ending.length());
                    heading.withText(start + "("
                            + SectionHeadings.oneLine(labels.getOrDefault(entity, names.term(entity))) + ")");
                }
            }
        }
    }
}
