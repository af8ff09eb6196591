/** The registry of syntaxes, and what each syntax's own package must offer to it. */
package org.triptych.rdf.internal.syntax;
