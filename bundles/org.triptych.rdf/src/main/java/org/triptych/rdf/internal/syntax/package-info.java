/** What a syntax's own package offers to the rest of Triptych, starting with its {@code SyntaxDescriptor}. */
package org.triptych.rdf.internal.syntax;
