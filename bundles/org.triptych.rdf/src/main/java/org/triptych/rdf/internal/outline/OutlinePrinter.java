package org.triptych.rdf.internal.outline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Joins an edited outline's parts into text. Two parts that were neighbours in either version keep the white space that
 * they had. Others get what the document mostly has between parts of their roles.
 */
final class OutlinePrinter {

    private record Neighbours(PartRole previous, PartRole next) {}

    private final Notation notation;
    private final String newline;
    private final Map<Neighbours, Map<String, Integer>> usualGaps = new HashMap<>();
    private final Map<String, Integer> elementGaps = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private final OutlinePart root;
    private OutlinePart previous;
    private OutlinePart firstDropped;

    /** Learns the document's usual white space, so it must be called before the outline is edited. */
    OutlinePrinter(OutlinePart root, Notation notation, String newline) {
        this.root = root;
        this.notation = notation;
        this.newline = newline;
        root.forEachBelow(part -> {
            usualGaps
                    .computeIfAbsent(neighbours(part.previous, part), first -> new HashMap<>())
                    .merge(part.gap, 1, Integer::sum);
            if (part.role().isElement()) {
                elementGaps.merge(part.gap, 1, Integer::sum);
            }
        });
    }

    private static Neighbours neighbours(OutlinePart first, OutlinePart second) {
        return new Neighbours(first.role().asPredecessor(), second.role());
    }

    String print() {
        previous = root;
        printChildren(root);
        return text.toString();
    }

    private void printChildren(OutlinePart parent) {
        long itemsLeft = parent.role() == PartRole.SECTION
                ? parent.children.stream()
                        .filter(part -> part.stays && part.axiom != null)
                        .count()
                : 0;
        for (OutlinePart part : parent.children) {
            if (!part.stays) {
                firstDropped = firstDropped == null ? part : firstDropped;
                continue;
            }
            text.append(gapBefore(part)).append(part.text);
            if (part.axiom != null && --itemsLeft > 0) {
                text.append(part.comma);
            } else if (part.comma.contains("#")) {
                text.append(part.comma, 0, part.comma.length() - 1);
            }
            previous = part;
            firstDropped = null;
            printChildren(part);
        }
    }

    private String gapBefore(OutlinePart part) {
        if (part.previous == previous) {
            return part.gap;
        }
        for (OutlinePart version : new OutlinePart[] {part, part.counterpart}) {
            if (version != null
                    && version.previous != null
                    && (version.previous == previous || version.previous == previous.counterpart)) {
                return version.gap;
            }
        }
        if (part.role() == PartRole.TRAILING_COMMENT) {
            // It must not seem to be about another line than its own.
            return usualGap(new Neighbours(previous.role().asPredecessor(), PartRole.COMMENT));
        }
        Neighbours neighbours = neighbours(previous, part);
        // The longer gap wins, so that a paragraph keeps its blank line when its first axiom goes.
        return Stream.of(part, firstDropped)
                .filter(other -> other != null && other.previous != null)
                .filter(other -> neighbours.equals(neighbours(other.previous, other)))
                .map(OutlinePart::gap)
                .max(Comparator.comparingInt(String::length))
                .orElseGet(() -> usualGap(neighbours));
    }

    private String usualGap(Neighbours neighbours) {
        Map<String, Integer> examples = usualGaps.getOrDefault(neighbours, Map.of());
        boolean isIndentedElement = notation.isXml() && neighbours.next.isElement();
        if (examples.isEmpty() && isIndentedElement) {
            examples = elementGaps;
        }
        Comparator<Map.Entry<String, Integer>> byCount = Map.Entry.comparingByValue();
        return examples.entrySet().stream()
                .max(byCount.thenComparing(Map.Entry::getKey, Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .orElseGet(
                        () -> notation.gap(neighbours.previous, neighbours.next).replace("\n", newline));
    }
}
