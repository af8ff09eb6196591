package org.triptych.rdf.tools.text;

import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.registry.Syntaxes;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.DonorReuse;

/** A document whose text can be edited in place. */
public final class EditableDocument {
    private final EditSource source;
    private final DocumentContent content;

    private EditableDocument(EditSource source, DocumentContent content) {
        this.source = source;
        this.content = content;
    }

    public static boolean canEdit(Syntax syntax) {
        return Syntaxes.of(syntax).editor().isPresent();
    }

    public static EditableDocument read(RdfDocument document, Progress progress) throws InputException {
        return of(document, DocumentContent.of(document, progress));
    }

    /** For a document that has been read already. */
    public static EditableDocument of(RdfDocument document, DocumentContent content) {
        return new EditableDocument(new EditSource(document, content.statements(), UnaryOperator.identity()), content);
    }

    /** Returns this document with its blank nodes mapped to those by which the other versions know them. */
    public EditableDocument identifying(UnaryOperator<Blank> identity) {
        return new EditableDocument(new EditSource(source.document(), source.statements(), identity), content);
    }

    public RdfDocument document() {
        return source.document();
    }

    public List<Statement> statements() {
        return source.statements().stream()
                .map(statement -> statement.mapBlanks(source.identity()))
                .toList();
    }

    public Map<String, String> prefixes() {
        return content.prefixes();
    }

    public List<Problem> warnings() {
        return content.warnings();
    }

    /** The text of each comment, with its markers. */
    public Set<String> comments() throws InputException {
        return editor().comments(source);
    }

    private InPlaceEditor editor() {
        return Syntaxes.of(document().syntax()).editor().orElseThrow();
    }

    /**
     * Returns the text, edited to hold the target's statements. The result is empty if the text cannot be taken apart.
     * Where the text is unusual the result may be wrong, so read it back.
     *
     * @param base the common ancestor of this version and the donor; null if there is no donor
     * @param donor the other side of a merge, whose text may be reused for new statements; may be null
     */
    public Optional<String> edited(
            Set<Statement> target, EditableDocument base, EditableDocument donor, DonorReuse reuse)
            throws InputException {
        RdfWriter.requireHolds(target, document().syntax());
        EditSource baseSource = base == null ? null : base.source;
        EditSource donorSource = donor == null ? null : donor.source;
        return editor().edit(source, target, baseSource, donorSource, reuse).map(this::withinEncoding);
    }

    /** In XML, replaces each character that the file's encoding lacks by a character reference. */
    private String withinEncoding(String text) {
        CharsetEncoder encoder = document().text().charset().newEncoder();
        if (!Syntaxes.of(document().syntax()).isXml()
                || encoder.charset().name().startsWith("UTF-")) {
            return text;
        }
        return text.codePoints()
                .mapToObj(c ->
                        c < 0x80 || encoder.canEncode(Character.toString(c)) ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining());
    }
}
