package org.triptych.rdf.internal.edit;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.tools.DonorReuse;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The in-place editor of RDF/XML and the Turtle family. It scans each version into a {@link DocumentTree}, and hands
 * these to a {@link TreeEdit}.
 */
public final class TreeInPlaceEditor implements InPlaceEditor {
    private static final Pattern STRING_TYPE = Pattern.compile("(\\^\\^|datatype=)\\S{0,50}?[#:;]string\\b");

    private final TreeSyntax syntax;

    public TreeInPlaceEditor(TreeSyntax syntax) {
        this.syntax = syntax;
    }

    @Override
    public Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse reuse)
            throws InputException {
        String text = own.document().text().savedText();
        EditRequest request =
                new EditRequest(target, syntax, Texts.newlineOf(text), writesStringDatatype(own, text), reuse);
        return Task.onDeepStack(() -> {
            Optional<DocumentTree> tree = scan(own, text, request.newline());
            if (tree.isEmpty()) {
                return Optional.empty();
            }
            Optional<DocumentTree> donated = scanOtherVersion(donor, request.newline());
            Optional<DocumentTree> former = donated.isEmpty() ? donated : scanOtherVersion(base, request.newline());
            return new TreeEdit(
                            request,
                            tree.get(),
                            former.orElseGet(DocumentTree::empty),
                            donated.orElseGet(DocumentTree::empty))
                    .run();
        });
    }

    @Override
    public Set<String> comments(EditSource source) throws InputException {
        return Task.onDeepStack(() -> scan(source, source.document().text().savedText(), "\n")
                .map(tree -> tree.comments)
                .orElse(Set.of()));
    }

    /**
     * Scans the base or the donor with the own version's line ends. The result is empty if its text cannot be reused.
     */
    private Optional<DocumentTree> scanOtherVersion(EditSource other, String newline) throws InputException {
        if (other == null || !syntax.borrowsFrom(other.document().syntax())) {
            return Optional.empty();
        }
        TextFile file = other.document().text();
        return scan(other, file.text(0, file.bytes().length).replace("\n", newline), newline);
    }

    private Optional<DocumentTree> scan(EditSource source, String text, String newline) throws InputException {
        try {
            return Optional.of(syntax.scan(new TextCursor(text, source.identity()), source, newline));
        } catch (TextCursor.UnsupportedTextException e) {
            return Optional.empty();
        }
    }

    /** Whether most of a version's plain strings have their datatype written. */
    private static boolean writesStringDatatype(EditSource source, String text) {
        long strings = source.statements().stream()
                .filter(statement -> statement.object() instanceof Literal literal
                        && literal.datatype().equals(Vocabulary.STRING))
                .count();
        return 2 * STRING_TYPE.matcher(text).results().count() > strings && strings > 0;
    }
}
