package org.triptych.store.ui.internal;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;

/** Keeps passwords in Eclipse's secure storage, or where the system has no keyring for that, until the workbench closes. */
final class Passwords {
    private static final Map<String, String> UNSAVED = new ConcurrentHashMap<>();

    private Passwords() {}

    private static ISecurePreferences storage() {
        return SecurePreferencesFactory.getDefault().node("org.triptych.store.ui");
    }

    /** Without a provider for the master password, secure storage can only fail. */
    static boolean canSave() {
        return Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.equinox.security.secureStorage")
                        .length
                > 0;
    }

    /** Null if none is known. */
    static String of(SavedStore store) {
        if (store.user().isEmpty() || UNSAVED.containsKey(store.id())) {
            return UNSAVED.get(store.id());
        }
        String fromEnvironment = System.getenv("TRIPTYCH_PASSWORD");
        try {
            return canSave() ? storage().get(store.id(), fromEnvironment) : fromEnvironment;
        } catch (StorageException e) {
            return fromEnvironment;
        }
    }

    static void put(SavedStore store, String password) {
        UNSAVED.put(store.id(), password);
        try {
            if (canSave()) {
                storage().put(store.id(), password, true);
                storage().flush();
            }
        } catch (StorageException | IOException e) {
            ILog.of(Passwords.class)
                    .warn("The password for " + store.name() + " is kept only until the workbench closes", e);
        }
    }

    static void forget(SavedStore store) {
        UNSAVED.remove(store.id());
        if (canSave() && !store.user().isEmpty()) {
            storage().remove(store.id());
        }
    }
}
