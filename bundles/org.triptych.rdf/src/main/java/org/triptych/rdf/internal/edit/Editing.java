package org.triptych.rdf.internal.edit;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.tools.Borrowing;

/** Chooses the scanner and the editor for a syntax. */
public final class Editing implements InPlaceEditor {

    @Override
    public Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, Borrowing borrowing)
            throws InputException {
        String text = own.document().text().savedText();
        Edit edit = new Edit(target, own.document().syntax(), newlineOf(text), borrowing);
        return Task.onDeepStack(() -> {
            Layout layout = scan(own, text, edit.newline());
            if (layout == null) {
                return Optional.empty();
            }
            Layout donated = scanAlike(donor, edit);
            Layout former = donated == null ? null : scanAlike(base, edit);
            donated = Objects.requireNonNullElseGet(donated, Layout::empty);
            former = Objects.requireNonNullElseGet(former, Layout::empty);
            return Optional.of(new TreeEditor(edit, layout, former, donated).edit());
        });
    }

    @Override
    public Set<String> comments(EditSource source) throws InputException {
        return Task.onDeepStack(() -> {
            Layout layout = scan(source, source.document().text().savedText(), "\n");
            return layout == null ? Set.of() : layout.comments;
        });
    }

    /** The line end that most lines have. */
    public static String newlineOf(String text) {
        long feeds = text.chars().filter(c -> c == '\n').count();
        long returns = text.chars().filter(c -> c == '\r').count();
        return feeds == 0 && returns > 0 ? "\r" : 2 * returns > feeds ? "\r\n" : "\n";
    }

    private static Layout scanAlike(EditSource other, Edit edit) throws InputException {
        Syntax syntax = other == null ? null : other.document().syntax();
        boolean alike = syntax == edit.syntax()
                || syntax != null
                        && syntax.isTurtleFamily()
                        && edit.syntax().isTurtleFamily()
                        && (syntax.isLineBased() || !edit.syntax().isLineBased());
        if (!alike) {
            return null;
        }
        TextFile file = other.document().text();
        return scan(other, file.text(0, file.bytes().length).replace("\n", edit.newline()), edit.newline());
    }

    private static Layout scan(EditSource source, String text, String newline) throws InputException {
        Cursor in = new Cursor(text, source.identity());
        try {
            return switch (source.document().syntax()) {
                case RDF_XML -> new XmlScanner(in, source.document(), source.identity(), newline).scan();
                case TURTLE, TRIG, N_TRIPLES, N_QUADS ->
                    new TurtleScanner(
                                    in,
                                    source.statements().stream()
                                            .map(statement -> statement.mapBlanks(source.identity()))
                                            .toList())
                            .scan();
                default -> null;
            };
        } catch (Cursor.Unusual e) {
            return null;
        }
    }
}
