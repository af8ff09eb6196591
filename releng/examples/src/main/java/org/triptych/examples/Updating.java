package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.Outcome;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;

/** Uses {@code org.triptych.store}. */
final class Updating {
    private Updating() {}

    static Outcome run(Path folder, Path release) throws IOException {
        return new StoreUpdate(Store.folder(folder), RdfDocument.open(release)).apply(Progress.NONE);
    }
}
