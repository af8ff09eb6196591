package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Node;
import org.triptych.graph.ui.DiagramEditors;

/** Not a test: {@code releng/benchmark diagram} runs it, since it needs the workbench. */
class PanBenchmark extends WorkbenchCase {
    private static final int SMALL = 500;
    private static final int SPOTS = 60;
    private static final int STEPS = 8;
    private static final int ROUNDS = 3;

    private record Drawn(DiagramDriver driver, double seconds, List<Double> frames) {
        String row(String name) {
            double[] sorted =
                    frames.stream().mapToDouble(Double::doubleValue).sorted().toArray();
            return String.format(
                    Locale.ROOT,
                    "| %s | %,d | %,d | %.1f s | %.1f ms | %.1f ms | %.1f ms |%n",
                    name,
                    driver.diagram().nodes().size(),
                    driver.diagram().links().size(),
                    seconds,
                    mean(),
                    sorted[sorted.length / 2],
                    sorted[sorted.length * 95 / 100]);
        }

        double mean() {
            return frames.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        }
    }

    @Test
    void measure() throws Exception {
        Path whole = Path.of(System.getProperty("triptych.corpus"), "graphs", "lastfm-asia-edges.csv");
        Drawn large = draw(whole);
        Drawn small = draw(
                file("part.csv", partOf(large.driver.diagram())).getLocation().toPath());
        assertEquals(SMALL, small.driver.diagram().nodes().size());
        for (int round = 0; round <= ROUNDS; round++) {
            for (Drawn drawn : List.of(small, large)) {
                List<Double> frames = pan(drawn.driver, new Random(round));
                drawn.frames.addAll(round == 0 ? List.of() : frames);
            }
        }
        Files.writeString(
                Path.of("target", "PanBenchmark.md"),
                "| Diagram | Nodes | Links | Show All | Pan, mean | Median | 95th percentile |\n|---|--:|--:|--:|--:|--:|--:|\n"
                        + small.row("A part") + large.row("The whole")
                        + String.format(
                                Locale.ROOT,
                                "%nA pan takes %.2f times as long, on a canvas of %d by %d.%n",
                                large.mean() / small.mean(),
                                large.driver.canvas().getSize().x,
                                large.driver.canvas().getSize().y));
    }

    /** The nodes nearest to the first one, and the links between them. */
    private static String partOf(Diagram whole) {
        Set<String> near = new HashSet<>();
        for (Deque<String> pending = new ArrayDeque<>(List.of("0")); near.size() < SMALL; ) {
            String node = pending.remove();
            if (near.add(node)) {
                whole.linksAt(node).forEach(link -> pending.add(link.otherEnd(node)));
            }
        }
        return whole.links().stream()
                .filter(link -> near.contains(link.from()) && near.contains(link.to()))
                .map(link -> link.from() + "," + link.to() + "\n")
                .collect(Collectors.joining("", "node_1,node_2\n", ""));
    }

    private static Drawn draw(Path file) throws PartInitException {
        DiagramEditors.open(page(), file, null);
        DiagramDriver driver = DiagramDriver.active();
        page().setPartState(page().getReference(driver.editor()), IWorkbenchPage.STATE_MAXIMIZED);
        long start = System.nanoTime();
        driver.menu("Show All");
        double seconds = (System.nanoTime() - start) / 1e9;
        while (zoom(driver) < 0.97) {
            driver.wheel(new Point(), 1);
        }
        return new Drawn(driver, seconds, new ArrayList<>());
    }

    private static double zoom(DiagramDriver driver) {
        Rectangle probe = new Rectangle(0, 0, 10_000, 10_000);
        driver.part("0").getFigure().translateToAbsolute(probe);
        return probe.width / 10_000.0;
    }

    /** Around random nodes, so dense regions count as much as they hold. */
    private static List<Double> pan(DiagramDriver driver, Random random) {
        page().activate(driver.editor());
        List<Node> nodes = driver.diagram().nodes();
        List<Double> frames = new ArrayList<>();
        Image pixel = new Image(Display.getCurrent(), 1, 1);
        AtomicLong paintBegan = new AtomicLong();
        Listener noting = event -> paintBegan.compareAndSet(0, event.widget == driver.canvas() ? System.nanoTime() : 0);
        Display.getCurrent().addFilter(SWT.Paint, noting);
        for (int spot = 0; spot < SPOTS; spot++) {
            driver.viewer()
                    .reveal(driver.part(nodes.get(random.nextInt(nodes.size())).id()));
            settle();
            for (int step = 0; step < STEPS; step++) {
                Event wheel = new Event();
                wheel.count = 1;
                paintBegan.set(0);
                driver.canvas().notifyListeners(SWT.MouseHorizontalWheel, wheel);
                await("a paint", () -> paintBegan.get() != 0);
                // Reading a pixel back waits until the X server has drawn.
                GC gc = new GC(driver.canvas());
                gc.copyArea(pixel, 0, 0);
                gc.dispose();
                pixel.getImageData();
                frames.add((System.nanoTime() - paintBegan.get()) / 1e6);
            }
        }
        Display.getCurrent().removeFilter(SWT.Paint, noting);
        pixel.dispose();
        return frames;
    }
}
