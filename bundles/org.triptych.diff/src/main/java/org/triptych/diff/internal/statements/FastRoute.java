package org.triptych.diff.internal.statements;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.text.DocumentPieces;

/**
 * Finds a delta by cutting both documents into pieces of text, cancelling equal pieces wherever they moved, and parsing
 * only the rest. A piece is about one top-level block, such as a subject with its properties in Turtle. If 3 of 50,000
 * classes were edited, about three pieces of each file are parsed for the delta.
 *
 * <p>A blank-node structure lies wholly inside one piece, and structures count one for one, so equal pieces cancel
 * exactly. A statement without blank nodes counts once however often it is written, so each one that seems to differ is
 * looked up among the other side's pieces about its subject.
 *
 * <p>The cost is one scan of each text and a hash table over the pieces, plus the parsing of what differs.
 */
public final class FastRoute {

    /** With more of the text changed than this, parsing it all once is quicker than parsing much of it twice. */
    private static final double WORTHWHILE_SHARE = 0.35;

    private final boolean ignoreGraphs;
    private final boolean isForced;
    private final Progress progress;

    /** @param isForced whether to go on even where the full route would be quicker */
    public FastRoute(boolean ignoreGraphs, boolean isForced, Progress progress) {
        this.ignoreGraphs = ignoreGraphs;
        this.isForced = isForced;
        this.progress = progress;
    }

    /** Empty where this route is not certain, or not worthwhile. */
    public Optional<RouteResult> compare(RdfDocument oldDocument, RdfDocument newDocument) throws InputException {
        boolean alike = oldDocument.syntax().isTurtleFamily()
                ? newDocument.syntax().isTurtleFamily()
                : oldDocument.syntax() == newDocument.syntax();
        if (!alike) {
            return Optional.empty();
        }
        long size =
                (long) oldDocument.text().bytes().length + newDocument.text().bytes().length;
        progress.begin("Scanning", size);
        List<Optional<DocumentPieces>> cuts = Task.both(
                () -> oldDocument.lookup().pieces(progress),
                () -> newDocument.lookup().pieces(progress));
        if (cuts.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        CutDocument before = new CutDocument(oldDocument, cuts.get(0).orElseThrow());
        CutDocument after = new CutDocument(newDocument, cuts.get(1).orElseThrow());
        if (!before.pieces.sharesSettingWith(after.pieces)) {
            return Optional.empty();
        }
        cancelEqualPieces(before, after);
        long changed = before.pieces.size(before.unmatched) + after.pieces.size(after.unmatched);
        if (!isForced && changed > WORTHWHILE_SHARE * size) {
            return Optional.empty();
        }
        progress.begin("Parsing what changed", 0);
        Task.both(before::parseUnmatched, after::parseUnmatched);
        TableComparison rows = new TableComparison(before.table, after.table, progress);
        List<UnmatchedStatements> left = Task.both(
                () -> before.remainder(rows.oldGround, rows.oldStructured, after),
                () -> after.remainder(rows.newGround, rows.newStructured, before));
        return Optional.of(UnmatchedStatements.toResult(left.get(0), left.get(1), rows.budget, progress));
    }

    private static void cancelEqualPieces(CutDocument before, CutDocument after) throws InputException {
        List<BitSet> reliable = Task.both(() -> before.reliableAgainst(after), () -> after.reliableAgainst(before));
        HashBuckets waiting = new HashBuckets(before.pieces.bound());
        BitSet olds = reliable.get(0);
        for (int piece = olds.length() - 1; piece >= 0; piece = olds.previousSetBit(piece - 1)) {
            waiting.put(before.pieces.hash(piece), piece);
        }
        BitSet oldMatched = new BitSet();
        BitSet newMatched = new BitSet();
        reliable.get(1).stream().forEach(piece -> {
            int match = waiting.take(after.pieces.hash(piece), old -> before.pieces.same(old, after.pieces, piece));
            if (match >= 0) {
                oldMatched.set(match);
                newMatched.set(piece);
            }
        });
        before.unmatched.andNot(oldMatched);
        after.unmatched.andNot(newMatched);
    }

    private final class CutDocument implements EntityLookup {

        private final RdfDocument document;
        private final DocumentPieces pieces;
        private final BitSet unmatched;
        private final StatementTable table = new StatementTable(ignoreGraphs);

        CutDocument(RdfDocument document, DocumentPieces pieces) {
            this.document = document;
            this.pieces = pieces;
            this.unmatched = pieces.all();
        }

        BitSet reliableAgainst(CutDocument other) {
            BitSet reliable = pieces.all();
            reliable.andNot(pieces.unreliableAgainst(other.pieces));
            return reliable;
        }

        StatementTable parseUnmatched() throws InputException {
            document.text().warnings().forEach(table::warning);
            pieces.read(unmatched, table, new Progress() {
                @Override
                public boolean isCancelled() {
                    return progress.isCancelled();
                }
            });
            return table;
        }

        UnmatchedStatements remainder(BitSet groundRows, BitSet structuredRows, CutDocument other)
                throws InputException {
            Set<Statement> ground = new LinkedHashSet<>(table.get(groundRows));
            Set<Iri> subjects = new HashSet<>();
            ground.forEach(statement -> subjects.add((Iri) statement.subject()));
            other.forEachMatchedAbout(subjects, ground::remove);
            return new UnmatchedStatements(this, List.copyOf(ground), table.get(structuredRows), table.warnings);
        }

        private void forEachMatchedAbout(Set<Iri> subjects, Consumer<Statement> action) throws InputException {
            BitSet chosen = pieces.about(subjects);
            chosen.andNot(unmatched);
            if (!chosen.isEmpty()) {
                pieces.read(
                        chosen,
                        statement -> {
                            if (subjects.contains(statement.subject())) {
                                action.accept(ignoreGraphs ? statement.asTriple() : statement);
                            }
                        },
                        Progress.NONE);
            }
        }

        @Override
        public StatementSet statements() {
            return document;
        }

        @Override
        public Map<String, String> prefixes() {
            return table.prefixes;
        }

        @Override
        public void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) throws InputException {
            table.forEachAbout(subjects, action);
            forEachMatchedAbout(subjects, action);
        }

        @Override
        public void forEachMentioning(NameSearch search, Consumer<Statement> action) throws InputException {
            pieces.read(pieces.mentioning(search), action::accept, Progress.NONE);
        }

        @Override
        public List<Statement> description(Iri entity) throws InputException {
            BitSet chosen = pieces.about(Set.of(entity));
            chosen.or(pieces.annotating(Set.of(entity)));
            StatementTable parsed = new StatementTable(ignoreGraphs);
            pieces.read(chosen, parsed, Progress.NONE);
            return new BlankStructures(parsed).description(entity);
        }
    }
}
