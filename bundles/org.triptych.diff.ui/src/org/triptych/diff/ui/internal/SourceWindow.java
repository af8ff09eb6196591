package org.triptych.diff.ui.internal;

import java.util.StringJoiner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.ui.Colour;
import org.triptych.ui.Panes;
import org.triptych.ui.SyntaxColouring;

/**
 * One file's text, read-only. The widget holds a window of lines, which moves when a change outside it is chosen or the
 * user scrolls to its edge. So a file of any size costs the same.
 */
final class SourceWindow {

    private static final int WINDOW_LINES = 600;
    private static final int WINDOW_BYTES = 200_000;
    private static final int LONGEST_LINE = 2_000;
    private static final int MARGIN = 20;

    private final CLabel title;
    private final SourceViewer viewer;
    private final CompositeRuler ruler = new CompositeRuler();
    private final Numbers numbers = new Numbers();
    private final SyntaxColouring colouring = new SyntaxColouring();
    private RdfDocument document;
    private int firstLine = 1;
    private int lastLine;
    private int marked;

    SourceWindow(Panes.Pane pane) {
        title = pane.title();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(pane.body(), ruler, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.configure(new SourceViewerConfiguration() {
            @Override
            public IPresentationReconciler getPresentationReconciler(ISourceViewer configured) {
                return colouring.createReconciler();
            }
        });
        viewer.setEditable(false);
        StyledText text = viewer.getTextWidget();
        text.setFont(JFaceResources.getTextFont());
        text.setLeftMargin(6);
        ruler.setFont(JFaceResources.getTextFont());
        numbers.setForeground(Colour.QUIET.get());
        text.addLineBackgroundListener(event -> {
            if (text.getLineAtOffset(event.lineOffset) + firstLine == marked) {
                event.lineBackground = Colour.CURRENT_LINE.get();
            }
        });
        viewer.addViewportListener(offset -> text.getDisplay().asyncExec(this::slideAtEdge));
    }

    void setDocument(RdfDocument other) {
        if (other == document && other != null) {
            return;
        }
        document = other;
        marked = 0;
        load(1);
    }

    void reveal(int line, int entityLine) {
        marked = line;
        int target = line > 0 ? line : entityLine;
        String place = line > 0 ? ", line " : ", entity at line ";
        title.setText(document.syntax().title() + (target == 0 ? ", not in this file" : place + Counts.of(target)));
        viewer.getControl().setVisible(target > 0);
        if (target > 0) {
            if (target < firstLine + MARGIN || target > lastLine - MARGIN) {
                load(target);
            }
            StyledText text = viewer.getTextWidget();
            viewer.setTopIndex(
                    Math.max(0, target - firstLine - text.getClientArea().height / text.getLineHeight() / 3));
            text.setHorizontalPixel(0);
        }
        viewer.getTextWidget().redraw();
    }

    private void slideAtEdge() {
        if (document == null || title.isDisposed()) {
            return;
        }
        int top = firstLine + viewer.getTopIndex();
        boolean atTop = viewer.getTopIndex() == 0 && firstLine > 1;
        boolean atBottom = firstLine + viewer.getBottomIndex() >= lastLine - 1
                && lastLine < document.text().lineCount();
        if (atTop != atBottom && viewer.getTextWidget().isVisible()) {
            int formerFirst = firstLine;
            if (windowAround(top)[0] != formerFirst) {
                load(top);
                viewer.setTopIndex(top - firstLine);
            }
        }
    }

    /** The first and last line. Where lines are long, the window has fewer of them. */
    private int[] windowAround(int line) {
        TextFile file = document.text();
        for (int reach = WINDOW_LINES / 2; ; reach /= 2) {
            int first = Math.max(1, line - reach);
            int last = Math.min(file.lineCount(), line + reach);
            if (reach < 4 * MARGIN || file.lineStart(last + 1) - file.lineStart(first) <= WINDOW_BYTES) {
                return new int[] {first, last};
            }
        }
    }

    private void load(int around) {
        StringJoiner lines = new StringJoiner("\n");
        if (document != null) {
            TextFile file = document.text();
            int[] window = windowAround(around);
            firstLine = window[0];
            lastLine = window[1];
            for (int line = firstLine; line <= lastLine; line++) {
                int start = file.lineStart(line);
                int end = file.lineStart(line + 1) - (line < file.lineCount() ? 1 : 0);
                lines.add(file.text(start, Math.min(end, start + LONGEST_LINE)).replace('\r', ' ')
                        + (end - start > LONGEST_LINE ? " …" : ""));
            }
        }
        IDocument shown = new Document(lines.toString());
        colouring.prepare(shown, document == null ? Syntax.TURTLE : document.syntax());
        viewer.setDocument(shown);
        numbers.setBackground(viewer.getTextWidget().getBackground());
        numbers.fitWidth();
    }

    private final class Numbers extends LineNumberRulerColumn {

        @Override
        protected String createDisplayString(int line) {
            return Integer.toString(firstLine + line);
        }

        @Override
        protected int computeNumberOfDigits() {
            return document == null
                    ? 3
                    : Integer.toString(document.text().lineCount()).length() + 1;
        }

        void fitWidth() {
            if (updateNumberOfDigits()) {
                computeIndentations();
                layout(true);
            }
        }
    }
}
