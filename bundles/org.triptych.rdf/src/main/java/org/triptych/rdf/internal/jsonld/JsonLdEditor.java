package org.triptych.rdf.internal.jsonld;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.EditSource;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.tools.DonorReuse;
import org.triptych.rdf.tools.Iris;

/**
 * The in-place editor of JSON-LD. It merges the contexts with {@link ContextMerge}, and then the statements with
 * {@link JsonLdEdit}.
 */
final class JsonLdEditor implements InPlaceEditor {

    @Override
    public Optional<String> edit(
            EditSource own, Set<Statement> target, EditSource base, EditSource donor, DonorReuse reuse)
            throws InputException {
        String text = own.document().text().savedText();
        String newline = Texts.newlineOf(text);
        return Task.onDeepStack(() -> {
            SourceMap source = new SourceMap(own, text);
            SourceMap donated = null;
            if (reuse != DonorReuse.COMMENTS
                    && donor != null
                    && donor.document().syntax() == Syntax.JSON_LD) {
                donated = mapOf(donor);
                if (base.document().syntax() == Syntax.JSON_LD) {
                    JsonValue former = JsonParser.outline(base.document().text(), repeatedKey -> {});
                    source = new ContextMerge(own, source, former, donated.root, newline).apply(target, reuse);
                }
            }
            return new JsonLdEdit(source, target, newline).apply(donated);
        });
    }

    private static SourceMap mapOf(EditSource source) throws InputException {
        TextFile file = source.document().text();
        return new SourceMap(source, file.text(0, file.bytes().length));
    }

    /** JSON has no comments. Entries that the context gives no meaning serve as such. */
    @Override
    public Set<String> comments(EditSource source) throws InputException {
        Set<String> comments = new HashSet<>();
        for (SourceMap.Description description : Task.onDeepStack(() -> mapOf(source)).descriptions) {
            for (JsonValue entry : description.node().json.children) {
                String meaning = description.node().context.expandKey(entry.key);
                if (meaning == null || !ActiveContext.isKeyword(meaning) && !Iris.isAbsolute(meaning)) {
                    comments.add(entry.file.text(entry.keyStart, entry.end));
                }
            }
        }
        return comments;
    }
}
