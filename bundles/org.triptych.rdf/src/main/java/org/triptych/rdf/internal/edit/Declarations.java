package org.triptych.rdf.internal.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.tools.Iris;

/** Settles which prefixes, entities and other declarations the edited text has. */
final class Declarations {
    private final Map<String, String> meanings = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();
    private final Set<String> clashing = new HashSet<>();
    private final Set<DocumentPart> taken = new HashSet<>();

    /** @param followRemovals whether what the donor removed or changed goes too; else the donor only adds */
    Declarations(DocumentTree own, DocumentTree base, DocumentTree donor, boolean followRemovals) {
        Set<List<String>> inBase = of(base).map(Declarations::key).collect(Collectors.toSet());
        Set<List<String>> inDonor = of(donor).map(Declarations::key).collect(Collectors.toSet());
        of(own).forEach(note -> {
            note.dropped = followRemovals && inBase.contains(key(note)) && !inDonor.contains(key(note));
            if (!note.dropped) {
                bind(note);
            }
        });
        of(donor).forEach(note -> {
            // A new base or language would change what the text that stays means.
            boolean safe = followRemovals || note.name.endsWith(":") || note.name.endsWith(";");
            if (safe && !meanings.containsKey(note.name) && !inBase.contains(key(note))) {
                taken.add(note);
                bind(note);
            } else if (!note.value.equals(meanings.get(note.name))) {
                clashing.add(note.name);
            }
        });
    }

    private static Stream<CommentPart> of(DocumentTree layout) {
        return layout.parts.stream()
                .filter(CommentPart.class::isInstance)
                .map(CommentPart.class::cast)
                .filter(note -> note.kind == CommentPart.Kind.DECLARATION);
    }

    private static List<String> key(CommentPart note) {
        return List.of(note.name, note.value);
    }

    private void bind(CommentPart note) {
        if (meanings.put(note.name, note.value) != null || note.section >= DocumentTree.BODY) {
            ambiguous.add(note.name);
        }
    }

    boolean takes(CommentPart donated) {
        return taken.contains(donated);
    }

    /** Whether the donor's text seems to mean the same here. */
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
