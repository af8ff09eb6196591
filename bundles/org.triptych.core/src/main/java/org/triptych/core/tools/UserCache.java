package org.triptych.core.tools;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The user's folder for what Triptych can fetch or work out again. */
public final class UserCache {

    private UserCache() {}

    /** The folder for one purpose. It need not exist. */
    public static Path folder(String purpose, Map<String, String> environment) {
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(variable -> environment.getOrDefault(variable, ""))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElseGet(() -> Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache"))
                .resolve("triptych")
                .resolve(purpose);
    }
}
