package org.triptych.rdf.internal.edit;

import java.util.Set;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/**
 * What an edit aims at, and how its text is written.
 *
 * @param typesStrings whether plain strings are written with {@code xsd:string}, as some tools do
 */
record EditTarget(
        Set<Statement> target, TreeSyntax syntax, String newline, boolean typesStrings, DonorReuse borrowing) {}
