package org.triptych.ui.sources;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Lists sources in the Sources view. A plug-in names its provider in the extension point {@code org.triptych.ui.sources}.
 * All methods run on the UI thread, so they open no source.
 */
public interface SourceProvider {

    /** The top rows: the sources that the user has added. Call {@link Sources#changed} when they change. */
    List<SourceNode> sources();

    /** The source with this {@link SourceHandle#key}, after a restart. By default only the top rows are searched. */
    default Optional<SourceHandle> withKey(String key) {
        return sources().stream()
                .flatMap(node -> node.source().stream())
                .filter(source -> source.key().equals(key))
                .findFirst();
    }

    /** For a file that needs more than {@link SourceHandle#ofFile} gives, such as a login or an editor of its own. */
    default Optional<SourceHandle> ofFile(Path file) {
        return Optional.empty();
    }
}
