package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Schema;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;

/**
 * Generates the axioms of the keys mapping: a class for each table and each key column, and the properties between
 * them.
 */
public final class TBox {
    static final OWLDataFactory OWL = new OWLDataFactoryImpl();

    public final Set<OWLAxiom> axioms = new LinkedHashSet<>();
    public final List<Entity> entities = new ArrayList<>();
    private final KeysMapping mapping;
    private final KeyFamilies families;
    private final List<OWLClass> disjoint = new ArrayList<>();

    public TBox(KeysMapping mapping) {
        this.mapping = mapping;
        families = mapping.families;
        families.tables.values().forEach(this::addTable);
        if (disjoint.size() > 1) {
            add(OWL.getOWLDisjointClassesAxiom(disjoint));
        }
    }

    private void add(OWLAxiom... more) {
        axioms.addAll(List.of(more));
    }

    private OWLClass type(String id) {
        return OWL.getOWLClass(mapping.iri(id).value());
    }

    private OWLObjectProperty objectProperty(KeyFamilies.QualifiedColumn place) {
        return OWL.getOWLObjectProperty(mapping.iri("op_" + place.id()).value());
    }

    private OWLDataProperty dataProperty(KeyFamilies.QualifiedColumn place) {
        return OWL.getOWLDataProperty(mapping.iri("dp_" + place.id()).value());
    }

    private void declare(OWLEntity entity, Entity.Sort sort, String prefix, String origin) {
        add(OWL.getOWLDeclarationAxiom(entity));
        entities.add(new Entity(sort, prefix + origin, origin));
    }

    private void addTable(Schema.Table table) {
        OWLClass type = type(table.id());
        declare(type, Entity.Sort.CLASS, "", table.id());
        if (families.supertableReference(table) == null) {
            disjoint.add(type);
        } else {
            add(OWL.getOWLSubClassOfAxiom(
                    type, type(families.supertableReference(table).table())));
        }
        if (!KeyFamilies.key(table).isEmpty()) {
            add(OWL.getOWLHasKeyAxiom(
                    type,
                    KeyFamilies.key(table).stream()
                            .map(name -> objectProperty(new KeyFamilies.QualifiedColumn(table, name)))
                            .toList()));
        }
        table.columns().forEach(column -> addColumn(type, new KeyFamilies.QualifiedColumn(table, column.name())));
    }

    private void addColumn(OWLClass table, KeyFamilies.QualifiedColumn place) {
        boolean isKey = families.root(place) != null;
        OWLDataProperty value = dataProperty(place);
        OWLDatatype datatype =
                OWL.getOWLDatatype(mapping.field(place).kind().datatype().value());
        OWLClass domain = isKey ? type(place.id()) : table;
        declare(value, Entity.Sort.DATA_PROPERTY, "dp_", place.id());
        add(
                OWL.getOWLDataPropertyRangeAxiom(value, datatype),
                OWL.getOWLDataPropertyDomainAxiom(value, domain),
                OWL.getOWLSubClassOfAxiom(domain, OWL.getOWLDataAllValuesFrom(value, datatype)),
                OWL.getOWLSubClassOfAxiom(
                        domain,
                        isKey || !place.column().isNullable()
                                ? OWL.getOWLDataExactCardinality(1, value, datatype)
                                : OWL.getOWLDataMaxCardinality(1, value, datatype)));
        if (isKey) {
            addKeyColumn(table, domain, place);
        }
    }

    private void addKeyColumn(OWLClass table, OWLClass key, KeyFamilies.QualifiedColumn place) {
        OWLObjectProperty link = objectProperty(place);
        declare(key, Entity.Sort.CLASS, "", place.id());
        declare(link, Entity.Sort.OBJECT_PROPERTY, "op_", place.id());
        add(
                OWL.getOWLObjectPropertyDomainAxiom(link, table),
                OWL.getOWLObjectPropertyRangeAxiom(link, key),
                OWL.getOWLHasKeyAxiom(key, dataProperty(place)),
                OWL.getOWLSubClassOfAxiom(table, OWL.getOWLObjectAllValuesFrom(link, key)),
                OWL.getOWLSubClassOfAxiom(
                        table,
                        place.column().isNullable()
                                ? OWL.getOWLObjectMaxCardinality(1, link, key)
                                : OWL.getOWLObjectExactCardinality(1, link, key)));
        if (place.table().uniques().contains(List.of(place.column().name()))) {
            add(OWL.getOWLInverseFunctionalObjectPropertyAxiom(link));
        }
        if (families.root(place).equals(place)) {
            disjoint.add(key);
        }
        families.targets(place)
                .forEach(target -> add(
                        OWL.getOWLSubClassOfAxiom(key, type(target.id())),
                        OWL.getOWLSubDataPropertyOfAxiom(dataProperty(place), dataProperty(target))));
        Schema.Reference up = families.supertableReference(place.table());
        if (up != null && up.columns().contains(place.column().name())) {
            add(OWL.getOWLSubObjectPropertyOfAxiom(
                    link,
                    objectProperty(new KeyFamilies.QualifiedColumn(
                            families.tables.get(up.table()),
                            up.targets().get(up.columns().indexOf(place.column().name()))))));
        }
    }
}
