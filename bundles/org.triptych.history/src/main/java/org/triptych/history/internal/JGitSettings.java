package org.triptych.history.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.UserConfigFile;
import org.eclipse.jgit.storage.file.WindowCacheConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit from measuring the file system. It would write probe files into the repository, and the result into the
 * user's home. It is told the coarsest resolution of file times instead, which only makes it read a changed file again.
 */
final class JGitSettings extends SystemReader.Delegate {

    private static final long COARSEST_SECONDS = 2;
    private static final int DELTA_BASES = 96 << 20;

    private JGitSettings(SystemReader usual) {
        super(usual);
    }

    static synchronized void install() {
        if (!(SystemReader.getInstance() instanceof JGitSettings)) {
            SystemReader.setInstance(new JGitSettings(SystemReader.getInstance()));
            // With JGit's default of 10 MB, each version of a file would be rebuilt from the start of its chain of
            // deltas.
            WindowCacheConfig cache = new WindowCacheConfig();
            cache.setDeltaBaseCacheLimit(DELTA_BASES);
            cache.setExposeStatsViaJmx(false);
            cache.install();
        }
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        Path xdg = getXdgConfigDirectory(fs);
        File inXdg = xdg == null ? null : xdg.resolve("git").resolve("config").toFile();
        return new UserConfigFile(parent, new File(fs.userHome(), ".gitconfig"), inXdg, fs) {
            @Override
            public long getTimeUnit(String section, String subsection, String name, long fallback, TimeUnit unit) {
                return section.equals("filesystem")
                        ? unit.convert(COARSEST_SECONDS, TimeUnit.SECONDS)
                        : super.getTimeUnit(section, subsection, name, fallback, unit);
            }
        };
    }
}
