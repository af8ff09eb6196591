/** Small checks that the readers of all syntaxes share. Each syntax has a package of its own below this one. */
package org.triptych.rdf.internal;
