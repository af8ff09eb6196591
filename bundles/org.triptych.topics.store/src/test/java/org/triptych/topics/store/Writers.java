package org.triptych.topics.store;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.triptych.core.Progress;

/** Eight threads that record transactions, on old associations and on new ones, and try each again until it is acknowledged. */
final class Writers {
    static final int COUNT = 8;
    static final int PAYEES = 60;

    final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    final AtomicInteger failures = new AtomicInteger();
    private final List<Future<?>> threads = new ArrayList<>();
    private final ExecutorService pool = Executors.newFixedThreadPool(COUNT);
    private volatile boolean isWanted = true;

    Writers(TopicStore store, Consumer<String> told) {
        for (int writer = 0; writer < COUNT; writer++) {
            int own = writer;
            threads.add(pool.submit(() -> {
                for (int each = 0; isWanted; ) {
                    String id = own + "-" + each;
                    try {
                        store.record(
                                new Link("payer" + own, "pays", "payee" + each / 10 % PAYEES),
                                new Transaction(id, Instant.ofEpochSecond(each), Map.of("amount", "1")));
                        acknowledged.add(id);
                        told.accept(id);
                        each++;
                    } catch (IOException e) {
                        failures.incrementAndGet();
                        Thread.sleep(200);
                    }
                }
                return own;
            }));
        }
    }

    static void prepare(TopicStore store) throws IOException {
        Loader loader = store.load(Progress.NONE);
        for (int each = 0; each < PAYEES; each++) {
            loader.put(Stores.topic("payer" + each, ""));
            loader.put(Stores.topic("payee" + each, ""));
        }
        loader.finish();
    }

    void awaitMore(int count) throws InterruptedException {
        for (int goal = acknowledged.size() + count;
                acknowledged.size() < goal && threads.stream().noneMatch(Future::isDone); ) {
            Thread.sleep(5);
        }
    }

    void stop() throws InterruptedException, java.util.concurrent.ExecutionException {
        isWanted = false;
        pool.shutdown();
        for (Future<?> thread : threads) {
            thread.get();
        }
    }

    /** Prints each id once it is acknowledged, until it is killed. */
    public static void main(String[] arguments) throws IOException {
        new Writers(TopicStore.open(arguments[0], null, false), System.out::println);
    }
}
