package org.triptych.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.triptych.benchmarks.GoTerm.Edit;
import org.triptych.benchmarks.GoTerm.Shape;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Gzip;
import org.triptych.rdf.Syntax;

/**
 * Two releases of an ontology of {@link GoTerm}s. The same arguments always give the same files.
 *
 * @param statements in the old release
 * @param removed the statements that the edits took out
 * @param added the statements that the edits put in
 */
record GeneratedPair(Path oldFile, Path newFile, long statements, long removed, long added) {

    /** An edit removes and adds about this share of a term's statements, on average. */
    private static final double SHARE_OF_TERM = 0.45;

    /** Past {@link #SHARE_OF_TERM}, terms are replaced whole: all of their statements go, and as many come. */
    private static final double SHARE_OF_REPLACED_TERM = 2;

    private static final int BUFFER = 1 << 16;

    /** In RDF/XML, with nested terms. */
    static GeneratedPair write(Path folder, double megabytes, double changed) throws IOException {
        return write(folder, megabytes, changed, Shape.NESTED, "owl");
    }

    /**
     * @param megabytes before any packing
     * @param changed about what share of the statements is removed or added; at most 2
     * @param ending tells the syntax, and may end in {@code .gz}
     */
    static GeneratedPair write(Path folder, double megabytes, double changed, Shape shape, String ending)
            throws IOException {
        Path oldFile = folder.resolve("go-" + megabytes + "-old." + ending);
        Path newFile = folder.resolve("go-" + megabytes + "-" + changed + "-new." + ending);
        GoWriter oldWriter = new GoWriter(Syntax.requiredFor(oldFile.toString()));
        GoWriter newWriter = new GoWriter(Syntax.requiredFor(newFile.toString()));
        // No old term has an id this high, since each takes more than 200 bytes.
        int newIds = (int) Math.max(5_000_000, megabytes * 5_000);
        SplittableRandom edits = new SplittableRandom(1);
        long statements = GoWriter.HEADER_STATEMENTS;
        long removed = 0;
        long added = 0;
        try (OutputStream before = open(oldFile);
                OutputStream after = open(newFile)) {
            write(oldWriter.header(), before);
            write(newWriter.header(), after);
            long bytes = 0;
            for (int id = 1; bytes < megabytes * 1e6; id++) {
                // One edit is certain, so that even the smallest pair differs.
                Edit edit = id == 2 ? Edit.DEFINITION : edit(edits, changed);
                GoTerm term = GoTerm.of(id, shape, Edit.NONE);
                statements += term.statements();
                bytes += write(oldWriter.term(term), before);
                if (edit == Edit.REMOVE || edit == Edit.REPLACE) {
                    removed += term.statements();
                } else {
                    GoTerm edited = edit == Edit.NONE ? term : GoTerm.of(id, shape, edit);
                    write(newWriter.term(edited), after);
                    int valuesChanged = edited.statements() == term.statements() && !edited.equals(term) ? 1 : 0;
                    removed += valuesChanged;
                    added += valuesChanged + edited.statements() - term.statements();
                }
                if (edit == Edit.INSERT || edit == Edit.REPLACE) {
                    GoTerm inserted = GoTerm.of(newIds + id, shape, Edit.NONE);
                    write(newWriter.term(inserted), after);
                    added += inserted.statements();
                }
            }
            write(oldWriter.footer(), before);
            write(newWriter.footer(), after);
        }
        return new GeneratedPair(oldFile, newFile, statements, removed, added);
    }

    private static OutputStream open(Path file) throws IOException {
        OutputStream out = Files.newOutputStream(file);
        if (Gzip.isNamed(file.toString())) {
            out = new GZIPOutputStream(out, BUFFER) {
                {
                    def.setLevel(Deflater.BEST_SPEED);
                }
            };
        }
        return new BufferedOutputStream(out, BUFFER);
    }

    private static int write(String text, OutputStream out) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes);
        return bytes.length;
    }

    private static Edit edit(SplittableRandom random, double changed) {
        if (changed > SHARE_OF_TERM
                && random.nextDouble() < (changed - SHARE_OF_TERM) / (SHARE_OF_REPLACED_TERM - SHARE_OF_TERM)) {
            return Edit.REPLACE;
        }
        return random.nextDouble() < changed / SHARE_OF_TERM
                ? Edit.values()[1 + random.nextInt(Edit.INSERT.ordinal())]
                : Edit.NONE;
    }

    /** @throws IllegalStateException unless a report ends by counting just the statements that the edits removed and added */
    void check(Path report) throws IOException {
        String expected = Counts.of(removed) + " statements removed, " + Counts.of(added) + " added";
        if (!Files.readString(report).contains("\n" + expected)) {
            throw new IllegalStateException("the report on " + oldFile + " should say: " + expected);
        }
    }

    void delete() throws IOException {
        Files.delete(oldFile);
        Files.delete(newFile);
    }
}
