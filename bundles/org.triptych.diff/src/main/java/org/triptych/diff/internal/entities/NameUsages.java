package org.triptych.diff.internal.entities;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.Vocabulary;

/** Finds which of some names a version uses, apart from declaring or annotating them. */
final class NameUsages {
    private static final Set<Iri> AXIOMS_OF_SCHEMA = Set.of(
            Vocabulary.SUBCLASS_OF,
            Vocabulary.SUBPROPERTY_OF,
            new Iri(Vocabulary.RDFS + "domain"),
            new Iri(Vocabulary.RDFS + "range"));
    private static final Set<String> ANNOTATIONS_OF_OWL =
            Set.of("deprecated", "versionInfo", "priorVersion", "backwardCompatibleWith", "incompatibleWith");

    private NameUsages() {}

    static Set<Iri> among(Set<Iri> names, EntityLookup version) throws InputException {
        Set<Iri> used = new HashSet<>();
        if (!names.isEmpty()) {
            version.forEachMentioning(
                    new NameSearch(names, version.prefixes()),
                    statement -> usedBy(statement).filter(names::contains).forEach(name -> used.add((Iri) name)));
        }
        return used;
    }

    private static Stream<Term> usedBy(Statement statement) {
        Stream.Builder<Term> terms = Stream.<Term>builder().add(statement.predicate());
        if (isLogical(statement.predicate()) || isTyping(statement)) {
            terms.add(statement.subject());
        }
        if (statement.object() instanceof Literal literal) {
            terms.add(literal.datatype());
        } else if (statement.object() instanceof TripleTerm triple) {
            triple.leaves().forEach(terms);
        } else if (!statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)) {
            terms.add(statement.object());
        }
        return terms.build();
    }

    private static boolean isTyping(Statement statement) {
        return statement.predicate().equals(Vocabulary.TYPE) && !AxiomForms.isDeclaration(statement);
    }

    /** Whether the property makes an axiom of OWL or RDF Schema, and no annotation. */
    static boolean isLogical(Iri property) {
        return AXIOMS_OF_SCHEMA.contains(property)
                || property.value().startsWith(Vocabulary.OWL) && !ANNOTATIONS_OF_OWL.contains(property.localName());
    }
}
