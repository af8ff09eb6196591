package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TriptychException;

/** Runs the workbench in a JVM of its own, and waits for it. */
final class WorkbenchProcess {

    private final Terminal terminal;
    private final String system = System.getProperty("os.name");

    WorkbenchProcess(Terminal terminal) {
        this.terminal = terminal;
    }

    /** A folder of the installation, which the launcher script names in a system property. */
    static Path installed(String property) throws IOException {
        String folder = System.getProperty(property);
        if (folder == null || !Files.isDirectory(Path.of(folder))) {
            throw incompleteInstallation();
        }
        return Path.of(folder);
    }

    static TriptychException incompleteInstallation() {
        return new TriptychException(
                FailureReason.ENVIRONMENT, "the installation is incomplete: start Triptych with its 'triptych' script");
    }

    boolean hasDisplay() {
        return system.startsWith("Mac")
                || system.startsWith("Windows")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .anyMatch(name ->
                                !terminal.environment().getOrDefault(name, "").isEmpty());
    }

    /** @param outputs files that need not exist yet */
    int open(String action, List<Path> files, Path... outputs) throws IOException, InterruptedException {
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw new InputException(FailureReason.NOT_FOUND, file.toString(), "no such file or folder");
            }
            if (Files.isDirectory(file) && !action.equals("--open")) {
                throw new InputException(
                        FailureReason.INVALID_REQUEST, file.toString(), "this is a folder, not a file");
            }
        }
        if (!hasDisplay()) {
            throw new TriptychException(
                    FailureReason.ENVIRONMENT,
                    "the workbench needs a display. In the terminal, use 'triptych diff'; see 'triptych --help'.");
        }
        Path product = installed("triptych.workbench");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        Stream.of(terminal.environment()
                        .getOrDefault("TRIPTYCH_JAVA_OPTIONS", "")
                        .split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        // Outside GNOME and Xfce, SWT would complain on the terminal that their session managers are missing.
        command.add("-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true");
        command.add("-XX:MaxRAMPercentage=50");
        // Java 17's collector dies if this overflows (JDK-8280087), as it can while a large schema is classified.
        command.add("-XX:MarkStackSize=32m");
        // Java would withhold the login in https_proxy from the proxy that it was given for.
        command.add("-Djdk.http.auth.tunneling.disabledSchemes=");
        command.add("-Dtriptych.samples=" + installed("triptych.samples"));
        command.addAll(ownConfiguration(product));
        command.addAll(List.of("-jar", launcherIn(product).toString(), action));
        Stream.concat(files.stream(), Stream.of(outputs))
                .forEach(file -> command.add(file.toAbsolutePath().toString()));
        Process process = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor() == 0 ? ExitStatus.DONE : ExitStatus.TROUBLE;
    }

    /** Puts Eclipse's caches into the user's cache folder, so that an installation may be shared and read-only. */
    private static List<String> ownConfiguration(Path product) throws IOException {
        String cache = System.getProperty("triptych.cache", "");
        if (cache.isEmpty()) {
            return List.of();
        }
        Path folder = Path.of(
                cache, "configuration-" + Integer.toHexString(product.toString().hashCode()));
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new TriptychException(
                    FailureReason.ENVIRONMENT,
                    cache + ": the workbench cannot write its cache here. Name another folder in XDG_CACHE_HOME.",
                    e);
        }
        return List.of(
                "-Dosgi.configuration.area=" + folder,
                "-Dosgi.configuration.cascaded=true",
                "-Dosgi.sharedConfiguration.area=" + product.resolve("configuration"),
                "-Dosgi.sharedConfiguration.area.readOnly=true");
    }

    private static Path launcherIn(Path product) throws IOException {
        try (Stream<Path> plugins = Files.list(product.resolve("plugins"))) {
            return plugins.filter(plugin -> plugin.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> new TriptychException(
                            FailureReason.ENVIRONMENT, product + ": the workbench has no launcher"));
        }
    }
}
