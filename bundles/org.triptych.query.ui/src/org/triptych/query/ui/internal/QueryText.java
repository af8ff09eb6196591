package org.triptych.query.ui.internal;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.triptych.core.Problem;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Script;
import org.triptych.ui.SyntaxColouring;

/** Colours, completion and error marks for the text of queries, in the console and in an editor. */
final class QueryText extends TextSourceViewerConfiguration {
    private static final int MOST_PROPOSED = 200;
    private static final Map<Language, String> KEYWORDS = Map.of(
            Language.SPARQL,
                    "SELECT ASK CONSTRUCT DESCRIBE PREFIX BASE WHERE FROM NAMED DISTINCT REDUCED OPTIONAL UNION MINUS GRAPH FILTER BIND VALUES UNDEF AS NOT EXISTS IN GROUP BY HAVING ORDER ASC DESC LIMIT OFFSET COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT SEPARATOR STR LANG LANGMATCHES DATATYPE BOUND IRI IF COALESCE CONCAT STRLEN SUBSTR UCASE LCASE CONTAINS STRSTARTS STRENDS STRBEFORE STRAFTER REGEX REPLACE ABS ROUND CEIL FLOOR NOW YEAR MONTH DAY isIRI isBlank isLiteral isNumeric sameTerm a",
            Language.TOLOG,
                    "select from count order by asc desc limit offset not using for import as instance-of direct-instance-of topic topic-name value occurrence resource variant type scope association association-role role-player reifies subject-identifier subject-locator item-identifier datatype");
    private static final Map<Language, Pattern> PATTERNS = Map.of(
            Language.SPARQL,
            pattern(Script.SPARQL_TEXTS, Language.SPARQL),
            Language.TOLOG,
            pattern(Script.TOLOG_TEXTS, Language.TOLOG));

    private final Supplier<Language> language;
    private final Supplier<Guide> guide;
    private ISourceViewer viewer;
    private Annotation mark;

    QueryText(Supplier<Language> language, Supplier<Guide> guide) {
        super(EditorsUI.getPreferenceStore());
        this.language = language;
        this.guide = guide;
    }

    private static Pattern pattern(String texts, Language language) {
        return Pattern.compile(texts + "|(?<NAME>[?$][\\p{L}\\w]++)|(?<![\\p{L}\\w:.-])(?<KEYWORD>(?i:"
                + KEYWORDS.get(language).replace(' ', '|') + "))(?![\\p{L}\\w:-])");
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer shown) {
        viewer = shown;
        shown.addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                mark(null);
            }
        });
        return SyntaxColouring.by(() -> PATTERNS.get(language.get()));
    }

    /** The inherited one checks spelling. */
    @Override
    public IReconciler getReconciler(ISourceViewer shown) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer shown) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(150);
        assistant.setContentAssistProcessor(new Completion(), IDocument.DEFAULT_CONTENT_TYPE);
        return assistant;
    }

    /** What Run takes: the selection, or else the query at the caret. */
    String query() {
        Point chosen = viewer.getSelectedRange();
        String text = viewer.getDocument().get();
        return chosen.y > 0
                ? Script.between(text, chosen.x, chosen.x + chosen.y)
                : Script.at(text, chosen.x, language.get());
    }

    Language language() {
        return language.get();
    }

    /** @param fault null for none */
    void mark(Problem fault) {
        IAnnotationModel model = viewer.getAnnotationModel();
        if (model != null && mark != null) {
            model.removeAnnotation(mark);
        }
        mark = model == null || fault == null || fault.line() == 0
                ? null
                : new Annotation("org.eclipse.ui.workbench.texteditor.error", false, fault.message());
        if (mark != null) {
            model.addAnnotation(mark, SyntaxColouring.positionOf(fault, viewer.getDocument()));
        }
    }

    private final class Completion implements IContentAssistProcessor {
        @Override
        public ICompletionProposal[] computeCompletionProposals(ITextViewer shown, int offset) {
            String text = shown.getDocument().get();
            int start = offset;
            while (start > 0
                    && (Character.isLetterOrDigit(text.charAt(start - 1))
                            || "_-:?$".indexOf(text.charAt(start - 1)) >= 0)) {
                start--;
            }
            int from = start;
            String typed = text.substring(from, offset).toLowerCase(Locale.ROOT);
            Stream<Guide.Word> plain = Stream.concat(
                            Pattern.compile("[?$][\\p{L}\\w]+")
                                    .matcher(text)
                                    .results()
                                    .filter(each -> each.start() != from)
                                    .map(MatchResult::group),
                            Stream.of(KEYWORDS.get(language()).split(" ")))
                    .distinct()
                    .map(word -> new Guide.Word(language(), word, ""));
            Predicate<Guide.Word> starts =
                    word -> word.text().toLowerCase(Locale.ROOT).startsWith(typed);
            String prefix = typed.substring(0, typed.indexOf(':') + 1);
            return Stream.concat(guide.get().words().stream(), plain)
                    .filter(word -> word.language() == language()
                            && word.text().toLowerCase(Locale.ROOT).startsWith(prefix)
                            && (word.text() + " " + word.label())
                                    .toLowerCase(Locale.ROOT)
                                    .contains(typed.substring(prefix.length())))
                    .sorted(Comparator.comparing(starts.negate()::test))
                    .limit(MOST_PROPOSED)
                    .map(word -> new CompletionProposal(
                            word.text(),
                            from,
                            offset - from,
                            word.text().length(),
                            null,
                            word.text() + (word.text().endsWith(word.label()) ? "" : "   " + word.label()),
                            null,
                            null))
                    .toArray(ICompletionProposal[]::new);
        }

        @Override
        public char[] getCompletionProposalAutoActivationCharacters() {
            return language() == Language.SPARQL ? new char[] {':'} : null;
        }

        @Override
        public IContextInformation[] computeContextInformation(ITextViewer shown, int offset) {
            return null;
        }

        @Override
        public char[] getContextInformationAutoActivationCharacters() {
            return null;
        }

        @Override
        public String getErrorMessage() {
            return null;
        }

        @Override
        public IContextInformationValidator getContextInformationValidator() {
            return null;
        }
    }
}
