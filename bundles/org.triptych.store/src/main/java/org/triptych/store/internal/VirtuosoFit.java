package org.triptych.store.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.diff.tools.Overlap;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Checks whether a delta fits Virtuoso, which misses matches of a {@link StructurePattern}. Its blank nodes can be named
 * in a query, so the structures at the delta's anchors are fetched level by level, and matched here.
 */
final class VirtuosoFit {
    private static final int NODES_PER_QUERY = 200;
    /** A deeper structure, such as a long list, is got sooner by reading the whole document. */
    private static final int MOST_ROUNDS = 24;

    private static final Iri NOWHERE = new Iri(GraphNames.OURS + "nothing");

    private final EndpointReader reader;
    private final String inDocument;
    private final Progress progress;

    VirtuosoFit(EndpointReader reader, Set<Iri> graphs, Progress progress) {
        this.reader = reader;
        this.inDocument = EndpointReader.inGraphs(graphs);
        this.progress = progress;
    }

    /** What is found has Virtuoso's blank nodes, and the document's spelling of values. */
    PortableDelta.Fit of(PortableDelta delta) throws IOException {
        Set<Statement> held = EqualValues.keys(candidates(delta));
        Set<Statement> outgoing = EqualValues.keys(delta.outgoing());
        Overlap overlap = Overlap.of(held, outgoing, progress);
        Set<Statement> absent = new HashSet<>(overlap.newOnly());
        List<Statement> found = new ArrayList<>();
        List<Statement> missing = new ArrayList<>();
        for (Statement statement : delta.outgoing()) {
            if (absent.contains(EqualValues.key(statement))) {
                missing.add(statement);
            } else {
                found.add(statement.mapBlanks(overlap.oldMatches()::get));
            }
        }
        List<Statement> present = PortableDelta.ground(delta.incoming()).stream()
                .filter(each -> held.contains(EqualValues.key(each)) && !outgoing.contains(EqualValues.key(each)))
                .toList();
        return new PortableDelta.Fit(found, missing, present);
    }

    /** All that the delta could match: what its subjects have without blank nodes, and whole structures. */
    private Set<Statement> candidates(PortableDelta delta) throws IOException {
        Set<Term> subjects = Stream.of(delta.outgoing(), delta.incoming())
                .flatMap(side -> PortableDelta.ground(side).stream())
                .map(Statement::subject)
                .collect(Collectors.toCollection(HashSet::new));
        Set<Term> objects = new HashSet<>();
        Set<Statement> anchors = new HashSet<>();
        for (List<Statement> structure : PortableDelta.structures(delta.outgoing())) {
            Statement anchor = StructurePattern.anchorOf(structure);
            anchors.add(unlabelled(anchor));
            if (anchor.subject() instanceof Iri) {
                subjects.add(anchor.subject());
            } else if (anchor.object() instanceof Iri) {
                objects.add(anchor.object());
            } else {
                return reader.read(inDocument);
            }
        }
        Set<Statement> level = around(subjects, objects);
        level.removeIf(statement -> statement.hasBlank() && !anchors.contains(unlabelled(statement)));
        Set<Statement> found = new HashSet<>(level);
        Set<Blank> seen = new HashSet<>();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Blank> nodes =
                    level.stream().flatMap(Statement::blanks).filter(seen::add).toList();
            if (nodes.isEmpty()) {
                return found;
            }
            level = around(nodes, nodes);
            found.addAll(level);
        }
        return reader.read(inDocument);
    }

    private static Statement unlabelled(Statement statement) {
        return statement.mapBlanks(node -> new Blank(""));
    }

    private Set<Statement> around(Collection<? extends Term> subjects, Collection<? extends Term> objects)
            throws IOException {
        Set<Statement> found = new HashSet<>();
        fetch("?s", List.copyOf(subjects), found);
        fetch("?o", List.copyOf(objects), found);
        return found;
    }

    private void fetch(String variable, List<Term> terms, Set<Statement> found) throws IOException {
        for (int from = 0; from < terms.size(); from += NODES_PER_QUERY) {
            List<Term> some = new ArrayList<>(terms.subList(from, Math.min(terms.size(), from + NODES_PER_QUERY)));
            // Virtuoso finds nothing for a blank node that stands alone in VALUES.
            some.add(NOWHERE);
            found.addAll(reader.read(EndpointReader.values(variable, some) + inDocument));
        }
    }
}
