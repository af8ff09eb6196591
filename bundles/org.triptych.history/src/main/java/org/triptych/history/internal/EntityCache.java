package org.triptych.history.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.triptych.owl.WebImports;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.LabelLanguages;

/**
 * What earlier logs of one entity have worked out for each commit, as texts by key. With it, a later log opens only the versions
 * of new commits.
 */
public final class EntityCache {

    private final CacheFile file;
    private final Optional<Long> imports;
    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private volatile boolean isDirty;

    /** Labels depend on the preferred languages and on the imports from the web, so it holds only while those stay the same. */
    public EntityCache(Path place, Iri entity, Map<String, String> environment) {
        file = new CacheFile(place + " " + entity + " " + LabelLanguages.preferred(), environment);
        imports = WebImports.cacheState();
        try (DataInputStream in = file.read()) {
            if (in.available() == 0 || !imports.equals(Optional.of(in.readLong()))) {
                return;
            }
            while (in.available() > 0) {
                texts.put(readText(in), readText(in));
            }
        } catch (IOException e) {
            texts.clear();
        }
    }

    /** Null if it is not known. */
    public String get(String key) {
        return texts.get(key);
    }

    public void put(String key, String text) {
        texts.put(key, text);
        isDirty = true;
    }

    public synchronized void save() {
        if (!isDirty || imports.isEmpty()) {
            return;
        }
        isDirty = false;
        file.write(out -> {
            out.writeLong(imports.get());
            for (Map.Entry<String, String> entry : texts.entrySet()) {
                writeText(entry.getKey(), out);
                writeText(entry.getValue(), out);
            }
        });
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
