package org.triptych.owl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.OutputGuard;

/** The files as they lie on disk now. */
final class DiskFiles implements ProjectFiles {

    @Override
    public boolean isFile(Path path) {
        return Files.isRegularFile(path);
    }

    @Override
    public List<Entry> entriesOf(Path folder) throws InputException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
            for (Path path : paths) {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    entries.add(new Entry(path, true));
                } else if (Files.isRegularFile(path)) {
                    entries.add(new Entry(path, false));
                }
            }
        } catch (IOException e) {
            throw Failures.unreadable(nameOf(folder), e);
        }
        return entries;
    }

    @Override
    public InputStream open(Path file) throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public TextFile read(Path file) throws InputException {
        return TextFile.read(file, nameOf(file));
    }

    @Override
    public String contentId(Path file) throws InputException {
        MessageDigest digest = sha1();
        OutputGuard.beforeReading(file);
        try (InputStream stream = new DigestInputStream(open(file), digest)) {
            digest.update(("blob " + Files.size(file) + "\0").getBytes(UTF_8));
            stream.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Failures.unreadable(nameOf(file), e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha1() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-1", e);
        }
    }

    /** Two checksums that the processor computes, since loading a digest would slow the start of a diff. */
    @Override
    public Object contentKey(Path file) throws InputException {
        byte[] bytes = FileBytes.read(file, nameOf(file));
        return List.of(bytes.length, sum(new CRC32(), bytes), sum(new CRC32C(), bytes));
    }

    private static long sum(Checksum checksum, byte[] bytes) {
        checksum.update(bytes);
        return checksum.getValue();
    }

    @Override
    public String nameOf(Path file) {
        Path here = Path.of("").toAbsolutePath();
        boolean isBelow = file.startsWith(here) && !file.equals(here) && here.getParent() != null;
        return (isBelow ? here.relativize(file) : file).toString();
    }

    @Override
    public Optional<Path> repositoryOf(Path path) {
        for (Path folder = path; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }
}
