package org.triptych.core.tools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;

/**
 * Keeps a result from replacing what it is made from. Files are told apart as the file system does it, so a link or
 * another spelling of a name hides nothing.
 *
 * <p>A caller that knows its inputs asks {@link #checkInput}. Others come to light only while they are read, such as a
 * map that another merges in, or a JSON-LD context. So the readers of files call {@link #beforeReading}, which refuses
 * the output of every guard that is {@link #watch watching}.
 */
public final class OutputGuard {
    /**
     * No store or index keeps its own data in files with these endings, so such a file in its folder is an earlier
     * result.
     */
    private static final Set<String> RESULT_ENDINGS =
            Set.of(("ttl trig nt nq rdf rdfs owl xml jsonld json trix ofn owx omn obo"
                            + " csv tsv txt md html svg diagram xtm ltm jtm graphml gexf gv dot")
                    .split(" "));

    private static final Set<OutputGuard> WATCHING = ConcurrentHashMap.newKeySet();

    /** Ends the watching. */
    public interface Watch extends AutoCloseable {
        @Override
        void close();
    }

    private final Path output;
    private volatile InputException refusal;

    public OutputGuard(Path output) {
        this.output = output;
    }

    /** Until the result is closed, no thread of this process can read the output. */
    public Watch watch() {
        WATCHING.add(this);
        return () -> WATCHING.remove(this);
    }

    public static void beforeReading(Path input) throws InputException {
        for (OutputGuard guard : WATCHING) {
            try {
                guard.checkInput(input);
            } catch (InputException e) {
                guard.refusal = e;
                throw e;
            }
        }
    }

    /** Repeats a refusal that a reader has passed over, as that of an import does with every failure. */
    public static void beforeWriting() throws InputException {
        for (OutputGuard guard : WATCHING) {
            if (guard.refusal != null) {
                throw guard.refusal;
            }
        }
    }

    /** Reads a command's own output, which would otherwise be refused as an input. */
    public static TextFile readOutput(Path output) throws IOException {
        try (InputStream content = Files.newInputStream(output)) {
            return TextFile.read(content, output.toString(), output);
        }
    }

    /** @param input a file, or the folder of a store */
    public void checkInput(Path input) throws InputException {
        if (isOutput(input)) {
            throw new InputException(
                    FailureReason.ALREADY_EXISTS,
                    output.toString(),
                    "the result would overwrite a file that it is made from; choose another name");
        }
        if (Files.isDirectory(input) && isDataIn(input)) {
            throw new InputException(
                    FailureReason.ALREADY_EXISTS,
                    output.toString(),
                    "the result would overwrite a part of " + input + "; choose another name");
        }
    }

    /** A device or a pipe can be both read and written without harm. */
    public boolean isOutput(Path file) {
        try {
            return Files.isRegularFile(output) && Files.isSameFile(file, output);
        } catch (IOException missing) {
            return false;
        }
    }

    private boolean isDataIn(Path folder) {
        try {
            Path real = output.toRealPath();
            return Files.isRegularFile(real)
                    && real.startsWith(folder.toRealPath())
                    && !RESULT_ENDINGS.contains(Texts.ending(real.getFileName().toString()));
        } catch (IOException missing) {
            return false;
        }
    }
}
