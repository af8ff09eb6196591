package org.triptych.rdf.tools.text;

import java.util.Map;
import org.triptych.rdf.internal.jsonld.RemoteContexts;

/** Whether JSON-LD contexts may be fetched from the web. By default, only those that are cached already are used. */
public final class ContextFetching {

    private ContextFetching() {}

    /**
     * Holds for all documents that this process reads from now on.
     *
     * @param environment its variables tell where the cache lies
     */
    public static void allow(boolean allowed, Map<String, String> environment) {
        RemoteContexts.configure(environment, allowed);
    }
}
