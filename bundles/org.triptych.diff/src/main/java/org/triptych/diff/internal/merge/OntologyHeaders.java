package org.triptych.diff.internal.merge;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Lets an edit of the ontology's header follow the ontology where the other side gave it a new IRI. */
final class OntologyHeaders {
    private OntologyHeaders() {}

    /** The versions, with the header under its new IRI in all three if one side renamed it and the other edited it. */
    static ThreeWay<List<Statement>> aligned(ThreeWay<List<Statement>> versions) {
        ThreeWay<Iri> ontology = versions.map(OntologyHeaders::ontology);
        if (ontology.stream().anyMatch(Objects::isNull)) {
            return versions;
        }
        Iri former = ontology.base();
        boolean weRenamed = !ontology.ours().equals(former);
        if (weRenamed == !ontology.theirs().equals(former)) {
            return versions;
        }
        Iri renamed = weRenamed ? ontology.ours() : ontology.theirs();
        ThreeWay<List<Statement>> moved = versions.map(version -> version.stream()
                .map(statement -> moved(statement, former, renamed))
                .toList());
        List<Statement> keeper = weRenamed ? versions.theirs() : versions.ours();
        if (header(keeper, former).equals(header(versions.base(), former))) {
            return versions;
        }
        return weRenamed
                ? new ThreeWay<>(moved.base(), versions.ours(), moved.theirs())
                : new ThreeWay<>(moved.base(), moved.ours(), versions.theirs());
    }

    static boolean namesOntology(Statement statement) {
        return statement.predicate().equals(Vocabulary.TYPE)
                && statement.object().equals(Vocabulary.ONTOLOGY);
    }

    /** The IRI of the version's ontology; null unless there is just one, and it is named. */
    private static Iri ontology(List<Statement> version) {
        List<Term> ontologies = version.stream()
                .filter(OntologyHeaders::namesOntology)
                .map(Statement::subject)
                .distinct()
                .toList();
        return ontologies.size() == 1 && ontologies.get(0) instanceof Iri iri ? iri : null;
    }

    private static Set<Statement> header(List<Statement> version, Iri ontology) {
        return version.stream()
                .filter(statement -> statement.subject().equals(ontology) && !statement.hasBlank())
                .collect(Collectors.toSet());
    }

    private static Statement moved(Statement statement, Iri former, Iri renamed) {
        if (!former.equals(BlankGraph.entityOf(statement))) {
            return statement;
        }
        return statement.subject().equals(former)
                ? new Statement(renamed, statement.predicate(), statement.object(), statement.graph(), statement.line())
                : new Statement(
                        statement.subject(), statement.predicate(), renamed, statement.graph(), statement.line());
    }
}
