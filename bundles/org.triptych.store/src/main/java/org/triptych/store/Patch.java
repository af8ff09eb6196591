package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.diff.tools.VerifiedRewriter;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.text.EditableDocument;
import org.triptych.store.internal.RdfPatchReader;
import org.triptych.store.internal.SparqlUpdate;

/** Applies SPARQL Update or RDF Patch, told apart by content, to a file. Set the options, then call {@link #apply}. */
public final class Patch {
    /**
     * The patched file.
     *
     * @param bytes never gzipped. The array is not copied.
     */
    public record Result(byte[] bytes, List<Problem> warnings) {}

    private final TextFile patch;
    private boolean force;

    public Patch(TextFile patch) {
        this.patch = patch;
    }

    /** Whether to apply as much as fits, with a warning, where the file is not the version that the patch starts from. */
    public Patch force(boolean on) {
        force = on;
        return this;
    }

    /**
     * If the syntax is the file's own, unchanged text stays as it is. A warning says where that was not possible.
     *
     * @throws MisfitException if the patch removes what the file lacks
     * @throws RefusedException if the syntax cannot hold the result
     */
    public Result apply(RdfDocument file, Syntax syntax, Progress progress) throws IOException {
        progress.begin("Parsing", file.text().bytes().length);
        boolean inPlace = syntax == file.syntax() && EditableDocument.canEdit(syntax);
        DocumentContent content = DocumentContent.of(file, progress);
        List<Problem> warnings = new ArrayList<>(content.warnings());
        progress.begin("Applying the patch", 0);
        Set<Statement> graph = new LinkedHashSet<>(content.statements());
        Optional<String> complaint = RdfPatchReader.recognises(patch)
                ? new RdfPatchReader(patch, progress).applyTo(graph)
                : new SparqlUpdate(patch, file.base(), warnings::add, progress).applyTo(graph);
        if (patch.bytes().length == 0) {
            warnings.add(new Problem(patch.name(), 0, 0, "the patch is empty"));
        }
        if (complaint.isPresent()) {
            Problem misfit = new Problem(
                    patch.name(), 0, 0, "the patch does not fit " + file.text().name() + ": " + complaint.get());
            if (!force) {
                throw new MisfitException(misfit.toString());
            }
            warnings.add(misfit);
        }
        progress.begin("Writing", 0);
        Consumer<String> notes = note -> warnings.add(new Problem(file.text().name(), 0, 0, note));
        Optional<String> edited = inPlace
                ? VerifiedRewriter.inPlace(EditableDocument.of(file, content), graph, notes, progress)
                : Optional.empty();
        if (edited.isPresent()) {
            return new Result(file.text().savedAlike(edited.get()), List.copyOf(warnings));
        }
        if (syntax == file.syntax()) {
            notes.accept("the text cannot be edited in place, so the result is laid out anew, without comments");
        }
        StringWriter text = new StringWriter();
        VerifiedRewriter.writeNew(graph, content.prefixes(), syntax, text, progress)
                .forEach(notes);
        return new Result(text.toString().getBytes(UTF_8), List.copyOf(warnings));
    }
}
