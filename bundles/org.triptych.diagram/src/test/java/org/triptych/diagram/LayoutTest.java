package org.triptych.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.Progress;
import org.triptych.diagram.scene.LinkShape;
import org.triptych.diagram.scene.NodeShape;
import org.triptych.diagram.scene.Scene;

class LayoutTest {

    @ParameterizedTest
    @EnumSource(Layout.class)
    void nothingOverlapsPinsHoldAndTheResultRepeats(Layout layout) throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Diagram before = Examples.whole(Examples.random(random, 2 + random.nextInt(40)));
            Set<String> pins = Set.copyOf(List.of("n0", "n1").subList(0, seed % 3));
            Diagram after = layout.apply(before.pinned(pins, true), Progress.NONE);
            Examples.assertNoOverlap(after);
            pins.forEach(pin -> assertThat(after.place(pin))
                    .isEqualTo(before.pinned(pins, true).place(pin)));
            assertThat(layout.apply(before.pinned(pins, true), Progress.NONE).arrangement())
                    .isEqualTo(after.arrangement());

            Scene scene = new Scene(after);
            assertThat(scene.links()).hasSameSizeAs(after.links());
            for (NodeShape node : scene.nodes()) {
                assertThat(node.caption().width()).isLessThan(node.box().width());
                assertThat(node.caption().height()).isLessThan(node.box().height());
            }
        }
    }

    @Test
    void parallelLinksAndLoopsEachHaveTheirOwnLineAndLabel() throws IOException {
        Diagram layered = Examples.whole(Examples.graph("a>b>one", "a>b>two", "b>a>three", "a>a>four", "a>a>five"));
        for (Diagram diagram : List.of(layered, layered.moved(Set.of("b"), 200, 200))) {
            List<LinkShape> links = new Scene(diagram).links();
            assertThat(links).hasSize(5).allMatch(LinkShape::isLabelClear);
            assertThat(links.stream().map(link -> Arrays.toString(link.points())))
                    .doesNotHaveDuplicates();
            links.forEach(link -> assertThat(links)
                    .filteredOn(other -> other.label().meets(link.label()))
                    .hasSize(1));
        }
    }
}
