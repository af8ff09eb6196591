package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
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

/** One save, with its questions. Nothing is dropped unless the user has been told what. */
record TopicMapSave(Shell shell, TopicMap map, TopicFile read) {
    private static final String TITLE = "Save Topic Map";
    private static final String AS_XTM = "Save as &XTM 2.1";
    private static final int MOST_LISTED = 8;

    /** Where the map now lies, and as what. */
    record Saved(LocalFile file, TopicFile again) {}

    /** Null if nothing was saved. */
    Saved to(LocalFile file, TopicFormat format, boolean replacesRead) {
        try {
            Written written = null;
            String objection;
            try {
                written = BackgroundRunner.await(TITLE, progress -> Written.of(map, format, progress));
                objection = written.losses().isEmpty()
                        ? null
                        : format.title() + " cannot hold all of this map. It would lose:" + listed(written.losses());
            } catch (IOException e) {
                objection = Texts.asSentence(e.getMessage());
            }
            String extras = !replacesRead || read.extras().isEmpty()
                    ? ""
                    : "Writing " + file.name() + " anew drops:" + listed(read.extras());
            if (objection == null) {
                return extras.isEmpty() || ask(extras, "&Save").equals("&Save") ? write(file, written) : null;
            }
            boolean staysThere = TopicFormat.forFileName(file.name()).equals(Optional.of(TopicFormat.XTM));
            LocalFile other =
                    staysThere ? file : new LocalFile(file.path().resolveSibling(Texts.stem(file.name()) + ".xtm"));
            String offer = format == TopicFormat.XTM
                    ? ""
                    : "\n\nXTM 2.1 holds all of it, in "
                            + (staysThere
                                    ? "the same file."
                                    : other.name() + (Files.exists(other.path()) ? ", which would be replaced." : "."));
            String answer = ask(
                    objection + offer + (extras.isEmpty() || written == null && !staysThere ? "" : "\n\n" + extras),
                    offer.isEmpty() ? null : AS_XTM,
                    written == null ? null : "Save &Anyway");
            return answer.equals(AS_XTM)
                    ? to(other, TopicFormat.XTM, false)
                    : answer.equals("Cancel") ? null : write(file, written);
        } catch (IOException e) {
            MessageDialog.openError(
                    shell, TITLE, e.getMessage() + "\n\nThe file is as it was, and your changes are still here.");
            return null;
        } catch (CancellationException e) {
            return null;
        }
    }

    private static String listed(List<String> lines) {
        return lines.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(
                        "\n  • ",
                        "\n  • ",
                        lines.size() > MOST_LISTED ? "\n  • and " + (lines.size() - MOST_LISTED) + " more kinds" : ""));
    }

    /** @param choices null ones are left out */
    private String ask(String question, String... choices) {
        String[] buttons = Stream.concat(Stream.of(choices).filter(Objects::nonNull), Stream.of("Cancel"))
                .toArray(String[]::new);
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
