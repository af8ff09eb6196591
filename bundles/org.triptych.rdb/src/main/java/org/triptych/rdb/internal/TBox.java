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

/** The axioms of the keys mapping. */
public final class TBox {
    static final OWLDataFactory OWL = new uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl();

    public final Set<OWLAxiom> axioms = new LinkedHashSet<>();
    public final List<Entity> entities = new ArrayList<>();
    private final Mapping mapping;
    private final KeyFamilies families;
    private final List<OWLClass> disjoint = new ArrayList<>();

    public TBox(Mapping mapping) {
        this.mapping = mapping;
        families = mapping.families;
        families.tables.values().forEach(this::table);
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

    private OWLObjectProperty link(KeyFamilies.Place place) {
        return OWL.getOWLObjectProperty(mapping.iri("op_" + place.id()).value());
    }

    private OWLDataProperty value(KeyFamilies.Place place) {
        return OWL.getOWLDataProperty(mapping.iri("dp_" + place.id()).value());
    }

    private void declare(OWLEntity entity, Entity.Sort sort, String prefix, String origin) {
        add(OWL.getOWLDeclarationAxiom(entity));
        entities.add(new Entity(sort, prefix + origin, origin));
    }

    private void table(Schema.Table table) {
        OWLClass type = type(table.id());
        declare(type, Entity.Sort.CLASS, "", table.id());
        if (families.upwards(table) == null) {
            disjoint.add(type);
        } else {
            add(OWL.getOWLSubClassOfAxiom(type, type(families.upwards(table).table())));
        }
        if (!KeyFamilies.key(table).isEmpty()) {
            add(OWL.getOWLHasKeyAxiom(
                    type,
                    KeyFamilies.key(table).stream()
                            .map(name -> link(new KeyFamilies.Place(table, name)))
                            .toList()));
        }
        table.columns().forEach(column -> column(type, new KeyFamilies.Place(table, column.name())));
    }

    private void column(OWLClass table, KeyFamilies.Place place) {
        boolean isKey = families.root(place) != null;
        OWLDataProperty value = value(place);
        OWLDatatype datatype =
                OWL.getOWLDatatype(mapping.field(place).kind().datatype().value());
        OWLClass holder = isKey ? type(place.id()) : table;
        declare(value, Entity.Sort.DATA_PROPERTY, "dp_", place.id());
        add(
                OWL.getOWLDataPropertyRangeAxiom(value, datatype),
                OWL.getOWLDataPropertyDomainAxiom(value, holder),
                OWL.getOWLSubClassOfAxiom(holder, OWL.getOWLDataAllValuesFrom(value, datatype)),
                OWL.getOWLSubClassOfAxiom(
                        holder,
                        isKey || !place.column().isNullable()
                                ? OWL.getOWLDataExactCardinality(1, value, datatype)
                                : OWL.getOWLDataMaxCardinality(1, value, datatype)));
        if (isKey) {
            key(table, holder, place);
        }
    }

    private void key(OWLClass table, OWLClass key, KeyFamilies.Place place) {
        OWLObjectProperty link = link(place);
        declare(key, Entity.Sort.CLASS, "", place.id());
        declare(link, Entity.Sort.OBJECT_PROPERTY, "op_", place.id());
        add(
                OWL.getOWLObjectPropertyDomainAxiom(link, table),
                OWL.getOWLObjectPropertyRangeAxiom(link, key),
                OWL.getOWLHasKeyAxiom(key, value(place)),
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
                        OWL.getOWLSubDataPropertyOfAxiom(value(place), value(target))));
        Schema.Reference up = families.upwards(place.table());
        if (up != null && up.columns().contains(place.column().name())) {
            add(OWL.getOWLSubObjectPropertyOfAxiom(
                    link,
                    link(new KeyFamilies.Place(
                            families.tables.get(up.table()),
                            up.targets().get(up.columns().indexOf(place.column().name()))))));
        }
    }
}
