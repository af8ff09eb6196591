package org.triptych.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.LocalFile;
import org.triptych.ui.SyntaxColouring;

/** Edits RDF and OWL as text. It parses in the background after each pause in typing. */
public final class RdfEditor extends TextEditor {

    private static final int PAUSE_MILLIS = 500;
    private static final int HEAD = 64 << 10;

    private final SyntaxColouring colouring = new SyntaxColouring();
    private final ProblemMarks marks = new ProblemMarks();
    private BackgroundRunner parsing;
    private EntityOutline outline;
    private List<ParsedText.Group> groups = List.of();

    public RdfEditor() {
        setSourceViewerConfiguration(new TextSourceViewerConfiguration(getPreferenceStore()) {
            @Override
            public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
                return colouring.createReconciler();
            }

            @Override
            public IReconciler getReconciler(ISourceViewer viewer) {
                // The inherited one checks spelling, which IRIs would fail.
                return null;
            }
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        parsing = new BackgroundRunner(getSourceViewer().getTextWidget(), "Checking " + getPartName(), false);
        getSourceViewer().addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                parseSoon();
            }
        });
        parse();
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        IDocument document = document();
        if (document != null) {
            colouring.prepare(document, syntaxOf(document));
            parse();
        }
    }

    private IDocument document() {
        return getDocumentProvider() == null ? null : getDocumentProvider().getDocument(getEditorInput());
    }

    private Syntax syntaxOf(IDocument document) {
        try {
            String head = document.get(0, Math.min(HEAD, document.getLength()));
            return new RdfDocument(TextFile.of(head, getPartName(), null), RdfDocument.DEFAULT_BASE).syntax();
        } catch (BadLocationException | InputException e) {
            // Only broken or foreign XML is in no syntax at all.
            return Syntax.RDF_XML;
        }
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        parse();
    }

    /** Waits for a pause in typing, since even copying a large text is too slow to do at every key. */
    private void parseSoon() {
        parsing.start(PAUSE_MILLIS, progress -> null, nothing -> parse(), this::setStatusLineErrorMessage);
    }

    private void parse() {
        IDocument document = document();
        if (parsing == null || document == null) {
            return;
        }
        String text = document.get();
        String name = getEditorInput().getName();
        IFile file = isDirty() ? null : getEditorInput().getAdapter(IFile.class);
        Path path = Optional.ofNullable(LocalFile.of(getEditorInput()))
                .map(LocalFile::path)
                .orElse(null);
        parsing.start(
                0,
                progress -> {
                    ParsedText parsed = ParsedText.of(text, name, path, progress);
                    if (file != null) {
                        ProblemMarks.mark(file, parsed, text);
                    }
                    return parsed;
                },
                parsed -> show(parsed, file == null ? text : null),
                this::setStatusLineErrorMessage);
    }

    /** @param unmarked the text, unless its problems have become markers, which the editor shows by itself */
    private void show(ParsedText parsed, String unmarked) {
        if (parsed.syntax() != null && parsed.syntax() != colouring.syntax()) {
            colouring.prepare(document(), parsed.syntax());
            getSourceViewer().invalidateTextPresentation();
        }
        marks.annotate(getSourceViewer().getAnnotationModel(), parsed, unmarked);
        // An outline that vanishes with each half-typed line would be of no use.
        if (parsed.error() == null || groups.isEmpty()) {
            groups = parsed.groups();
            if (outline != null) {
                outline.show(groups);
            }
        }
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        if (adapter != IContentOutlinePage.class) {
            return super.getAdapter(adapter);
        }
        if (outline == null
                || outline.getControl() != null && outline.getControl().isDisposed()) {
            outline = new EntityOutline(this, this::reveal);
            outline.show(groups);
        }
        return adapter.cast(outline);
    }

    private void reveal(int line) {
        try {
            selectAndReveal(document().getLineOffset(line - 1), 0);
        } catch (BadLocationException e) {
            // The text has become shorter since it was parsed.
            selectAndReveal(document().getLength(), 0);
        }
    }

    @Override
    public void dispose() {
        marks.clear();
        super.dispose();
    }
}
