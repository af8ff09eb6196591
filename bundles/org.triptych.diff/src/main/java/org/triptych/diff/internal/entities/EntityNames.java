package org.triptych.diff.internal.entities;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.ImportLookup;

/**
 * Finds the labels and types of the entities that a comparison mentions. The new version counts first, then its imports.
 * The old version and its imports fill in what those lack.
 */
final class EntityNames {

    /** What the two versions themselves say of some entities. */
    record Facts(EntityFacts inOld, EntityFacts inNew) {}

    final DisplayNames labelled;
    final DisplayNames withIds;
    final ImportLookup oldImports;
    final ImportLookup newImports;

    private final EntityLookup older;
    private final EntityLookup newer;
    private final Set<Iri> lookedUp = new HashSet<>();
    private final Map<Iri, String> importedTypes = new HashMap<>();

    EntityNames(EntityLookup older, EntityLookup newer) {
        this.older = older;
        this.newer = newer;
        List<Map<String, String>> prefixes = List.of(newer.prefixes(), older.prefixes());
        labelled = new DisplayNames(prefixes);
        withIds = labelled.withIds();
        oldImports = new ImportLookup(older.statements());
        newImports = new ImportLookup(newer.statements());
    }

    /** Asks both versions about every IRI that is mentioned and not yet known. */
    Facts lookUp(List<Statement> olds, List<Statement> news) throws InputException {
        Set<Iri> inOlds = ImportLookup.mentionedIn(olds);
        Set<Iri> mentioned = ImportLookup.mentionedIn(news);
        mentioned.addAll(inOlds);
        mentioned.removeAll(lookedUp);
        lookedUp.addAll(mentioned);
        List<EntityFacts> own =
                Task.both(() -> EntityFacts.of(mentioned, older), () -> EntityFacts.of(mentioned, newer));
        Facts facts = new Facts(own.get(0), own.get(1));
        facts.inNew.labels().forEach(labelled::offer);
        noteTypes(newImports.offerLabels(mentioned, labelled));
        List<Statement> formerLabels = facts.inOld.labels();
        formerLabels.removeIf(label -> labelled.label((Iri) label.subject()).isPresent());
        formerLabels.forEach(labelled::offer);
        inOlds.removeIf(
                entity -> !mentioned.contains(entity) || labelled.label(entity).isPresent());
        noteTypes(oldImports.offerLabels(inOlds, labelled));
        return facts;
    }

    private void noteTypes(List<ImportLookup.Answer> answers) {
        for (ImportLookup.Answer answer : answers) {
            for (Iri entity : answer.facts().all()) {
                if (answer.facts().isDeclared(entity)) {
                    importedTypes.putIfAbsent(entity, answer.facts().typeOf(entity));
                }
            }
        }
    }

    /** An import's declaration counts before a type that the version's own axioms only imply. */
    String typeOf(Iri former, Iri current, Facts facts) {
        boolean isDeclared = facts.inNew.isDeclared(current) || facts.inOld.isDeclared(former);
        if (!isDeclared && importedTypes.containsKey(current)) {
            return importedTypes.get(current);
        }
        String type = facts.inNew.typeOf(current);
        return type.isEmpty() ? facts.inOld.typeOf(former) : type;
    }

    /** What is wrong with the imports, those of the new version first. */
    List<Problem> notes() {
        return Stream.concat(newImports.notes().stream(), oldImports.notes().stream())
                .toList();
    }
}
