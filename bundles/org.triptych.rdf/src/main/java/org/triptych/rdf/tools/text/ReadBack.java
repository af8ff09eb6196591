package org.triptych.rdf.tools.text;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.owl.AxiomFinder;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.owl.NumberedBlanks;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.internal.owl.RdfMapping;
import org.triptych.rdf.internal.registry.Syntaxes;

/**
 * Written text is checked by reading it back. This tells which differences from the original statements are harmless in
 * a syntax.
 */
public final class ReadBack {

    private ReadBack() {}

    /** Whether the syntax cannot avoid making this statement, as a frame in Manchester syntax declares its entity. */
    public static boolean isImplied(Statement statement, Syntax syntax) {
        return Syntaxes.of(syntax).isImplied(statement);
    }

    /**
     * Returns the statements that an edit can control. In the OWL syntaxes, the declarations of SWRL variables follow
     * from the rules, and are left out.
     */
    public static Collection<Statement> editable(Collection<Statement> statements, Syntax syntax) {
        if (!Syntaxes.of(syntax).holdsOnlyAxioms()) {
            return statements;
        }
        return statements.stream()
                .filter(statement -> !OwlTerms.declaresVariable(statement))
                .toList();
    }

    /**
     * Returns the statements as reading the syntax would give them. RDF has several forms for one axiom: an expression
     * may be shared or written twice, and a list's cells may have a type.
     */
    public static Collection<Statement> normalized(Collection<Statement> statements, Syntax syntax)
            throws InputException {
        if (!Syntaxes.of(syntax).holdsOnlyAxioms()) {
            return statements;
        }
        return Task.onDeepStack(() -> {
            AxiomFinder finder = new AxiomFinder(statements, statements, new EntityKinds(statements));
            Set<Statement> normalized = new LinkedHashSet<>(finder.leftOver());
            NumberedBlanks numbered = new NumberedBlanks();
            // No reader gives a label with a space, so these nodes meet none of the statements' own.
            RdfMapping mapping =
                    new RdfMapping(() -> new Blank(" " + numbered.get().label()), normalized::add);
            new LinkedHashSet<>(finder.axioms()).forEach(mapping::state);
            return editable(normalized, syntax);
        });
    }

    /** The properties whose kind the syntax must say, though the statements do not declare it. */
    public static Set<Iri> undeclaredProperties(Collection<Statement> statements, Syntax syntax) {
        if (!Syntaxes.of(syntax).holdsOnlyAxioms()) {
            return Set.of();
        }
        EntityKinds kinds = new EntityKinds(statements);
        return statements.stream()
                .map(Statement::predicate)
                .filter(property -> !OwlTerms.isReserved(property) && !kinds.isDeclared(property))
                .filter(property -> !Syntaxes.of(syntax).isBuiltIn(property))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
