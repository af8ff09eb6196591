package org.triptych.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A JSON-LD document of seeded members, in most of the forms that the syntax has. Each member can be edited alone. */
final class RandomJsonLd {

    private static final String CONTEXT = """
            {
                "@vocab": "urn:v:",
                "x": "%s",
                "id": "@id",
                "link": { "@type": "@id" },
                "steps": { "@container": "@list" },
                "names": { "@container": "@language" },
                "owner": { "@reverse": "urn:v:owns" },
                "born": { "@type": "http://www.w3.org/2001/XMLSchema#date" }
              }""";

    private static final List<String> KEYS =
            List.of("@type", "note", "x:size", "link", "steps", "names", "owner", "born", "part", "see");

    /** Each member's entries, by its number. */
    final Map<Integer, Map<String, String>> members = new LinkedHashMap<>();

    String namespace = "http://example.org/x/";

    private final Random random;
    private final int form;
    private final boolean sharesSubjects;

    /** @param sharesSubjects whether members may describe each other's subjects, and share blank nodes */
    RandomJsonLd(Random random, boolean sharesSubjects) {
        this(random, sharesSubjects, random.nextInt(4));
        for (int number = 0; number < 12; number++) {
            edit(number);
        }
    }

    private RandomJsonLd(Random random, boolean sharesSubjects, int form) {
        this.random = random;
        this.sharesSubjects = sharesSubjects;
        this.form = form;
    }

    /** Puts so many long members first that a merge finds it worthwhile to leave them out. */
    void pad() {
        Map<Integer, Map<String, String>> edited = new LinkedHashMap<>(members);
        members.clear();
        for (int number = 100; number < 130; number++) {
            members.put(
                    number,
                    new TreeMap<>(Map.of("@id", "\"x:n" + number + "\"", "note", "\"" + "w".repeat(10_000) + "\"")));
        }
        members.putAll(edited);
    }

    RandomJsonLd copy() {
        RandomJsonLd copy = new RandomJsonLd(random, sharesSubjects, form);
        members.forEach((number, entries) -> copy.members.put(number, new LinkedHashMap<>(entries)));
        return copy;
    }

    /** Makes, removes or changes one member. */
    void edit(int number) {
        Map<String, String> entries = members.get(number);
        if (entries == null) {
            entries = new LinkedHashMap<>();
            boolean isLabelled = sharesSubjects && random.nextInt(4) == 0;
            String key = random.nextInt(5) == 0 ? "id" : "@id";
            entries.put(key, isLabelled ? label() : "\"x:n" + number + "\"");
            entries.put("rank", String.valueOf(number));
            members.put(number, entries);
        } else if (random.nextInt(5) == 0) {
            members.remove(number);
        }
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            String key = KEYS.get(random.nextInt(KEYS.size()));
            if (entries.remove(key) == null || random.nextBoolean()) {
                entries.put(key, value(key, number));
            }
        }
    }

    private String value(String key, int number) {
        return switch (key) {
            case "@type" -> some(() -> "\"T" + random.nextInt(4) + "\"");
            case "link" -> some(this::reference);
            case "steps" ->
                "[" + literal() + ", " + literal()
                        + (random.nextBoolean() ? ", { \"note\": " + literal() + " }]" : "]");
            case "names" -> "{ \"en\": " + word() + (random.nextBoolean() ? ", \"ko\": \"악기\" }" : " }");
            case "owner" -> "{ \"@id\": " + (sharesSubjects ? reference() : "\"x:owner" + number + "\"") + " }";
            case "born" -> "\"2020-01-0" + (1 + random.nextInt(9)) + "\"";
            case "part" ->
                "{\n        \"note\": " + literal() + ",\n        \"see\": { \"@list\": [" + literal() + "] }\n      }";
            case "see" ->
                sharesSubjects && random.nextBoolean()
                        ? "{ \"rank\": " + random.nextInt(12) + ", \"@id\": " + reference() + " }"
                        : "[{ \"@id\": " + reference() + " }, " + literal() + "]";
            default -> some(this::literal);
        };
    }

    private String some(Supplier<String> value) {
        return random.nextBoolean()
                ? value.get()
                : "[\n        " + value.get() + ",\n        " + value.get() + "\n      ]";
    }

    private String label() {
        return "\"_:b" + random.nextInt(3) + "\"";
    }

    private String reference() {
        return switch (random.nextInt(6)) {
            case 0 -> sharesSubjects ? label() : "\"urn:other\"";
            case 1 -> "\"\\u0078:m" + random.nextInt(3) + "\"";
            default -> (sharesSubjects ? "\"x:n" : "\"x:m") + random.nextInt(12) + "\"";
        };
    }

    private String word() {
        return "\"w" + random.nextInt(50) + "\"";
    }

    private String literal() {
        return switch (random.nextInt(8)) {
            case 0 -> String.valueOf(random.nextInt(9));
            case 1 -> random.nextInt(9) + ".5";
            case 2 -> "{ \"@value\": " + word() + ", \"@language\": \"de\" }";
            case 3 -> label();
            case 4 -> "\"a \\\"}\\\" and \\\\\"";
            default -> word();
        };
    }

    String member(int number) {
        return inForm(members.get(number).entrySet().stream()
                .map(entry -> "      \"" + entry.getKey() + "\": " + entry.getValue())
                .collect(Collectors.joining(",\n", "{\n", "\n    }")));
    }

    String text() {
        return inForm("{\n  \"@context\": " + CONTEXT.formatted(namespace) + ",\n  \"@graph\": [\n    ")
                + members.keySet().stream().map(this::member).collect(Collectors.joining(inForm(",\n    ")))
                + inForm("\n  ]\n}\n");
    }

    private String inForm(String text) {
        return switch (form) {
            case 0 -> text.replace("\n", "\r\n");
            case 1 -> text.replaceAll("\n *", "").replace("\": ", "\":");
            default -> text;
        };
    }
}
