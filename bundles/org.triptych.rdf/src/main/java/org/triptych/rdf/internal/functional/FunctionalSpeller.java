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
import org.triptych.rdf.internal.owl.NameSpelling;
import org.triptych.rdf.tools.Vocabulary;

/** Gives new axioms their text, and their heading in a document that has headings. */
final class FunctionalSpeller implements Notation.Speller {

    private final Notation.Style style;
    private final NameSpelling names;
    private final FunctionalSpelling spelling;
    private final boolean usesHeadings;
    private final Map<Term, String> labels = new HashMap<>();
    private final Map<Object, OutlinePart> banners = new HashMap<>();

    FunctionalSpeller(Notation.Style style) {
        this.style = style;
        this.names = new NameSpelling(
                style.prefixes(),
                style.labels(),
                NameSpelling.typesStrings(style.own().document().text()));
        this.spelling = new FunctionalSpelling(names);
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
    public List<OutlinePart> spell(Expression axiom) {
        OutlinePart part = AxiomLists.part(axiom).withText(spelling.spell(axiom));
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
                SectionHeadings.spell(kind, subject.term(), name, labels.getOrDefault(subject.term(), name));
        OutlinePart banner = SectionHeadings.bannerAbove(heading);
        banners.putIfAbsent(banner.key(), banner);
        return List.of(heading, part.recast(PartRole.ITEM, SectionHeadings.itemRank(axiom)));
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

    /** A heading that shows a label which has gone gets the label that is left. */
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
