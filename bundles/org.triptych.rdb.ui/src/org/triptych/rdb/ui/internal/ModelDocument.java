package org.triptych.rdb.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.tools.Counts;
import org.triptych.rdb.Database;
import org.triptych.rdb.Hierarchy;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Undoable;

/** The model that all pages of one editor show. After each change its ontology is made anew, and then classified, in the background. */
final class ModelDocument {
    private static final int TYPING_PAUSE_MILLIS = 500;

    private record Built(Ontology ontology, Hierarchy asserted) {}

    final IUndoContext context = new ObjectUndoContext(this);
    private final BackgroundRunner building;
    private final BackgroundRunner classifying;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Runnable edited;
    private Model model;
    private Database database;
    private Ontology ontology;
    private Hierarchy hierarchy;
    private String state = "";

    /** @param edited hears of a change at once */
    ModelDocument(Control owner, Runnable edited) {
        this.edited = edited;
        building = new BackgroundRunner(owner, "Making an ontology", false);
        classifying = new BackgroundRunner(owner, "Classifying an ontology", true);
        owner.addDisposeListener(event -> forget());
    }

    private void forget() {
        OperationHistoryFactory.getOperationHistory().dispose(context, true, true, true);
        Optional.ofNullable(database).ifPresent(BackgroundRunner::close);
    }

    void start(Model read, Database connected) {
        forget();
        database = connected;
        set(read, 0);
    }

    /** Closes the present connection, and uses this one from now on. */
    void reconnect(Database connected) {
        BackgroundRunner.close(database);
        database = connected;
    }

    /** Hears when there is a new ontology or hierarchy. */
    void watch(Runnable listener) {
        listeners.add(listener);
    }

    Model model() {
        return model;
    }

    Database database() {
        return database;
    }

    /** Null until the first has been made, as is the hierarchy. */
    Ontology ontology() {
        return ontology;
    }

    Hierarchy hierarchy() {
        return hierarchy;
    }

    Individuals individuals() {
        return new Individuals(ontology, database);
    }

    /** How far the reasoner is, or what it found. */
    String state() {
        return state;
    }

    /** Takes the text of the axioms. This is no step in the history, since the text viewer keeps its own. */
    void typed(String axioms) {
        if (model != null && !axioms.equals(model.axioms())) {
            set(model.withAxioms(axioms), TYPING_PAUSE_MILLIS);
        }
    }

    void apply(String label, Model after) {
        Model before = model;
        set(after, 0);
        OperationHistoryFactory.getOperationHistory()
                .add(Undoable.of(
                        label,
                        context,
                        () -> set(before.withAxioms(model.axioms()), 0),
                        () -> set(after.withAxioms(model.axioms()), 0)));
    }

    private void set(Model next, int delay) {
        model = next;
        edited.run();
        classifying.abandon();
        building.start(
                delay,
                progress -> {
                    Ontology made = new Ontology(next);
                    return new Built(made, made.told());
                },
                built -> {
                    ontology = built.ontology;
                    show(built.asserted, "Classifying...");
                    classifying.start(
                            0,
                            built.ontology::classify,
                            inferred -> show(
                                    inferred,
                                    Counts.of(ontology.axiomCount(), "axiom", "axioms") + ", "
                                            + (inferred.unsatisfiable().isEmpty()
                                                    ? "classified"
                                                    : Counts.of(
                                                            inferred.unsatisfiable()
                                                                    .size(),
                                                            "unsatisfiable class",
                                                            "unsatisfiable classes"))),
                            reason -> show(built.asserted, "Not classified: " + reason));
                },
                reason -> show(hierarchy, reason));
    }

    private void show(Hierarchy next, String text) {
        hierarchy = next;
        state = text;
        if (ontology != null) {
            listeners.forEach(Runnable::run);
        }
    }
}
