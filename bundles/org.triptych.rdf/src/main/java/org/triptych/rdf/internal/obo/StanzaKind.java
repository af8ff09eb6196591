package org.triptych.rdf.internal.obo;

import java.util.List;

/** The kinds of stanza, in the order in which ROBOT and Protégé write them, each with the order of its tags. */
enum StanzaKind {
    /** The lines before the first stanza. */
    HEADER(
            "",
            "format-version data-version date saved-by auto-generated-by subsetdef synonymtypedef default-namespace"
                    + " namespace-id-rule idspace treat-xrefs-as-equivalent treat-xrefs-as-genus-differentia"
                    + " treat-xrefs-as-relationship treat-xrefs-as-is_a remark import ontology property_value owl-axioms"),
    TERM(
            "Term",
            "id is_anonymous name namespace alt_id def comment subset synonym xref builtin is_a intersection_of union_of"
                    + " equivalent_to disjoint_from relationship property_value is_obsolete replaced_by consider created_by"
                    + " creation_date"),
    TYPEDEF(
            "Typedef",
            "id is_anonymous name namespace alt_id def comment subset synonym xref property_value domain range builtin"
                    + " holds_over_chain is_anti_symmetric is_cyclic is_reflexive is_symmetric is_transitive is_functional"
                    + " is_inverse_functional is_a intersection_of union_of equivalent_to disjoint_from inverse_of"
                    + " transitive_over equivalent_to_chain disjoint_over relationship is_obsolete replaced_by consider"
                    + " created_by creation_date expand_assertion_to expand_expression_to is_metadata_tag is_class_level"
                    + " is_asymmetric"),
    INSTANCE(
            "Instance",
            "id is_anonymous name namespace alt_id def comment subset synonym xref instance_of property_value relationship"
                    + " created_by creation_date is_obsolete replaced_by consider"),
    /** A kind that OBO does not define. */
    OTHER("", "id name");

    private final String title;
    private final List<String> tags;

    StanzaKind(String title, String tags) {
        this.title = title;
        this.tags = List.of(tags.split(" "));
    }

    static StanzaKind titled(String title) {
        return switch (title) {
            case "Term" -> TERM;
            case "Typedef" -> TYPEDEF;
            case "Instance" -> INSTANCE;
            default -> OTHER;
        };
    }

    /** What stands between the brackets. */
    String title() {
        return title;
    }

    boolean defines(String tag) {
        return tags.contains(tag);
    }

    /** Tags that OBO does not define for this kind come last. */
    int rankOf(String tag) {
        return defines(tag) ? tags.indexOf(tag) : tags.size();
    }
}
