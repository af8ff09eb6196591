package org.triptych.sources.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Progress;
import org.triptych.query.SourceRegistry;

/** What the contracts share. */
abstract class SpecimenCase {

    static final SourceRegistry REGISTRY = SourceRegistry.installed();

    static final Progress CANCELLED = new Progress() {
        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    static Specimens specimens;

    @BeforeAll
    static void prepare(@TempDir Path folder) {
        specimens = new Specimens(folder);
    }

    @AfterAll
    static void stopServers() {
        specimens.close();
    }
}
