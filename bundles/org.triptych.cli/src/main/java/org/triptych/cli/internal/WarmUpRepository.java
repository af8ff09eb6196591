package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** A git repository of one file for the {@link ClassArchiveWarmUp}, which must also work where git is not installed. */
final class WarmUpRepository {

    private static final String SIGNATURE = "Editor <editor@example.org> 1700000000 +0000";

    private final Path git;

    private WarmUpRepository(Path git) {
        this.git = git;
    }

    /**
     * @param file its folder becomes the work tree
     * @param versions one for each commit, the oldest first
     */
    static void create(Path file, List<String> versions) throws IOException {
        Path git = file.resolveSibling(".git");
        Files.createDirectories(git.resolve("refs/heads"));
        Files.writeString(git.resolve("HEAD"), "ref: refs/heads/main\n");
        WarmUpRepository repository = new WarmUpRepository(git);
        String parentLine = "";
        for (String version : versions) {
            Files.writeString(file, version);
            String commit = repository.commit(file, parentLine);
            Files.writeString(git.resolve("refs/heads/main"), commit + "\n");
            parentLine = "parent " + commit + "\n";
        }
    }

    private String commit(Path file, String parentLine) throws IOException {
        String blob = store("blob", Files.readString(file, ISO_8859_1));
        String rawBlobId = new String(HexFormat.of().parseHex(blob), ISO_8859_1);
        String tree = store("tree", "100644 " + file.getFileName() + "\0" + rawBlobId);
        return store(
                "commit",
                "tree %s\n%sauthor %s\ncommitter %s\n\nEdit\n".formatted(tree, parentLine, SIGNATURE, SIGNATURE));
    }

    /**
     * Writes a loose object, and returns its id.
     *
     * @param content one character for each byte
     */
    private String store(String type, String content) throws IOException {
        byte[] object = (type + " " + content.length() + "\0" + content).getBytes(ISO_8859_1);
        String id = sha1(object);
        Path folder = Files.createDirectories(git.resolve("objects").resolve(id.substring(0, 2)));
        try (OutputStream out = new DeflaterOutputStream(Files.newOutputStream(folder.resolve(id.substring(2))))) {
            out.write(object);
        }
        return id;
    }

    private static String sha1(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-1", e);
        }
    }
}
