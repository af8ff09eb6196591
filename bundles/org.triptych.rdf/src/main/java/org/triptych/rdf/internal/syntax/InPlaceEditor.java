package org.triptych.rdf.internal.syntax;

import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/** Changes a document's text so that it states other statements, and keeps all other text byte for byte. */
public interface InPlaceEditor {

    /**
     * The edited text, with the document's own line ends. Empty if the text cannot be taken apart, or the syntax cannot
     * hold the target. Callers read the result back, and try again with less borrowing if it states something else.
     *
     * @param donor a version that has text for the new statements, perhaps in another syntax; null for a patch
     * @param base the version that both come from; null if there is no donor
     */
    Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse borrowing)
            throws InputException;

    /** The text of each comment, with its markers. Empty if the document cannot be taken apart. */
    Set<String> comments(EditSource source) throws InputException;
}
