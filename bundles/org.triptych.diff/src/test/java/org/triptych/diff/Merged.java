package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;

/** Shorthands for merging texts. */
record Merged(Merge merge) {
    static Merged of(String base, String ours, String theirs) throws InputException {
        return new Merged(
                Merge.of(Compared.document(base), Compared.document(ours), Compared.document(theirs), Progress.NONE));
    }

    static Merged turtle(String base, String ours, String theirs) throws InputException {
        return of(Compared.PREFIXES + base, Compared.PREFIXES + ours, Compared.PREFIXES + theirs);
    }

    List<String> reasons() {
        return merge.conflicts().stream()
                .map(conflict -> conflict.label() + ": " + conflict.reason())
                .toList();
    }

    Merge.Result result(Resolution all) throws IOException {
        Map<Conflict, Resolution> choices = new HashMap<>();
        merge.conflicts().forEach(conflict -> choices.put(conflict, all));
        return merge.result(choices, Progress.NONE);
    }

    /** @param all null leaves conflicts open */
    String text(Resolution all) throws IOException {
        return new String(result(all).bytes(), UTF_8);
    }

    String clean() throws IOException {
        assertThat(reasons()).isEmpty();
        return text(null);
    }

    /** By Jena's judgement. */
    static void assertSameGraph(String actual, String expected) throws InputException {
        assertThat(Jena.flattened(Jena.read(Compared.document(actual)))
                        .isIsomorphicWith(Jena.flattened(Jena.read(Compared.document(expected)))))
                .as(() -> Texts.shortened(actual, 4_000) + "\nshould state the same as\n"
                        + Texts.shortened(expected, 4_000))
                .isTrue();
    }
}
