package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.Failure;
import org.triptych.core.Progress;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.Examples;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;

/** What every kind of source does when it is drawn. */
class DiagramSourceContractTest extends SpecimenCase {

    private static Drawable draw(Specimen specimen) throws IOException {
        return REGISTRY.draw(specimens.address(specimen), Progress.NONE);
    }

    private static Node named(DiagramSource source, String label) throws IOException {
        return new DiagramExplorer(source, Progress.NONE).named(label);
    }

    @ParameterizedTest
    @EnumSource
    void findsANodeByItsLabelAndLeadsToItsNeighbour(Specimen specimen) throws IOException {
        try (DiagramSource source = draw(specimen).source()) {
            Node sawmill = named(source, "sawmill");
            Node workshop = named(source, "WORKSHOP");
            assertThat(source.node(sawmill.id()).map(Node::label)).contains("Sawmill");
            assertThat(source.linksAt(sawmill.id()))
                    .anyMatch(link -> link.otherEnd(sawmill.id()).equals(workshop.id()));
            assertThat(source.search("o", 1, Progress.NONE).size()).isLessThan(2);
            assertThat(source.search("\"no\\ {such} word", 5, Progress.NONE)).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void bothEndsKnowEachLinkOnceAndEverythingHasDetails(Specimen specimen) throws IOException {
        try (DiagramSource source = draw(specimen).source()) {
            List<String> ids = new ArrayList<>(source.hubs(specimen.isLarge() ? 1 : 100));
            ids.add(named(source, "Workshop").id());
            for (String id : ids) {
                assertThat(source.details(source.node(id).orElseThrow())).isNotEmpty();
                List<Link> links = source.linksAt(id);
                assertThat(links).extracting(Link::id).doesNotHaveDuplicates();
                for (Link link : links.subList(0, Math.min(5, links.size()))) {
                    assertThat(id).isIn(link.from(), link.to());
                    assertThat(source.node(link.otherEnd(id))).isPresent();
                    assertThat(source.linksAt(link.otherEnd(id))).contains(link);
                    assertThat(source.details(link)).isNotEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasNothingForAnUnknownId(Specimen specimen) throws IOException {
        try (DiagramSource source = draw(specimen).source()) {
            for (String id : List.of("", "nothing", "urn:nothing", "urn:> } DROP ALL", "A | ")) {
                assertThat(source.node(id)).isEmpty();
                assertThat(source.linksAt(id)).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void isWholeOrSaysThatItIsNot(Specimen specimen) throws IOException {
        Drawable drawable = draw(specimen);
        try (DiagramSource source = drawable.source()) {
            DiagramExplorer explorer = new DiagramExplorer(source, Progress.NONE);
            assertThat(source.isSizeExact()).isEqualTo(!specimen.isLarge());
            if (specimen.isLarge()) {
                assertThat(drawable.warnings()).hasSize(1);
                assertThatThrownBy(explorer::everything).isInstanceOf(Failure.class);
            } else {
                assertThat(drawable.warnings()).isEmpty();
                assertThat(explorer.everything()).doesNotHaveDuplicates().hasSize((int) source.size());
                assertThat(explorer.everything()).noneMatch(id -> id.startsWith("urn:triptych:"));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void opensOnAPictureWhoseIdsHoldWhenItIsOpenedAgain(Specimen specimen) throws IOException {
        Drawable drawable = draw(specimen);
        Diagram diagram;
        try (DiagramSource first = drawable.source()) {
            diagram = drawable.diagram(Progress.NONE);
            assertThat(first.size()).isGreaterThanOrEqualTo(diagram.nodes().size());
        }
        assertThat(diagram.links()).isNotEmpty();
        Examples.assertNoOverlap(diagram);
        assertThat(Svg.of(new Scene(diagram), "Wood")).contains("<svg");
        try (DiagramSource second = draw(specimen).source()) {
            Diagram restored = new DiagramExplorer(second, Progress.NONE).restore(diagram.arrangement());
            assertThat(Examples.links(restored)).containsExactlyInAnyOrderElementsOf(Examples.links(diagram));
        }
    }
}
