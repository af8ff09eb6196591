package org.triptych.store.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.triptych.core.Progress;
import org.triptych.store.Store;
import org.triptych.store.StoredDocument;

/**
 * A store that the user has added to this workspace.
 *
 * @param address a folder, or an endpoint's address for queries
 * @param updateAddress empty if it is the same, and so is the user if there is no login
 */
record SavedStore(String id, String name, String address, String updateAddress, String user) {
    private static final int FORMAT = 1;

    private static Preferences root() {
        return InstanceScope.INSTANCE.getNode("org.triptych.store.ui").node("stores");
    }

    /** By name. One that a newer Triptych saved is left alone. */
    static List<SavedStore> all() {
        try {
            return Stream.of(root().childrenNames())
                    .map(root()::node)
                    .filter(node -> node.getInt("format", 0) == FORMAT)
                    .map(node -> new SavedStore(
                            node.name(),
                            node.get("name", ""),
                            node.get("address", ""),
                            node.get("updateAddress", ""),
                            node.get("user", "")))
                    .sorted(Comparator.comparing(SavedStore::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (BackingStoreException e) {
            ILog.of(SavedStore.class).error("The list of stores cannot be read", e);
            return List.of();
        }
    }

    void save() throws BackingStoreException {
        Preferences node = root().node(id);
        node.putInt("format", FORMAT);
        Map.of("name", name, "address", address, "updateAddress", updateAddress, "user", user)
                .forEach(node::put);
        root().flush();
    }

    void forget() throws BackingStoreException {
        root().node(id).removeNode();
        root().flush();
        Passwords.forget(this);
    }

    boolean isEndpoint() {
        return address.matches("(?is)https?://.*");
    }

    /** @param password null if none is known */
    Store open(String password) {
        if (!isEndpoint()) {
            return Store.folder(Path.of(address));
        }
        if (!user.isEmpty() && password == null) {
            throw new IllegalArgumentException("The password is not known. Enter it under Edit Store.");
        }
        return Store.endpoint(
                address,
                updateAddress.isEmpty() ? null : updateAddress,
                user.isEmpty() ? null : new PasswordAuthentication(user, password.toCharArray()));
    }

    Store open() {
        return open(Passwords.of(this));
    }

    /** None for a folder that the first update is still to create. */
    static List<StoredDocument> documentsIn(Store store, Progress progress) throws IOException {
        return store.exists(progress) ? store.documents(progress) : List.of();
    }
}
