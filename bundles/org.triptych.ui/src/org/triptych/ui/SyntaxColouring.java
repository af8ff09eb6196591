package org.triptych.ui;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.triptych.core.Problem;
import org.triptych.rdf.Syntax;

/** Colours a document in any RDF or OWL syntax. */
public final class SyntaxColouring {

    private static final String PARTITIONING = "org.triptych.ui.rdf";
    private static final String COMMENT = "comment";
    private static final String STRING = "string";
    private static final String IRI = "iri";
    private static final String TAG = "tag";
    private static final String[] TYPES = {COMMENT, STRING, IRI, TAG};

    private static final Pattern IN_TAG =
            Pattern.compile("(?<KEYWORD></?[^\\s/>]*+|[/?]?>)|(?<IRI>\"[^\"]*+\"|'[^']*+')|(?<NAME>[^\\s=\"'/>]++)");
    private static final Pattern IN_XML_TEXT = Pattern.compile("(?<NAME>&[#\\w.-]++;)");
    private static final Pattern IN_TURTLE = Pattern.compile(
            "(?<![\\w:.-])(?:(?<NAME>[\\p{L}\\w.-]*+:)[\\p{L}\\w.:%-]*+"
                    + "|(?<KEYWORD>@[\\w-]++|(?:a|(?i:prefix|base|graph))\\b(?!-))|(?<STRING>[+-]?\\d[\\d.eE]*\\b|true\\b|false\\b))");
    private static final Pattern IN_OWL = Pattern.compile(
            "(?<![\\w:.-])(?:(?<KEYWORD>[A-Z]\\w++(?=\\(|:\\s)|@[\\w-]++"
                    + "|(?:some|only|value|min|max|exactly|and|or|not|inverse)\\b(?![:-]))|(?<NAME>[\\p{L}\\w.-]*+:)[\\p{L}\\w.:%-]*+)");
    private static final Pattern IN_OBO = Pattern.compile(
            "(?m)(?<KEYWORD>^\\[\\w++])|(?<NAME>^[\\w-]++:)|(?<IRI>(?<!\\w)\\w++:\\S++)|(?<COMMENT> ! .*)");
    private static final Pattern IN_JSON = Pattern.compile(
            "(?<KEYWORD>\"@\\w++\")|(?<NAME>\"[^\"]*+\"(?=\\s*+:))" + "|(?<STRING>\"(?:[^\"\\\\\\n]++|\\\\.)*+\")");

    private Syntax syntax = Syntax.TURTLE;

    /** Makes a document ready to be shown, in place of any syntax that it had. */
    public void prepare(IDocument document, Syntax its) {
        syntax = its;
        RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
        scanner.setPredicateRules(rules().toArray(IPredicateRule[]::new));
        IDocumentExtension3 partitioned = (IDocumentExtension3) document;
        IDocumentPartitioner former = partitioned.getDocumentPartitioner(PARTITIONING);
        if (former != null) {
            former.disconnect();
        }
        IDocumentPartitioner partitioner = new FastPartitioner(scanner, TYPES);
        partitioner.connect(document);
        partitioned.setDocumentPartitioner(PARTITIONING, partitioner);
    }

    public Syntax syntax() {
        return syntax;
    }

    private boolean isXml() {
        return syntax == Syntax.RDF_XML || syntax == Syntax.OWL_XML || syntax == Syntax.TRIX;
    }

    private List<IPredicateRule> rules() {
        IToken comment = new org.eclipse.jface.text.rules.Token(COMMENT);
        IToken string = new org.eclipse.jface.text.rules.Token(STRING);
        if (isXml()) {
            return List.of(
                    new MultiLineRule("<!--", "-->", comment),
                    new MultiLineRule("<![CDATA[", "]]>", string),
                    new MultiLineRule("<", ">", new org.eclipse.jface.text.rules.Token(TAG)));
        }
        if (syntax == Syntax.JSON_LD || syntax == Syntax.OBO_GRAPHS) {
            return List.of();
        }
        if (syntax == Syntax.OBO) {
            return List.of(new SingleLineRule("\"", "\"", string, '\\'));
        }
        IPredicateRule lineComment = new EndOfLineRule("#", comment);
        IPredicateRule iri = new SingleLineRule("<", ">", new org.eclipse.jface.text.rules.Token(IRI));
        if (!syntax.isTurtleFamily()) {
            return List.of(lineComment, iri, new MultiLineRule("\"", "\"", string, '\\'));
        }
        return List.of(
                lineComment,
                iri,
                new MultiLineRule("\"\"\"", "\"\"\"", string, '\\'),
                new MultiLineRule("'''", "'''", string, '\\'),
                new SingleLineRule("\"", "\"", string, '\\'),
                new SingleLineRule("'", "'", string, '\\'));
    }

    private Pattern outsidePartitions() {
        return switch (syntax) {
            case RDF_XML, OWL_XML, TRIX -> IN_XML_TEXT;
            case TURTLE, TRIG, N_TRIPLES, N_QUADS -> IN_TURTLE;
            case OWL_FUNCTIONAL, MANCHESTER -> IN_OWL;
            case OBO -> IN_OBO;
            case JSON_LD, OBO_GRAPHS -> IN_JSON;
        };
    }

    public IPresentationReconciler createReconciler() {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDocumentPartitioning(PARTITIONING);
        Map<String, ITokenScanner> scanners = Map.of(
                IDocument.DEFAULT_CONTENT_TYPE,
                new PatternScanner(this::outsidePartitions),
                TAG,
                new PatternScanner(() -> IN_TAG),
                COMMENT,
                PatternScanner.allIn(Colour.COMMENT),
                STRING,
                PatternScanner.allIn(Colour.STRING),
                IRI,
                PatternScanner.allIn(Colour.IRI));
        scanners.forEach((type, scanner) -> {
            DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner);
            reconciler.setDamager(repairer, type);
            reconciler.setRepairer(repairer, type);
        });
        return reconciler;
    }

    /** The word at the problem's column; without a column, the text of its line. */
    public static Position positionOf(Problem problem, IDocument document) {
        try {
            IRegion line =
                    document.getLineInformation(Math.max(0, Math.min(problem.line(), document.getNumberOfLines()) - 1));
            String text = document.get(line.getOffset(), line.getLength());
            if (problem.column() == 0) {
                return new Position(
                        line.getOffset() + text.length() - text.stripLeading().length(),
                        text.strip().length());
            }
            int start = Math.max(0, Math.min(problem.column(), text.length()) - 1);
            int space = text.indexOf(' ', start + 1);
            return new Position(line.getOffset() + start, (space < 0 ? text.length() : space) - start);
        } catch (BadLocationException e) {
            throw new IllegalStateException("the line was within the document", e);
        }
    }

    /** For short texts, all of which are coloured anew at each change. The pattern's groups are named after {@link Colour}s. */
    public static IPresentationReconciler by(Supplier<Pattern> pattern) {
        DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(new PatternScanner(pattern)) {
            @Override
            public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean isRepartitioned) {
                return partition;
            }
        };
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }
}
