package org.triptych.rdf.internal.owl;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Whether a name is a class, a datatype, an individual, or one of the three kinds of property. RDF often leaves that
 * open, and the OWL syntaxes must say it. A declaration counts first, then the way in which the name is used.
 */
public final class EntityKinds {

    private static final List<Construct> PROPERTIES =
            List.of(Construct.OBJECT_PROPERTY, Construct.DATA_PROPERTY, Construct.ANNOTATION_PROPERTY);
    private static final List<Construct> ALL = List.of(
            Construct.CLASS,
            Construct.OBJECT_PROPERTY,
            Construct.DATA_PROPERTY,
            Construct.ANNOTATION_PROPERTY,
            Construct.DATATYPE,
            Construct.NAMED_INDIVIDUAL);

    private final Map<Term, Set<Construct>> declared = new HashMap<>();
    private final Map<Term, Set<Construct>> used = new HashMap<>();

    public EntityKinds(Collection<Statement> statements) {
        for (Statement statement : statements) {
            if (isDeclaration(statement)) {
                note(
                        declared,
                        statement.subject(),
                        Construct.markedBy(statement.object()).get(0));
            }
        }
    }

    public static boolean isDeclaration(Statement statement) {
        return statement.predicate().equals(Vocabulary.TYPE)
                && statement.subject() instanceof Iri
                && Construct.markedBy(statement.object()).stream().anyMatch(Construct::isEntity);
    }

    private static void note(Map<Term, Set<Construct>> kinds, Term name, Construct kind) {
        kinds.computeIfAbsent(name, first -> EnumSet.noneOf(Construct.class)).add(kind);
    }

    /** Takes the kinds that an axiom gives to its names. */
    public void learn(Expression axiom) {
        axiom.forEachLeaf(leaf -> {
            if (leaf.construct().isEntity()) {
                note(used, leaf.term(), leaf.construct());
            }
        });
    }

    public boolean isDeclared(Term name) {
        return declared.containsKey(name);
    }

    /** Returns null if nothing tells. */
    public Construct of(Term name) {
        return among(name, ALL);
    }

    /** Returns null unless the name is known as a property. */
    Construct ofProperty(Term name) {
        return name instanceof Blank ? Construct.OBJECT_PROPERTY : among(name, PROPERTIES);
    }

    boolean isDatatype(Term name) {
        return OwlTerms.isBuiltInDatatype(name) || of(name) == Construct.DATATYPE;
    }

    /** The first of these kinds that the name has, or null. */
    Construct among(Term name, List<Construct> candidates) {
        Set<Construct> declarations = declared.getOrDefault(name, Set.of());
        Set<Construct> uses = used.getOrDefault(name, Set.of());
        return Stream.concat(
                        candidates.stream().filter(declarations::contains),
                        candidates.stream().filter(uses::contains))
                .findFirst()
                .orElse(null);
    }
}
