package org.triptych.topics;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.topics.internal.TopicMapLoad;
import org.triptych.topics.internal.TopicSyntaxSniffer;

/**
 * A map as it was read.
 *
 * @param extras what the file holds beside the map, and writing the map would drop
 * @param lines by the key of an identifier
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

    /** Maps that it merges in are looked for beside it. */
    public static TopicFile read(TextFile file, Progress progress) throws InputException {
        return Task.onDeepStack(() -> new TopicMapLoad(new Draft(), file.path().orElse(null), progress).readOwn(file));
    }

    /**
     * Merges another file into a map, whose own identifiers and reifier stay.
     *
     * @param home where the map lies; may be null
     */
    public static TopicMap merge(TopicMap map, Path home, TextFile other, Consumer<Problem> warnings, Progress progress)
            throws InputException {
        return Task.onDeepStack(() -> {
            Draft draft = map.draft();
            try {
                new TopicMapLoad(draft, home, progress).mergeIn(other).forEach(warnings);
                return draft.finish();
            } catch (Violation e) {
                throw new InputException(other.name(), "it cannot be merged in: " + e.getMessage());
            }
        });
    }

    /** Where the topic is described, or else first mentioned; 0 if that is not in this file. */
    public int lineOf(Topic topic) {
        return Stream.concat(Stream.of(topic.reference()), topic.identifiers().stream())
                .map(each -> lines.get(each.key()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0);
    }
}
