package org.triptych.rdf.internal.edit;

import java.util.Set;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/**
 * What an edit must achieve, and how it writes new text.
 *
 * @param target the statements that the result must hold
 * @param writesStringDatatype whether plain strings are written with {@code xsd:string}, as some tools do
 */
record EditRequest(
        Set<Statement> target, TreeSyntax syntax, String newline, boolean writesStringDatatype, DonorReuse reuse) {}
