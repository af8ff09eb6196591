package org.triptych.rdb;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.owl.tools.Ontologies;
import org.triptych.rdb.internal.AxiomRules;
import org.triptych.rdb.internal.Classifier;
import org.triptych.rdb.internal.KeyFamilies;
import org.triptych.rdb.internal.KeysMapping;
import org.triptych.rdb.internal.ManchesterAxioms;
import org.triptych.rdb.internal.PercentEncoding;
import org.triptych.rdb.internal.TBox;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.RdfWriter;

/** The TBox of a model by the keys mapping, with the modeler's axioms. Making it reads nothing from the database. */
public final class Ontology {
    /** The name by which errors refer to the text of the modeler's axioms. */
    public static final String AXIOMS = "axioms";

    final KeysMapping mapping;
    final AxiomRules definitions;
    private final Model model;
    private final ManchesterAxioms manchester;
    private final Map<String, Entity> entities = new TreeMap<>();
    private final Set<OWLAxiom> axioms;
    private final List<Problem> faults;

    public Ontology(Model model) {
        this.model = model;
        mapping = new KeysMapping(new KeyFamilies(model.schema().without(model.excluded())), model.namespace());
        TBox generated = new TBox(mapping);
        axioms = generated.axioms;
        generated.entities.forEach(entity -> entities.put(entity.name(), entity));
        manchester = new ManchesterAxioms(model.namespace(), entities);
        faults = new ArrayList<>();
        Map<OWLAxiom, Integer> own = manchester.parse(model.axioms(), faults::add);
        axioms.addAll(own.keySet());
        definitions = new AxiomRules(own, manchester::render);
    }

    public Model model() {
        return model;
    }

    /** Sorted by name. */
    public Collection<Entity> entities() {
        return entities.values();
    }

    /** Null if there is none. */
    public Entity entity(String name) {
        return entities.get(name);
    }

    /** Null unless it is a class or property of this ontology. */
    public Entity entity(Term term) {
        return term instanceof Iri iri && iri.value().startsWith(model.namespace())
                ? entities.get(iri.value().substring(model.namespace().length()))
                : null;
    }

    public Iri iri(Entity entity) {
        return mapping.iri(entity.name());
    }

    /** The frames of the modeler's text that cannot be read, and so are left out. */
    public List<Problem> faults() {
        return faults;
    }

    /** The axioms that only the reasoner uses, and what the mapping has decided. */
    public List<Problem> warnings() {
        return Stream.of(
                        definitions.unused.stream(),
                        mapping.families.decisions.stream().map(each -> new Problem("schema", 0, 0, each)),
                        model.notes().keySet().stream()
                                .filter(name -> !entities.containsKey(name))
                                .map(name -> new Problem(
                                        "notes",
                                        0,
                                        0,
                                        "the label or comment of " + name + " is kept, but nothing has that name now")))
                .flatMap(each -> each)
                .toList();
    }

    /** The number of axioms, without labels and comments. */
    public int axiomCount() {
        return axioms.size();
    }

    /** The axioms that mention an entity, in Manchester syntax. Those that start with it come first. */
    public List<String> axiomsOf(Entity entity) {
        OWLEntity subject = manchester.owl(entity);
        return axioms.stream()
                .filter(axiom -> !axiom.isOfType(AxiomType.DECLARATION) && axiom.containsEntityInSignature(subject))
                .map(manchester::render)
                .sorted(Comparator.comparing((String line) -> !line.startsWith(entity.name() + " "))
                        .thenComparing(line -> line))
                .toList();
    }

    /**
     * A term as people should see it: an individual's table and key, the label or name of a class or property, or a
     * literal's value.
     */
    public String shown(Term term) {
        Entity entity = entity(term);
        if (entity != null) {
            String label =
                    model.notes().getOrDefault(entity.name(), Model.Note.NONE).label();
            return label.isEmpty() ? entity.title() : label;
        }
        if (!(term instanceof Iri iri)) {
            return org.triptych.query.Table.plain(term);
        }
        if (!iri.value().startsWith(model.namespace() + "t=")) {
            return iri.localName();
        }
        return PercentEncoding.decode(iri.value()
                .substring(model.namespace().length() + 2)
                .replaceAll("&c=([^&]*)&v=", ".$1 = ")
                .replaceFirst("&k=[^&]*&v=", " ")
                .replaceAll("&k=[^&]*&v=", ", "));
    }

    /** The hierarchy that the axioms state outright. It needs no reasoner. */
    public Hierarchy told() {
        return Hierarchy.told(this, axioms);
    }

    /** The hierarchy that HermiT infers. */
    public Hierarchy classify(Progress progress) {
        return new Classifier(this, axioms, manchester, progress).run();
    }

    /** The TBox as RDF, with its labels and comments. */
    public List<Statement> statements(Progress progress) {
        List<Statement> all = new ArrayList<>(Ontologies.statements(
                Ontologies.of(new OWLOntologyID(IRI.create(model.base().replaceFirst("#$", ""))), axioms), progress));
        new TreeMap<>(model.notes())
                .forEach((name, note) -> new TreeMap<>(Map.of("label", note.label(), "comment", note.comment()))
                        .forEach((property, text) -> {
                            if (!text.isEmpty() && entities.containsKey(name)) {
                                all.add(new Statement(
                                        mapping.iri(name),
                                        new Iri(Vocabulary.RDFS + property),
                                        Literal.string(text, ""),
                                        null,
                                        0));
                            }
                        }));
        return all;
    }

    public void write(Syntax syntax, Writer out, Progress progress) throws IOException {
        RdfWriter.write(statements(progress), Map.of("", model.namespace()), syntax, out);
    }
}
