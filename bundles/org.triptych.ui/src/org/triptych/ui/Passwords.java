package org.triptych.ui;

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
        return SecurePreferencesFactory.getDefault().node("org.triptych.ui");
    }

    /** Without a provider for the master password, secure storage can only fail. */
    static boolean canSave() {
        return Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.equinox.security.secureStorage")
                        .length
                > 0;
    }

    /** Null if none is known. */
    static String of(SavedSource source) {
        if (!source.needsSecret() || UNSAVED.containsKey(source.id())) {
            return UNSAVED.get(source.id());
        }
        String fromEnvironment = System.getenv(source.usesToken() ? "TRIPTYCH_TOKEN" : "TRIPTYCH_PASSWORD");
        try {
            return canSave() ? storage().get(source.id(), fromEnvironment) : fromEnvironment;
        } catch (StorageException e) {
            return fromEnvironment;
        }
    }

    static void put(SavedSource source, String password) {
        UNSAVED.put(source.id(), password);
        try {
            if (canSave()) {
                storage().put(source.id(), password, true);
                storage().flush();
            }
        } catch (StorageException | IOException e) {
            ILog.of(Passwords.class)
                    .warn("The password for " + source.name() + " is kept only until the workbench closes", e);
        }
    }

    static void forget(SavedSource source) {
        UNSAVED.remove(source.id());
        if (canSave()) {
            storage().remove(source.id());
        }
    }
}
