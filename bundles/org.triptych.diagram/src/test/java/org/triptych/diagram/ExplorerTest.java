package org.triptych.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Progress;

class ExplorerTest {
    @TempDir
    Path folder;

    private DiagramExplorer explorer(String dot) throws IOException {
        return new DiagramExplorer(
                Examples.open(Files.writeString(folder.resolve("g.gv"), dot)).source(), Progress.NONE);
    }

    @Test
    void aHubExpandsInPortionsAndCollapsesToItsPins() throws IOException {
        DiagramExplorer explorer = explorer(IntStream.range(0, 70)
                .mapToObj(i -> "hub -> n" + i)
                .collect(Collectors.joining(";", "digraph {", "}")));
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
        DiagramExplorer explorer = explorer("digraph { a -> p -> q -> z; a -> m; z -> m; alone }");
        Diagram ends = explorer.exactly(Diagram.EMPTY, List.of("a", "z", "alone"));
        assertThat(explorer.path(ends, "a", "z").orElseThrow().elements())
                .filteredOn(Node.class::isInstance)
                .extracting(Element::id)
                .containsExactly("a", "m", "z");
        assertThat(explorer.path(ends, "a", "alone")).isEmpty();
    }

    @Test
    void aNameMustFindOneNode() throws IOException {
        DiagramExplorer explorer = explorer("graph { 1 [label=\"Red fox\"]; 2 [label=\"Arctic fox\"] }");
        assertThat(explorer.named("arctic").id()).isEqualTo("2");
        assertThatThrownBy(() -> explorer.named("fox")).hasMessageContaining("may be");
        assertThatThrownBy(() -> explorer.named("wolf")).hasMessage("no node is called 'wolf'");
    }
}
