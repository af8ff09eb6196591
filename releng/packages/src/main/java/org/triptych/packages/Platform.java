package org.triptych.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A system that SWT runs on. */
enum Platform {
    LINUX_X86_64("linux/gtk/x86_64", "linux64.so"),
    LINUX_AARCH64("linux/gtk/aarch64", "linux-aarch64.so"),
    MACOS_X86_64("macosx/cocoa/x86_64", "osx-x86_64.jnilib"),
    MACOS_AARCH64("macosx/cocoa/aarch64", "osx-arm64.jnilib"),
    WINDOWS_X86_64("win32/win32/x86_64", "win64.dll"),
    WINDOWS_AARCH64("win32/win32/aarch64", null);

    private final String environment;
    private final String rocksLibrary;

    /** @param rocksLibrary null if RocksDB has none */
    Platform(String environment, String rocksLibrary) {
        this.environment = environment;
        this.rocksLibrary = rocksLibrary;
    }

    /** The folder of Tycho's product that holds {@code plugins}, if it was built. */
    Optional<Path> productIn(Path checkout) throws IOException {
        Path folder =
                checkout.resolve("releng/product/target/products/triptych").resolve(environment);
        if (Files.notExists(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> found = Files.find(folder, 4, (path, attributes) -> path.endsWith("plugins"))) {
            return found.findFirst().map(Path::getParent);
        }
    }

    boolean isWindows() {
        return environment.startsWith("win32");
    }

    /** Whether this entry of RocksDB's jar is native code for another system. Those make up nine tenths of it. */
    boolean isForeign(String entry) {
        return entry.startsWith("librocksdbjni-") && !entry.equals("librocksdbjni-" + rocksLibrary);
    }

    String archiveName(String release) {
        return release + "-" + name().toLowerCase(Locale.ROOT).replaceFirst("_", "-")
                + (isWindows() ? ".zip" : ".tar.gz");
    }
}
