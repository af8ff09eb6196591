package org.triptych.rdf.internal.edit;

import java.util.Set;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Borrowing;

/** What an edit aims at, and how its text is written. */
record Edit(Set<Statement> target, TreeSyntax syntax, String newline, Borrowing borrowing) {}
