package org.triptych.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.triptych.core.Progress;

class ExplorerTest {
    private static DiagramExplorer explorer(String... parts) {
        return new DiagramExplorer(Examples.graph(parts), Progress.NONE);
    }

    @Test
    void aHubExpandsInPortionsAndCollapsesToItsPins() throws IOException {
        DiagramExplorer explorer =
                explorer(IntStream.range(0, 70).mapToObj(i -> "hub>n" + i).toArray(String[]::new));
        Diagram diagram = explorer.exactly(Diagram.EMPTY, List.of("hub"));
        Place hub = diagram.place("hub");
        for (int absent : new int[] {40, 10, 0}) {
            diagram = explorer.expand(diagram, List.of("hub"));
            assertThat(diagram.absentNeighbours("hub")).hasSize(absent);
            assertThat(diagram.place("hub")).isEqualTo(hub);
            Examples.assertNoOverlap(diagram);
        }
        diagram = diagram.pinned(Set.of("n7"), true);
        assertThat(Examples.ids(diagram.without(diagram.dependants(Set.of("hub")))))
                .containsExactly("hub", "n7");
    }

    @Test
    void aPathIsTheShortestWhicheverWayItsLinksLead() throws IOException {
        DiagramExplorer explorer = explorer("a>p", "p>q", "q>z", "a>m", "z>m", "alone");
        Diagram ends = explorer.exactly(Diagram.EMPTY, List.of("a", "z", "alone"));
        assertThat(explorer.path(ends, "a", "z").orElseThrow().elements())
                .filteredOn(Node.class::isInstance)
                .extracting(Element::id)
                .containsExactly("a", "m", "z");
        assertThat(explorer.path(ends, "a", "alone")).isEmpty();
    }

    @Test
    void aNameMustFindOneNode() throws IOException {
        MemoryDiagramSource source = new MemoryDiagramSource();
        source.add(Examples.node("1", "Red fox"));
        source.add(Examples.node("2", "Arctic fox"));
        DiagramExplorer explorer = new DiagramExplorer(source, Progress.NONE);
        assertThat(explorer.named("arctic").id()).isEqualTo("2");
        assertThatThrownBy(() -> explorer.named("fox")).hasMessageContaining("may be");
        assertThatThrownBy(() -> explorer.named("wolf")).hasMessage("no node is called 'wolf'");
    }
}
