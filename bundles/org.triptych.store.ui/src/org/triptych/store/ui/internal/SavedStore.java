package org.triptych.store.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import org.triptych.core.Progress;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.store.Store;
import org.triptych.store.StoredDocument;
import org.triptych.store.tools.EndpointKind;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;

/** An RDF store that the user has added to this workspace. */
record SavedStore(SavedSource source) {
    static final SourceList LIST = new SourceList("org.triptych.store.ui", "stores");

    static List<SavedStore> all() {
        return LIST.all().stream().map(SavedStore::new).toList();
    }

    String id() {
        return source.id();
    }

    String name() {
        return source.name();
    }

    String address() {
        return source.address();
    }

    boolean isEndpoint() {
        return new EndpointKind().match(SourceAddress.of(address()), SourceKind.Use.QUERY) == SourceKind.Match.YES;
    }

    /** @param login may be null */
    Store open(PasswordAuthentication login) {
        if (!isEndpoint()) {
            return Store.folder(Path.of(address()));
        }
        String updates = source.updateAddress().isEmpty() ? null : source.updateAddress();
        if (login != null && source.usesToken()) {
            return Store.endpointWithToken(address(), updates, login.getPassword());
        }
        return Store.endpoint(address(), updates, login);
    }

    Store open() {
        return open(source.login());
    }

    /** None for a folder that the first update is still to create. */
    static List<StoredDocument> documentsIn(Store store, Progress progress) throws IOException {
        return store.exists(progress) ? store.documents(progress) : List.of();
    }
}
