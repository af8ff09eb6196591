package org.triptych.rdf.internal.syntax;

import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Changes a document's text so that it holds other statements, and keeps all other text byte for byte. Merges and
 * patches use it, so that their results differ from the user's file only where they must.
 */
public interface InPlaceEditor {

    /**
     * Returns the edited text, with the document's own line ends. The result is empty if the text cannot be taken
     * apart, or the syntax cannot hold the target. Callers read the result back, and try again with less reuse if it
     * holds other statements than the target.
     *
     * @param own the version to edit
     * @param target the statements that the result must hold
     * @param base the common ancestor of the own version and the donor; null if there is no donor
     * @param donor the other side of a merge, whose text may be reused for new statements. It may be in another syntax,
     *     and is null for a patch.
     */
    Optional<String> edit(EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse reuse)
            throws InputException;

    /** The text of each comment, with its markers. Empty if the document cannot be taken apart. */
    Set<String> comments(EditSource source) throws InputException;
}
