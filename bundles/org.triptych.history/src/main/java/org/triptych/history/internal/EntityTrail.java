package org.triptych.history.internal;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.text.DocumentLookup;

/** Finds where an entity was before a commit brought it to a file, or where it went when a commit took it away. */
public final class EntityTrail {

    private final StatedHistory history;

    public EntityTrail(StatedHistory history) {
        this.history = history;
    }

    /** Whether a version says more of an entity than its type. */
    public boolean describes(FileEdit.Version version, Iri entity) throws InputException {
        if (version == null) {
            return false;
        }
        RdfDocument document = history.versions().document(version);
        return EntityFacts.of(Set.of(entity), document.lookup()).isDescribed(entity);
    }

    /** The commit's edit of another file, if the entity came from there or went there in this edit. */
    public Optional<FileEdit> otherEnd(FileEdit edit, Iri entity, ObjectId parent, ObjectId commit)
            throws InputException {
        Versions versions = history.versions();
        DocumentLookup.cutBoth(
                versions.document(edit.older()).lookup(),
                versions.document(edit.newer()).lookup(),
                Progress.NONE);
        boolean wasHere = describes(edit.older(), entity);
        if (parent == null || wasHere == describes(edit.newer(), entity)) {
            return Optional.empty();
        }
        for (FileEdit other : history.walk().allEdits(parent, commit)) {
            FileEdit.Version having = wasHere ? other.newer() : other.older();
            FileEdit.Version lacking = wasHere ? other.older() : other.newer();
            try {
                if (!other.path().equals(edit.path()) && describes(having, entity) && !describes(lacking, entity)) {
                    return Optional.of(other);
                }
            } catch (InputException e) {
                // A file that cannot be parsed is no place to follow the entity to.
            }
        }
        return Optional.empty();
    }

    /** The entity's earlier IRI, if this edit renamed it. */
    public Optional<Iri> formerIri(FileEdit edit, Iri entity) throws InputException {
        if (edit.older() == null || describes(edit.older(), entity)) {
            return Optional.empty();
        }
        Versions versions = history.versions();
        return new TripleDiff()
                        .prefer(Route.FAST)
                        .compare(versions.document(edit.older()), versions.document(edit.newer()), Progress.NONE)
                        .entities()
                        .stream()
                        .filter(change -> change.kind() == ChangeKind.RENAMED && entity.equals(change.iri()))
                        .map(EntityChange::oldIri)
                        .findFirst();
    }
}
