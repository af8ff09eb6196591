/** What the readers of all syntaxes share, and the readers that stand on a library. */
package org.triptych.rdf.internal;
