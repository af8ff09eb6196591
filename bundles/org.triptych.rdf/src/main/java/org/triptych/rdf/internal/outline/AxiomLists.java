package org.triptych.rdf.internal.outline;

import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Expression;

/**
 * The roles and sort keys of the parts in functional syntax and OWL/XML, which both are a header and a list of axioms.
 */
public final class AxiomLists {

    /** The first group that a notation may use for its own frames. */
    public static final int FRAME_GROUPS = 10;

    private static final int ONTOLOGY_GROUP = 2;
    private static final int AXIOM_GROUP = 100;

    private AxiomLists() {}

    /** The group of the prefixes, where they stand before the ontology's name or after it. */
    public static int prefixGroup(boolean beforeOntology) {
        return beforeOntology ? ONTOLOGY_GROUP - 1 : ONTOLOGY_GROUP + 1;
    }

    /** The part for an axiom that stands in no frame, without its text. */
    public static OutlinePart part(Expression axiom) {
        OutlinePart part =
                switch (axiom.construct()) {
                    case ONTOLOGY ->
                        new OutlinePart(PartRole.ONTOLOGY, PartRole.ONTOLOGY, new SortKey(ONTOLOGY_GROUP, axiom));
                    case IMPORT -> new OutlinePart(PartRole.IMPORT, axiom, new SortKey(ONTOLOGY_GROUP + 2, axiom));
                    case ANNOTATION ->
                        new OutlinePart(PartRole.ANNOTATION, axiom, new SortKey(ONTOLOGY_GROUP + 3, axiom));
                    case DECLARATION ->
                        new OutlinePart(PartRole.DECLARATION, axiom, new SortKey(ONTOLOGY_GROUP + 4, axiom));
                    default -> new OutlinePart(PartRole.AXIOM, axiom, new SortKey(AXIOM_GROUP, axiom));
                };
        return part.stating(axiom);
    }

    public static OutlinePart closing() {
        return new OutlinePart(PartRole.CLOSING, PartRole.CLOSING, SortKey.byName(AXIOM_GROUP + 1, ""));
    }

    /** A listener that adds all that a parser finds to an outline, with no frames. */
    public static AxiomListener listener(Outline outline, int prefixGroup) {
        return new AxiomListener() {
            @Override
            public void prefix(String name, String namespace, int start, int end) {
                outline.addPrefix(prefixGroup, name, namespace, start, end);
            }

            @Override
            public void axiom(Expression axiom, int start, int end) {
                outline.addAxiom(outline.root(), part(outline.identified(axiom)), axiom, start, end);
            }
        };
    }
}
