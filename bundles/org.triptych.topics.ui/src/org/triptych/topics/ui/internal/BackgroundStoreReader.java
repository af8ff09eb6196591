package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.JdbcSource;
import org.triptych.ui.SavedSource;
import org.triptych.ui.UserFailures;

/**
 * Reads a topic store for its editor. Reads run in the background, and add what they find to the document's map. An edit
 * reads what it touches while the user waits, and fails with a {@link RefusedException}, as a broken rule of the data model does.
 */
final class BackgroundStoreReader {
    /** Gives the map as it is afterwards. */
    @FunctionalInterface
    private interface Step {
        TopicMap on(Checkout checkout, Progress progress) throws IOException;
    }

    private final Map<String, BackgroundRunner> jobs = new HashMap<>();
    private final Set<Identifier> withNeighboursRead = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean isAnnounced = new AtomicBoolean();
    private Control owner;
    private Display display;
    private TopicDocument document;
    private Consumer<String> failed;
    private volatile Checkout checkout;

    void attach(Control control, TopicDocument edited, Consumer<String> failure) {
        owner = control;
        display = control.getDisplay();
        document = edited;
        failed = failure;
    }

    /** Off the UI thread. A folder or keyspace that the user has added becomes a store here. */
    synchronized TopicIndex open(SavedSource source, Progress progress) throws IOException {
        Checkout opened = Checkout.open(source.address(), source.login(), true, progress);
        try {
            TopicIndex outline = new TopicIndex(opened.readOutline(progress));
            progress.checkCancelled();
            withNeighboursRead.clear();
            checkout = opened;
            return outline;
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    void close() {
        jobs.values().forEach(BackgroundRunner::abandon);
        Optional.ofNullable(checkout).ifPresent(BackgroundRunner::close);
        checkout = null;
    }

    boolean isDirty() {
        return checkout != null && checkout.isDirty();
    }

    /** How many instances each type has in the whole store. The key is null for topics without a type. */
    Map<TopicId, Long> instanceCounts() {
        return checkout == null ? Collections.emptyMap() : checkout.instanceCounts();
    }

    boolean hasMore(TopicId topic) {
        return checkout != null && checkout.hasMore(topic);
    }

    private Checkout opened() {
        return Optional.ofNullable(checkout).orElseThrow(CancellationException::new);
    }

    long size() throws IOException {
        return opened().size();
    }

    /** Runs a step off the UI thread, and gives the document the map that results. */
    private synchronized TopicIndex runStep(Step step, Progress progress) throws IOException {
        TopicMap map = step.on(opened(), progress);
        if (map != document.map()) {
            document.hold(new TopicIndex(map));
            if (!isAnnounced.getAndSet(true)) {
                display.asyncExec(() -> {
                    isAnnounced.set(false);
                    if (!owner.isDisposed()) {
                        document.announce();
                    }
                });
            }
        }
        return document.index();
    }

    private <T> void start(String purpose, BackgroundRunner.Work<T> work, Consumer<T> done) {
        if (checkout != null) {
            jobs.computeIfAbsent(purpose, first -> new BackgroundRunner(owner, "Reading " + purpose, false))
                    .start(0, work, done, failed);
        }
    }

    private static <T> T await(BackgroundRunner.Work<T> work) {
        try {
            return BackgroundRunner.await("Reading the topic store", work);
        } catch (IOException e) {
            FailureReason reason = e instanceof Failure failure ? failure.failureReason() : FailureReason.ENVIRONMENT;
            throw new RefusedException(reason, UserFailures.describe("Reading the topic store", e), e);
        } catch (CancellationException e) {
            throw new RefusedException(FailureReason.ENVIRONMENT, "this was cancelled", e);
        }
    }

    void readInstances(TopicId type) {
        start(
                "instances of " + type,
                progress -> runStep((store, same) -> store.readInstances(type, progress), progress),
                grown -> {});
    }

    void readAround(Identifier topic, boolean more, Runnable done) {
        start("a topic", progress -> around(topic, more, progress), grown -> done.run());
    }

    /** Off the UI thread. */
    TopicIndex around(Identifier topic, boolean more, Progress progress) throws IOException {
        TopicIndex grown = withNeighboursRead.contains(topic) && !more
                ? document.index()
                : runStep((store, same) -> store.readAround(topic, more, progress), progress);
        withNeighboursRead.add(topic);
        return grown;
    }

    /** Off the UI thread. */
    TopicIndex matching(List<String> typed, Progress progress) throws IOException {
        return runStep((store, same) -> store.readMatches(typed, progress), progress);
    }

    void readMatches(List<String> typed, Runnable done) {
        start("names", progress -> matching(typed, progress), grown -> done.run());
    }

    void awaitMatches(List<String> typed) {
        await(progress -> matching(typed, progress));
    }

    void readTransactions(Association association, int most, Consumer<List<Transaction>> done) {
        start("transactions", progress -> opened().transactions(association, most, progress), done);
    }

    Map<String, String> resolve(String address) {
        return await(progress -> opened().resolve(address, JdbcSource::connectTo, progress));
    }

    /** The edit runs on the UI thread, since it may read a dialog's fields. */
    TopicMap edit(UnaryOperator<TopicMap> edit) {
        return await(progress -> {
            TopicMap after = opened().edit(map -> display.syncCall(() -> edit.apply(map)), progress);
            runStep((store, same) -> store.map(), progress);
            return after;
        });
    }

    TopicMap record(Association association, Transaction transaction) {
        return await(progress -> opened().record(association, transaction, progress));
    }

    void restore(TopicMap map) {
        await(progress -> runStep((store, same) -> store.restore(map, progress), progress));
    }

    TopicIndex save() {
        return await(progress -> runStep(Checkout::save, progress));
    }
}
