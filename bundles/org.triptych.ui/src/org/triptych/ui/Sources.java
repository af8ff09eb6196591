package org.triptych.ui;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceRegistry;
import org.triptych.ui.internal.SourcesView;

/** The sources that the user has added. */
public final class Sources {
    private Sources() {}

    public static List<SourceProvider> kinds() {
        return kinds(bundle -> true);
    }

    /** With the kinds of source of all plug-ins. */
    public static SourceRegistry registry() {
        List<SourceKind> kinds = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.triptych.ui.sources")) {
            try {
                if (element.getName().equals("kind")) {
                    kinds.add((SourceKind) element.createExecutableExtension("class"));
                }
            } catch (CoreException e) {
                ILog.of(Sources.class).log(e.getStatus());
            }
        }
        return new SourceRegistry(kinds);
    }

    /** The one that a plug-in adds. */
    public static SourceProvider kindOf(String bundle) {
        return kinds(bundle::equals).get(0);
    }

    private static List<SourceProvider> kinds(Predicate<String> bundles) {
        List<SourceProvider> kinds = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.triptych.ui.sources")) {
            try {
                if (element.getName().equals("provider")
                        && bundles.test(element.getContributor().getName())) {
                    kinds.add((SourceProvider) element.createExecutableExtension("class"));
                }
            } catch (CoreException e) {
                ILog.of(Sources.class).log(e.getStatus());
            }
        }
        return kinds;
    }

    /** By name. */
    public static List<SourceNode> all() {
        return kinds().stream()
                .flatMap(kind -> kind.sources().stream())
                .sorted(Comparator.comparing(SourceNode::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** To the relational database of this name; null if there is none. */
    public static java.sql.Connection connect(String name) throws IOException {
        for (SourceNode source : all()) {
            java.sql.Connection connection = source.label().equals(name) ? source.connect() : null;
            if (connection != null) {
                return connection;
            }
        }
        return null;
    }

    /** Tells the Sources view. Call it on the UI thread. */
    public static void changed() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            if (window.getActivePage() != null
                    && window.getActivePage().findView(SourcesView.ID) instanceof SourcesView view) {
                view.refresh();
            }
        }
    }

    /** Works on a source in the background, and then refreshes the view, or says what failed. */
    public static <T> void change(Shell shell, String name, BackgroundRunner.Work<T> work, Consumer<T> done) {
        new BackgroundRunner(shell, name, true)
                .start(
                        0,
                        work,
                        result -> {
                            changed();
                            done.accept(result);
                        },
                        message -> MessageDialog.openError(shell, name, message));
    }
}
