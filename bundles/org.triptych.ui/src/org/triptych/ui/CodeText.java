package org.triptych.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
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
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.DefaultMarkerAnnotationAccess;
import org.eclipse.ui.texteditor.MarkerAnnotationPreferences;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.triptych.core.Problem;

/** Colours, completion and error marks for a short text in some language. */
public class CodeText extends TextSourceViewerConfiguration {
    private static final int MOST_PROPOSED = 200;

    /** @param label may be empty */
    public record Word(String text, String label) {}

    private final Supplier<Pattern> colours;
    private final String signs;
    private final Supplier<Stream<Word>> words;
    private final List<Annotation> marks = new ArrayList<>();
    private ISourceViewer viewer;

    /**
     * @param colours its groups are named after {@link Colour}s
     * @param signs the characters that a word may hold besides letters, digits, hyphens and underscores
     */
    public CodeText(Supplier<Pattern> colours, String signs, Supplier<Stream<Word>> words) {
        super(EditorsUI.getPreferenceStore());
        this.colours = colours;
        this.signs = signs + "_-";
        this.words = words;
    }

    /** For a page or a view; an editor makes its own. */
    public SourceViewer createViewer(Composite parent) {
        SourceViewer made = new SourceViewer(parent, null, SWT.H_SCROLL | SWT.V_SCROLL);
        made.configure(this);
        made.setDocument(new org.eclipse.jface.text.Document(), new AnnotationModel());
        made.getTextWidget().setFont(JFaceResources.getTextFont());
        made.getTextWidget().setMargins(6, 4, 6, 4);
        SourceViewerDecorationSupport squiggles = new SourceViewerDecorationSupport(
                made, null, new DefaultMarkerAnnotationAccess(), EditorsUI.getSharedTextColors());
        new MarkerAnnotationPreferences().getAnnotationPreferences().forEach(squiggles::setAnnotationPreference);
        squiggles.install(EditorsUI.getPreferenceStore());
        made.getControl().addDisposeListener(event -> squiggles.dispose());
        return made;
    }

    public static void perform(SourceViewer viewer, int operation) {
        if (viewer.canDoOperation(operation)) {
            viewer.doOperation(operation);
        }
    }

    public ISourceViewer viewer() {
        return viewer;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer shown) {
        viewer = shown;
        shown.addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                mark(List.of());
            }
        });
        return SyntaxColouring.by(colours);
    }

    /** The inherited one checks spelling. */
    @Override
    public IReconciler getReconciler(ISourceViewer shown) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer shown) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Completion(), IDocument.DEFAULT_CONTENT_TYPE);
        return assistant;
    }

    /** Underlines these faults in place of the former ones. The next edit removes them. */
    public void mark(List<Problem> faults) {
        IAnnotationModel model = viewer.getAnnotationModel();
        if (model == null) {
            return;
        }
        marks.forEach(model::removeAnnotation);
        marks.clear();
        faults.stream().filter(fault -> fault.line() > 0).forEach(fault -> {
            marks.add(new Annotation("org.eclipse.ui.workbench.texteditor.error", false, fault.message()));
            model.addAnnotation(marks.get(marks.size() - 1), SyntaxColouring.positionOf(fault, viewer.getDocument()));
        });
    }

    private final class Completion implements IContentAssistProcessor {
        @Override
        public ICompletionProposal[] computeCompletionProposals(ITextViewer shown, int offset) {
            String text = shown.getDocument().get();
            int start = offset;
            while (start > 0
                    && (Character.isLetterOrDigit(text.charAt(start - 1))
                            || signs.indexOf(text.charAt(start - 1)) >= 0)) {
                start--;
            }
            int from = start;
            String typed = text.substring(from, offset).toLowerCase(Locale.ROOT);
            String prefix = typed.substring(0, typed.indexOf(':') + 1);
            return words.get()
                    .filter(word -> word.text.toLowerCase(Locale.ROOT).startsWith(prefix)
                            && (word.text + " " + word.label)
                                    .toLowerCase(Locale.ROOT)
                                    .contains(typed.substring(prefix.length())))
                    .sorted(Comparator.comparing(
                            word -> !word.text.toLowerCase(Locale.ROOT).startsWith(typed)))
                    .limit(MOST_PROPOSED)
                    .map(word -> new CompletionProposal(
                            word.text,
                            from,
                            offset - from,
                            word.text.length(),
                            null,
                            word.text + (word.text.endsWith(word.label) ? "" : "   " + word.label),
                            null,
                            null))
                    .toArray(ICompletionProposal[]::new);
        }

        @Override
        public char[] getCompletionProposalAutoActivationCharacters() {
            return null;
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
