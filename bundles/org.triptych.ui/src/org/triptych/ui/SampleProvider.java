package org.triptych.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;

/** A provider of sources that has a sample for the welcome page. */
public interface SampleProvider {

    /**
     * Makes a small source, unless it is there. This runs off the UI thread.
     *
     * @param samples the folder of the sample files
     * @return what lists and shows it
     */
    Parts.Opening sample(Path samples, Progress progress) throws IOException;
}
