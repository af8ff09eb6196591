/** The list of all syntaxes. It stands above their packages, which know nothing of it. */
package org.triptych.rdf.internal.registry;
