package org.triptych.ui.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.rdf.Iri;
import org.triptych.ui.ClipboardText;

/** Copies the IRIs of the selected entities, from any part whose selection adapts to them. */
public final class CopyIriHandler extends AbstractHandler {
    private static List<String> irisIn(Object selection) {
        Object[] items = selection instanceof IStructuredSelection structured ? structured.toArray() : new Object[0];
        return Stream.of(items)
                .map(item -> Adapters.adapt(item, Iri.class))
                .filter(Objects::nonNull)
                .map(Iri::value)
                .toList();
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(!irisIn(HandlerUtil.getVariable(context, ISources.ACTIVE_CURRENT_SELECTION_NAME))
                .isEmpty());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        ClipboardText.copy(
                HandlerUtil.getActiveShell(event),
                String.join(System.lineSeparator(), irisIn(HandlerUtil.getCurrentSelection(event))));
        return null;
    }
}
