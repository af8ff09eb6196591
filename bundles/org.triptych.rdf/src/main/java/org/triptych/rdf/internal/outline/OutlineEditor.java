package org.triptych.rdf.internal.outline;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.tools.DonorReuse;

/** The in-place editor and the writer of an OWL syntax. To write a document is to edit an empty one. */
record OutlineEditor(Notation notation) implements InPlaceEditor {

    @Override
    public Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse reuse)
            throws InputException {
        return Task.onDeepStack(() -> {
            try {
                return Optional.of(edited(own, target, base, donor, reuse));
            } catch (UncertainScanException | RefusedException e) {
                return Optional.empty();
            }
        });
    }

    private String edited(EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse reuse)
            throws InputException, UncertainScanException {
        String text = own.document().text().savedText();
        String newline = Texts.newlineOf(text);
        OutlineEdit edit = new OutlineEdit(notation, scan(own, text), target, newline);
        Outline donated = scanOtherVersion(donor, own, newline);
        if (donated != null) {
            edit.borrow(scanOtherVersion(base, own, newline), donated, reuse);
        }
        return edit.finish();
    }

    /** Another version with the line ends of the edited one; null if it is in another syntax. */
    private Outline scanOtherVersion(EditSource other, EditSource own, String newline)
            throws InputException, UncertainScanException {
        if (other == null || other.document().syntax() != own.document().syntax()) {
            return null;
        }
        TextFile file = other.document().text();
        return scan(other, file.text(0, file.bytes().length).replace("\n", newline));
    }

    private Outline scan(EditSource source, String text) throws InputException, UncertainScanException {
        Outline outline =
                new Outline(source, new SavedTextCursor(source.document().text().bytes(), text), notation.isXml());
        notation.scan(outline);
        outline.linkNeighbours();
        return outline;
    }

    @Override
    public Set<String> comments(EditSource source) throws InputException {
        return Task.onDeepStack(() -> {
            Set<String> comments = new LinkedHashSet<>();
            try {
                scan(source, source.document().text().savedText()).root().forEachBelow(part -> {
                    if (part.role().isComment()) {
                        comments.add(((String) part.key()).strip());
                    }
                });
                return comments;
            } catch (UncertainScanException e) {
                return Set.of();
            }
        });
    }

    /** @throws RefusedException if the syntax cannot hold the statements */
    public void write(OutputDocument output) throws IOException {
        Map<String, String> prefixes = new TreeMap<>(output.prefixes());
        Namespaces.standard().forEach(prefixes::putIfAbsent);
        String empty = notation.emptyDocument(prefixes);
        RdfDocument document = new RdfDocument(TextFile.of(empty, "an empty document", null), RdfDocument.DEFAULT_BASE);
        // The empty document's blank node must differ from all of the target's.
        EditSource source = new EditSource(document, List.of(), node -> new Blank(" " + node.label()));
        output.out().write(Task.onDeepStack(() -> {
            try {
                return edited(source, new LinkedHashSet<>(output.statements()), null, null, DonorReuse.COMMENTS);
            } catch (UncertainScanException e) {
                throw new IllegalStateException("a notation cannot scan its own empty document", e);
            }
        }));
    }
}
