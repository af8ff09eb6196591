package org.triptych.ui.sources;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Control;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceRegistry;

/** The kinds of source and the sources that all plug-ins add through the extension point {@code org.triptych.ui.sources}. */
public final class Sources {

    private static final String EXTENSION_POINT = "org.triptych.ui.sources";
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    private Sources() {}

    private static Stream<IConfigurationElement> elements(String name) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT))
                .filter(element -> element.getName().equals(name));
    }

    /** A plug-in whose class cannot be made is logged and passed over, so that the others still work. */
    private static <T> List<T> instances(String elementName, Class<T> type) {
        List<T> instances = new ArrayList<>();
        for (IConfigurationElement element : elements(elementName).toList()) {
            try {
                instances.add(type.cast(element.createExecutableExtension("class")));
            } catch (CoreException | ClassCastException e) {
                ILog.of(Sources.class).error(element.getContributor().getName() + " has a faulty " + elementName, e);
            }
        }
        return instances;
    }

    /** Opens every kind of source that is installed. Any thread may call it. */
    public static SourceRegistry registry() {
        return new SourceRegistry(instances("kind", SourceKind.class));
    }

    public static List<SourceProvider> providers() {
        return instances("provider", SourceProvider.class);
    }

    /** The ids of the commands that add a source. */
    public static List<String> addCommands() {
        return elements("provider")
                .map(element -> element.getAttribute("addCommand"))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The top rows of the Sources view, by name. */
    public static List<SourceNode> all() {
        return providers().stream()
                .flatMap(provider -> provider.sources().stream())
                .sorted(Comparator.comparing(SourceNode::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** A listed source or a file. Empty if it is no longer there. */
    public static Optional<SourceHandle> withKey(String key) {
        return providers().stream()
                .flatMap(provider -> provider.withKey(key).stream())
                .findFirst()
                .or(() -> Optional.of(new File(key)).filter(File::isFile).map(file -> ofFile(file.toPath())));
    }

    /** Any file. What it holds is found out when it is opened. */
    public static SourceHandle ofFile(Path file) {
        return providers().stream()
                .flatMap(provider -> provider.ofFile(file).stream())
                .findFirst()
                .orElseGet(() -> SourceHandle.ofFile(file));
    }

    /** Tells the Sources view, and whoever else listens. Call it on the UI thread. */
    public static void changed() {
        LISTENERS.forEach(Runnable::run);
    }

    /** Hears of {@link #changed} until the control is disposed of. */
    public static void listen(Control owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }
}
