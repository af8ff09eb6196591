package org.triptych.diff.internal.merge;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Vocabulary;

/** Tells the properties of which a subject should have one value, or one in each language. */
final class SingleValues {
    private static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";

    static final Iri VERSION_IRI = new Iri(Vocabulary.OWL + "versionIRI");

    private static final Set<Iri> STRUCTURAL = Set.of(
            Vocabulary.FIRST,
            Vocabulary.REST,
            Vocabulary.ANNOTATED_SOURCE,
            Vocabulary.ANNOTATED_PROPERTY,
            Vocabulary.ANNOTATED_TARGET,
            Vocabulary.REIFIES,
            VERSION_IRI);

    private static final Set<Iri> LABELS = Set.of(Vocabulary.LABEL, new Iri(Vocabulary.SKOS + "prefLabel"));
    private static final Iri DEFINITION = new Iri(Vocabulary.OBO + "IAO_0000115");

    private static final Set<Iri> SHACL = Stream.of("""
                    path inversePath alternativePath zeroOrMorePath oneOrMorePath zeroOrOnePath datatype nodeKind
                    minCount maxCount minExclusive minInclusive maxExclusive maxInclusive minLength maxLength pattern
                    flags languageIn uniqueLang in closed ignoredProperties qualifiedValueShape qualifiedMinCount
                    qualifiedMaxCount qualifiedValueShapesDisjoint severity deactivated order defaultValue select ask
                    construct name description message""".split("\\s+"))
            .map(name -> new Iri("http://www.w3.org/ns/shacl#" + name))
            .collect(Collectors.toUnmodifiableSet());

    /** The tags that a stanza of OBO may have once, beside its name and definition. */
    private static final Set<Iri> OBO_TAGS = Set.of(
            new Iri(Vocabulary.RDFS + "comment"),
            new Iri(OBO_IN_OWL + "hasOBONamespace"),
            new Iri(OBO_IN_OWL + "created_by"),
            new Iri(OBO_IN_OWL + "creation_date"));

    private final List<MergeSide> sides;
    private final Syntax syntax;

    SingleValues(List<MergeSide> sides, Syntax syntax) {
        this.sides = sides;
        this.syntax = syntax;
    }

    static boolean isLabel(Iri property) {
        return LABELS.contains(property);
    }

    /** Many vocabularies have a property of their own that is called "definition". */
    static boolean isLabelOrDefinition(Iri property) {
        return isLabel(property)
                || property.equals(DEFINITION)
                || property.localName().equals("definition");
    }

    boolean contains(Iri property) {
        return isSingleByConvention(property) || isDeclaredSingle(property);
    }

    private boolean isSingleByConvention(Iri property) {
        boolean isOboTag = syntax == Syntax.OBO && OBO_TAGS.contains(property);
        boolean isContainerPlace = property.value().startsWith(Vocabulary.RDF + "_");
        boolean isListed = STRUCTURAL.contains(property) || SHACL.contains(property);
        return isListed || isLabelOrDefinition(property) || isOboTag || isContainerPlace;
    }

    private boolean isDeclaredSingle(Iri property) {
        return sides.stream()
                .flatMap(side -> side.index.about(property).stream())
                .anyMatch(SingleValues::makesSingle);
    }

    private static boolean makesSingle(Statement statement) {
        if (statement.object() instanceof Literal label) {
            return DisplayNames.isLabel(statement) && label.text().equalsIgnoreCase("definition");
        }
        return statement.predicate().equals(Vocabulary.TYPE)
                && statement.object() instanceof Iri type
                && type.localName().matches("Functional(Object|Data)?Property");
    }
}
