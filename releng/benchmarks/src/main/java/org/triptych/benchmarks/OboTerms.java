package org.triptych.benchmarks;

import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The OBO text of a generated ontology in four versions, which differ as the branches of a merge do. The two sides never
 * edit the same term, and no term that is removed or made obsolete is used by another.
 */
final class OboTerms {

    enum Version {
        BASE,
        OURS,
        THEIRS,
        /** With the edits of both sides. */
        MERGED;

        String fileName(String ending) {
            return name().toLowerCase(Locale.ROOT) + "." + ending;
        }

        private boolean hasEditsOf(Version side) {
            return this == side || this == MERGED;
        }
    }

    private enum Edit {
        NONE,
        DEFINITION,
        LABEL,
        SYNONYM,
        PARENT,
        RELATIONSHIP,
        INSERT,
        REMOVE,
        OBSOLETE
    }

    private static final String HEADER = """
            format-version: 1.2
            subsetdef: core "Terms for a first overview"
            ontology: ex

            """;
    private static final String RELATIONS = """
            [Typedef]
            id: EXREL:0000001
            name: part of
            is_transitive: true

            [Typedef]
            id: EXREL:0000002
            name: regulates

            """;

    /** With this share of the terms edited, about 0.3% of the statements are removed or added. */
    private static final double EDITED_ON_A_SIDE = 0.0075;

    /** Ids are this far apart, so that a new term has its place between old ones. */
    private static final int GAP = 10;

    private final int terms;

    OboTerms(int terms) {
        this.terms = terms;
    }

    String text(Version version) {
        StringBuilder text = new StringBuilder(HEADER);
        for (int term = 1; term <= terms; term++) {
            Edit edit = editOf(term, version);
            if (edit != Edit.REMOVE) {
                frame(text, term * GAP, edit);
            }
            if (edit == Edit.INSERT) {
                frame(text, term * GAP + 1, Edit.NONE);
            }
        }
        return text.append(RELATIONS).toString();
    }

    /** The IRIs of the terms that a version removes, adds or changes. */
    Set<String> changedIn(Version version) {
        Set<String> changed = new TreeSet<>();
        for (int term = 1; term <= terms; term++) {
            Edit edit = editOf(term, version);
            if (edit != Edit.NONE) {
                int number = edit == Edit.INSERT ? term * GAP + 1 : term * GAP;
                changed.add("http://purl.obolibrary.org/obo/" + id(number).replace(':', '_'));
            }
        }
        return changed;
    }

    private static Edit editOf(int term, Version version) {
        SplittableRandom random = new SplittableRandom(-term);
        Version side = random.nextBoolean() ? Version.OURS : Version.THEIRS;
        if (term < 100 || random.nextDouble() >= 2 * EDITED_ON_A_SIDE || !version.hasEditsOf(side)) {
            return Edit.NONE;
        }
        Edit last = isLeaf(term) ? Edit.OBSOLETE : Edit.INSERT;
        return Edit.values()[1 + random.nextInt(last.ordinal())];
    }

    private static boolean isLeaf(int term) {
        return term % 2 == 0;
    }

    /** A term before this one that is no leaf. */
    private static String earlier(SplittableRandom random, int number) {
        return id((random.nextInt(number / GAP - 1) / 2 * 2 + 1) * GAP);
    }

    private static void frame(StringBuilder text, int number, Edit edit) {
        SplittableRandom random = new SplittableRandom(number);
        text.append("[Term]\nid: " + id(number) + "\nname: ");
        text.append(edit == Edit.OBSOLETE ? "obsolete " : "");
        text.append(edit == Edit.LABEL ? "cellular " : "");
        text.append(GeneratedWords.of(random, 2 + random.nextInt(4)) + " " + number + "\nnamespace: example_process\n");
        text.append("def: \"The " + GeneratedWords.of(random, 10 + random.nextInt(25)));
        text.append(edit == Edit.DEFINITION ? " in a living cell" : "");
        text.append(".\" [" + references(random, 1 + random.nextInt(2)) + "]\n");
        if (random.nextInt(10) == 0) {
            text.append("comment: Note that " + GeneratedWords.of(random, 12) + ".\nsubset: core\n");
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            text.append("synonym: \"" + GeneratedWords.of(random, 3) + " " + number + "." + i + "\" ");
            text.append(random.nextBoolean() ? "EXACT [" : "RELATED [");
            text.append(references(random, random.nextInt(2)) + "]\n");
        }
        if (edit == Edit.SYNONYM) {
            text.append("synonym: \"process " + number + "\" EXACT [PMID:" + number + "]\n");
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            text.append("xref: EXDB:" + random.nextInt(9_000_000) + "\n");
        }
        if (edit == Edit.OBSOLETE) {
            text.append("is_obsolete: true\n");
        } else if (number >= 2 * GAP) {
            logic(text, number, random, edit);
        }
        text.append('\n');
    }

    private static void logic(StringBuilder text, int number, SplittableRandom random, Edit edit) {
        String parent = earlier(random, number);
        String otherParent = parent.equals(id(GAP)) ? id(3 * GAP) : id(GAP);
        text.append("is_a: " + (edit == Edit.PARENT ? otherParent : parent) + "\n");
        if (random.nextInt(5) == 0) {
            text.append("intersection_of: " + earlier(random, number) + "\n");
            text.append("intersection_of: EXREL:0000002 " + earlier(random, number) + "\n");
        }
        if (random.nextInt(3) == 0) {
            text.append("relationship: EXREL:0000001 " + earlier(random, number));
            // An annotated restriction is written with a blank node label, and labels are renumbered on each save.
            text.append(random.nextInt(4) == 0 ? " {source=\"PMID:" + number + "\"}\n" : "\n");
        }
        if (edit == Edit.RELATIONSHIP) {
            text.append("relationship: EXREL:0000002 " + earlier(random, number) + "\n");
        }
    }

    private static String references(SplittableRandom random, int count) {
        return random.ints(count, 0, 9_000_000).mapToObj(n -> "PMID:" + n).collect(Collectors.joining(", "));
    }

    private static String id(int number) {
        return "EX:" + Integer.toString(10_000_000 + number).substring(1);
    }
}
