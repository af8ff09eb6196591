package org.triptych.diff.internal.entities;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.EntityChange;
import org.triptych.rdf.Imports;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.Iris;

/**
 * The changed entities of one or more pairs of files, as one list.
 *
 * <p>An entity whose definition leaves one file and appears in another has moved. The other file is looked for among the
 * compared ones, and then among the imports. So if {@code :Ox} goes from a.ttl to b.ttl and gets a new parent on the way,
 * that is one entity with two changes, and neither a removal nor an addition. This costs one lookup for each entity that
 * a file loses or gains.
 */
public final class ChangedEntities {

    private final List<EntityChangeBuilder> builders = new ArrayList<>();
    private final Map<String, EntityLookup> oldFiles = new HashMap<>();
    private final Map<String, EntityLookup> newFiles = new HashMap<>();
    private final List<EntityChange> entities = new ArrayList<>();

    public ChangedEntities(List<FileEntities> files) throws InputException {
        Map<Iri, List<Place>> arrivals = new HashMap<>();
        List<Place> places = new ArrayList<>();
        for (FileEntities file : files) {
            builders.add(file.builder);
            oldFiles.putIfAbsent(file.builder.oldPath, file.builder.result.oldVersion());
            newFiles.putIfAbsent(file.builder.newPath, file.builder.result.newVersion());
            for (EntityChange entity : file.entities) {
                Place place = new Place(file, entity);
                places.add(place);
                if (place.arrival() != null) {
                    arrivals.computeIfAbsent(entity.iri(), first -> new ArrayList<>(1))
                            .add(place);
                }
            }
        }
        for (Place from :
                places.stream().filter(place -> place.departure() != null).toList()) {
            List<Place> candidates = arrivals.getOrDefault(from.entity.iri(), List.of());
            if (!candidates.isEmpty()) {
                Place to = likeliest(candidates, from);
                candidates.remove(to);
                from.entity = moved(
                        to.entity, from.departure(), to.arrival(), from.file.builder.oldPath, to.file.builder.newPath);
                from.hasMoved = true;
                to.entity = null;
            }
        }
        for (Place place : places) {
            if (place.entity != null) {
                entities.add(place.hasMoved ? place.entity : withMoveAmongImports(place));
            }
        }
        entities.sort(EntityChangeBuilder.order());
    }

    /** An entity's changes in one pair of files. */
    private static final class Place {
        final FileEntities file;

        /** Null once it is part of another place's move. */
        EntityChange entity;

        boolean hasMoved;

        Place(FileEntities file, EntityChange entity) {
            this.file = file;
            this.entity = entity;
        }

        Definition departure() {
            return entity.kind() == ChangeKind.REWRITTEN ? null : file.departures.get(entity.iri());
        }

        Definition arrival() {
            return entity.kind() == ChangeKind.REWRITTEN ? null : file.arrivals.get(entity.iri());
        }
    }

    /** Of several files, such as a module and a merged release, one that says as much of the entity; then the nearest. */
    private static Place likeliest(List<Place> candidates, Place from) {
        int size = from.departure().facts().size();
        char[] path = from.file.builder.oldPath.toCharArray();
        Comparator<Place> bySize =
                Comparator.comparingInt(to -> Math.abs(to.arrival().facts().size() - size));
        return Collections.min(
                candidates,
                bySize.thenComparingInt(to -> -Arrays.mismatch(path, to.file.builder.newPath.toCharArray())));
    }

    private EntityChange withMoveAmongImports(Place place) throws InputException {
        EntityChange entity = place.entity;
        EntityChangeBuilder builder = place.file.builder;
        Imports.Imported before = place.file.inOldImports.get(entity.iri());
        Imports.Imported after = place.file.inNewImports.get(entity.iri());
        if (place.departure() != null && before == null && after != null) {
            String from = nameOf(builder.oldPath, builder.result.oldVersion(), oldFiles);
            String to = nameOf(after, builder.newPath, newFiles);
            return moved(entity, place.departure(), builder.definitionIn(after, entity.iri()), from, to);
        }
        if (place.arrival() != null && before != null && after == null) {
            String from = nameOf(before, builder.oldPath, oldFiles);
            String to = nameOf(builder.newPath, builder.result.newVersion(), newFiles);
            return moved(entity, builder.definitionIn(before, entity.iri()), place.arrival(), from, to);
        }
        return entity;
    }

    /** A single file has no path, and goes by the last part of its name. */
    private static String nameOf(String path, EntityLookup file, Map<String, EntityLookup> known) {
        String name = path != null ? path : file.statements().name().replaceFirst("(?s).*[/\\\\:]", "");
        known.putIfAbsent(name, file);
        return name;
    }

    private static String nameOf(Imports.Imported imported, String importer, Map<String, EntityLookup> known) {
        String name = imported.name();
        if (importer != null && !Iris.isAbsolute(name)) {
            name = Path.of(importer).resolveSibling(name).normalize().toString().replace(File.separatorChar, '/');
        }
        known.putIfAbsent(name, imported.document().lookup());
        return name;
    }

    private static EntityChange moved(
            EntityChange entity, Definition departure, Definition arrival, String from, String to) {
        List<Change> changes = departure.changesOnTheWayTo(arrival, from, to);
        ChangeKind kind =
                Collections.min(changes, Comparator.comparing(Change::kind)).kind();
        return new EntityChange(
                kind,
                entity.iri(),
                entity.iri(),
                entity.label(),
                entity.shortName(),
                entity.type(),
                changes,
                departure.firstLine(),
                arrival.firstLine(),
                from,
                to);
    }

    /** By kind, then by label. */
    public List<EntityChange> all() {
        return Collections.unmodifiableList(entities);
    }

    /** The file that holds an entity's old lines. It is an empty one if the entity's file is new. */
    public EntityLookup oldFileOf(EntityChange entity) {
        return entity.oldFile() == null ? builderOf(entity).result.oldVersion() : oldFiles.get(entity.oldFile());
    }

    public EntityLookup newFileOf(EntityChange entity) {
        return entity.newFile() == null ? builderOf(entity).result.newVersion() : newFiles.get(entity.newFile());
    }

    EntityChangeBuilder builderOf(EntityChange entity) {
        Optional<EntityChangeBuilder> ofNewFile = builders.stream()
                .filter(each -> each.newPath != null && each.newPath.equals(entity.newFile()))
                .findFirst();
        return ofNewFile
                .or(() -> builders.stream()
                        .filter(each -> each.oldPath != null && each.oldPath.equals(entity.oldFile()))
                        .findFirst())
                .orElse(builders.get(0));
    }

    List<EntityChangeBuilder> builders() {
        return builders;
    }

    public List<Change> describe(EntityChange entity) throws InputException {
        return builderOf(entity).describe(entity, oldFileOf(entity), newFileOf(entity));
    }

    /** Knows the prefixes of all files, and no labels. */
    public DisplayNames prefixedNames() {
        return new DisplayNames(builders.stream()
                .flatMap(builder -> Stream.of(
                        builder.result.newVersion().prefixes(),
                        builder.result.oldVersion().prefixes()))
                .toList());
    }

    /** What is wrong with the imports that were needed. What holds for several files is said for the first. */
    public List<Problem> notes() {
        Map<String, Problem> byMessage = new LinkedHashMap<>();
        builders.forEach(builder -> builder.names.notes().forEach(note -> byMessage.putIfAbsent(note.message(), note)));
        return List.copyOf(byMessage.values());
    }
}
