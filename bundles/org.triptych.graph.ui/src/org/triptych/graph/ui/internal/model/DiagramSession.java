package org.triptych.graph.ui.internal.model;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.scene.Scene;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.UserFailures;

/** One source with its diagram. Every change is a GEF command, and each new one cancels any exploration that is still running. */
public final class DiagramSession {
    private static final int UNDO_STEPS = 100;

    /** Slow work that makes a new diagram of the present one. */
    @FunctionalInterface
    public interface Exploration {
        DiagramExplorer.Found run(DiagramExplorer explorer, Diagram before, Progress progress) throws IOException;
    }

    private final DiagramSource source;
    private final CommandStack commands;
    private final BackgroundRunner refreshing;
    private final BackgroundRunner exploring;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Scene scene;
    private long size;
    private Object lastManualChange = new Object();
    private boolean busy;
    private String message = "";

    /**
     * @param size the number of nodes in the source
     * @param history of the editor around the diagram; null for one of its own
     */
    public DiagramSession(Control owner, DiagramSource source, Scene scene, long size, IUndoContext history) {
        commands = history == null ? new CommandStack() : new SharedCommands(history, this::cancel);
        refreshing = new BackgroundRunner(owner, "Refreshing a diagram", false);
        this.source = source;
        this.scene = scene;
        this.size = size;
        exploring = new BackgroundRunner(owner, "Drawing a diagram", true);
        commands.setUndoLimit(UNDO_STEPS);
        commands.addCommandStackEventListener(event -> {
            if (event.isPostChangeEvent()) {
                cancel();
            }
        });
    }

    public DiagramSource source() {
        return source;
    }

    public boolean isEditable() {
        return source instanceof EditableSource;
    }

    public CommandStack commands() {
        return commands;
    }

    public Scene scene() {
        return scene;
    }

    public Diagram diagram() {
        return scene.diagram();
    }

    public long size() {
        return size;
    }

    /** A token that stays the same object until a node is moved or pinned, or the source is edited. */
    public Object lastManualChange() {
        return lastManualChange;
    }

    public boolean isBusy() {
        return busy;
    }

    /** What is under way, or why the last request came to nothing; else empty. */
    public String message() {
        return message;
    }

    /** Hears of a new scene or message while the control lives. */
    public void watch(Control control, Runnable listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    public void cancel() {
        exploring.abandon();
        busy = false;
        say("");
    }

    public void say(String text) {
        message = text;
        listeners.forEach(Runnable::run);
    }

    /** Changes what is on view, at once. It can be undone, but is no manual change. */
    public void view(String label, UnaryOperator<Diagram> change) {
        commands.execute(new Step(label, false, () -> new Scene(change.apply(diagram()))));
    }

    /** A command that moves or pins nodes. */
    public Command arranging(String label, UnaryOperator<Diagram> change) {
        return new Step(label, true, () -> new Scene(change.apply(diagram())));
    }

    /** @param forNew where a new node goes; may be null if there is none */
    public Command editing(String label, EditableSource.Edit edit, Place forNew) {
        Step step = new Step(label, true, () -> new Scene(diagram().edited(edit, forNew)));
        step.edit = edit;
        step.growth = edit.put().stream()
                        .filter(put -> put instanceof Node && diagram().node(put.id()) == null)
                        .count()
                - edit.gone().stream().filter(Node.class::isInstance).count();
        return step;
    }

    /** Null if the source refuses the edit, and then the message says why. A new node takes the place of one that goes. */
    public Command attempting(String label, Function<EditableSource, EditableSource.Edit> making) {
        try {
            EditableSource.Edit edit = making.apply(editable());
            return editing(
                    label,
                    edit,
                    edit.gone().stream()
                            .filter(Node.class::isInstance)
                            .findFirst()
                            .map(gone -> diagram().place(gone.id()))
                            .orElse(null));
        } catch (IllegalArgumentException e) {
            say(Texts.asSentence(UserFailures.describe(label, e)));
            return null;
        }
    }

    /** Makes an edit, and tells whether the source allowed it. */
    public boolean edit(String label, Function<EditableSource, EditableSource.Edit> making) {
        Command command = attempting(label, making);
        commands.execute(command);
        return command != null;
    }

    /** Reads the nodes on view again, after the source has changed. */
    public void refresh() {
        record Outcome(Scene scene, long size) {}
        Diagram before = diagram();
        refreshing.start(
                0,
                progress -> new Outcome(
                        new Scene(DiagramSettings.explorer(source, progress).restore(before.arrangement())),
                        source.size()),
                outcome -> {
                    if (diagram() != before) {
                        refresh();
                    } else {
                        scene = outcome.scene;
                        size = outcome.size;
                        say(message);
                    }
                },
                this::say);
    }

    public EditableSource editable() {
        return (EditableSource) source;
    }

    /** @param done hears what was asked for, once it is on view */
    public void explore(String label, Exploration exploration, Consumer<List<Element>> done) {
        explore(label, true, exploration, done);
    }

    /** @param isStep false for what the user has not asked of the diagram, and so would not want to undo */
    public void explore(String label, boolean isStep, Exploration exploration, Consumer<List<Element>> done) {
        record Outcome(Scene scene, List<Element> elements) {}
        Diagram before = diagram();
        busy = true;
        say(label + "...");
        exploring.start(
                0,
                progress -> {
                    DiagramExplorer.Found found =
                            exploration.run(DiagramSettings.explorer(source, progress), before, progress);
                    return new Outcome(new Scene(found.diagram()), found.elements());
                },
                outcome -> {
                    Deque<Scene> once = new ArrayDeque<>(List.of(outcome.scene));
                    if (isStep) {
                        commands.execute(new Step(label, false, once::remove));
                    } else {
                        scene = once.remove();
                        cancel();
                    }
                    done.accept(outcome.elements);
                },
                reason -> {
                    busy = false;
                    say(Texts.asSentence(reason));
                });
    }

    /** One change of the diagram. GEF's tools ask for a command at each move of the mouse, so it does its work only when it is executed. It keeps diagrams for undo, and no scenes, which are large. */
    private final class Step extends Command {
        private final boolean isManual;
        private final Supplier<Scene> outcome;
        private EditableSource.Edit edit;
        private long growth;
        private Diagram before;
        private Diagram after;
        private Object manualChangeBefore;

        Step(String label, boolean isManual, Supplier<Scene> outcome) {
            super(label);
            this.isManual = isManual;
            this.outcome = outcome;
        }

        @Override
        public void execute() {
            before = diagram();
            manualChangeBefore = lastManualChange;
            forward(outcome.get());
            after = diagram();
        }

        @Override
        public void redo() {
            forward(new Scene(after));
        }

        private void forward(Scene next) {
            if (edit != null) {
                edit.apply().run();
            }
            scene = next;
            size += growth;
            lastManualChange = isManual ? this : lastManualChange;
        }

        @Override
        public void undo() {
            if (edit != null) {
                edit.revert().run();
            }
            scene = new Scene(before);
            size -= growth;
            lastManualChange = manualChangeBefore;
        }
    }
}
