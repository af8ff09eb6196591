package org.triptych.diff.internal.statements;

import java.util.List;
import org.triptych.core.Problem;
import org.triptych.diff.Delta;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.EntityLookup;

/**
 * What a route finds, before it is grouped by entity.
 *
 * @param oldStructures the old side's structures that have no equal in the new, whole, with the delta's labels
 */
public record RouteResult(
        EntityLookup oldVersion,
        EntityLookup newVersion,
        Delta delta,
        List<Statement> oldStructures,
        List<Statement> newStructures,
        List<Problem> warnings) {}
