package org.triptych.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.triptych.core.FailureReason;
import org.triptych.core.TriptychException;

/** Finds a workspace, and runs the workbench in it. */
public final class Application implements IApplication {

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Triptych");
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println("triptych: the workbench cannot open the display: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            // Keeps Eclipse from reporting the exit status in words of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return 2;
        }
        try {
            chooseWorkspace(Platform.getInstanceLocation());
            PlatformUI.createAndRunWorkbench(
                    display, new TriptychWorkbenchAdvisor(StartupRequest.parse(Platform.getApplicationArgs())));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** A second workbench, such as git difftool starts beside the first, takes the next free workspace. */
    private static void chooseWorkspace(Location instance) throws IOException {
        if (instance.isSet()) {
            if (!instance.lock()) {
                throw new TriptychException(
                        FailureReason.BUSY, "the workspace " + instance.getURL().getPath() + " is in use");
            }
            return;
        }
        String chosen = System.getenv("TRIPTYCH_WORKSPACE");
        Path first = chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".triptych", "workspace")
                : Path.of(chosen).toAbsolutePath();
        for (int number = 1; ; number++) {
            Path folder = Files.createDirectories(
                    number == 1 ? first : first.resolveSibling(first.getFileName() + "-" + number));
            // Equinox takes this URL's path as it is, without undoing escapes.
            if (instance.set(new URL("file", null, folder.toString()), true)) {
                return;
            }
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
