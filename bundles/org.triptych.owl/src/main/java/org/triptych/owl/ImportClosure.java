package org.triptych.owl;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Imports;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Download;
import org.triptych.rdf.tools.text.OntologyHeader;

/**
 * All that one ontology imports, directly or not, found breadth first. Each address is looked for in this order:
 *
 * <ol>
 *   <li>in the {@link Catalogs} of the ontology, and then in those of the file that has the import;
 *   <li>as a path from that file, if the address was written as one;
 *   <li>among the {@link Neighbours};
 *   <li>among the {@link WebImports}.
 * </ol>
 *
 * Nothing here fails: whatever is missing, unreadable, guessed or circular becomes a note.
 */
final class ImportClosure implements Imports {

    private static final int MOST_LISTED = 5;

    /** @param file null for what comes from the web, or lies in no file */
    private record Ontology(String name, Path file, Project.ImportedFile content, List<Ontology> imports) {
        Ontology(String name, Path file, Project.ImportedFile content) {
            this(name, file, content, new ArrayList<>());
        }
    }

    private final Project project;
    private final WebImports web = WebImports.current();
    private final Ontology root;
    private final List<Ontology> found = new ArrayList<>();
    private final Map<Object, Ontology> byPlace = new HashMap<>();
    private final Map<String, Optional<Ontology>> byAddress = new HashMap<>();
    private final Set<Problem> notes = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();

    ImportClosure(Project project, RdfDocument document, OntologyHeader header) {
        this.project = project;
        Path file = document.text()
                .path()
                .map(path -> path.toAbsolutePath().normalize())
                .orElse(null);
        String name = file == null ? document.name() : String.valueOf(file.getFileName());
        root = new Ontology(name, file, new Project.ImportedFile(document, header));
        found.add(root);
        byPlace.put(file, root);
        header.names().forEach(own -> byAddress.put(own.value(), Optional.of(root)));
        for (int next = 0; next < found.size(); next++) {
            follow(found.get(next));
        }
        noteMissing();
    }

    @Override
    public List<Imported> documents() {
        return found.stream()
                .skip(1)
                .map(each -> new Imported(each.name, each.content.document()))
                .toList();
    }

    @Override
    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    private void follow(Ontology importer) {
        for (Statement statement : importer.content.header().imports()) {
            project.progress().checkCancelled();
            String address = ((Iri) statement.object()).value();
            if (!byAddress.containsKey(address)) {
                byAddress.put(address, resolve(address, importer));
            }
            byAddress.get(address).ifPresent(imported -> {
                if (leadsTo(imported, importer)) {
                    note(importer.name + " imports " + imported.name
                            + ", which leads back to it; each file is read once");
                }
                importer.imports.add(imported);
            });
        }
    }

    private static boolean leadsTo(Ontology start, Ontology goal) {
        Set<Ontology> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Ontology> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Ontology next = waiting.remove();
            if (seen.add(next)) {
                waiting.addAll(next.imports);
            }
        }
        return seen.contains(goal);
    }

    private Optional<Ontology> resolve(String address, Ontology importer) {
        try {
            List<String> targets = catalogTargets(address, importer);
            Optional<Path> file = firstFile(targets, address, importer);
            if (file.isEmpty()) {
                file = neighbour(address);
            }
            if (file.isPresent()) {
                return Optional.of(inFile(file.get()));
            }
            String onTheWeb =
                    targets.stream().filter(Download::isOnTheWeb).findFirst().orElse(address);
            return fromTheWeb(onTheWeb);
        } catch (InputException e) {
            note("the import <" + address + "> is left out, since it cannot be read: " + e.problem());
            return Optional.empty();
        }
    }

    private List<String> catalogTargets(String address, Ontology importer) {
        return Stream.of(root.file, importer.file)
                .filter(Objects::nonNull)
                .map(Path::getParent)
                .distinct()
                .flatMap(folder -> project.catalogs().targetsOf(address, folder, notes::add).stream())
                .toList();
    }

    private Optional<Path> firstFile(List<String> targets, String address, Ontology importer) throws InputException {
        List<Path> files = new ArrayList<>();
        targets.forEach(target -> Catalogs.fileOf(target).ifPresent(files::add));
        List<Path> named = List.copyOf(files);
        // A document from the web cannot name a file on this machine.
        if (importer.file != null) {
            Catalogs.fileOf(address).ifPresent(path -> {
                // A relative address has been resolved against the default base, which is the top of the file system.
                Path relative = path.getRoot().relativize(path);
                files.add(importer.file.resolveSibling(relative));
                files.add(path);
            });
        }
        for (Path file : files) {
            if (project.files().isFile(file)) {
                return Optional.of(file);
            }
        }
        if (!named.isEmpty()) {
            note("the catalog names " + nameOf(named.get(0)) + " for <" + address + ">, and there is no such file");
        }
        return Optional.empty();
    }

    private Optional<Path> neighbour(String address) {
        if (root.file == null) {
            return Optional.empty();
        }
        Neighbours.Found near = project.neighbours().find(address, root.file, project.progress());
        if (near.files().size() > 1) {
            note(nameOf(near.files().get(0)) + " is taken for <" + address + ">, though "
                    + nameOf(near.files().get(1)) + " has that IRI too; a " + Catalogs.FILE_NAME + " would settle it");
        } else if (near.files().isEmpty() && near.isCutShort()) {
            note("the search for imports ended after " + Counts.of(Neighbours.MOST_ENTRIES) + " files and folders");
        }
        return near.files().stream().findFirst();
    }

    private Ontology inFile(Path file) throws InputException {
        if (!byPlace.containsKey(file)) {
            add(file, new Ontology(nameOf(file), file, project.readImport(file)));
        }
        return byPlace.get(file);
    }

    private Optional<Ontology> fromTheWeb(String address) throws InputException {
        boolean isOnTheWeb = Download.isOnTheWeb(address);
        if (isOnTheWeb && !byPlace.containsKey(address)) {
            Optional<String> failure = web.fetch(address, project.progress());
            Optional<RdfDocument> copy = web.cached(address);
            copy.ifPresent(document -> add(address, new Ontology(address, null, new Project.ImportedFile(document))));
            String outcome = copy.isPresent() ? "; an earlier copy is used" : "";
            failure.ifPresent(cause -> note("the import <" + address + "> cannot be fetched: " + cause + outcome));
        }
        boolean wasTried = isOnTheWeb && web.fetches();
        if (!byPlace.containsKey(address) && !wasTried) {
            missing.add(address);
        }
        return Optional.ofNullable(byPlace.get(address));
    }

    private void add(Object place, Ontology ontology) {
        byPlace.put(place, ontology);
        found.add(ontology);
    }

    private void noteMissing() {
        if (missing.isEmpty()) {
            return;
        }
        String listed = Counts.listed(
                missing.stream().map(address -> "<" + address + ">").toList(), MOST_LISTED);
        String advice = missing.stream().anyMatch(Download::isOnTheWeb)
                ? "; --fetch-imports, or the workbench's preferences, let Triptych look on the web"
                : "";
        note(Counts.of(missing.size(), "import was", "imports were") + " not found: " + listed + advice);
    }

    private String nameOf(Path file) {
        return root.file == null ? file.toString() : OntologyFiles.relative(root.file.getParent(), file);
    }

    private void note(String message) {
        notes.add(new Problem(root.content.document().name(), 0, 0, message));
    }
}
