package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.Imports;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.Term;

/** Asks an ontology's imports about entities. An import that cannot be parsed is passed over, with a note. */
public final class ImportLookup {

    /** What one import says about the entities that were asked for. */
    public record Answer(Imports.Imported from, EntityFacts facts) {}

    /** A question to one import. */
    @FunctionalInterface
    public interface Question {
        void ask(Imports.Imported imported) throws InputException;
    }

    /** These terms are best known by their prefixed names. */
    private static final List<String> STANDARD =
            List.of(Vocabulary.RDF, Vocabulary.RDFS, Vocabulary.OWL, Vocabulary.XSD);

    private final StatementSet ontology;
    private final Map<String, Problem> failures = new LinkedHashMap<>();
    private boolean wasAsked;

    /** The imports are not resolved before the first question. */
    public ImportLookup(StatementSet ontology) {
        this.ontology = ontology;
    }

    /** Puts a question to each import, the nearest first. */
    public synchronized void askEach(Question question) {
        wasAsked = true;
        for (Imports.Imported imported : ontology.imports().documents()) {
            try {
                if (!failures.containsKey(imported.name())) {
                    question.ask(imported);
                }
            } catch (InputException e) {
                failures.put(
                        imported.name(), e.problem().withPrefix("this import is left out, since it cannot be read: "));
            }
        }
    }

    public List<Answer> about(Set<Iri> entities) {
        List<Answer> answers = new ArrayList<>();
        if (!entities.isEmpty()) {
            askEach(imported -> answers.add(new Answer(
                    imported, EntityFacts.of(entities, imported.document().lookup()))));
        }
        return answers;
    }

    /** Gives labels to those of some entities that lack one, or lack one in the preferred language. */
    public List<Answer> offerLabels(Collection<Iri> entities, DisplayNames names) {
        Set<Iri> wanted = new HashSet<>(entities);
        wanted.removeIf(
                entity -> names.hasBestLabel(entity) || STANDARD.stream().anyMatch(entity.value()::startsWith));
        List<Answer> answers = about(wanted);
        answers.forEach(answer -> answer.facts().labels().forEach(names::offerImported));
        return answers;
    }

    /** The labels and types that the imports give to the IRIs in some statements. */
    public List<Statement> labelsAndTypesFor(Collection<Statement> statements) {
        if (ontology.imports() == Imports.NONE) {
            return List.of();
        }
        List<Statement> found = new ArrayList<>();
        for (Answer answer : about(mentionedIn(statements))) {
            found.addAll(answer.facts().labels());
            found.addAll(answer.facts().declarations());
        }
        return found;
    }

    public static Set<Iri> mentionedIn(Collection<Statement> statements) {
        Set<Iri> mentioned = new HashSet<>();
        for (Statement statement : statements) {
            for (Term term :
                    new Term[] {statement.subject(), statement.predicate(), statement.object(), statement.graph()}) {
                if (term instanceof Iri iri) {
                    mentioned.add(iri);
                }
            }
        }
        return mentioned;
    }

    /** What is wrong with the imports. Empty as long as no answer has depended on them. */
    public synchronized List<Problem> notes() {
        if (!wasAsked) {
            return List.of();
        }
        return Stream.concat(ontology.imports().notes().stream(), failures.values().stream())
                .toList();
    }
}
