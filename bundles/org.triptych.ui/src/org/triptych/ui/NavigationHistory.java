package org.triptych.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** Back and Forward between the things that a page has shown. */
public final class NavigationHistory<T> {
    private final Deque<T> earlier = new ArrayDeque<>();
    private final Deque<T> later = new ArrayDeque<>();
    private final CommandScope scope;
    private final Supplier<T> shown;
    private final Predicate<T> exists;
    private final Consumer<T> show;

    /**
     * Handles the workbench's Backward History and Forward History in a scope.
     *
     * @param shown gives null while the page shows nothing
     * @param exists false for a thing that has been deleted since, which is then skipped
     */
    public NavigationHistory(CommandScope scope, Supplier<T> shown, Predicate<T> exists, Consumer<T> show) {
        this.scope = scope;
        this.shown = shown;
        this.exists = exists;
        this.show = show;
        scope.handle(IWorkbenchCommandConstants.NAVIGATE_BACKWARD_HISTORY, () -> step(earlier, later))
                .enabledWhen(() -> !earlier.isEmpty());
        scope.handle(IWorkbenchCommandConstants.NAVIGATE_FORWARD_HISTORY, () -> step(later, earlier))
                .enabledWhen(() -> !later.isEmpty());
    }

    public List<CommandButton> buttons() {
        return List.of(
                scope.button(IWorkbenchCommandConstants.NAVIGATE_BACKWARD_HISTORY)
                        .named("Back")
                        .withIcon(Icons.descriptor(Icons.class, "back")),
                scope.button(IWorkbenchCommandConstants.NAVIGATE_FORWARD_HISTORY)
                        .named("Forward")
                        .withIcon(Icons.descriptor(Icons.class, "forward")));
    }

    /** Call it before the page turns to another thing. */
    public void leave() {
        Optional.ofNullable(shown.get()).ifPresent(earlier::push);
        later.clear();
        scope.update();
    }

    private void step(Deque<T> from, Deque<T> to) {
        from.removeIf(exists.negate());
        if (!from.isEmpty()) {
            Optional.ofNullable(shown.get()).ifPresent(to::push);
            show.accept(from.pop());
        }
        scope.update();
    }
}
