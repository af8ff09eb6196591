package org.triptych.packages;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** What one platform's archive holds. Each library is in it once: the command line uses the workbench's copy. */
final class Contents {
    private static final String COMMAND_LINE = "org.triptych.cli.jar";

    private final SortedMap<String, Path> files = new TreeMap<>();
    private final Path scratch;

    /** @param scratch an empty folder for the files that are made here */
    Contents(Path checkout, Path product, Platform platform, Path scratch) throws IOException {
        this.scratch = scratch;
        for (String name : List.of("README.md", "docs", "samples")) {
            add(name, checkout.resolve(name));
        }
        if (platform.isWindows()) {
            add("triptych.cmd", checkout.resolve("releng/launchers/triptych.cmd"));
        } else {
            add("triptych", checkout.resolve("triptych"));
            add("cli/archive-classes", checkout.resolve("releng/launchers/archive-classes"));
        }
        add("cli/java-options", checkout.resolve("releng/java-options"));
        addWorkbench(product);
        addCommandLine(checkout.resolve("bundles/org.triptych.cli/target"));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (file.getKey().matches(".*/rocksdbjni-[^/]*\\.jar")) {
                file.setValue(copy(file.getValue(), platform::isForeign, manifest -> {}));
            }
        }
    }

    /** By their paths in the archive. */
    SortedMap<String, Path> files() {
        return files;
    }

    static boolean isExecutable(String name) {
        return name.equals("triptych") || name.equals("cli/archive-classes");
    }

    private void add(String name, Path fileOrFolder) throws IOException {
        try (Stream<Path> tree = Files.walk(fileOrFolder)) {
            tree.filter(Files::isRegularFile)
                    .forEach(file -> files.put(
                            Path.of(name)
                                    .resolve(fileOrFolder.relativize(file))
                                    .toString()
                                    .replace('\\', '/'),
                            file));
        }
    }

    private void addText(String name, String text) throws IOException {
        files.put(name, Files.writeString(Files.createTempFile(scratch, null, null), text));
    }

    /** Without p2's records: the product does not update itself, and they name the folders of the build. */
    private void addWorkbench(Path product) throws IOException {
        String bundles = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
        add("workbench/plugins", product.resolve("plugins"));
        add("workbench/" + bundles, product.resolve(bundles));
        addText(
                "workbench/configuration/config.ini",
                Files.readString(product.resolve("configuration/config.ini"))
                        .replaceAll("(?m)^(#|eclipse\\.p2\\.).*\\R", ""));
        addText(
                "cli/build-id",
                Files.readAllLines(product.resolve(bundles)).stream()
                        .filter(line -> line.startsWith("org.triptych.app,"))
                        .findFirst()
                        .orElseThrow()
                        .split(",")[1]);
    }

    private void addCommandLine(Path built) throws IOException {
        String libraries;
        try (JarFile jar = new JarFile(built.resolve(COMMAND_LINE).toFile())) {
            libraries = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        }
        List<String> classPath = new ArrayList<>();
        for (String library : libraries.split(" ")) {
            Optional<String> shared = nameOfEqual(built.resolve(library));
            classPath.add(shared.map(name -> "../" + name).orElse(library));
            if (shared.isEmpty()) {
                add("cli/" + library, built.resolve(library));
            }
        }
        add(
                "cli/" + COMMAND_LINE,
                copy(
                        built.resolve(COMMAND_LINE),
                        entry -> false,
                        manifest -> manifest.getMainAttributes()
                                .put(Attributes.Name.CLASS_PATH, String.join(" ", classPath))));
    }

    private Optional<String> nameOfEqual(Path library) throws IOException {
        long size = Files.size(library);
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (Files.size(file.getValue()) == size && Files.mismatch(file.getValue(), library) < 0) {
                return Optional.of(file.getKey());
            }
        }
        return Optional.empty();
    }

    private Path copy(Path original, Predicate<String> leftOut, Consumer<Manifest> editing) throws IOException {
        Path copy = Files.createTempFile(scratch, null, null);
        try (JarFile jar = new JarFile(original.toFile())) {
            Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            editing.accept(manifest);
            try (JarOutputStream out =
                    new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)), manifest)) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!leftOut.test(entry.getName()) && !entry.getName().equals(JarFile.MANIFEST_NAME)) {
                        out.putNextEntry(new JarEntry(entry.getName()));
                        jar.getInputStream(entry).transferTo(out);
                    }
                }
            }
        }
        return copy;
    }
}
