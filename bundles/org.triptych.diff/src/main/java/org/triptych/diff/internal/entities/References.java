package org.triptych.diff.internal.entities;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.Vocabulary;

/** Finds what in a file refers to some entities. An axiom counts for the entity that it hangs from. */
final class References {

    /** These properties only tell of another entity, and are rightly used for one that is obsolete or gone. */
    private static final Set<String> ONLY_TELLING = Set.of(
            Vocabulary.RDFS + "seeAlso",
            Vocabulary.OWL + "priorVersion",
            Vocabulary.OWL + "backwardCompatibleWith",
            Vocabulary.OWL + "incompatibleWith",
            Vocabulary.OWL + "annotatedSource",
            Vocabulary.OWL + "annotatedTarget",
            Vocabulary.OBO + "IAO_0100001",
            "http://www.geneontology.org/formats/oboInOwl#consider",
            "http://purl.org/dc/terms/replaces",
            "http://purl.org/dc/terms/isReplacedBy",
            "http://www.w3.org/ns/prov#wasDerivedFrom",
            "http://www.w3.org/ns/prov#wasRevisionOf");

    private final Set<Iri> entities;
    private final Map<Iri, Set<Term>> subjects = new HashMap<>();
    private final Map<Term, List<Term>> parents = new HashMap<>();

    private References(Set<Iri> entities) {
        this.entities = entities;
    }

    /** For each entity, the others that refer to it. {@link FactGrouping#NO_ENTITY} stands for axioms without a named subject. */
    static Map<Iri, Set<Iri>> to(Set<Iri> entities, EntityLookup file) throws InputException {
        References references = new References(entities);
        file.forEachMentioning(new NameSearch(entities, file.prefixes()), references::note);
        Map<Iri, Set<Iri>> referrers = new HashMap<>();
        references.subjects.forEach((entity, subjects) -> subjects.stream()
                .flatMap(subject -> references.ownersOf(subject).stream())
                .filter(owner -> !owner.equals(entity))
                .forEach(owner -> referrers
                        .computeIfAbsent(entity, first -> new HashSet<>())
                        .add(owner)));
        return referrers;
    }

    private void note(Statement statement) {
        if (statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)) {
            addParent(statement.subject(), statement.object());
        } else if (statement.object() instanceof Blank node) {
            addParent(node, statement.subject());
        }
        noteUse(statement.predicate(), statement);
        if (statement.object() instanceof Literal literal) {
            noteUse(literal.datatype(), statement);
        } else if (!ONLY_TELLING.contains(statement.predicate().value())) {
            noteUse(statement.object(), statement);
        }
    }

    private void noteUse(Term name, Statement statement) {
        if (name instanceof Iri entity && entities.contains(entity)) {
            subjects.computeIfAbsent(entity, first -> new HashSet<>()).add(statement.subject());
        }
    }

    private void addParent(Term node, Term parent) {
        parents.computeIfAbsent(node, first -> new ArrayList<>(1)).add(parent);
    }

    /** A blank node may hang from several entities. */
    private Set<Iri> ownersOf(Term subject) {
        Set<Iri> owners = new HashSet<>();
        Set<Term> seen = new HashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(List.of(subject));
        while (!waiting.isEmpty()) {
            Term node = waiting.remove();
            if (node instanceof Iri owner) {
                owners.add(owner);
            } else if (seen.add(node)) {
                waiting.addAll(parents.getOrDefault(node, List.of()));
            }
        }
        return owners.isEmpty() ? Set.of(FactGrouping.NO_ENTITY) : owners;
    }
}
