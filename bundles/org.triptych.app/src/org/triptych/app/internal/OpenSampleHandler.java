package org.triptych.app.internal;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IParameterValues;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.ui.UserFailures;

/** Opens the sample that the command's parameter names. It also lists the samples, for Find Actions and the Keys page. */
public final class OpenSampleHandler extends AbstractHandler implements IParameterValues {
    @Override
    public Map<String, String> getParameterValues() {
        return Stream.of(WelcomeSample.values()).collect(Collectors.toMap(sample -> sample.title, WelcomeSample::name));
    }

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        WelcomeSample sample = WelcomeSample.valueOf(event.getParameter("sample"));
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        try {
            sample.open(window.getActivePage());
        } catch (CoreException | CommandException e) {
            UserFailures.show(window.getShell(), sample.title, e);
        }
        return null;
    }
}
