package org.triptych.rdf.internal.edit;

import org.triptych.rdf.tools.Borrowing;
import java.util.Set;
import org.triptych.rdf.Statement;

/** What an edit aims at, and how its text is written. */
record Edit(Set<Statement> target, TreeSyntax syntax, String newline, Borrowing borrowing) {}
