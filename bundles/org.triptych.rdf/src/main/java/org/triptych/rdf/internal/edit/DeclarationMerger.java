package org.triptych.rdf.internal.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.tools.Iris;

/**
 * Decides which prefixes, XML entities and other declarations the edited text has, by a three-way merge. It also knows
 * which of the donor's declarations mean something else here, so that donor text which uses them is not reused.
 */
final class DeclarationMerger {
    private final Map<String, String> meanings = new HashMap<>();
    /** The names that are declared twice, or among the statements, and so do not hold throughout. */
    private final Set<String> ambiguous = new HashSet<>();
    /** The names that mean something else in the donor than in the edited text. */
    private final Set<String> clashing = new HashSet<>();

    private final Set<DocumentPart> taken = new HashSet<>();

    /**
     * @param followRemovals whether to also drop the declarations that the donor removed or changed. Otherwise the
     *     donor only adds.
     */
    DeclarationMerger(DocumentTree own, DocumentTree base, DocumentTree donor, boolean followRemovals) {
        Set<List<String>> inBase =
                declarationsIn(base).map(DeclarationMerger::key).collect(Collectors.toSet());
        Set<List<String>> inDonor =
                declarationsIn(donor).map(DeclarationMerger::key).collect(Collectors.toSet());
        declarationsIn(own).forEach(declaration -> {
            declaration.dropped =
                    followRemovals && inBase.contains(key(declaration)) && !inDonor.contains(key(declaration));
            if (!declaration.dropped) {
                bind(declaration);
            }
        });
        declarationsIn(donor).forEach(declaration -> {
            // A new base or language would change what the text that stays means.
            boolean safe = followRemovals || declaration.name.endsWith(":") || declaration.name.endsWith(";");
            if (safe && !meanings.containsKey(declaration.name) && !inBase.contains(key(declaration))) {
                taken.add(declaration);
                bind(declaration);
            } else if (!declaration.value.equals(meanings.get(declaration.name))) {
                clashing.add(declaration.name);
            }
        });
    }

    private static Stream<CommentPart> declarationsIn(DocumentTree tree) {
        return tree.parts.stream()
                .filter(CommentPart.class::isInstance)
                .map(CommentPart.class::cast)
                .filter(declaration -> declaration.kind == CommentPart.Kind.DECLARATION);
    }

    private static List<String> key(CommentPart declaration) {
        return List.of(declaration.name, declaration.value);
    }

    private void bind(CommentPart declaration) {
        if (meanings.put(declaration.name, declaration.value) != null || declaration.section >= DocumentTree.BODY) {
            ambiguous.add(declaration.name);
        }
    }

    boolean takes(CommentPart donated) {
        return taken.contains(donated);
    }

    /** Whether the donor's text seems to mean the same here, because it uses no clashing name. */
    boolean admits(String donated) {
        return clashing.stream().noneMatch(donated::contains);
    }

    /** The value of each declaration that the edited text has, by its name. */
    Map<String, String> meanings() {
        return meanings;
    }

    /** The prefixes that hold throughout the body, without their colon. */
    Map<String, String> prefixes() {
        Map<String, String> prefixes = new HashMap<>();
        meanings.forEach((name, value) -> {
            String namespace = value.startsWith("&") && meanings.containsKey(value)
                    ? meanings.get(value).replaceAll("^[\"']|[\"']$", "")
                    : value;
            if ((name.endsWith(":") || name.equals("xmlns"))
                    && !ambiguous.contains(name)
                    && Iris.isAbsolute(namespace)) {
                prefixes.put(name.equals("xmlns") ? "" : name.substring(0, name.length() - 1), namespace);
            }
        });
        return prefixes;
    }
}
