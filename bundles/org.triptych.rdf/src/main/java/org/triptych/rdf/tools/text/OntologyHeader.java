package org.triptych.rdf.tools.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.Vocabulary;

/**
 * What a document calls itself, and what it imports.
 *
 * <p>Only the text that can hold an import is parsed. A search of the bytes finds the last place where the word stands as
 * a keyword, and the parser stops soon after it. So the usual cost is one scan and a few hundred statements. An error in
 * the text ends the reading too, since whoever needs the whole document will report it.
 *
 * @param names the ontology's IRI and its version IRI
 * @param imports the statements with {@code owl:imports}
 */
public record OntologyHeader(Set<Iri> names, List<Statement> imports) {

    public static final OntologyHeader NONE = new OntologyHeader(Set.of(), List.of());

    private static final Iri VERSION_IRI = new Iri(Vocabulary.OWL + "versionIRI");

    /** The keyword in each syntax, as it stands around "mport". */
    private static final Pattern KEYWORD =
            Pattern.compile("[:#<\"]imports\\b|(?<![A-Za-z])Import\\s*[(:>]|(?m:^import:)");

    private static final int KEYWORD_REACH = 12;

    /** Up to this offset, parsing all that lies before an import is quicker than cutting the text. */
    private static final int NEAR_START = 256 << 10;

    /** Statements need not come in the order of their lines, so the reading goes on for this many. */
    private static final int MARGIN = 100;

    /** Ends the reading early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Enough() {
            super(null, null, false, false);
        }
    }

    /** The names are those near the start or near an import. */
    public static OntologyHeader of(RdfDocument document) {
        return read(document, lastKeyword(document.text().bytes()));
    }

    /** As {@link #of}, but with no names for a document that imports nothing. That spares its parsing. */
    public static OntologyHeader ofImporter(RdfDocument document) {
        int keyword = lastKeyword(document.text().bytes());
        return keyword < 0 ? NONE : read(document, keyword);
    }

    private static OntologyHeader read(RdfDocument document, int keyword) {
        OntologyHeader header = new OntologyHeader(new LinkedHashSet<>(), new ArrayList<>());
        // The OWL syntaxes have their header first, and the reader of Manchester syntax asks for the imports itself.
        boolean startsWithHeader = SyntaxTraits.holdsOnlyAxioms(document.syntax());
        try {
            if (keyword > NEAR_START && !startsWithHeader) {
                EntityLookup lookup = document.lookup();
                NameSearch search = new NameSearch(Set.of(Vocabulary.IMPORTS, Vocabulary.ONTOLOGY), lookup.prefixes());
                lookup.forEachMentioning(search, header::note);
            } else {
                header.readUpTo(document, Math.min(keyword, NEAR_START));
            }
        } catch (InputException | Enough e) {
            // What has been read so far stands.
        }
        return header;
    }

    private void readUpTo(RdfDocument document, int offset) throws InputException {
        // In JSON-LD the keyword may stand only in the context. Its parser reads all before it gives anything.
        boolean isJson = document.syntax() == Syntax.JSON_LD;
        int lastLine = isJson ? Integer.MAX_VALUE : document.text().lineAt(Math.max(0, offset));
        int[] beyond = {0};
        StatementSink sink = statement -> {
            note(statement);
            boolean isNeeded =
                    statement.line() <= lastLine || statement.predicate().equals(Vocabulary.IMPORTS);
            beyond[0] = isNeeded ? 0 : beyond[0] + 1;
            if (beyond[0] > MARGIN) {
                throw new Enough();
            }
        };
        document.withImports(null).read(sink, Progress.NONE);
    }

    private void note(Statement statement) {
        if (statement.predicate().equals(Vocabulary.IMPORTS) && statement.object() instanceof Iri) {
            imports.add(statement);
        } else if (statement.predicate().equals(VERSION_IRI) && statement.object() instanceof Iri version) {
            names.add(version);
        } else if (statement.predicate().equals(Vocabulary.TYPE)
                && statement.object().equals(Vocabulary.ONTOLOGY)
                && statement.subject() instanceof Iri name) {
            names.add(name);
        }
    }

    /** The offset of the last keyword, or -1. It looks for the rare pair "mp", eight bytes at a time. */
    private static int lastKeyword(byte[] text) {
        int last = -1;
        for (int at = 0; at < text.length; at += Long.BYTES) {
            boolean isTail = at + Long.BYTES >= text.length;
            if (isTail
                    || (Bytes.matches(Bytes.word(text, at), 'm') & Bytes.matches(Bytes.word(text, at + 1), 'p')) != 0) {
                for (int start = at; start < Math.min(text.length, at + Long.BYTES); start++) {
                    last = isKeywordAt(text, start) ? start : last;
                }
            }
        }
        return last;
    }

    private static boolean isKeywordAt(byte[] text, int at) {
        if (!Bytes.startsWith(text, at, "mport")) {
            return false;
        }
        int from = Math.max(0, at - 2);
        int to = Math.min(text.length, at + KEYWORD_REACH);
        return KEYWORD.matcher(new String(text, from, to - from, StandardCharsets.ISO_8859_1))
                .find();
    }
}
