package org.triptych.topics.store.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Task;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceKind.Side;
import org.triptych.rdf.StatementSet;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicMap;
import org.triptych.topics.TopicMapDifference;
import org.triptych.topics.TopicMapDifference.Origin;

/** Reads the two sides of a comparison as topic maps, from files or stores, so that they are compared in topics. */
final class TopicMapPair {
    private record Version(TopicMap map, Origin origin) {}

    private TopicMapPair() {}

    /** Empty unless both sides hold a topic map. */
    static Optional<List<StatementSet>> views(Side older, Side newer, Progress progress) throws IOException {
        if (!mayHoldMap(older) || !mayHoldMap(newer)) {
            return Optional.empty();
        }
        List<Optional<Version>> read;
        if (older.address().isFile() && newer.address().isFile()) {
            // The released report on two files lists no warnings from reading them.
            read = Task.both(() -> inFile(older, false, progress), () -> inFile(newer, false, progress));
        } else {
            read = List.of(inFileOrStore(older, progress), inFileOrStore(newer, progress));
        }
        if (read.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Version before = read.get(0).orElseThrow();
        Version after = read.get(1).orElseThrow();
        return Optional.of(
                List.copyOf(new TopicMapDifference(before.map, after.map).views(before.origin, after.origin)));
    }

    /** A file that no kind has recognised may be a map too: LTM and CTM need not show what they are. */
    private static boolean mayHoldMap(Side side) throws IOException {
        if (side.kind() instanceof TopicMapKind || side.kind() instanceof TopicStoreKind) {
            return true;
        }
        SourceAddress address = side.address();
        return address.isFile()
                && address.kind().isEmpty()
                && side.kind().match(address, SourceKind.Use.QUERY) == SourceKind.Match.IF_NO_OTHER;
    }

    private static Optional<Version> inFileOrStore(Side side, Progress progress) throws IOException {
        return side.kind() instanceof TopicStoreKind
                ? Optional.of(inStore(side.address(), progress))
                : inFile(side, true, progress);
    }

    /** An empty file is an empty map. The result is empty for an unrecognised file that is no map. */
    private static Optional<Version> inFile(Side side, boolean keepsWarnings, Progress progress) throws InputException {
        TextFile text = side.address().file();
        if (text.bytes().length == 0) {
            return Optional.of(new Version(TopicMap.EMPTY, Origin.ofFile(text.name(), List.of())));
        }
        try {
            TopicFile file = TopicFile.read(text, progress);
            return Optional.of(
                    new Version(file.map(), Origin.ofFile(text.name(), keepsWarnings ? file.warnings() : List.of())));
        } catch (InputException e) {
            if (side.kind() instanceof TopicMapKind) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Version inStore(SourceAddress address, Progress progress) throws IOException {
        try (Checkout store = Checkout.open(address.text(), address.login(), false, progress)) {
            List<Problem> warnings = new ArrayList<>();
            if (store.namedRows() > 0) {
                String rows = Counts.of(store.namedRows(), "named row is", "named rows are");
                warnings.add(
                        new Problem(address.name(), 0, 0, "its " + rows + " no part of the map, and not compared"));
            }
            return new Version(store.whole(progress), new Origin(address.name(), TopicStoreKind.ID, warnings));
        }
    }
}
