package org.triptych.owl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.Problem;
import org.triptych.rdf.Imports;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Download;

/**
 * A module's own imports, and after them what it is imported together with. An extract from another ontology imports nothing,
 * and relies on the file that imports it to bring the rest. Such a file is looked for in the module's folder and those above it.
 */
final class SiblingImports implements Imports {

    private final Imports own;
    private final Map<String, Imported> byName = new LinkedHashMap<>();

    /** @param top the highest folder to look in */
    SiblingImports(Project project, RdfDocument module, Path top) {
        own = project.importsOf(module);
        own.documents().forEach(imported -> byName.put(imported.name(), imported));
        Path file = module.text().path().orElseThrow();
        for (Path folder = file.getParent(); folder != null && folder.startsWith(top); folder = folder.getParent()) {
            for (Path importer : project.neighbours().importersIn(folder)) {
                addIfImporting(project, importer, file);
            }
        }
    }

    private void addIfImporting(Project project, Path importer, Path module) {
        Optional<RdfDocument> document = importer.equals(module) ? Optional.empty() : project.openOnce(importer);
        if (document.isEmpty()) {
            return;
        }
        Map<Path, RdfDocument> files = new LinkedHashMap<>(Map.of(importer, document.get()));
        List<Imported> fromTheWeb = new ArrayList<>();
        for (Imported imported : document.get().imports().documents()) {
            if (Download.isOnTheWeb(imported.name())) {
                fromTheWeb.add(imported);
            } else {
                files.put(importer.resolveSibling(imported.name()).normalize(), imported.document());
            }
        }
        if (files.remove(module) != null) {
            files.forEach(
                    (file, sibling) -> add(new Imported(OntologyFiles.relative(module.getParent(), file), sibling)));
            fromTheWeb.forEach(this::add);
        }
    }

    private void add(Imported imported) {
        byName.putIfAbsent(imported.name(), imported);
    }

    @Override
    public List<Imported> documents() {
        return List.copyOf(byName.values());
    }

    @Override
    public List<Problem> notes() {
        return own.notes();
    }
}
