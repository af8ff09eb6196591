package org.triptych.rdf.internal.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.owl.AxiomFinder;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.tools.DonorReuse;

/**
 * One in-place edit of a document in an OWL syntax. {@link AxiomChoice} decides which of the own and the donor's axioms
 * to keep, and {@link OutlineMerge} puts the donor's in place. {@link AxiomFinder} turns the statements that remain
 * into axioms, and {@link SortedInsertion} adds their generated text.
 */
final class OutlineEdit {

    private final Notation notation;
    private final Outline own;
    private final Set<Statement> target;
    private final String newline;
    private final OutlinePrinter printer;
    private final EntityKinds kinds;
    private final AxiomChoice choice;
    private final Map<String, String> prefixes = new HashMap<>();
    private final Set<Statement> variables = new HashSet<>();
    private final Set<String> takenLabels;
    private final List<Outline> versions = new ArrayList<>();

    OutlineEdit(Notation notation, Outline own, Set<Statement> target, String newline) {
        this.notation = notation;
        this.own = own;
        this.target = target;
        this.newline = newline;
        this.printer = new OutlinePrinter(own.root(), notation, newline);
        this.kinds = new EntityKinds(target);
        this.takenLabels = new HashSet<>(own.labels().values());
        List<OutlinePart> axioms = own.axioms();
        learn(axioms);
        this.choice = new AxiomChoice(target, axioms);
        versions.add(own);
    }

    /** @param base null if there is none in this syntax */
    void borrow(Outline base, Outline donor, DonorReuse reuse) {
        List<OutlinePart> axioms = donor.axioms();
        learn(axioms);
        MatchingParts.link(own.root(), base == null ? null : base.root(), donor.root());
        donor.labels().forEach((individual, label) -> {
            if (!own.labels().containsKey(individual) && takenLabels.add(label)) {
                own.labels().put(individual, label);
            }
        });
        Predicate<Term> isLabelledAlike = individual ->
                Objects.equals(own.labels().get(individual), donor.labels().get(individual));
        choice.borrowFrom(axioms, reuse, isLabelledAlike);
        new OutlineMerge(reuse).merge(own.root(), donor.root());
        versions.add(donor);
    }

    /** @throws RefusedException if the syntax cannot hold the target */
    String finish() {
        AxiomFinder finder = new AxiomFinder(targetWithVariables(), choice.unstated(), kinds);
        if (!finder.leftOver().isEmpty()) {
            throw cannotHold(finder.describeLeftOver());
        }
        choice.dropSuperseded(finder.axioms());
        byte[] text = own.document().text().bytes();
        Namespaces.standard().forEach((prefix, namespace) -> {
            // A standard prefix need not be declared. New text uses it if the document does.
            if (Bytes.indexOf(text, prefix + ":", 0) < text.length) {
                prefixes.put(prefix, namespace);
            }
        });
        own.root().children.stream()
                .filter(part -> part.stays && part.role() == PartRole.PREFIX)
                .forEach(this::notePrefix);
        Notation.PartFactory partFactory =
                notation.partFactory(new Notation.Style(own, prefixes, this::label, kinds, target));
        SortedInsertion insertion = new SortedInsertion(own.root());
        for (Expression axiom : finder.axioms()) {
            List<OutlinePart> path = partFactory.format(axiom);
            if (path.isEmpty()) {
                throw cannotHold("this form of " + axiom.construct().keyword());
            }
            insertion.add(withLineEnds(path));
        }
        insertion.place();
        OutlineMerge.settleContainers(own.root());
        // The brackets or tags of the ontology hold everything else, also where the target does not name it.
        own.root().children.stream()
                .filter(part -> part.role() == PartRole.ONTOLOGY)
                .forEach(part -> part.stays = true);
        partFactory.finish().forEach(part -> insertion.add(withLineEnds(List.of(part))));
        insertion.place();
        return printer.print();
    }

    /**
     * Adds the declarations of SWRL variables back. One side may have removed one with the last rule that it knew of,
     * while the other added a rule that uses it.
     */
    private Set<Statement> targetWithVariables() {
        Set<Statement> statements = new LinkedHashSet<>(target);
        statements.addAll(variables);
        return statements;
    }

    private void learn(List<OutlinePart> axioms) {
        for (OutlinePart part : axioms) {
            kinds.learn(part.axiom);
            part.statements.stream().filter(OwlTerms::declaresVariable).forEach(variables::add);
        }
    }

    private List<OutlinePart> withLineEnds(List<OutlinePart> formatted) {
        if (!newline.equals("\n")) {
            formatted.forEach(part -> part.text = part.text.replaceAll("\r\n|\n", newline));
        }
        return formatted;
    }

    private RefusedException cannotHold(String what) {
        return new RefusedException(
                FailureReason.UNSUPPORTED,
                own.document().syntax().title() + " cannot hold " + what + ": write Turtle or RDF/XML instead");
    }

    /** A prefix whose text came from the donor has the donor's namespace. */
    private void notePrefix(OutlinePart prefix) {
        OutlinePart source =
                prefix.counterpart != null && prefix.counterpart.text.equals(prefix.text) ? prefix.counterpart : prefix;
        versions.stream()
                .map(version -> version.namespaceOf(source))
                .filter(Objects::nonNull)
                .forEach(namespace -> prefixes.put(((Outline.PrefixName) prefix.key()).name(), namespace));
    }

    private String label(Blank individual) {
        return own.labels().computeIfAbsent(individual, first -> {
            int number = takenLabels.size() + 1;
            while (!takenLabels.add("genid" + number)) {
                number++;
            }
            return "genid" + number;
        });
    }
}
