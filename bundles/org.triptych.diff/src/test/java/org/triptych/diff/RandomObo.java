package org.triptych.diff;

import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * A random OBO file in ROBOT's layout, which can be edited. Each stanza is a row of slots, and each slot is empty or
 * holds one of its variants. So the text that any combination of edits should give is known.
 */
public final class RandomObo {

    /** In a variant, {@code @} stands for the stanza's number. */
    private static final List<List<String>> TERM = List.of(
            List.of("name: moss @", "name: liverwort, \\\"leafy\\\" \\{@} \\! é"),
            List.of("namespace: mosses", "namespace: lichens"),
            List.of("alt_id: OLD:@", "alt_id: OLDER:@"),
            List.of(
                    "def: \"Grows.\" []",
                    "def: \"Grows.\" [A:1]",
                    "def: \"Grows.\" [A:1 \"a book\", http://example.org/a\\,b] {source=\"B:2\"}",
                    "def: \"Two\\nlines, \\\"quoted\\\"! {x}\" [A:1]"),
            List.of("comment: Wow! So \"green\".", "comment: Damp. {dc:creator=\"someone\"}"),
            List.of("subset: core"),
            List.of("synonym: \"a\" EXACT []", "synonym: \"a\" EXACT SHORT [A:1]", "synonym: \"a\" BROAD []"),
            List.of("synonym: \"b\" RELATED []", "synonym: \"B\" NARROW [A:2]"),
            List.of("xref: A:3", "xref: A:3 \"a page\"", "xref: A:4 {source=\"B:1\"}"),
            List.of("is_a: BRY:0 ! plant", "is_a: BRY:0 {is_inferred=\"true\"} ! plant", "is_a: EXT:1"),
            List.of("is_a: EXT:2", "is_a: EXT:3 {gci_filler=\"EXT:4\", gci_relation=\"part_of\"}"),
            List.of(
                    "intersection_of: BRY:0 ! plant\nintersection_of: part_of EXT:@",
                    "intersection_of: BRY:0 ! plant\nintersection_of: near EXT:1\nintersection_of: part_of EXT:@",
                    "intersection_of: EXT:1 {source=\"B:1\"}\nintersection_of: part_of EXT:@ {source=\"B:1\"}"),
            List.of("disjoint_from: EXT:5", "disjoint_from: EXT:6"),
            List.of("relationship: near EXT:1", "relationship: near BRY:0 {source=\"B:3\"} ! plant"),
            List.of(
                    "relationship: part_of EXT:7",
                    "relationship: part_of EXT:7 {cardinality=\"2\"}",
                    "relationship: part_of EXT:7 {maxCardinality=\"3\", minCardinality=\"1\"}",
                    "relationship: part_of EXT:7 {all_only=\"true\"}"),
            List.of("property_value: dc:date \"0@\" xsd:integer", "property_value: dc:source http://example.org/@"),
            List.of("created_by: one", "created_by: another"));

    private static final List<List<String>> TYPEDEF = List.of(
            List.of("name: relation @", "name: link @"),
            List.of("domain: EXT:1", "domain: EXT:2"),
            List.of("holds_over_chain: near part_of", "holds_over_chain: near part_of {source=\"B:1\"}"),
            List.of("is_transitive: true", "is_transitive: false"),
            List.of("is_a: near", "is_a: part_of"),
            List.of("transitive_over: near", "equivalent_to_chain: part_of near"));

    private static final String AXIOMS = "owl-axioms: Prefix(owl:=<http://www.w3.org/2002/07/owl#>)\\n"
            + "Prefix(rdf:=<http://www.w3.org/1999/02/22-rdf-syntax-ns#>)\\nPrefix(xml:=<http://www.w3.org/XML/1998/namespace>)\\n"
            + "Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)\\nPrefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)\\n\\n\\nOntology(";

    private static final List<List<String>> HEADER = List.of(
            List.of("data-version: releases/1", "data-version: releases/2"),
            List.of("date: 01:02:2020 10:11", "date: 02:02:2020 09:00"),
            List.of("subsetdef: core \"The core\"", "subsetdef: core \"All that matters\""),
            List.of("synonymtypedef: SHORT \"short form\"", "synonymtypedef: SHORT \"short form\" EXACT"));

    /** What can stand in owl-axioms, as the OWL API sorts it. */
    private static final List<String> EMBEDDED = List.of(
            "SubClassOf(ObjectUnionOf(<urn:x:a> <urn:x:c>) <urn:x:d>)",
            "SubClassOf(ObjectUnionOf(<urn:x:e> <urn:x:f>) ObjectComplementOf(<urn:x:b>))",
            "SubClassOf(ObjectComplementOf(<urn:x:a>) <urn:x:b>)");

    /** The parts that {@link #edit} can be asked for: 0 is the header, then come terms, then Typedefs. */
    public static final int PARTS = 14;

    private static final int FIRST_TYPEDEF = 11;

    private final int[][] slots = new int[PARTS][];
    private final BitSet embedded = new BitSet();
    private String defaultNamespace;
    private String idspace = "http://purl.org/dc/elements/1.1/";
    private String partOf = "xref: BFO:0000050\n";

    public RandomObo(Random random) {
        defaultNamespace = random.nextBoolean() ? "default-namespace: plants\n" : "";
        for (int part = 0; part < PARTS; part++) {
            slots[part] = part > 0 && random.nextInt(3) == 0 ? null : filled(part, random);
        }
        embedded.set(0, random.nextInt(3));
    }

    private static List<List<String>> slotsOf(int part) {
        if (part == 0) {
            return HEADER;
        }
        return part < FIRST_TYPEDEF ? TERM : TYPEDEF;
    }

    private static int[] filled(int part, Random random) {
        return slotsOf(part).stream()
                .mapToInt(variants -> random.nextBoolean() ? -1 : random.nextInt(variants.size()))
                .toArray();
    }

    /** Adds, removes or changes one part, and no other. */
    public void edit(int part, Random random) {
        if (slots[part] == null) {
            slots[part] = filled(part, random);
        } else if (part > 0 && random.nextInt(5) == 0) {
            slots[part] = null;
        } else if (part == 0 && random.nextBoolean()) {
            embedded.flip(random.nextInt(EMBEDDED.size()));
        } else {
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int slot = random.nextInt(slots[part].length);
                int variant = random.nextInt(slotsOf(part).get(slot).size() + 1) - 1;
                // What a subset or a synonym type is used for would make its removal a conflict.
                slots[part][slot] = part == 0 ? Math.max(variant, 0) : variant;
            }
        }
    }

    /** Changes what the unchanged text of other stanzas means. */
    public void editContext(Random random) {
        switch (random.nextInt(4)) {
            case 0 -> defaultNamespace = "default-namespace: greens\n";
            case 1 -> idspace = "http://purl.org/dc/terms/";
            case 2 -> partOf = "xref: RO:0000001\n";
            default -> partOf += partOf.contains("class_level") ? "" : "is_class_level: true\n";
        }
    }

    public String text() {
        StringBuilder text = new StringBuilder("format-version: 1.2\n").append(lines(0));
        text.append(defaultNamespace).append("idspace: dc ").append(idspace).append("\nontology: bry\n");
        if (!embedded.isEmpty()) {
            text.append(AXIOMS);
            embedded.stream().forEach(axiom -> text.append("\\n").append(EMBEDDED.get(axiom)));
            text.append("\\n)\n");
        }
        text.append("\n[Term]\nid: BRY:0\nname: plant\n");
        for (int part = 1; part < PARTS; part++) {
            if (part == FIRST_TYPEDEF) {
                text.append("\n[Typedef]\nid: near\n\n[Typedef]\nid: part_of\n").append(partOf);
            }
            if (slots[part] != null) {
                text.append(part < FIRST_TYPEDEF ? "\n[Term]\nid: BRY:" : "\n[Typedef]\nid: rel");
                text.append(100 + part).append('\n').append(lines(part));
            }
        }
        return text.toString();
    }

    private String lines(int part) {
        StringBuilder lines = new StringBuilder();
        for (int slot = 0; slot < slots[part].length; slot++) {
            if (slots[part][slot] >= 0) {
                lines.append(slotsOf(part).get(slot).get(slots[part][slot]).replace("@", String.valueOf(100 + part)));
                lines.append('\n');
            }
        }
        return lines.toString();
    }
}
