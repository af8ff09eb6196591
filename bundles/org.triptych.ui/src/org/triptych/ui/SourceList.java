package org.triptych.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.Sources;

/**
 * The saved sources of one kind, in the workspace's preferences.
 *
 * @param bundle with {@code kind}, the preference node. Both are part of the stored format.
 */
public record SourceList(String bundle, String kind) {
    private static final int FORMAT = 1;

    private Preferences root() {
        return InstanceScope.INSTANCE.getNode(bundle).node(kind);
    }

    /** By name. One that a newer Triptych saved is left alone. */
    public List<SavedSource> all() {
        try {
            return Stream.of(root().childrenNames())
                    .map(root()::node)
                    .filter(node -> node.getInt("format", 0) == FORMAT)
                    .map(node -> new SavedSource(
                            node.name(),
                            node.get("name", ""),
                            node.get("address", ""),
                            node.get("updateAddress", ""),
                            node.get("user", ""),
                            node.getBoolean("usesToken", false)))
                    .sorted(Comparator.comparing(SavedSource::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (BackingStoreException e) {
            ILog.of(SourceList.class).error("The list of " + kind + " cannot be read", e);
            return List.of();
        }
    }

    /** @param password empty to keep what is known */
    public void save(SavedSource source, String password) throws BackingStoreException {
        Preferences node = root().node(source.id());
        // A password must never go out as a token, nor a token as a password.
        if (node.getBoolean("usesToken", false) != source.usesToken()) {
            Passwords.forget(source);
        }
        node.putBoolean("usesToken", source.usesToken());
        node.putInt("format", FORMAT);
        Map.of(
                        "name",
                        source.name(),
                        "address",
                        source.address(),
                        "updateAddress",
                        source.updateAddress(),
                        "user",
                        source.user())
                .forEach(node::put);
        root().flush();
        if (source.needsSecret() && !password.isEmpty()) {
            Passwords.put(source, password);
        }
        Sources.changed();
    }

    /** Where a sample of this kind is kept. */
    public Path sampleFolder() {
        return Platform.getStateLocation(Platform.getBundle(bundle)).toPath().resolve("sample");
    }

    /** The sample in the {@link #sampleFolder}, which is put on the list unless it is there. */
    public SavedSource sample(String name) throws PartInitException {
        SavedSource sample =
                new SavedSource(bundle + ".sample", name, sampleFolder().toString(), "", "");
        Optional<SavedSource> known = all().stream()
                .filter(each -> each.id().equals(sample.id()) && each.address().equals(sample.address()))
                .findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        try {
            save(sample, "");
        } catch (BackingStoreException e) {
            throw new PartInitException("The list of " + kind + " cannot be saved.", e);
        }
        return sample;
    }

    public void remove(SavedSource source) throws BackingStoreException {
        root().node(source.id()).removeNode();
        root().flush();
        Passwords.forget(source);
    }

    /** The command that takes a source off the list, after asking. */
    public SourceCommand removing(SavedSource source, Shell shell) {
        return new SourceCommand(SourceCommand.REMOVE, () -> {
            String question = "Remove " + source.name() + " from the list? What it holds stays as it is.";
            if (MessageDialog.openConfirm(shell, "Remove from List", question)) {
                try {
                    remove(source);
                } catch (BackingStoreException e) {
                    UserFailures.show(shell, "Remove from List", e);
                }
                Sources.changed();
            }
        });
    }
}
