package org.triptych.history.ui.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.jobs.Job;
import org.triptych.history.GitRepository;

/**
 * Tells the UI thread whether a path lies in a git repository. Another thread looks, since a network drive may hang. If it has
 * not answered in a moment, the answer is yes for now, and the command itself says so if that was wrong.
 */
final class WorkTreeProbe {

    private static final long PATIENCE_MILLIS = 50;
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

    private record Question(CompletableFuture<Boolean> answer, long askedAt) {
        boolean isStale() {
            return answer.isDone() && System.nanoTime() - askedAt > FRESH_NANOS;
        }
    }

    private static final Map<Path, Question> ASKED = new HashMap<>();

    private WorkTreeProbe() {}

    static boolean isInRepository(Path path) {
        ASKED.values().removeIf(Question::isStale);
        return ASKED.computeIfAbsent(path, WorkTreeProbe::ask).answer.getNow(true);
    }

    private static Question ask(Path path) {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        Job looking = Job.createSystem("Looking for a git repository", monitor -> {
            answer.complete(GitRepository.workTreeOf(path).isPresent());
        });
        looking.schedule();
        answer.copy()
                .completeOnTimeout(true, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        return new Question(answer, System.nanoTime());
    }
}
