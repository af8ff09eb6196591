package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.diff.EntityChange;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.Imports;
import org.triptych.rdf.Iri;

/** The changed entities of one pair of files, with what is needed to find those that went to another file, or came from one. */
public final class FileEntities {

    final EntityChangeBuilder builder;
    final List<EntityChange> entities = new ArrayList<>();
    final Map<Iri, Definition> departures = new HashMap<>();
    final Map<Iri, Definition> arrivals = new HashMap<>();

    /** Of the entities that come or go, those that an import defines, in each version. */
    final Map<Iri, Imports.Imported> inOldImports = new HashMap<>();

    final Map<Iri, Imports.Imported> inNewImports = new HashMap<>();

    FileEntities(EntityChangeBuilder builder) {
        this.builder = builder;
    }

    public RouteResult result() {
        return builder.result;
    }
}
