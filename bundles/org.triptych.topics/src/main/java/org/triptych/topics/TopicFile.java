package org.triptych.topics;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.topics.internal.TopicMapLoad;
import org.triptych.topics.internal.TopicSyntaxSniffer;

/**
 * A topic map together with what is known of the file that it was read from.
 *
 * @param extras descriptions of what the file holds beside the map, such as comments, which writing the map would drop
 * @param lines the line of each identifier, by its {@link Identifier#key}
 */
public record TopicFile(
        TopicMap map,
        TopicFormat format,
        TextFile text,
        List<String> extras,
        List<Problem> warnings,
        Map<Identifier, Integer> lines) {
    /** Whether the text is a topic map, and not RDF or a graph. */
    public static boolean isRecognised(TextFile file) {
        return TopicSyntaxSniffer.isTopicMap(file);
    }

    /** Reads a map. Other maps that it merges in are looked for beside its file. */
    public static TopicFile read(TextFile file, Progress progress) throws InputException {
        return Task.onDeepStack(() -> new TopicMapLoad(new Draft(), file.path().orElse(null), progress).readOwn(file));
    }

    /**
     * Merges another file into a map, which keeps its own identifiers and its reifier.
     *
     * @param home the map's file; may be null
     */
    public static TopicMap merge(TopicMap map, Path home, TextFile other, Consumer<Problem> warnings, Progress progress)
            throws InputException {
        return Task.onDeepStack(() -> {
            Draft draft = map.draft();
            try {
                new TopicMapLoad(draft, home, progress).mergeIn(other).forEach(warnings);
                return draft.finish();
            } catch (Violation e) {
                throw new InputException(
                        FailureReason.CONFLICT, other.name(), "it cannot be merged in: " + e.getMessage());
            }
        });
    }

    /** Returns the line where the topic is described, or else first mentioned, or 0 if that is not in this file. */
    public int lineOf(Topic topic) {
        return Stream.concat(Stream.of(topic.reference()), topic.identifiers().stream())
                .map(each -> lines.get(each.key()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0);
    }
}
