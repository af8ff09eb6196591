package org.triptych.rdf.tools;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;

/** A set of statements that can be asked about single entities, such as one side of a comparison or an import. */
public interface EntityLookup {

    StatementSet statements();

    Map<String, String> prefixes();

    /** Visits every statement with one of these subjects, at least once. */
    void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) throws InputException;

    /** Visits every statement that mentions one of these names, and perhaps others. */
    void forEachMentioning(NameSearch search, Consumer<Statement> action) throws InputException;

    /** Visits every statement. */
    default void forEach(Consumer<Statement> action) throws InputException {
        statements().read(action::accept, Progress.NONE);
    }

    /** The entities that have this type. It reads all statements. */
    default Set<Iri> declaredAs(Iri type) throws InputException {
        Set<Iri> entities = new HashSet<>();
        forEach(statement -> {
            if (statement.predicate().equals(Vocabulary.TYPE)
                    && statement.object().equals(type)
                    && statement.subject() instanceof Iri entity) {
                entities.add(entity);
            }
        });
        return entities;
    }

    /** An entity's statements, with the structures that hang from it or annotate its axioms. */
    List<Statement> description(Iri entity) throws InputException;
}
