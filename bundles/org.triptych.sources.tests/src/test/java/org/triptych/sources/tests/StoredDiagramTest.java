package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Progress;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Layout;
import org.triptych.diagram.Place;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;
import org.triptych.graph.tools.StoredGraphKind;

/** Editing a graph through its diagram, while another user does. */
class StoredDiagramTest {
    @TempDir
    Path folder;

    private final List<User> users = new ArrayList<>();
    private GraphDatabase database;
    private StoredGraph graph;

    private final class User {
        private final EditableSource source;
        private Diagram diagram;

        User() throws IOException {
            Drawable opened = StoredGraphKind.draw(GraphDatabase.embedded(folder, false), open -> open.graph("g"));
            users.add(this);
            source = (EditableSource) opened.source();
            diagram = opened.diagram(Progress.NONE);
        }

        User does(EditableSource.Edit edit) {
            edit.apply().run();
            diagram = diagram.edited(edit, Place.at(500, 500));
            return this;
        }

        User sets(String vertex, String attribute, String value) {
            return does(source.set(diagram.node(vertex), attribute, value));
        }

        User deletes(String vertex) {
            return does(source.delete(
                    Stream.<Element>concat(Stream.of(diagram.node(vertex)), diagram.linksAt(vertex).stream())
                            .toList()));
        }

        void save() throws IOException {
            source.save(diagram, false, Progress.NONE);
        }
    }

    @BeforeEach
    void createGraph() {
        database = GraphDatabase.embedded(folder, true);
        graph = database.create(GraphInfo.of("g", "g"));
        Stream.of("a", "b", "c").forEach(id -> graph.add(new Vertex(id, Map.of("size", Value.of(1)))));
        graph.add(new Edge("ab", "a", "b", true));
        database.commit();
    }

    @AfterEach
    void close() throws IOException {
        for (User user : users) {
            user.source.close();
        }
        database.close();
    }

    @Test
    void editsOfDifferentAttributesMergeAndKeepTheirType() throws IOException {
        User one = new User().sets("a", "size", "2");
        User other = new User().sets("a", "colour", "red");
        one.save();
        other.save();
        assertThat(graph.vertex("a").attributes())
                .containsEntry("size", Value.of(2))
                .containsEntry("colour", Value.of("red"));
    }

    @Test
    void aClashSavesNoneOfTheEdits() throws IOException {
        User one = new User().sets("b", "size", "2");
        User other = new User().sets("a", "size", "7").sets("b", "size", "3").sets("c", "size", "7");
        one.save();
        assertThatThrownBy(other::save)
                .isInstanceOf(EditableSource.Clash.class)
                .hasMessageContaining("'size' of the vertex 'b'");
        assertThat(Stream.of("a", "b", "c")
                        .map(id -> graph.vertex(id).attributes().get("size").text()))
                .containsExactly("1", "2", "1");
    }

    @Test
    void aDeletionNeverTakesAnEdgeThatTheUserHasNotSeen() throws IOException {
        User connecting = new User();
        User deleting = new User().deletes("c");
        connecting.does(connecting.source.connect("a", "c")).save();
        assertThatThrownBy(deleting::save).hasMessageContaining("connected the vertex 'c', which you deleted");
        assertThat(graph.edgeCount()).isEqualTo(2);
    }

    /** These names are format 1 of a stored layout. */
    @Test
    void theLayoutIsKeptInAttributes() throws IOException {
        graph.attributesOfVertex("a").add("diagram_x", Value.of(10));
        graph.attributesOfVertex("a").add("diagram_y", Value.of(-20));
        graph.attributesOfVertex("a").add("diagram_pinned", new Value(Value.Type.BOOLEAN, "true"));
        database.commit();
        User user = new User();
        assertThat(user.diagram.arrangement().places()).isEqualTo(Map.of("a", new Place(10, -20, true)));
        assertThat(user.source.details(user.diagram.node("a")))
                .extracting(Detail::name)
                .containsExactly("Id", "size");

        user.diagram = Layout.LAYERED.apply(
                new DiagramExplorer(user.source, Progress.NONE).expand(user.diagram, List.of("a")), Progress.NONE);
        user.diagram = user.diagram.hiding(user.diagram.links().get(0).type(), true);
        user.save();
        assertThat(graph.edge("ab").attributes()).containsOnlyKeys("diagram_route", "diagram_hidden");
        assertThat(new User().diagram.arrangement()).isEqualTo(user.diagram.arrangement());
    }
}
