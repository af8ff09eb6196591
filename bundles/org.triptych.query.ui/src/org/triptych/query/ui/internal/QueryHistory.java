package org.triptych.query.ui.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.triptych.query.Language;

/** The last queries that were run in this workspace, the latest first. */
final class QueryHistory {
    private static final int MOST = 30;

    record Entry(Language language, String text) {}

    private QueryHistory() {}

    /** A further format would take another node. */
    private static Preferences node() {
        return InstanceScope.INSTANCE.getNode("org.triptych.query.ui").node("history-1");
    }

    static List<Entry> all() {
        return IntStream.range(0, MOST)
                .mapToObj(each -> node().get(String.valueOf(each), "").split(" ", 2))
                .filter(parts -> parts.length == 2)
                .map(parts -> new Entry(Language.forFileName("." + parts[0]), parts[1]))
                .toList();
    }

    static void add(Language language, String query) {
        List<Entry> entries = Stream.concat(
                        Stream.of(new Entry(
                                language, query.replaceAll("(?m)^ +$", "").strip())),
                        all().stream())
                .distinct()
                .limit(MOST)
                .toList();
        IntStream.range(0, entries.size())
                .forEach(each -> node().put(
                                String.valueOf(each),
                                entries.get(each).language.ending() + " " + entries.get(each).text));
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(QueryHistory.class).warn("The history of queries cannot be saved", e);
        }
    }
}
