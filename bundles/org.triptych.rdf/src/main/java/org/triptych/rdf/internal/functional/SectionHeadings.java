package org.triptych.rdf.internal.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.outline.AxiomLists;
import org.triptych.rdf.internal.outline.OutlinePart;
import org.triptych.rdf.internal.outline.PartRole;
import org.triptych.rdf.internal.outline.SortKey;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OperandSort;

/**
 * The comments by which Protégé and ROBOT group axioms: a banner above each kind of entity, and a heading such as
 * {@code # Class: :Apple (apple)} above each entity. An edit treats a heading as a frame, so that it comes and goes with
 * its axioms.
 */
final class SectionHeadings {

    private static final String RULE = "############################";
    private static final Pattern HEADING = Pattern.compile("# ([A-Za-z ]+): (\\S+) \\(.*");

    /** The kinds, in the order in which they are written. */
    private enum Kind {
        ANNOTATION_PROPERTY("Annotation Property", "Annotation Properties"),
        OBJECT_PROPERTY("Object Property", "Object Properties"),
        DATA_PROPERTY("Data Property", "Data Properties"),
        DATATYPE("Datatype", "Datatypes"),
        CLASS("Class", "Classes"),
        NAMED_INDIVIDUAL("Individual", "Named Individuals");

        private final String title;
        private final String banner;

        Kind(String title, String plural) {
            this.title = title;
            this.banner = "#   " + plural;
        }

        int bannerGroup() {
            return AxiomLists.FRAME_GROUPS + 2 * ordinal();
        }
    }

    private record Entity(Kind kind, Term name) {}

    private SectionHeadings() {}

    private static OutlinePart heading(Entity entity) {
        return new OutlinePart(
                PartRole.FRAME, entity, new SortKey(entity.kind.bannerGroup() + 1, Expression.leaf(entity.name)));
    }

    private static OutlinePart banner(Kind kind) {
        return new OutlinePart(PartRole.BANNER, kind, SortKey.byName(kind.bannerGroup(), ""));
    }

    /** Annotations come first under a heading. */
    static SortKey itemSortKey(Expression axiom) {
        return new SortKey(axiom.construct() == Construct.ANNOTATION_ASSERTION ? 0 : 1, axiom);
    }

    /** Whether Protégé writes such an axiom under the heading of its subject, rather than at the end. */
    static boolean hasHeading(Expression axiom) {
        return switch (axiom.construct()) {
            case ONTOLOGY, IMPORT, ANNOTATION, DECLARATION, DIFFERENT_INDIVIDUALS, HAS_KEY, DL_SAFE_RULE -> false;
            case DISJOINT_CLASSES ->
                axiom.operands().size() == 2 && axiom.subject().term() instanceof Iri;
            default -> !axiom.isChainAxiom() && axiom.subject().term() instanceof Iri;
        };
    }

    /** A new heading with its text. */
    static OutlinePart format(Construct kind, Term name, String formattedName, String label) {
        Entity entity = new Entity(Kind.valueOf(kind.name()), name);
        return heading(entity).withText("# " + entity.kind.title + ": " + formattedName + " (" + oneLine(label) + ")");
    }

    static String oneLine(String label) {
        return label.replaceAll("[\\r\\n]+", " ");
    }

    /** A new banner for the kind of a heading. */
    static OutlinePart bannerAbove(OutlinePart heading) {
        Kind kind = ((Entity) heading.key()).kind;
        return banner(kind).withText(RULE + "\n" + kind.banner + "\n" + RULE);
    }

    /** Turns the banners and headings among a document's parts into frames, with their axioms under them. */
    static void group(List<OutlinePart> parts, Namespaces namespaces) {
        List<OutlinePart> flat = List.copyOf(parts);
        parts.clear();
        OutlinePart open = null;
        List<OutlinePart> comments = new ArrayList<>();
        for (int i = 0; i < flat.size(); i++) {
            OutlinePart part = flat.get(i);
            Kind bannerKind = bannerAt(flat, i);
            Entity entity = part.role() == PartRole.COMMENT ? entityOf(part.text(), namespaces) : null;
            boolean isPlainComment = part.role().isComment() && bannerKind == null && entity == null;
            if (isPlainComment && open != null) {
                (part.role() == PartRole.TRAILING_COMMENT ? open.children() : comments).add(part);
                continue;
            }
            boolean belongs = open != null && part.axiom() != null && isAbout(part.axiom(), (Entity) open.key());
            (belongs ? open.children() : parts).addAll(comments);
            comments.clear();
            if (belongs) {
                open.children().add(part.withRole(PartRole.ITEM, itemSortKey(part.axiom())));
            } else if (bannerKind != null) {
                parts.add(banner(bannerKind).replacing(flat.subList(i, i + 3)));
                open = null;
                i += 2;
            } else {
                open = entity == null ? null : heading(entity).replacing(List.of(part));
                parts.add(open == null ? part : open);
            }
        }
    }

    private static boolean isAbout(Expression axiom, Entity entity) {
        return axiom.construct().sort() == OperandSort.AXIOM
                && axiom.construct() != Construct.DECLARATION
                && axiom.construct() != Construct.DIFFERENT_INDIVIDUALS
                && axiom.operands().stream().anyMatch(operand -> entity.name.equals(operand.term()));
    }

    private static Kind bannerAt(List<OutlinePart> parts, int index) {
        boolean isRuled = index + 2 < parts.size()
                && parts.get(index).text().equals(RULE)
                && parts.get(index + 2).text().equals(RULE);
        return Stream.of(Kind.values())
                .filter(kind -> isRuled && parts.get(index + 1).text().equals(kind.banner))
                .findFirst()
                .orElse(null);
    }

    private static Entity entityOf(String comment, Namespaces namespaces) {
        Matcher heading = HEADING.matcher(comment);
        if (!heading.matches()) {
            return null;
        }
        String name = heading.group(2);
        String iri = name.startsWith("<") ? name.replaceAll("^<|>$", "") : namespaces.expand(name);
        return Stream.of(Kind.values())
                .filter(kind -> iri != null && kind.title.equals(heading.group(1)))
                .map(kind -> new Entity(kind, new Iri(iri)))
                .findFirst()
                .orElse(null);
    }
}
