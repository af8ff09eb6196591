package org.triptych.topics.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.ide.IDE;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.tools.TopicDiagramSource;
import org.triptych.ui.LocalFile;

/** A map's problems in the Problems view. Those of a file outside the workspace hang on its root. */
final class TopicProblemMarkers {
    static final String TOPIC = "topic";
    private static final String TYPE = "org.triptych.topics.ui.problem";
    private static final int MOST = 200;

    /** @param topic the id of its node in a diagram; may be null */
    record Note(int severity, Problem problem, String topic) {}

    private final List<IMarker> made = new ArrayList<>();

    static List<Note> of(TopicFile file, TopicIndex index) {
        return Stream.concat(
                        file.warnings().stream().map(warning -> new Note(IMarker.SEVERITY_WARNING, warning, null)),
                        index.flaws().stream()
                                .map(flaw -> new Note(
                                        IMarker.SEVERITY_WARNING,
                                        new Problem(file.text().name(), file.lineOf(flaw.topic()), 0, flaw.message()),
                                        TopicDiagramSource.idOf(flaw.topic()))))
                .toList();
    }

    void show(LocalFile file, List<Note> notes) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResource resource = file.inWorkspace()
                .filter(IFile::exists)
                .map(IResource.class::cast)
                .orElse(workspace.getRoot());
        try {
            workspace.run(
                    monitor -> {
                        workspace.deleteMarkers(made.toArray(IMarker[]::new));
                        made.clear();
                        if (resource instanceof IFile) {
                            // A file that was moved has taken its markers along.
                            resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                        }
                        for (Note note : notes.subList(0, Math.min(MOST, notes.size()))) {
                            made.add(resource.createMarker(
                                    TYPE, attributes(note, file, resource == workspace.getRoot())));
                        }
                        if (notes.size() > MOST) {
                            made.add(resource.createMarker(
                                    TYPE,
                                    Map.of(
                                            IMarker.SEVERITY,
                                            IMarker.SEVERITY_INFO,
                                            IMarker.MESSAGE,
                                            file.name() + " has " + Counts.of(notes.size() - MOST)
                                                    + " more problems")));
                        }
                    },
                    null,
                    IWorkspace.AVOID_UPDATE,
                    null);
        } catch (CoreException e) {
            ILog.of(TopicProblemMarkers.class).log(e.getStatus());
        }
    }

    private static Map<String, Object> attributes(Note note, LocalFile file, boolean isOutside) {
        boolean isElsewhere = isOutside || !note.problem.source().equals(file.name());
        Map<String, Object> attributes = new HashMap<>(Map.of(
                IMarker.SEVERITY,
                note.severity,
                IMarker.MESSAGE,
                Texts.shortened(isElsewhere ? note.problem.toString() : note.problem.message(), 500),
                IDE.EDITOR_ID_ATTR,
                TopicMapEditor.ID));
        attributes.compute(
                IMarker.LINE_NUMBER,
                (name, none) -> isElsewhere || note.problem.line() == 0 ? null : note.problem.line());
        attributes.compute(TOPIC, (name, none) -> note.topic);
        return attributes;
    }
}
