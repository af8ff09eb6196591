package org.triptych.history.ui.internal;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.triptych.core.InputException;
import org.triptych.history.GitRepository;
import org.triptych.ui.BackgroundRunner;

/** A repository that the first job to need it opens, and that the UI thread can close at any time. */
final class LazyRepository {

    private final Path place;
    private GitRepository repository;
    private boolean isClosed;

    /** @param place any file or folder in it */
    LazyRepository(Path place) {
        this.place = place;
    }

    /** Call it off the UI thread. */
    synchronized GitRepository get() throws InputException {
        if (isClosed) {
            throw new CancellationException();
        }
        if (repository == null) {
            repository = GitRepository.holding(place);
        }
        return repository;
    }

    void close() {
        BackgroundRunner.close(this::closeNow);
    }

    private synchronized void closeNow() {
        isClosed = true;
        if (repository != null) {
            repository.close();
            repository = null;
        }
    }
}
