package org.example.parts;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.SourceProvider;
import org.triptych.ui.sources.Sources;

/** The parts lists in the Sources view. A real plug-in would keep them in its preferences, and not only until the workbench closes. */
public final class PartsLists implements SourceProvider {

    private static final Set<Path> LISTED = new LinkedHashSet<>();

    /** The command that the provider names as its {@code addCommand}. */
    public static final class Add extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            InputDialog dialog = new InputDialog(
                    HandlerUtil.getActiveShell(event),
                    "Add Parts List",
                    "The path of a .parts file:",
                    "",
                    path -> new File(path).isFile() ? null : "There is no such file.");
            if (dialog.open() == Window.OK) {
                LISTED.add(Path.of(dialog.getValue()).toAbsolutePath());
                Sources.changed();
            }
            return null;
        }
    }

    @Override
    public List<SourceNode> sources() {
        return List.copyOf(LISTED).stream().<SourceNode>map(Row::new).toList();
    }

    private record Row(Path file) implements SourceNode {
        @Override
        public String label() {
            return file.getFileName().toString();
        }

        @Override
        public String detail() {
            return file.getParent().toString();
        }

        @Override
        public ImageDescriptor icon() {
            return ImageDescriptor.createFromFile(Row.class, "/icons/parts.svg");
        }

        @Override
        public Optional<SourceHandle> source() {
            return Optional.of(SourceHandle.ofFile(file));
        }

        @Override
        public List<SourceCommand> commands(Shell shell) {
            return List.of(new SourceCommand(SourceCommand.REMOVE, () -> {
                LISTED.remove(file);
                Sources.changed();
            }));
        }

        @Override
        public boolean opensWithFirstCommand() {
            return false;
        }
    }
}
