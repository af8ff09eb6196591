package org.triptych.rdf.internal.functional;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.outline.OwlSyntax;
import org.triptych.rdf.internal.owl.AxiomFinder;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.AxiomStatements;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NameFormatter;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OperandSort;
import org.triptych.rdf.internal.owl.RdfMapping;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.syntax.FileStart;

/** OWL's functional syntax. */
public final class FunctionalSyntax extends OwlSyntax {

    private static final Pattern START = Pattern.compile("(Prefix|Ontology)\\s*+\\(");

    public FunctionalSyntax() {
        super(Syntax.OWL_FUNCTIONAL, new FunctionalNotation());
    }

    @Override
    public boolean recognizes(FileStart fileStart) {
        return fileStart.startsWith(START);
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        AxiomListener listener = new AxiomStatements(document.text().name(), sink);
        new FunctionalParser(document.text(), document.base(), new Namespaces(), listener).parseDocument(progress);
    }

    /**
     * Reads a document that is embedded in another, as in OBO's {@code owl-axioms}. All its statements and warnings get
     * the given line, and the statement that it is an ontology is left out. The position of an error is that within the
     * embedded text.
     *
     * @param blanks supplies the blank nodes for its expressions
     */
    public static void readEmbedded(String text, String base, int line, Supplier<Blank> blanks, StatementSink sink)
            throws InputException {
        String name = "owl-axioms";
        AxiomListener statements =
                new AxiomStatements(name, statement -> sink.statement(statement.atLine(line)), blanks);
        AxiomListener listener = new AxiomListener() {
            @Override
            public void axiom(Expression axiom, int start, int end) {
                if (axiom.construct().sort() == OperandSort.AXIOM) {
                    statements.axiom(axiom, start, end);
                }
                boolean isPassedOver = axiom.construct().sort() == OperandSort.AXIOM
                        ? RdfMapping.statesNothing(axiom)
                        : axiom.construct() != Construct.ONTOLOGY;
                if (isPassedOver) {
                    warning(new Problem(
                            name, line, 0, "this " + axiom.construct().keyword() + " is passed over"));
                }
            }

            @Override
            public void warning(Problem problem) {
                sink.warning(new Problem(name, line, 0, problem.message()));
            }
        };
        new FunctionalParser(TextFile.of(text, name, null), base, new Namespaces(), listener)
                .parseDocument(Progress.NONE);
    }

    /** Parses an embedded document, and returns its last axiom. */
    public static Expression lastOfEmbedded(String text) throws InputException {
        List<Expression> stated = new ArrayList<>();
        AxiomListener listener = (axiom, start, end) -> stated.add(axiom);
        new FunctionalParser(
                        TextFile.of(text, "owl-axioms", null), RdfDocument.DEFAULT_BASE, new Namespaces(), listener)
                .parseDocument(Progress.NONE);
        return stated.get(stated.size() - 1);
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        return cut(document, SpanReuse.NONE, progress);
    }

    @Override
    public Cutter cut(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        return new FunctionalCutter(document, known, progress);
    }

    /**
     * The axioms that statements stand for, one text each, for another document to hold. Only the standard prefixes are
     * used, and nothing is declared that the statements do not declare.
     *
     * @param context all statements of the ontology, which tell what kind each property is
     * @throws RefusedException if a statement is no part of an axiom
     */
    public static List<String> formatAxioms(Collection<Statement> statements, Collection<Statement> context) {
        AxiomFinder finder = new AxiomFinder(statements, statements, new EntityKinds(context));
        if (!finder.leftOver().isEmpty()) {
            throw new RefusedException(FailureReason.UNSUPPORTED, finder.describeLeftOver());
        }
        Map<Blank, String> labels = new HashMap<>();
        FunctionalFormatter formatter = new FunctionalFormatter(new NameFormatter(
                Namespaces.standard(),
                node -> labels.computeIfAbsent(node, first -> "genid" + (labels.size() + 1)),
                false));
        return finder.axioms().stream().sorted().map(formatter::format).toList();
    }
}
