package org.triptych.ui.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.triptych.topics.TopicIndex;

/** Not a test: {@code releng/benchmark topics} runs it, since it needs the workbench. */
class TopicEditorBenchmark extends WorkbenchCase {
    private static final int SAMPLES = 60;

    @Test
    void measure() throws Exception {
        IDE.openInternalEditorOnFileStore(
                page(),
                EFS.getStore(Path.of(System.getProperty("triptych.corpus"), "topicmaps", "maps", "mondial.xtm.gz")
                        .toUri()));
        TopicDriver driver = TopicDriver.active();
        TopicIndex index = new TopicIndex(driver.map());
        List<String> hubs = index.topics().stream()
                .sorted(Comparator.comparingInt(
                        topic -> -index.associationsOf(topic).size()))
                .limit(SAMPLES)
                .map(index::label)
                .toList();
        Map<String, List<Double>> times = new LinkedHashMap<>();
        BiConsumer<String, Runnable> timing = (what, work) -> {
            long start = System.nanoTime();
            work.run();
            times.computeIfAbsent(what, first -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
        };
        for (String hub : hubs) {
            timing.accept(
                    "Typing one letter, until its first match is shown", () -> driver.search(hub.substring(0, 1)));
            driver.search(hub);
            driver.press("Back");
            timing.accept("Showing one of the best-connected topics", () -> driver.press("Forward"));
        }
        Files.writeString(
                Path.of("target", "TopicEditorBenchmark.md"),
                times.entrySet().stream()
                        .map(row -> {
                            List<Double> sorted =
                                    row.getValue().stream().sorted().toList();
                            return String.format(
                                    Locale.ROOT,
                                    "| %s | %.0f ms | %.0f ms |%n",
                                    row.getKey(),
                                    sorted.get(sorted.size() / 2),
                                    sorted.get(sorted.size() - 1));
                        })
                        .collect(Collectors.joining("", "| In the editor | Median | Longest |\n|---|--:|--:|\n", "")));
    }
}
