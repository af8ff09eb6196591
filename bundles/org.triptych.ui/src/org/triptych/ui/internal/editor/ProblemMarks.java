package org.triptych.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.triptych.core.Problem;
import org.triptych.ui.SyntaxColouring;

/** Shows problems: as markers for what is saved in the workspace, as annotations for all other text. */
final class ProblemMarks {

    private static final String MARKER = "org.triptych.ui.problem";
    private static final String ANNOTATION = "org.eclipse.ui.workbench.texteditor.";

    private final List<Annotation> shown = new ArrayList<>();
    private IAnnotationModel shownIn;

    private record Mark(Problem problem, boolean error, Position position) {}

    static void mark(IFile file, ParsedText parsed, String text) throws CoreException {
        List<Mark> marks = marks(parsed, text);
        ICoreRunnable update = monitor -> {
            if (file.exists()) {
                file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                for (Mark mark : marks) {
                    file.createMarker(
                            MARKER,
                            Map.of(
                                    IMarker.MESSAGE,
                                    mark.problem.message(),
                                    IMarker.SEVERITY,
                                    mark.error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                                    IMarker.LINE_NUMBER,
                                    Math.max(1, mark.problem.line()),
                                    IMarker.CHAR_START,
                                    mark.position.offset,
                                    IMarker.CHAR_END,
                                    mark.position.offset + mark.position.length));
                }
            }
        };
        file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    }

    /** @param text null to only take away what was shown */
    void annotate(IAnnotationModel model, ParsedText parsed, String text) {
        clear();
        if (model != null && text != null) {
            shownIn = model;
            for (Mark mark : marks(parsed, text)) {
                Annotation annotation =
                        new Annotation(ANNOTATION + (mark.error ? "error" : "warning"), false, mark.problem.message());
                model.addAnnotation(annotation, mark.position);
                shown.add(annotation);
            }
        }
    }

    void clear() {
        shown.forEach(annotation -> shownIn.removeAnnotation(annotation));
        shown.clear();
    }

    private static List<Mark> marks(ParsedText parsed, String text) {
        List<Mark> marks = new ArrayList<>();
        if (parsed.error() == null && parsed.warnings().isEmpty()) {
            return marks;
        }
        IDocument document = new Document(text);
        parsed.warnings()
                .forEach(warning -> marks.add(new Mark(warning, false, SyntaxColouring.positionOf(warning, document))));
        if (parsed.error() != null) {
            marks.add(new Mark(parsed.error(), true, SyntaxColouring.positionOf(parsed.error(), document)));
        }
        return marks;
    }
}
