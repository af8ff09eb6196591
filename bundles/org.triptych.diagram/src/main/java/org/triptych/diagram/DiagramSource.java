package org.triptych.diagram;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.triptych.core.Progress;

/** Whatever can be drawn. It is asked off the UI thread, and only for what is needed. */
public interface DiagramSource extends Closeable {
    /** The number of nodes. */
    long size() throws IOException;

    /** False for a source that is too large to count. Its {@link #size} is then a lower bound, and its {@link #hubs} are only some. */
    default boolean isSizeExact() {
        return true;
    }

    Optional<Node> node(String id) throws IOException;

    /** Each link that starts or ends at the node, once. */
    List<Link> linksAt(String id) throws IOException;

    /** The ids of so many nodes, or of all if there are fewer; those most worth seeing first. */
    List<String> hubs(int most) throws IOException;

    /** Up to so many nodes that have all of the words, the best match first. */
    List<Node> search(String words, int most, Progress progress) throws IOException;

    List<Detail> details(Element element) throws IOException;

    /** The layout that is kept in the source itself. */
    default Arrangement arrangement() throws IOException {
        return Arrangement.EMPTY;
    }

    @Override
    default void close() throws IOException {}
}
