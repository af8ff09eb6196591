package org.triptych.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;

/**
 * What is selected in an editor or a view, whether or not the part tells the workbench. The compare editor and the Query
 * Console tell only their {@link CommandScope}s. Use it on the UI thread.
 */
public final class PartSelections {

    private static final Map<IWorkbenchPart, ISelectionProvider> SCOPED = new HashMap<>();
    private static final ListenerList<Consumer<IWorkbenchPart>> LISTENERS = new ListenerList<>();

    private PartSelections() {}

    static void register(IWorkbenchPart part, Control root, ISelectionProvider selection) {
        SCOPED.put(part, selection);
        root.addDisposeListener(event -> SCOPED.remove(part, selection));
        selection.addSelectionChangedListener(event -> LISTENERS.forEach(listener -> listener.accept(part)));
    }

    /** The first selected element; null if there is none. */
    public static Object firstIn(IWorkbenchPart part) {
        return Stream.of(SCOPED.get(part), part.getSite().getSelectionProvider())
                .filter(Objects::nonNull)
                .map(ISelectionProvider::getSelection)
                .filter(selection -> selection instanceof IStructuredSelection && !selection.isEmpty())
                .map(selection -> ((IStructuredSelection) selection).getFirstElement())
                .findFirst()
                .orElse(null);
    }

    /** Hears of each part of the page whose selection changes, until the control is disposed of. */
    public static void listen(IWorkbenchPage page, Control owner, Consumer<IWorkbenchPart> listener) {
        ISelectionListener published = (part, selection) -> listener.accept(part);
        Consumer<IWorkbenchPart> scoped = part -> {
            if (part == page.getActivePart()) {
                listener.accept(part);
            }
        };
        page.addPostSelectionListener(published);
        LISTENERS.add(scoped);
        owner.addDisposeListener(event -> {
            page.removePostSelectionListener(published);
            LISTENERS.remove(scoped);
        });
    }
}
