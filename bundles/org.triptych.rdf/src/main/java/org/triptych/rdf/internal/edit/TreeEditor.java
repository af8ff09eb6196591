package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.Forest;
import org.triptych.rdf.internal.write.Spelling;
import org.triptych.rdf.internal.write.TurtleSpelling;
import org.triptych.rdf.internal.write.XmlSpelling;
import org.triptych.rdf.tools.Borrowing;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Edits RDF/XML or the Turtle family in three steps: keeps what still holds, brings in the donor's text for what is new,
 * and spells out the rest.
 */
final class TreeEditor {
    private final Syntax syntax;
    private final String newline;
    private final Set<Statement> target;
    private final Layout own;
    private final Layout base;
    private final Layout donor;
    private final Declarations declarations;
    private final Placement placement;
    private final Labels labels;

    TreeEditor(Edit edit, Layout own, Layout base, Layout donor) {
        this.syntax = edit.syntax();
        this.newline = edit.newline();
        this.target = edit.target();
        this.own = own;
        this.base = base;
        this.donor = donor;
        this.declarations = new Declarations(own, base, donor, edit.borrowing() == Borrowing.ALL);
        this.placement = new Placement(
                edit, own, donor, text -> edit.borrowing() != Borrowing.COMMENTS && declarations.admits(text));
        this.labels = new Labels(own, donor);
    }

    String edit() {
        // Weaving changes the nodes, so their twins are found first.
        Map<Part, Node> keys = new IdentityHashMap<>();
        own.blocks().forEach(block -> keys.put(block, block));
        base.blocks().forEach(block -> keys.put(block, Objects.requireNonNullElse(twin(block, base, own), block)));
        for (Node block : donor.blocks()) {
            Node key = twin(block, donor, own);
            keys.put(block, key != null ? key : keys.getOrDefault(twin(block, donor, base), block));
        }
        own.blocks().forEach(placement::admitOwn);
        Set<Node> woven = weaveNodes();
        for (Entry vacancy : List.copyOf(placement.vacancies)) {
            fillFromDonor(vacancy);
        }
        own.parts = new Weave(own.parts, base.parts, donor.parts, keys::get)
                .result(part -> part instanceof Note note
                        ? declarations.takes(note)
                        : !woven.contains(part) && placement.admitDonated((Node) part));
        spellTheRest();
        dropCaptions();
        return new Printer(syntax, newline, labels).print(own);
    }

    private Node twin(Node node, Layout home, Layout other) {
        Node twin = other.twinOf(node, home);
        boolean sameLine = twin != null
                && twin.entries()
                        .map(Entry::statement)
                        .toList()
                        .equals(node.entries().map(Entry::statement).toList());
        return !syntax.isLineBased() || sameLine ? twin : null;
    }

    /** Gives the donor's nodes that were woven into their twins. */
    private Set<Node> weaveNodes() {
        Set<Node> woven = new HashSet<>();
        Map<Node, List<Node>> twins = new LinkedHashMap<>();
        for (Node node : placement.nodes) {
            Node donated = twin(node, own, donor);
            if (donated != null
                    && !node.sealed
                    && !donated.sealed
                    && donated.scope.equals(node.scope)
                    && woven.add(donated)) {
                twins.put(node, Arrays.asList(twin(node, own, base), donated));
            }
        }
        twins.forEach((node, others) -> node.parts = new Weave(
                        node.parts,
                        others.get(0) == null ? List.of() : others.get(0).parts,
                        others.get(1).parts,
                        entry -> ((Entry) entry).statement())
                .result(entry -> placement.admitDonated((Entry) entry)));
        return woven;
    }

    private void fillFromDonor(Entry vacancy) {
        Entry donated = donor.member(vacancy.statement());
        if (donated != null && placement.admitDonated(donated)) {
            vacancy.text = donated.text;
            vacancy.node = donated.node;
            vacancy.members = donated.members;
            vacancy.close = donated.close;
            vacancy.lead = donated.lead.isBlank() ? vacancy.lead : donated.lead;
            placement.vacancies.remove(vacancy);
        }
    }

    private void spellTheRest() {
        Forest forest = new Forest(
                target.stream()
                        .filter(statement -> !placement.placed.contains(statement))
                        .toList(),
                placement::isPresent,
                syntax == Syntax.RDF_XML
                        ? XmlSpelling.ABBREVIATIONS
                        : syntax.isLineBased() ? TurtleSpelling.OF_LINES : TurtleSpelling.OF_TURTLE);
        boolean inheritsLanguage = declarations.setsLanguage()
                || placement.nodes.stream().anyMatch(node -> node.scope.contains("xml:lang"));
        Spelling spelling = syntax == Syntax.RDF_XML
                ? new XmlSpelling(
                        forest,
                        declarations.prefixes(),
                        labels::of,
                        new XmlSpelling.Inherited(inheritsLanguage, false, false))
                : new TurtleSpelling(forest, declarations.prefixes(), labels::of, syntax.isLineBased());
        Set<Term> cells = new HashSet<>();
        for (Entry vacancy : placement.vacancies) {
            cells.add(vacancy.statement().subject());
            vacancy.text =
                    Piece.of(withLineEnds(spelling.member(vacancy.statement().object(), vacancy.indent())));
        }
        Map<Term, Node> hosts = new HashMap<>();
        placement.nodes.stream()
                .filter(node -> !node.sealed && !syntax.isLineBased())
                .forEach(node -> hosts.merge(node.subject, node, (first, later) -> first.bare ? later : first));
        List<Term> newBlocks = new ArrayList<>();
        for (Term subject : forest.roots()) {
            Node host = hosts.get(subject);
            // A bare element with a name only refers to its subject.
            if (host != null && !(host.bare && subject instanceof Iri)) {
                forest.about(subject).forEach(statement -> attach(statement, host, spelling));
            } else if (!cells.contains(subject)) {
                newBlocks.add(subject);
            }
        }
        addBlocks(newBlocks, forest, spelling);
    }

    private String withLineEnds(String spelled) {
        return spelled.replace("\n", newline);
    }

    /** After the property's last value, also if that has gone, so that a changed value keeps its place. */
    private void attach(Statement statement, Node host, Spelling spelling) {
        Entry entry = new Entry(statement);
        entry.lead = host.usualLead(newline);
        entry.text = Piece.of(withLineEnds(spelling.entry(statement, entry.indent())));
        entry.property = spelling instanceof TurtleSpelling turtle ? turtle.property(statement.predicate()) + " " : "";
        int place = host.parts.size();
        while (place > 0
                && !(host.parts.get(place - 1) instanceof Entry other
                        && other.statement().predicate().equals(statement.predicate()))) {
            place--;
        }
        if (place == 0) {
            place = host.parts.size();
        }
        // A comment on the line of a value that has gone passes to its successor.
        boolean replaces = place > 0 && !host.parts.get(place - 1).stays();
        while (!replaces && place < host.parts.size() && host.parts.get(place).trails()) {
            place++;
        }
        host.parts.add(place, entry);
    }

    /** Each after the last block about its subject or the entity that it annotates; else at the end. */
    private void addBlocks(List<Term> subjects, Forest forest, Spelling spelling) {
        Map<Term, Integer> places = new HashMap<>();
        Term topic = null;
        String indent = syntax == Syntax.RDF_XML ? Spelling.STEP : "";
        int end = 0;
        for (int i = 0; i < own.parts.size() && own.parts.get(i).section <= Layout.BODY; i++) {
            Part part = own.parts.get(i);
            end = i + 1;
            if (part instanceof Node node) {
                topic = node.subject;
                indent = node.margin;
            }
            if (part instanceof Node || part.trails()) {
                places.put(topic, end);
            }
        }
        Map<Integer, List<Part>> arrivals = new TreeMap<>(Comparator.reverseOrder());
        for (Term subject : subjects) {
            Note block = Note.spelled(withLineEnds(spelling.block(subject, indent)));
            block.lead = newline.repeat(syntax.isLineBased() ? 1 : 2) + indent;
            Term owner = forest.about(subject).stream()
                    .filter(statement -> statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE))
                    .map(Statement::object)
                    .findFirst()
                    .orElse(subject);
            arrivals.computeIfAbsent(places.getOrDefault(owner, end), first -> new ArrayList<>())
                    .add(block);
        }
        arrivals.forEach(own.parts::addAll);
    }

    /** Protégé heads each entity with a comment that is just its IRI. That goes when the entity does. */
    private void dropCaptions() {
        for (int i = 1; i < own.parts.size(); i++) {
            if (own.parts.get(i) instanceof Node block
                    && !block.stays()
                    && block.subject instanceof Iri iri
                    && own.parts.get(i - 1) instanceof Note caption
                    && caption.kind == Note.Kind.COMMENT) {
                caption.dropped |=
                        caption.value.replaceAll("^(<!--|#+)|-->$", "").strip().equals(iri.value());
            }
        }
    }
}
