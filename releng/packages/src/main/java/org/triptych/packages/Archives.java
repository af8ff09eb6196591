package org.triptych.packages;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Writes an archive for each platform that the product was built for, and one of the update site. */
public final class Archives {
    private static final int EXECUTABLE = 0100755;

    private Archives() {}

    /** @param arguments the checkout, its version, and the folder to write into */
    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]);
        String release = "triptych-" + arguments[1].replace("-SNAPSHOT", "");
        Path folder = Files.createDirectories(Path.of(arguments[2]));
        for (Platform platform : Platform.values()) {
            Optional<Path> product = platform.productIn(checkout);
            if (product.isPresent()) {
                Contents contents = new Contents(
                        checkout, product.get(), platform, Files.createTempDirectory(folder.getParent(), "made"));
                try (OutputStream out = new BufferedOutputStream(
                        Files.newOutputStream(folder.resolve(platform.archiveName(release))))) {
                    if (platform.isWindows()) {
                        zip(release, contents, out);
                    } else {
                        tar(release, contents, out);
                    }
                }
            }
        }
        Files.copy(
                checkout.resolve("releng/site/target/org.triptych.site-" + arguments[1] + ".zip"),
                folder.resolve(release + "-update-site.zip"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private static void zip(String top, Contents contents, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, Path> file : contents.files().entrySet()) {
                zip.putNextEntry(new ZipEntry(top + "/" + file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }

    private static void tar(String top, Contents contents, OutputStream out) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(out, 1 << 16))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, Path> file : contents.files().entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(top + "/" + file.getKey());
                entry.setSize(Files.size(file.getValue()));
                entry.setMode(Contents.isExecutable(file.getKey()) ? EXECUTABLE : TarArchiveEntry.DEFAULT_FILE_MODE);
                tar.putArchiveEntry(entry);
                Files.copy(file.getValue(), tar);
                tar.closeArchiveEntry();
            }
        }
    }
}
