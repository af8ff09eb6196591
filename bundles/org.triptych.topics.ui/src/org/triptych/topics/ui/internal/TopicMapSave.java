package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.tools.Texts;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.LocalFile;
import org.triptych.ui.UserFailures;

/** One save, with its questions. Nothing is dropped unless the user has been told what. */
record TopicMapSave(Shell shell, TopicMap map, TopicFile read) {
    private static final String TITLE = "Save Topic Map";
    private static final String AS_XTM = "Save as &XTM 2.1";
    private static final int MOST_LISTED = 8;

    /** The file that was written, and its text as it reads again. */
    record Saved(LocalFile file, TopicFile again) {}

    /** Null if nothing was saved. */
    Saved to(LocalFile file, TopicFormat format, boolean replacesRead) {
        try {
            boolean dropsExtras = replacesRead && !read.extras().isEmpty();
            String extras = dropsExtras ? "Writing " + file.name() + " anew drops:" + listed(read.extras()) : "";
            Written written;
            try {
                written = BackgroundRunner.await(TITLE, progress -> Written.of(map, format, progress));
            } catch (IOException e) {
                return offerXtm(file, format, null, Texts.asSentence(UserFailures.describe(TITLE, e)), extras);
            }
            if (!written.losses().isEmpty()) {
                return offerXtm(
                        file,
                        format,
                        written,
                        format.title() + " cannot hold all of this map. It would lose:" + listed(written.losses()),
                        extras);
            }
            return !dropsExtras || ask(extras, "&Save").equals("&Save") ? write(file, written) : null;
        } catch (IOException e) {
            MessageDialog.openError(
                    shell,
                    TITLE,
                    UserFailures.describe(TITLE, e) + "\n\nThe file is as it was, and your changes are still here.");
            return null;
        } catch (CancellationException e) {
            return null;
        }
    }

    /**
     * Says why the format will not do, and lets the user choose XTM, the loss, or neither.
     *
     * @param lossy null if the map cannot be written in the format at all
     * @param extras what rewriting the file drops, such as comments; may be empty
     */
    private Saved offerXtm(LocalFile file, TopicFormat format, Written lossy, String objection, String extras)
            throws IOException {
        boolean isNamedXtm = TopicFormat.forFileName(file.name()).equals(Optional.of(TopicFormat.XTM));
        LocalFile xtmFile = isNamedXtm ? file : new LocalFile(Path.of(file.sibling(".xtm")));
        StringBuilder question = new StringBuilder(objection);
        List<String> choices = new ArrayList<>();
        if (format != TopicFormat.XTM) {
            question.append("\n\nXTM 2.1 holds all of it, in ")
                    .append(isNamedXtm ? "the same file." : describe(xtmFile));
            choices.add(AS_XTM);
        }
        if (lossy != null) {
            choices.add("Save &Anyway");
        }
        boolean mayRewriteFile = lossy != null || isNamedXtm;
        if (mayRewriteFile && !extras.isEmpty()) {
            question.append("\n\n").append(extras);
        }
        return switch (ask(question.toString(), choices.toArray(String[]::new))) {
            case AS_XTM -> to(xtmFile, TopicFormat.XTM, false);
            case "Cancel" -> null;
            default -> write(file, lossy);
        };
    }

    private static String describe(LocalFile target) {
        return target.name() + (Files.exists(target.path()) ? ", which would be replaced." : ".");
    }

    private static String listed(List<String> lines) {
        return lines.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(
                        "\n  • ",
                        "\n  • ",
                        lines.size() > MOST_LISTED ? "\n  • and " + (lines.size() - MOST_LISTED) + " more kinds" : ""));
    }

    private String ask(String question, String... choices) {
        String[] buttons =
                Stream.concat(Stream.of(choices), Stream.of("Cancel")).toArray(String[]::new);
        int answer = MessageDialog.open(
                MessageDialog.WARNING, shell, TITLE, LegacyActionTools.escapeMnemonics(question), SWT.NONE, buttons);
        return answer < 0 ? "Cancel" : buttons[answer];
    }

    private static Saved write(LocalFile file, Written written) throws IOException {
        return BackgroundRunner.await(TITLE, progress -> {
            written.saveAs(file.path());
            file.refresh();
            return new Saved(file, written.again());
        });
    }
}
