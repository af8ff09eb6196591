package org.triptych.ui.sources;

/**
 * What a command does for one row of the Sources view.
 *
 * @param id of a command that is declared in {@code org.eclipse.ui.commands}, which gives its name, icon and key
 */
public record SourceCommand(String id, Runnable handler) {

    /** Opens a source in its own editor. */
    public static final String OPEN = "org.triptych.ui.openSource";

    /** Changes a source's address or login. */
    public static final String EDIT = "org.triptych.ui.editSource";

    /** Takes a source off the list, and leaves what it holds. */
    public static final String REMOVE = "org.triptych.ui.removeSource";
}
